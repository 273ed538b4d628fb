#include "gallery/entry.h"

#include "base/limits.h"
#include "base/save.h"
#include "gallery/record.h"

#include <glib/gstdio.h>

static void digest_text(GChecksum *checksum, const char *text, gsize length)
{
    guint64 portable_length = GUINT64_TO_LE(length);
    g_checksum_update(checksum, (const guchar *)&portable_length, sizeof portable_length);
    g_checksum_update(checksum, (const guchar *)text, (gssize)length);
}

/* The files that the options name. One that cannot be read is reported by the drawing. */
static GPtrArray *sources_of(const BtfOptions *options)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    BtfOptions view = btf_options_view(options);
    const char *encoding = btf_options_text(&view, BTF_OPT_ENCODING);
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const char *text = btf_options_has(options, id) ? options->value[id].texts->pdata[0] : NULL;
        const char *file = btf_options_file(options, id);
        BtfTheme theme;
        if (file)
            g_ptr_array_add(paths, g_strdup(file));
        else if (text && id == BTF_OPT_THEME && !btf_theme_is_built_in(text) &&
                 !btf_path_is_stream(text))
            btf_theme_load_encoded(&theme, text, encoding, paths, NULL, NULL);
    }
    return paths;
}

static void digest_sources(GChecksum *checksum, const BtfOptions *options)
{
    g_autoptr(GPtrArray) sources = sources_of(options);
    for (int i = 0; i < BTF_LEN(sources); i++) {
        g_autofree char *contents = NULL;
        gsize length;
        GStatBuf status;
        if (g_stat(sources->pdata[i], &status) == 0 && S_ISREG(status.st_mode) &&
            status.st_size >> 20 <= BTF_MAX_FILE_MIB &&
            g_file_get_contents(sources->pdata[i], &contents, &length, NULL))
            digest_text(checksum, contents, length);
    }
}

/* With all their options, some of which the whole's command leaves out. */
static void digest_parts(GChecksum *checksum, const GPtrArray *parts)
{
    for (int i = 0; i < BTF_LEN(parts); i++) {
        const BtfPartSpec *part = parts->pdata[i];
        g_autoptr(GString) options = g_string_new(NULL);
        btf_append_options(options, part->options);
        digest_text(checksum, options->str, options->len);
        digest_sources(checksum, part->options);
        digest_parts(checksum, part->parts);
    }
}

static char *digest_of(const BtfEntrySpec *spec)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree char *command = btf_spec_command(spec);
    digest_text(checksum, spec->stem, strlen(spec->stem));
    digest_text(checksum, command, strlen(command));
    digest_sources(checksum, spec->options);
    digest_parts(checksum, spec->parts);
    return g_strndup(g_checksum_get_string(checksum), BTF_DIGEST_DIGITS);
}

static bool has_thumbnail(const BtfEntrySpec *spec, const BtfFormat *format)
{
    return format == spec->formats[0] && !btf_spec_picture(spec);
}

static char *digest_for_format(const char *digest, const BtfEntrySpec *spec,
                               const BtfFormat *format)
{
    return g_strconcat(digest, has_thumbnail(spec, format) ? " with a thumbnail" : "", NULL);
}

/* `record` may be NULL. */
static BtfEntryState state_of(const BtfGallery *gallery, const BtfRecord *record,
                              const char *digest)
{
    if (!record || !record->program || !g_str_equal(record->digest, digest))
        return BTF_ENTRY_PENDING;
    for (int i = 0; i < BTF_LEN(record->files); i++) {
        const BtfRecordedFile *file = &g_array_index(record->files, BtfRecordedFile, i);
        if (!file->left_over && !btf_record_fits(record, file, gallery->folder))
            return BTF_ENTRY_PENDING;
    }
    return g_str_equal(record->program, gallery->program) ? BTF_ENTRY_CURRENT : BTF_ENTRY_DRAWN;
}

/* The file that holds the digest of an entry while it fails. */
static char *failure_path(const BtfGallery *gallery, const BtfEntrySpec *spec)
{
    return g_strconcat(gallery->folder, "/" BTF_RECORD_FOLDER "/", spec->stem, ".failed", NULL);
}

static bool has_failed(const BtfGallery *gallery, const BtfEntrySpec *spec, const char *digest)
{
    g_autofree char *path = failure_path(gallery, spec), *failed = NULL;
    return g_file_get_contents(path, &failed, NULL, NULL) && g_str_equal(failed, digest);
}

void btf_gallery_inspect(BtfGallery *gallery, int number)
{
    BtfEntryStatus *status = &gallery->status[number];
    g_auto(BtfEntrySpec) spec = {0};
    status->state = BTF_ENTRY_FAILED;
    if (!btf_spec_read(&spec, gallery->manifest, btf_gallery_entry(gallery, number), NULL))
        return;
    g_autofree char *digest = digest_of(&spec);
    g_strlcpy(status->digest, digest, sizeof status->digest);
    status->state = BTF_ENTRY_CURRENT;
    for (const BtfFormat *const *format = spec.formats; *format; format++) {
        g_autofree char *path = btf_record_path(gallery->folder, spec.stem, (*format)->name);
        g_autofree char *wanted = digest_for_format(digest, &spec, *format);
        g_autoptr(BtfRecord) record = btf_record_read(path);
        BtfEntryState state = state_of(gallery, record, wanted);
        if (state == BTF_ENTRY_PENDING) {
            status->state = has_failed(gallery, &spec, digest) ? BTF_ENTRY_FAILED : state;
            return;
        }
        if (state == BTF_ENTRY_DRAWN)
            status->state = state;
    }
}

void btf_gallery_settle(BtfGallery *gallery, int number, bool failed)
{
    BtfEntryStatus *status = &gallery->status[number];
    status->state = failed ? BTF_ENTRY_FAILED : BTF_ENTRY_CURRENT;
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, gallery->manifest, btf_gallery_entry(gallery, number), NULL))
        return;
    g_autofree char *path = failure_path(gallery, &spec);
    /* If this cannot be written, other shards take the entry for pending, which is safe. */
    if (failed)
        g_file_set_contents_full(path, status->digest, -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL);
    else
        g_unlink(path);
}

/* One entry while it is brought up to date. */
typedef struct {
    const BtfGallery *gallery;
    const BtfEntrySpec *spec;
    BtfJob *job;
    BtfUpdate *update;
    BtfNotes *notes;
} Drawing;

static void note_files(Drawing *drawing, const char *what, const GPtrArray *names)
{
    if (names->len == 0)
        return;
    const char *first = names->pdata[0];
    drawing->update->notes_files = true;
    if (names->len == 1)
        btf_note(drawing->notes, "%s: %s", what, first);
    else
        btf_note(drawing->notes, "%s: %s and %d more", what, first, BTF_LEN(names) - 1);
}

/* Tells what becomes of the files of the `old` record. Those that stay go into the new one, so
   that a later run still knows them as the gallery's. */
static void account_for_old_files(Drawing *drawing, const BtfRecord *old, BtfRecord *record)
{
    const char *folder = drawing->gallery->folder;
    g_autoptr(GHashTable) written = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < BTF_LEN(record->files); i++)
        g_hash_table_add(written, g_array_index(record->files, BtfRecordedFile, i).name);
    g_autoptr(GPtrArray) changed = g_ptr_array_new(), left_over = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(old->files); i++) {
        const BtfRecordedFile *file = &g_array_index(old->files, BtfRecordedFile, i);
        g_autofree char *path = g_build_filename(folder, file->name, NULL);
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            continue;
        if (!g_hash_table_contains(written, file->name)) {
            btf_record_add(record, file->name, NULL);
            if (!g_str_has_prefix(file->name, BTF_THUMBNAIL_FOLDER "/"))
                g_ptr_array_add(left_over, file->name);
        } else if (!file->left_over && !btf_record_fits(old, file, folder)) {
            g_ptr_array_add(changed, file->name);
        }
    }
    note_files(drawing, "changed since it was drawn, and now replaced", changed);
    note_files(drawing, "left over from an earlier run, and not deleted", left_over);
}

static bool render_format(Drawing *drawing, const BtfFormat *format, GArray *files, GError **error)
{
    const char *folder = drawing->gallery->folder;
    const BtfEntrySpec *spec = drawing->spec;
    if (!drawing->job)
        drawing->job =
            btf_job_with_parts(spec->figure, spec->options, spec->parts, drawing->notes, error);
    g_autofree char *path = g_strdup_printf("%s/%s.%s", folder, spec->stem, format->name);
    if (!drawing->job || !btf_job_render(drawing->job, format, path, files, error))
        return false;
    if (!has_thumbnail(spec, format))
        return true;
    g_autofree char *thumbnails = g_build_filename(folder, BTF_THUMBNAIL_FOLDER, NULL);
    g_autofree char *name = btf_spec_thumbnail(spec);
    g_autofree char *thumbnail = g_strconcat(folder, "/", name, NULL);
    g_mkdir(thumbnails, 0777);
    return btf_job_thumbnail(drawing->job, thumbnail, files, error);
}

static bool update_format(Drawing *drawing, const BtfFormat *format, const char *digest,
                          GError **error)
{
    const BtfGallery *gallery = drawing->gallery;
    g_autofree char *path = btf_record_path(gallery->folder, drawing->spec->stem, format->name);
    g_autofree char *wanted = digest_for_format(digest, drawing->spec, format);
    g_autoptr(BtfRecord) old = btf_record_read(path);
    if (!gallery->force && state_of(gallery, old, wanted) == BTF_ENTRY_CURRENT) {
        drawing->update->all_formats = false;
        return true;
    }
    g_autoptr(GArray) files = btf_files_new();
    if (!render_format(drawing, format, files, error))
        return false;
    g_autoptr(BtfRecord) record = btf_record_new(wanted, gallery->program);
    for (int i = 0; i < BTF_LEN(files); i++) {
        const BtfFile *file = &g_array_index(files, BtfFile, i);
        btf_record_add(record, file->path + strlen(gallery->folder) + 1, file->content);
    }
    if (old)
        account_for_old_files(drawing, old, record);
    drawing->update->drawn = true;
    return btf_files_save(files, error) && btf_record_write(record, path, error);
}

static void find_unread(const BtfOptions *options, const BtfSweepOptions *sweep, bool *unread)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        unread[id] = btf_options_has(options, id) && !options->value[id].read;
        if (sweep)
            unread[id] =
                sweep->ignored[id] || (unread[id] && !sweep->used[id] && !sweep->withheld[id]);
    }
}

bool btf_gallery_update(const BtfGallery *gallery, int number, BtfUpdate *update, BtfNotes *notes,
                        GError **error)
{
    const BtfEntry *entry = btf_gallery_entry(gallery, number);
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, gallery->manifest, entry, error))
        return false;
    *update = (BtfUpdate){.all_formats = true};
    Drawing drawing = {.gallery = gallery, .spec = &spec, .update = update, .notes = notes};
    /* The files that it reads may have changed since the run began. */
    g_autofree char *digest = digest_of(&spec);
    bool done = true;
    for (const BtfFormat *const *format = spec.formats; done && *format; format++)
        done = update_format(&drawing, *format, digest, error);
    g_autoptr(BtfJob) job = drawing.job;
    /* In a gallery, a figure of a wrong labelling is one that its author wants. */
    g_autoptr(GError) verdict = NULL;
    if (done && job && !btf_job_verdict(job, &verdict))
        btf_note(notes, "%s", verdict->message);
    if (done && update->all_formats)
        btf_part_specs_note_unread(spec.parts, notes);
    find_unread(spec.options, entry->sweep_options, update->unread);
    return done;
}
