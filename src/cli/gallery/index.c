/* index.html. It depends on the manifest alone, so every shard writes the same one. */
#include "base/format.h"
#include "base/save.h"
#include "base/template.h"
#include "cli/gallery/entry.h"
#include "render/markup.h"

/* The rest wait in a template element, where a browser neither lays them out nor loads their
   images, until the script brings them in. */
enum { FIRST_CARDS = 120 };

static char *file_of(const BtfEntrySpec *spec, const BtfEntry *entry, const BtfFormat *format)
{
    g_autofree char *name = g_strjoin(".", spec->stem, format->name, NULL);
    bool single = entry->frames == 0 || format->paged ||
                  (spec->figure->inspected && g_str_equal(format->name, "html"));
    g_autofree char *file =
        single ? g_steal_pointer(&name) : btf_frame_path(name, entry->frames - 1, entry->frames);
    return g_uri_escape_string(file, NULL, FALSE);
}

static void append_card(GString *out, const BtfEntrySpec *spec, const BtfEntry *entry)
{
    const BtfFormat *picture = btf_spec_picture(spec);
    g_autofree char *stem = g_uri_escape_string(spec->stem, NULL, FALSE);
    g_autofree char *image = picture ? file_of(spec, entry, picture)
                                     : g_strdup_printf(BTF_THUMBNAIL_FOLDER "/%s.png", stem);
    g_autofree char *first = file_of(spec, entry, spec->formats[0]);
    btf_append(out,
               "<figure><a href=\"%s\"><img loading=\"lazy\" src=\"%s\" "
               "alt=\"%x\"></a><figcaption><h2>%x</h2>",
               first, image, spec->figure->summary, spec->title);
    const char *caption = btf_options_text(spec->options, BTF_OPT_CAPTION);
    g_autofree char *plain =
        btf_markup_plain(caption ? caption : spec->figure->summary, caption != NULL);
    btf_append(out, "<p>%x</p><nav>", plain);
    for (const BtfFormat *const *format = spec->formats; *format; format++) {
        g_autofree char *file = file_of(spec, entry, *format);
        btf_append(out, "<a href=\"%s\">%s</a> ", file, (*format)->name);
    }
    g_autofree char *start = btf_spec_command(spec),
                    *output = g_strjoin(".", spec->stem, spec->formats[0]->name, NULL);
    g_autoptr(GString) command = g_string_new(start);
    g_string_append(command, " -o ");
    btf_append_shell_word(command, output);
    btf_append(out, "</nav><code>%x</code></figcaption></figure>\n", command->str);
}

bool btf_gallery_write_index(const BtfGallery *gallery, const bool *failed, GError **error)
{
    const BtfManifest *manifest = gallery->manifest;
    g_autoptr(GString) first = g_string_new(NULL), rest = g_string_new(NULL),
                       title = g_string_new(NULL);
    for (int i = 0, cards = 0; i < BTF_LEN(manifest->entries); i++) {
        const BtfEntry *entry = &g_array_index(manifest->entries, BtfEntry, i);
        g_auto(BtfEntrySpec) spec = {0};
        if (!failed[i] && btf_spec_read(&spec, manifest, entry, NULL))
            append_card(cards++ < FIRST_CARDS ? first : rest, &spec, entry);
    }
    g_autofree char *name = g_path_get_basename(manifest->source);
    btf_append(title, "%x", name);
    g_autoptr(GString) page = g_string_new(NULL);
    btf_template_fill(
        page, "html/gallery.html",
        (const char *const[]){"title", title->str, "first", first->str, "rest", rest->str, NULL});

    g_autofree char *path = g_build_filename(gallery->folder, "index.html", NULL), *old = NULL;
    if (g_file_get_contents(path, &old, NULL, NULL) && g_str_equal(old, page->str))
        return true;
    return btf_file_save(path, g_steal_pointer(&page), error);
}
