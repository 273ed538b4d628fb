#include "command/frames.h"

#include "base/format.h"

enum { MOST_NAMED = 12 };

/* Where the number goes. */
static size_t stem_length(const char *path)
{
    const char *extension = btf_path_extension(path);
    return extension ? (size_t)(extension - 1 - path) : strlen(path);
}

/* Numbers are padded so that the names sort. */
static int digits_for(int frames)
{
    int digits = 1;
    for (int rest = frames; rest >= 10; rest /= 10)
        digits++;
    return digits;
}

char *btf_frame_path(const char *path, int frame, int frames)
{
    int stem = (int)stem_length(path);
    return g_strdup_printf("%.*s-%0*d%s", stem, path, digits_for(frames), frame + 1, path + stem);
}

/* `name` and `base` are names in one folder. */
static bool is_old_frame(const char *name, const char *base, int frames)
{
    size_t stem = stem_length(base);
    if (strncmp(name, base, stem) != 0 || name[stem] != '-')
        return false;
    const char *number = name + stem + 1;
    size_t digits = strspn(number, "0123456789");
    guint64 frame = g_ascii_strtoull(number, NULL, 10);
    if (digits == 0 || frame == 0 || !g_str_equal(number + digits, base + stem))
        return false;
    return (int)digits != digits_for(frames) || frame > (guint64)frames;
}

static int compare_frames(const void *first, const void *second)
{
    const char *a = *(const char *const *)first, *b = *(const char *const *)second;
    int longer = (int)strlen(a) - (int)strlen(b);
    return longer ? longer : strcmp(a, b);
}

void btf_note_old_frames(const char *path, int frames, BtfNotes *notes)
{
    g_autofree char *folder = g_path_get_dirname(path), *base = g_path_get_basename(path);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autoptr(GPtrArray) old = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (is_old_frame(name, base, frames))
            g_ptr_array_add(old, g_filename_display_name(name));
    if (old->len == 0)
        return;

    g_ptr_array_sort(old, compare_frames);
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < MIN(BTF_LEN(old), MOST_NAMED); i++)
        btf_printf(names, "%s%s", i ? ", " : "", (const char *)old->pdata[i]);
    if (old->len > MOST_NAMED)
        btf_printf(names, " and %d more, up to %s", BTF_LEN(old) - MOST_NAMED,
                   (const char *)old->pdata[old->len - 1]);
    g_autofree char *shown = g_filename_display_name(path);
    btf_note(notes, "%s now has %d frame%s; what looks like old frames is left beside %s: %s",
             shown, frames, btf_plural(frames), frames == 1 ? "it" : "them", names->str);
}
