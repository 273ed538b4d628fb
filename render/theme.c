#include "render/theme.h"

#include "base/format.h"
#include "base/ini.h"
#include "base/template.h"

#include <math.h>
#include <pango/pango.h>
#include <stddef.h>

enum { THEME_FORMAT = 1, MOST_CHAINED = 16, MOST_LENGTH = 2000 };

typedef enum { COLOUR, FONT, SIZE, SPACE } Kind; /* a space may be 0 */

typedef struct {
    const char *key;
    Kind kind;
    size_t offset;
    const char *help;
} Field;

// clang-format off
#define PAINT(key, paint, help) {key, COLOUR, offsetof(BtfTheme, colour[paint]), help}
#define FIELD(key, kind, member, help) {key, kind, offsetof(BtfTheme, member), help}
// clang-format on

/* The colours come first, in the order of BtfPaint. */
static const Field FIELDS[] = {
    PAINT("background", BTF_BACKGROUND, "the page"),
    PAINT("text", BTF_TEXT, "labels, dots and captions"),
    PAINT("outline", BTF_OUTLINE, "the rims of vertices and boxes, and a plot's axes"),
    PAINT("black-edge", BTF_BLACK_EDGE, "the edges of trees"),
    PAINT("red-edge", BTF_RED_EDGE, "the red path of G"),
    PAINT("vertex-fill", BTF_VERTEX_FILL, "a vertex that is no branching"),
    PAINT("branching-fill", BTF_BRANCHING_FILL, "a branching"),
    PAINT("external-fill", BTF_EXTERNAL_FILL, "an external vertex"),
    PAINT("box-fill", BTF_BOX_FILL, "a node of a B-tree"),
    PAINT("mark-fill", BTF_MARK_FILL, "a new key, a changed label, a violated edge"),
    PAINT("split-fill", BTF_SPLIT_FILL, "the halves of a split"),
    PAINT("grid", BTF_GRID, "a plot's grid lines"),
    PAINT("series-1", BTF_SERIES, "a plot's series, in turn"),
    PAINT("series-2", BTF_SERIES + 1, NULL),
    PAINT("series-3", BTF_SERIES + 2, NULL),
    PAINT("series-4", BTF_SERIES + 3, NULL),
    PAINT("series-5", BTF_SERIES + 4, NULL),
    PAINT("series-6", BTF_SERIES + 5, NULL),
    FIELD("font", FONT, font, "the family of labels and captions"),
    FIELD("script-font", FONT, script_font, "of sub- and superscripts; setting font sets it too"),
    FIELD("math-font", FONT, math_font, "of Greek letters and symbols"),
    FIELD("font-size", SIZE, font_size, "labels"),
    FIELD("caption-size", SIZE, caption_size, "captions and the titles of axes"),
    FIELD("vertex-size", SIZE, vertex_size, "the least diameter of a vertex"),
    FIELD("external-size", SIZE, external_size, "the diameter of an external vertex"),
    FIELD("cell-size", SIZE, cell_size, "the least side of a key's cell"),
    FIELD("padding", SPACE, padding, "between a label and its rim"),
    FIELD("line-width", SIZE, line_width, "rims and black edges"),
    FIELD("branching-width", SIZE, branching_width, "the rim of a branching"),
    FIELD("red-width", SIZE, red_width, "red edges"),
    FIELD("red-dash", SPACE, red_dash, "the length of their dashes; 0 is solid"),
    FIELD("arrow-size", SIZE, arrow_size, "the length of an arrowhead"),
    FIELD("sibling-gap", SIZE, sibling_gap, "between vertices in a row"),
    FIELD("level-gap", SIZE, level_gap, "between rows of vertices"),
    FIELD("box-gap", SIZE, box_gap, "between B-tree nodes in a row"),
    FIELD("box-level-gap", SIZE, box_level_gap, "between their rows"),
    FIELD("panel-gap", SIZE, panel_gap, "between panels"),
    FIELD("caption-gap", SIZE, caption_gap, "above a caption"),
    FIELD("margin", SPACE, margin, "round the page"),
    FIELD("plot-width", SIZE, plot_width, "the frame of a plot"),
    FIELD("plot-height", SIZE, plot_height, NULL),
};

const char *btf_paint_name(BtfPaint paint)
{
    return FIELDS[paint - BTF_BACKGROUND].key;
}

bool btf_colour_parse(const char *text, BtfColour *colour)
{
    PangoColor parsed;
    if (!pango_color_parse(&parsed, text))
        return false;
    *colour = (BtfColour){parsed.red / 65535.0, parsed.green / 65535.0, parsed.blue / 65535.0};
    return true;
}

static bool set_field(BtfTheme *theme, const Field *field, const char *value, GError **error)
{
    void *member = (char *)theme + field->offset;
    g_autofree char *shown = btf_excerpt(value);
    if (field->kind == COLOUR) {
        if (!btf_colour_parse(value, member))
            return btf_bad_input(error, "%s: '%s' is no colour; write it as #c8102e or crimson",
                                 field->key, shown);
    } else if (field->kind == FONT) {
        if (!*value || strlen(value) >= sizeof(BtfFontName))
            return btf_bad_input(error, "%s: '%s' is no font's name", field->key, shown);
        g_strlcpy(member, value, sizeof(BtfFontName));
        if (member == &theme->font)
            theme->script_font = theme->font;
    } else {
        double length, least = field->kind == SIZE ? 0.1 : 0;
        if (!btf_parse_length(value, &length) || length < least || length > MOST_LENGTH)
            return btf_bad_input(error, "%s: '%s' is no length from %g to %d pt", field->key, shown,
                                 least, MOST_LENGTH);
        *(double *)member = length;
    }
    return true;
}

static bool set_key(BtfTheme *theme, const char *key, const char *value, GError **error)
{
    const char *keys[BTF_COUNT(FIELDS) + 1] = {NULL};
    for (int i = 0; i < BTF_COUNT(FIELDS); i++)
        keys[i] = FIELDS[i].key;
    int found = btf_find_word(key, keys);
    if (found == BTF_NONE)
        return btf_unknown(error, "theme key", key, keys);
    return set_field(theme, &FIELDS[found], value, error);
}

bool btf_theme_assign(BtfTheme *theme, const char *assignment, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(assignment, "=", 2);
    if (!parts[0] || !parts[1])
        return btf_bad_input(error, "a setting of the theme is KEY=VALUE, as red-edge=blue");
    g_autofree char *key = btf_ini_key(g_strstrip(parts[0]));
    return set_key(theme, key, g_strstrip(parts[1]), error);
}

static const char *built_in_text(const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);
    g_autofree char *path = g_strconcat("themes/", lower, ".ini", NULL);
    return btf_template(path);
}

bool btf_theme_is_built_in(const char *name)
{
    return built_in_text(name) != NULL;
}

typedef struct {
    BtfTheme *theme;
    GPtrArray *files;
    BtfNotes *notes;
    int depth;
    const char *encoding;
} Loader;

static bool load(Loader *loader, const char *name, const char *folder, GError **error);

/* The entries of a theme: those of its section [theme], or those under no heading. */
static const GArray *entries_of(const GArray *sections, const char *path, GError **error)
{
    const GArray *entries = NULL;
    for (int i = 0; i < BTF_LEN(sections); i++) {
        const BtfIniSection *section = &g_array_index(sections, BtfIniSection, i);
        bool other = *section->name && g_ascii_strcasecmp(section->name, "theme") != 0;
        if (other || (entries && entries->len > 0)) {
            g_autofree char *shown = btf_excerpt(section->name);
            g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                        "%s:%d: unknown section [%s]; a theme has one heading, [theme], above all "
                        "its keys",
                        path, section->line, shown);
            return NULL;
        }
        entries = section->entries;
    }
    if (!entries)
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "%s: this theme is empty", path);
    return entries;
}

/* Keys apply in these rounds, whatever their order in the file. */
typedef enum { EXTENDS_ROUND, FONT_ROUND, LAST_ROUND } Round;

static bool apply_entry(Loader *loader, const BtfIniEntry *entry, Round round, const char *path,
                        GError **error)
{
    int64_t format;
    if (g_str_equal(entry->key, "format"))
        return btf_parse_int(entry->value, 1, THEME_FORMAT, &format) ||
               btf_bad_input(error, "this btfig reads themes of format %d", THEME_FORMAT);
    if (g_str_equal(entry->key, "extends")) {
        if (round != EXTENDS_ROUND)
            return true;
        if (!*entry->value)
            return btf_bad_input(error, "extends needs a theme, as in extends = paper");
        g_autofree char *folder = g_path_get_dirname(path);
        return load(loader, entry->value, folder, error);
    }
    Round own_round = g_str_equal(entry->key, "font") ? FONT_ROUND : LAST_ROUND;
    if (round != own_round)
        return true;
    return set_key(loader->theme, entry->key, entry->value, error);
}

static bool apply(Loader *loader, GArray *parsed, const char *path, GError **error)
{
    g_autoptr(GArray) sections = parsed;
    const GArray *entries = sections ? entries_of(sections, path, error) : NULL;
    for (Round round = EXTENDS_ROUND; entries && round <= LAST_ROUND; round++) {
        for (int i = 0; i < BTF_LEN(entries); i++) {
            const BtfIniEntry *entry = &g_array_index(entries, BtfIniEntry, i);
            if (apply_entry(loader, entry, round, path, error))
                continue;
            if (loader->depth <= MOST_CHAINED)
                g_prefix_error(error, "%s:%d: ", path, entry->line);
            return false;
        }
    }
    return entries != NULL;
}

static bool load(Loader *loader, const char *name, const char *folder, GError **error)
{
    if (++loader->depth > MOST_CHAINED)
        return btf_bad_input(error, "the theme '%s' extends itself, or more than %d others", name,
                             MOST_CHAINED - 1);
    const char *text = built_in_text(name);
    if (text)
        return apply(loader, btf_ini_parse(text, name, error), name, error);
    g_autofree char *path =
        folder && !g_path_is_absolute(name) ? g_build_filename(folder, name, NULL) : g_strdup(name);
    if (!strpbrk(name, "./") && !g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_auto(GStrv) known = btf_template_names("themes");
        return btf_unknown(error, "theme", name, (const char *const *)known);
    }
    if (loader->files)
        g_ptr_array_add(loader->files, g_strdup(path));
    return apply(loader, btf_ini_read(path, loader->encoding, loader->notes, error), path, error);
}

bool btf_theme_load(BtfTheme *theme, const char *name, GPtrArray *files, BtfNotes *notes,
                    GError **error)
{
    return btf_theme_load_encoded(theme, name, NULL, files, notes, error);
}

/* Every theme starts from this one, so a gallery reads it only once. */
static const BtfTheme *paper_theme(void)
{
    static BtfTheme paper;
    static gsize is_read;
    if (g_once_init_enter(&is_read)) {
        if (!load(&(Loader){.theme = &paper}, "paper", NULL, NULL))
            g_assert_not_reached();
        g_once_init_leave(&is_read, true);
    }
    return &paper;
}

bool btf_theme_load_encoded(BtfTheme *theme, const char *name, const char *encoding,
                            GPtrArray *files, BtfNotes *notes, GError **error)
{
    *theme = *paper_theme();
    Loader loader = {.theme = theme, .files = files, .notes = notes, .encoding = encoding};
    return g_str_equal(name, "paper") || load(&loader, name, NULL, error);
}

bool btf_theme_parse(BtfTheme *theme, const char *text, const char *path, GError **error)
{
    return apply(&(Loader){.theme = theme}, btf_ini_parse(text, path, error), path, error);
}

static unsigned byte_of(double channel)
{
    return (unsigned)lround(255 * CLAMP(channel, 0, 1));
}

BtfPaint btf_paint_of_colour(BtfColour colour)
{
    return BTF_OWN_COLOUR + (byte_of(colour.red) << 16) + (byte_of(colour.green) << 8) +
           byte_of(colour.blue);
}

static BtfColour colour_of(const BtfTheme *theme, BtfPaint paint)
{
    if (paint < BTF_OWN_COLOUR)
        return theme->colour[paint];
    return (BtfColour){.red = ((paint >> 16) & 0xff) / 255.0,
                       .green = ((paint >> 8) & 0xff) / 255.0,
                       .blue = (paint & 0xff) / 255.0};
}

BtfColour btf_theme_colour(const BtfTheme *theme, BtfPaint paint, double fade)
{
    BtfColour a = colour_of(theme, paint), b = theme->colour[BTF_BACKGROUND];
    return (BtfColour){a.red + fade * (b.red - a.red), a.green + fade * (b.green - a.green),
                       a.blue + fade * (b.blue - a.blue)};
}

void btf_append_colour(GString *out, BtfColour colour)
{
    g_string_append_printf(out, "%02lX%02lX%02lX", lround(255 * colour.red),
                           lround(255 * colour.green), lround(255 * colour.blue));
}

void btf_append_theme(GString *out, const BtfTheme *theme)
{
    btf_printf(out,
               "# A btfig theme. Lengths are in pt unless they say mm, cm or in.\n"
               "[theme]\nformat = %d\n",
               THEME_FORMAT);
    for (const Field *field = FIELDS; field < FIELDS + BTF_COUNT(FIELDS); field++) {
        const void *member = (const char *)theme + field->offset;
        if (field->help)
            btf_printf(out, "\n# %s\n", field->help);
        btf_printf(out, "%s = %s", field->key, field->kind == COLOUR ? "#" : "");
        if (field->kind == COLOUR)
            btf_append_colour(out, *(const BtfColour *)member);
        else if (field->kind == FONT)
            g_string_append(out, member);
        else
            btf_append_number(out, *(const double *)member, 6);
        g_string_append_c(out, '\n');
    }
}
