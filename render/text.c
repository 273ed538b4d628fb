#include "render/text.h"

#include "render/markup.h"

#include <pango/pangocairo.h>
#include <pango/pangofc-font.h>
#include <pthread.h>

/* Lines are set once, at one size, and scaled. */
enum { SET_SIZE = 64, MOST_CACHED = 4000 };

/* After TeX, as shares of the size. */
#define SCRIPT_SIZE 0.7
#define RAISED 0.38
#define LOWERED 0.17

typedef struct {
    PangoGlyphItem *item;
    char *text;
    BtfPoint start;
} Run;

typedef struct {
    GArray *runs;
    BtfExtent extent;
    gunichar missing; /* a character that no font has, or 0 */
} Setting;

/* Pango's objects belong to one thread, so each thread has its own. */
typedef struct {
    PangoContext *context;
    GHashTable *settings; /* by a letter for the kind of line, then its text */
    BtfFontName fonts[3]; /* for which they hold */
    char *absent;         /* a font of those that is not installed */
    int forks;
} Typesetter;

static void clear_run(void *data)
{
    Run *run = data;
    pango_glyph_item_free(run->item);
    g_free(run->text);
}

static void free_setting(void *data)
{
    g_array_unref(((Setting *)data)->runs);
    g_free(data);
}

static void free_typesetter(void *data)
{
    Typesetter *typesetter = data;
    g_hash_table_unref(typesetter->settings);
    g_object_unref(typesetter->context);
    g_free(typesetter->absent);
    g_free(typesetter);
}

static GPrivate own_typesetter = G_PRIVATE_INIT(free_typesetter);

static gboolean stop_at_second(PangoFontset *fonts, PangoFont *font, void *seen)
{
    (void)fonts;
    (void)font;
    return ++*(int *)seen == 2;
}

/* From Pango 1.52 on, a font map has a thread that sorts fonts in the background, and a lock that
   it held during a fork would stay locked in the child. It works in order, so it is idle once it
   has sorted the fonts for a size that is new to it. */
static void wait_for_font_thread(void)
{
    Typesetter *typesetter = g_private_get(&own_typesetter);
    if (!typesetter || pango_version() < PANGO_VERSION_ENCODE(1, 52, 0))
        return;
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("serif");
    pango_font_description_set_size(font, PANGO_SCALE + ++typesetter->forks);
    PangoFontset *fonts =
        pango_context_load_fontset(typesetter->context, font, pango_language_from_string("en"));
    int seen = 0;
    if (fonts)
        pango_fontset_foreach(fonts, stop_at_second, &seen);
    g_clear_object(&fonts);
}

/* That thread is not in the child, where the font map would wait for it for ever, even to be
   freed. So the child leaves it alone, and makes another. */
static void abandon_typesetter(void)
{
    g_private_set(&own_typesetter, NULL);
}

static void watch_for_forks(void)
{
    pthread_atfork(wait_for_font_thread, NULL, abandon_typesetter);
}

/* The default font map is Fontconfig's only on some systems, and the program may use it too. */
static PangoFontMap *new_font_map(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, watch_for_forks);
    PangoFontMap *map = pango_cairo_font_map_new_for_font_type(CAIRO_FONT_TYPE_FT);
    return map ? map : pango_cairo_font_map_new();
}

static Typesetter *new_typesetter(void)
{
    Typesetter *typesetter = g_new0(Typesetter, 1);
    g_autoptr(PangoFontMap) map = new_font_map();
    PangoContext *context = pango_font_map_create_context(map);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context, pango_language_from_string("en"));
    typesetter->context = context;
    typesetter->settings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_setting);
    return typesetter;
}

static Typesetter *typesetter_for(const BtfTheme *theme)
{
    Typesetter *typesetter = g_private_get(&own_typesetter);
    if (!typesetter) {
        typesetter = new_typesetter();
        g_private_set(&own_typesetter, typesetter);
    }
    const BtfFontName *fonts[] = {&theme->font, &theme->script_font, &theme->math_font};
    bool same = g_hash_table_size(typesetter->settings) < MOST_CACHED;
    for (int i = 0; i < BTF_COUNT(fonts); i++)
        same = same && g_str_equal(typesetter->fonts[i].name, fonts[i]->name);
    if (!same) {
        for (int i = 0; i < BTF_COUNT(fonts); i++)
            typesetter->fonts[i] = *fonts[i];
        g_hash_table_remove_all(typesetter->settings);
        g_clear_pointer(&typesetter->absent, g_free);
    }
    return typesetter;
}

/* Fontconfig answers any name with some font, so ask what it gave. */
static bool is_of_family(PangoFont *font, const char *family)
{
    if (!font)
        return false;
    if (!PANGO_IS_FC_FONT(font)) {
        g_autoptr(PangoFontDescription) description = pango_font_describe(font);
        return g_ascii_strcasecmp(pango_font_description_get_family(description), family) == 0;
    }
    FcPattern *pattern = pango_fc_font_get_pattern(PANGO_FC_FONT(font));
    FcChar8 *name;
    for (int i = 0; FcPatternGetString(pattern, FC_FAMILY, i, &name) == FcResultMatch; i++)
        if (g_ascii_strcasecmp((const char *)name, family) == 0)
            return true;
    return false;
}

/* Looking a font up is slow, so the text that is already set is asked first. */
static bool is_installed(PangoLayout *layout, const char *family)
{
    static const char *const generic[] = {"serif", "sans", "sans-serif", "monospace", NULL};
    const GSList *runs = pango_layout_get_line_readonly(layout, 0)->runs;
    if (!runs || is_of_family(((PangoGlyphItem *)runs->data)->item->analysis.font, family))
        return true;
    g_autoptr(PangoFont) font = pango_context_load_font(pango_layout_get_context(layout),
                                                        pango_layout_get_font_description(layout));
    return is_of_family(font, family) || btf_find_word(family, generic) != BTF_NONE;
}

static const char *family_of(const Typesetter *typesetter, const BtfPiece *piece)
{
    enum { TEXT_FONT, SCRIPT_FONT, MATH_FONT }; /* as typesetter_for lists them */
    if (piece->face == BTF_SYMBOL)
        return typesetter->fonts[MATH_FONT].name;
    return typesetter->fonts[piece->script ? SCRIPT_FONT : TEXT_FONT].name;
}

static PangoLayout *lay_out(Typesetter *typesetter, const BtfPiece *piece)
{
    const char *family = family_of(typesetter, piece);
    g_autofree char *families = g_strconcat(family, ",serif", NULL);
    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    pango_font_description_set_family(font, families);
    pango_font_description_set_absolute_size(font, SET_SIZE * PANGO_SCALE *
                                                       (piece->script ? SCRIPT_SIZE : 1));
    if (piece->face == BTF_ITALIC)
        pango_font_description_set_style(font, PANGO_STYLE_ITALIC);

    PangoLayout *layout = pango_layout_new(typesetter->context);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, piece->text, -1);
    if (!is_installed(layout, family)) {
        if (!typesetter->absent)
            typesetter->absent = g_strdup(family);
        pango_layout_set_text(layout, piece->plain, -1);
    }
    return layout;
}

/* Adds a piece at `pen`, which it moves on. Units are ems. */
static void add_runs(Setting *setting, PangoLayout *layout, BtfPoint *pen, bool slanted)
{
    const double unit = 1.0 / (SET_SIZE * PANGO_SCALE);
    for (GSList *link = pango_layout_get_line_readonly(layout, 0)->runs; link; link = link->next) {
        Run run = {.item = pango_glyph_item_copy(link->data),
                   .text = g_strdup(pango_layout_get_text(layout)),
                   .start = *pen};
        g_array_append_val(setting->runs, run);
        const PangoGlyphString *glyphs = run.item->glyphs;
        for (int i = 0; i < glyphs->num_glyphs; i++)
            if (glyphs->glyphs[i].glyph & PANGO_GLYPH_UNKNOWN_FLAG)
                setting->missing = glyphs->glyphs[i].glyph & ~(guint)PANGO_GLYPH_UNKNOWN_FLAG;
        PangoRectangle ink, logical;
        pango_glyph_string_extents(run.item->glyphs, run.item->item->analysis.font, &ink, &logical);
        if (ink.width > 0)
            btf_box_join(&setting->extent.ink,
                         (BtfBox){ink.x * unit, ink.y * unit, (ink.x + ink.width) * unit,
                                  (ink.y + ink.height) * unit},
                         *pen);
        pen->x += unit * (slanted ? MAX(logical.width, ink.x + ink.width) : logical.width);
    }
}

static double baseline_of(const BtfPiece *piece)
{
    if (piece->script == 0)
        return 0;
    return piece->script > 0 ? -RAISED : LOWERED;
}

static Setting *set_line(Typesetter *typesetter, BtfLine line)
{
    Setting *setting = g_new(Setting, 1);
    *setting = (Setting){g_array_new(FALSE, FALSE, sizeof(Run)), {0, BTF_EMPTY_BOX}, 0};
    g_array_set_clear_func(setting->runs, clear_run);
    g_autoptr(GArray) pieces = btf_markup_pieces(line.text, line.markup);
    BtfPoint pen = {0, 0};
    double nucleus_end = 0, tuck = strstr(typesetter->fonts[0].name, "Roman") ? 0.1 : 0;
    for (int i = 0; i < BTF_LEN(pieces); i++) {
        const BtfPiece *piece = &g_array_index(pieces, BtfPiece, i);
        int previous = i > 0 ? piece[-1].script : 0;
        if (piece->script == 0)
            pen.x = setting->extent.width + (previous ? 0.05 : 0) + piece->before;
        else if (piece->script != previous)
            pen.x = nucleus_end;
        pen.y = baseline_of(piece);

        /* A subscript tucks in under a slanted letter; all else clears it. */
        bool tucked = i + 1 < BTF_LEN(pieces) && piece[1].script < 0 && piece->script == 0;
        g_autoptr(PangoLayout) layout = lay_out(typesetter, piece);
        add_runs(setting, layout, &pen, piece->face != BTF_UPRIGHT && !tucked);
        if (piece->script == 0)
            nucleus_end = pen.x - (tucked && strchr("TPFVWY", *piece->text) ? tuck : 0);
        setting->extent.width = MAX(setting->extent.width, pen.x);
    }
    if (setting->extent.ink.left > setting->extent.ink.right)
        setting->extent.ink = (BtfBox){0};
    return setting;
}

/* Valid until the next call. */
static const Setting *setting_of(Typesetter *typesetter, BtfLine line)
{
    g_autofree char *key = g_strconcat(line.markup ? "m" : "l", line.text, NULL);
    Setting *setting = g_hash_table_lookup(typesetter->settings, key);
    if (!setting) {
        setting = set_line(typesetter, line);
        g_hash_table_insert(typesetter->settings, g_steal_pointer(&key), setting);
    }
    return setting;
}

void btf_text_prepare(void)
{
    FcConfig *config = FcConfigCreate();
    if (FcConfigParseAndLoad(config, NULL, FcFalse) && FcConfigBuildFonts(config) &&
        FcConfigGetFonts(config, FcSetSystem)->nfont > 0)
        FcConfigSetCurrent(config);
    FcConfigDestroy(config);
}

BtfExtent btf_text_measure(const BtfTheme *theme, BtfLine line, BtfNotes *notes)
{
    Typesetter *typesetter = typesetter_for(theme);
    const Setting *setting = setting_of(typesetter, line);
    if (typesetter->absent)
        btf_note(notes, "the font '%s' is not installed, so a serif font stands in%s",
                 typesetter->absent,
                 strstr(typesetter->absent, "LM ") || strstr(typesetter->absent, "Latin Modern")
                     ? "; Debian has Latin Modern in fonts-lmodern"
                     : "");
    if (setting->missing && notes && notes->len < 8)
        btf_note(notes, "no installed font has the character U+%04X, so it is drawn as a box",
                 setting->missing);
    BtfBox ink = setting->extent.ink;
    double size = line.size;
    return (BtfExtent){size * setting->extent.width,
                       {size * ink.left, size * ink.top, size * ink.right, size * ink.bottom}};
}

void btf_text_draw(cairo_t *cairo, const BtfTheme *theme, BtfLine line, BtfPoint start,
                   bool outline)
{
    const Setting *setting = setting_of(typesetter_for(theme), line);
    cairo_matrix_t matrix;
    cairo_get_matrix(cairo, &matrix);
    cairo_translate(cairo, start.x, start.y);
    cairo_scale(cairo, line.size / SET_SIZE, line.size / SET_SIZE);
    for (int i = 0; i < BTF_LEN(setting->runs); i++) {
        const Run *run = &g_array_index(setting->runs, Run, i);
        cairo_move_to(cairo, SET_SIZE * run->start.x, SET_SIZE * run->start.y);
        if (outline)
            pango_cairo_glyph_string_path(cairo, run->item->item->analysis.font, run->item->glyphs);
        else
            pango_cairo_show_glyph_item(cairo, run->text, run->item);
    }
    if (!outline)
        cairo_new_path(cairo);
    cairo_set_matrix(cairo, &matrix);
}

GArray *btf_text_spans(const BtfTheme *theme, BtfLine line)
{
    const Setting *setting = setting_of(typesetter_for(theme), line);
    GArray *spans = g_array_new(FALSE, FALSE, sizeof(BtfTextSpan));
    int bytes_left = 0; /* of the piece that the last run belongs to */
    for (int i = 0; i < BTF_LEN(setting->runs); i++) {
        const Run *run = &g_array_index(setting->runs, Run, i);
        if (bytes_left <= 0) {
            BtfTextSpan span = {.text = run->text,
                                .start = {line.size * run->start.x, line.size * run->start.y},
                                .size = line.size * (run->start.y != 0 ? SCRIPT_SIZE : 1)};
            g_array_append_val(spans, span);
            bytes_left = (int)strlen(run->text);
        }
        g_array_index(spans, BtfTextSpan, spans->len - 1).advance +=
            line.size * pango_glyph_string_get_width(run->item->glyphs) / (SET_SIZE * PANGO_SCALE);
        bytes_left -= run->item->item->length;
    }
    return spans;
}
