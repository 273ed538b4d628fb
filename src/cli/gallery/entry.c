#include "cli/gallery/entry.h"

#include "base/limits.h"
#include "base/save.h"

#include <glib/gstdio.h>

static void digest_text(GChecksum *checksum, const char *text, gsize length)
{
    g_checksum_update(checksum, (const guchar *)&length, sizeof length);
    g_checksum_update(checksum, (const guchar *)text, (gssize)length);
}

/* The files that the options name. One that cannot be read is reported by the drawing. */
static GPtrArray *sources_of(const BtfOptions *options)
{
    GPtrArray *paths = g_ptr_array_new_with_free_func(g_free);
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const char *text = btf_options_has(options, id) ? options->value[id].texts->pdata[0] : NULL;
        BtfOptionKind kind = btf_option_table[id].kind;
        BtfTheme theme;
        if (text && (kind == BTF_KIND_PATH || (kind == BTF_KIND_NOTATION && *text == '@')))
            g_ptr_array_add(paths, g_strdup(text + (kind == BTF_KIND_NOTATION)));
        else if (text && id == BTF_OPT_THEME && !btf_theme_is_built_in(text))
            btf_theme_load(&theme, text, paths, NULL, NULL);
    }
    return paths;
}

static char *digest_of(const BtfGallery *gallery, const BtfEntrySpec *spec)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_autofree char *command = btf_spec_command(spec);
    digest_text(checksum, gallery->program, strlen(gallery->program));
    digest_text(checksum, command, strlen(command));
    g_autoptr(GPtrArray) sources = sources_of(spec->options);
    for (int i = 0; i < BTF_LEN(sources); i++) {
        g_autofree char *contents = NULL;
        gsize length;
        GStatBuf status;
        if (g_stat(sources->pdata[i], &status) == 0 && S_ISREG(status.st_mode) &&
            status.st_size >> 20 <= BTF_MAX_FILE_MIB &&
            g_file_get_contents(sources->pdata[i], &contents, &length, NULL))
            digest_text(checksum, contents, length);
    }
    return g_strdup(g_checksum_get_string(checksum));
}

static bool is_up_to_date(const BtfGallery *gallery, const char *stamp, const char *digest)
{
    g_autofree char *text = NULL;
    if (gallery->force || !g_file_get_contents(stamp, &text, NULL, NULL) ||
        !g_str_has_prefix(text, digest) || !g_str_has_suffix(text, "\nend\n"))
        return false;
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    for (char **line = lines + 1; !g_str_equal(*line, "end"); line++) {
        char *name;
        gint64 size = g_ascii_strtoll(*line, &name, 10);
        g_autofree char *path = g_strconcat(gallery->folder, name, NULL);
        GStatBuf status;
        if (g_stat(path, &status) != 0 || status.st_size != size)
            return false;
    }
    return true;
}

/* A stamp that is cut short lacks its last line, so it can be written in place. */
static bool save(const BtfGallery *gallery, const GArray *files, const char *stamp,
                 const char *digest, GError **error)
{
    g_unlink(stamp);
    if (!btf_files_save(files, error))
        return false;
    FILE *out = fopen(stamp, "w");
    if (!out)
        return true;
    fprintf(out, "%s\n", digest);
    for (int i = 0; i < BTF_LEN(files); i++) {
        const BtfFile *file = &g_array_index(files, BtfFile, i);
        fprintf(out, "%zu%s\n", file->content->len, file->path + strlen(gallery->folder));
    }
    fputs("end\n", out);
    fclose(out);
    return true;
}

static bool draw_format(const BtfGallery *gallery, const BtfEntrySpec *spec, BtfJob *job,
                        const BtfFormat *format, GArray *files, GError **error)
{
    g_autofree char *path = g_strdup_printf("%s/%s.%s", gallery->folder, spec->stem, format->name);
    if (!btf_job_render(job, format, path, files, error))
        return false;
    if (format != spec->formats[0] || btf_spec_picture(spec))
        return true;
    g_autofree char *folder = g_build_filename(gallery->folder, BTF_THUMBNAIL_FOLDER, NULL);
    g_autofree char *thumbnail = g_strdup_printf("%s/%s.png", folder, spec->stem);
    g_mkdir(folder, 0777);
    return btf_job_thumbnail(job, thumbnail, files, error);
}

bool btf_gallery_update(const BtfGallery *gallery, const BtfEntry *entry, bool *drawn,
                        BtfNotes *notes, GError **error)
{
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, gallery->manifest, entry, error))
        return false;
    g_autofree char *digest = digest_of(gallery, &spec);
    g_autoptr(BtfJob) job = NULL;
    bool all = true;
    for (const BtfFormat *const *format = spec.formats; *format; format++) {
        bool thumbnail = format == spec.formats && !btf_spec_picture(&spec);
        g_autofree char *stamp = g_strdup_printf("%s/" BTF_STAMP_FOLDER "/%s.%s.stamp",
                                                 gallery->folder, spec.stem, (*format)->name);
        g_autofree char *wanted = g_strconcat(digest, thumbnail ? " with a thumbnail" : "", NULL);
        if (is_up_to_date(gallery, stamp, wanted)) {
            all = false;
            continue;
        }
        g_autoptr(GArray) files = btf_files_new();
        job = job ? job : btf_job_new(spec.figure, spec.options, notes, error);
        if (!job || !draw_format(gallery, &spec, job, *format, files, error) ||
            !save(gallery, files, stamp, wanted, error))
            return false;
        *drawn = true;
    }
    /* In a gallery, a figure of a wrong labelling is one that its author wants. */
    g_autoptr(GError) verdict = NULL;
    if (job && !btf_job_verdict(job, &verdict))
        btf_note(notes, "%s", verdict->message);
    if (all && !*entry->suffix)
        btf_options_note_unread(spec.options, notes);
    return true;
}
