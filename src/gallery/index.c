#include "gallery/index.h"

#include "base/format.h"
#include "base/save.h"
#include "base/template.h"
#include "render/markup.h"

#include <glib/gstdio.h>

#define SHARD_FOLDER "shard-pictures"

/* The rest wait in a template element, where a browser neither lays them out nor loads their
   images, until the script brings them in. */
enum { FIRST_CARDS = 120 };

/* Of frames, the last. */
static char *file_of(const BtfEntrySpec *spec, const BtfEntry *entry, const BtfFormat *format)
{
    g_autoptr(GPtrArray) names = btf_spec_files(spec, entry, format);
    return g_ptr_array_steal_index(names, names->len - 1);
}

static char *picture_of(const BtfEntrySpec *spec, const BtfEntry *entry)
{
    const BtfFormat *format = btf_spec_picture(spec);
    return format ? file_of(spec, entry, format) : btf_spec_thumbnail(spec);
}

static char *shard_picture_of(const char *picture, const BtfEntryStatus *status)
{
    return g_strconcat(SHARD_FOLDER "/", status->digest, ".", btf_path_extension(picture), NULL);
}

static void append_link(GString *out, const char *attribute, const char *name)
{
    g_string_append_printf(out, " %s=\"", attribute);
    g_string_append_uri_escaped(out, name, "/", FALSE);
    g_string_append_c(out, '"');
}

static void append_element(GString *out, const char *tag, const char *text)
{
    btf_printf(out, "<%s>", tag);
    btf_append_xml(out, text);
    btf_printf(out, "</%s>", tag);
}

static void append_picture(GString *out, const BtfEntrySpec *spec, const BtfEntry *entry,
                           const BtfEntryStatus *status)
{
    g_autofree char *picture = picture_of(spec, entry);
    g_string_append(out, "<img loading=\"lazy\"");
    if (status->state == BTF_ENTRY_PENDING) {
        g_autofree char *copy = shard_picture_of(picture, status);
        append_link(out, "src", copy);
        append_link(out, "data-pending", picture);
    } else {
        append_link(out, "src", picture);
    }
    g_autofree char *summary = btf_xml_text(spec->figure->summary);
    btf_printf(out, " alt=\"%s\">", summary);
}

static void append_card(GString *out, const BtfEntrySpec *spec, const BtfEntry *entry,
                        const BtfEntryStatus *status)
{
    g_autofree char *first = file_of(spec, entry, spec->formats[0]);
    g_string_append(out, "<figure><a");
    append_link(out, "href", first);
    g_string_append_c(out, '>');
    append_picture(out, spec, entry, status);
    g_string_append(out, "</a><figcaption>");
    append_element(out, "h2", spec->title);
    const char *caption = btf_options_text(spec->options, BTF_OPT_CAPTION);
    g_autofree char *plain =
        btf_markup_plain(caption ? caption : spec->figure->summary, caption != NULL);
    append_element(out, "p", plain);
    g_string_append(out, "<nav>");
    for (const BtfFormat *const *format = spec->formats; *format; format++) {
        g_autofree char *file = file_of(spec, entry, *format);
        g_string_append(out, "<a");
        append_link(out, "href", file);
        btf_printf(out, ">%s</a> ", (*format)->name);
    }
    g_autofree char *start = btf_spec_command(spec),
                    *output = g_strjoin(".", spec->stem, spec->formats[0]->name, NULL);
    g_autoptr(GString) command = g_string_new(start);
    g_string_append(command, " -o ");
    btf_append_shell_word(command, output);
    g_string_append(out, "</nav>");
    append_element(out, "code", command->str);
    g_string_append(out, "</figcaption></figure>\n");
}

/* Takes `content` over. A file that has it already is not touched. */
static bool save_if_changed(const char *path, GString *content, GError **error)
{
    g_autofree char *old = NULL;
    gsize size;
    if (!g_file_get_contents(path, &old, &size, NULL) || size != content->len ||
        memcmp(old, content->str, size) != 0)
        return btf_file_save(path, content, error);
    g_string_free(content, TRUE);
    return true;
}

bool btf_index_write(const BtfGallery *gallery, GError **error)
{
    const BtfManifest *manifest = gallery->manifest;
    g_autoptr(GString) first = g_string_new(NULL), rest = g_string_new(NULL);
    for (int i = 0, cards = 0; i < BTF_LEN(manifest->entries); i++) {
        const BtfEntry *entry = btf_gallery_entry(gallery, i);
        const BtfEntryStatus *status = &gallery->status[i];
        g_auto(BtfEntrySpec) spec = {0};
        if (status->state != BTF_ENTRY_FAILED && btf_spec_read(&spec, manifest, entry, NULL))
            append_card(cards++ < FIRST_CARDS ? first : rest, &spec, entry, status);
    }
    g_autofree char *name = g_path_get_basename(manifest->source);
    g_autofree char *title = btf_xml_text(name);
    g_autoptr(GString) page = g_string_new(NULL);
    btf_template_fill(
        page, "html/gallery.html",
        (const char *const[]){"title", title, "first", first->str, "rest", rest->str, NULL});

    g_autofree char *path = g_build_filename(gallery->folder, BTF_INDEX_NAME, NULL);
    return save_if_changed(path, g_steal_pointer(&page), error);
}

static bool copy_picture(const BtfGallery *gallery, int number, GError **error)
{
    const BtfEntry *entry = btf_gallery_entry(gallery, number);
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, gallery->manifest, entry, error))
        return false;
    g_autofree char *picture = picture_of(&spec, entry);
    g_autofree char *copy = shard_picture_of(picture, &gallery->status[number]);
    g_autofree char *from = g_build_filename(gallery->folder, picture, NULL);
    g_autofree char *to = g_build_filename(gallery->folder, copy, NULL);
    g_autofree char *content = NULL;
    gsize size;
    if (!g_file_get_contents(from, &content, &size, NULL))
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot read %s", from);
    return save_if_changed(to, g_string_new_len(content, (gssize)size), error);
}

static bool add_shard_pictures(const BtfGallery *gallery, GError **error)
{
    g_autofree char *folder = g_build_filename(gallery->folder, SHARD_FOLDER, NULL);
    g_mkdir(folder, 0777);
    for (int i = gallery->shard; i < BTF_LEN(gallery->manifest->entries); i += gallery->shards)
        if (btf_gallery_is_drawn(gallery, i) && !copy_picture(gallery, i, error))
            return false;
    return true;
}

static bool is_shard_picture(const char *name)
{
    const char *extension = name + strspn(name, "0123456789abcdef");
    return extension - name == BTF_DIGEST_DIGITS &&
           (g_str_equal(extension, ".svg") || g_str_equal(extension, ".png"));
}

static void remove_shard_pictures(const BtfGallery *gallery)
{
    g_autofree char *folder = g_build_filename(gallery->folder, SHARD_FOLDER, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    bool removed = false;
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (is_shard_picture(name) && g_unlink(path) == 0)
            removed = true;
    }
    btf_files_sweep(folder);
    if (removed || gallery->shards > 1)
        g_rmdir(folder);
}

/* Looks again at what the other shards have yet to draw. True if any of it is still pending. */
static bool awaits_other_shards(BtfGallery *gallery)
{
    bool pending = false;
    for (int i = 0; i < BTF_LEN(gallery->manifest->entries); i++) {
        if (btf_gallery_in_shard(gallery, i) || btf_gallery_is_drawn(gallery, i))
            continue;
        btf_gallery_inspect(gallery, i);
        pending = pending || gallery->status[i].state == BTF_ENTRY_PENDING;
    }
    return pending;
}

bool btf_index_finish(BtfGallery *gallery, GError **error)
{
    /* A shard with the only entry awaits nothing, but the indexes of the others await it. */
    bool has_only_entry =
        gallery->shards > 1 && gallery->shard == 0 && BTF_LEN(gallery->manifest->entries) == 1;
    if (has_only_entry)
        return add_shard_pictures(gallery, error) && btf_index_write(gallery, error);

    if (awaits_other_shards(gallery)) {
        g_autoptr(GError) fault = NULL;
        if (add_shard_pictures(gallery, &fault))
            btf_index_write(gallery, &fault);
        /* If a shard is still at work, it writes after this one. If not, the last one may have
           written before, and removed the folder of pictures, so the whole index is due again. */
        if (awaits_other_shards(gallery))
            return !fault || btf_fail(error, fault->code, "%s", fault->message);
    }
    if (!btf_index_write(gallery, error))
        return false;
    remove_shard_pictures(gallery);
    return true;
}

bool btf_index_is_own(const char *page)
{
    /* Release 1.0.0 named no generator; this is the first line of its script. */
    return strstr(page, "<meta name=\"generator\" content=\"btfig gallery\">") ||
           strstr(
               page,
               "// Filters the cards of a gallery, and puts them on the page a batch at a time.");
}

void btf_index_add_files(const char *page, GHashTable *names)
{
    g_autoptr(GRegex) link =
        g_regex_new(" (?:href|src|data-pending)=\"([^\"]*)\"", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(link, page, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *escaped = g_match_info_fetch(match, 1);
        char *name = g_uri_unescape_string(escaped, NULL);
        if (name)
            g_hash_table_add(names, name);
    }
}
