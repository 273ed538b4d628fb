#include "compose/caption.h"

/* As shares of the caption's size. */
#define ASCENT 0.75
#define DESCENT 0.25
#define LEADING 1.25
#define SHORTEST_WRAPPED 30
#define FARTHEST_DROP 6

static double width_of(const BtfComposer *composer, const char *markup, size_t length, double size)
{
    g_autofree char *part = g_strndup(markup, length);
    BtfLine line = {part, true, size};
    return btf_text_measure(composer->theme, line, composer->notes).width;
}

/* The length of the markup up to its first space from `from` on that is outside mathematics. */
static size_t next_break(const char *markup, size_t from)
{
    bool in_mathematics = false;
    size_t at = from;
    for (; markup[at] && (markup[at] != ' ' || in_mathematics); at++)
        if (markup[at] == '$' && (at == 0 || markup[at - 1] != '\\'))
            in_mathematics = !in_mathematics;
    return at;
}

/* The length of the first line: as many words as fit, and one at least. */
static size_t first_line(const BtfComposer *composer, const char *markup, double size, double room)
{
    size_t length = next_break(markup, 0);
    while (markup[length]) {
        size_t longer = next_break(markup, length + 1);
        if (length > 0 && width_of(composer, markup, longer, size) > room)
            break;
        length = longer;
    }
    return length;
}

GPtrArray *btf_wrap(const BtfComposer *composer, BtfLine line, double room)
{
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    for (const char *rest = line.text; *rest;) {
        size_t length = first_line(composer, rest, line.size, room);
        g_ptr_array_add(lines, g_strndup(rest, length));
        rest += length;
        if (*rest == ' ')
            rest++;
    }
    return lines;
}

static GPtrArray *lines_of(const BtfComposer *composer, const BtfPanel *panel)
{
    double room =
        MAX(panel->ink.right - panel->ink.left, SHORTEST_WRAPPED * composer->theme->caption_size);
    if (btf_composer_has_box(composer))
        room = composer->room.x;
    return btf_wrap(composer, (BtfLine){panel->caption, true, composer->theme->caption_size}, room);
}

BtfPoint btf_caption_size(const BtfComposer *composer, const BtfPanel *panel)
{
    const BtfTheme *theme = composer->theme;
    g_autoptr(GPtrArray) lines = lines_of(composer, panel);
    BtfPoint size = {0, 0};
    for (int i = 0; i < BTF_LEN(lines); i++)
        size.x = fmax(size.x, width_of(composer, lines->pdata[i], strlen(lines->pdata[i]),
                                       theme->caption_size));
    if (lines->len > 0)
        size.y = theme->caption_gap +
                 theme->caption_size * (ASCENT + DESCENT + LEADING * (lines->len - 1));
    return size;
}

double btf_caption_drop(const BtfComposer *composer, double slack)
{
    return slack <= FARTHEST_DROP * composer->theme->caption_size ? slack : 0;
}

void btf_caption_draw(const BtfComposer *composer, BtfPanel *panel, double drop)
{
    const BtfTheme *theme = composer->theme;
    double size = theme->caption_size;
    double middle = (panel->ink.left + panel->ink.right) / 2;
    double baseline = panel->ink.bottom + drop + theme->caption_gap + ASCENT * size;
    g_autoptr(GPtrArray) lines = lines_of(composer, panel);
    for (int i = 0; i < BTF_LEN(lines); i++) {
        BtfText text = {.line = {lines->pdata[i], true, size},
                        .at = {middle, baseline + i * LEADING * size},
                        .align = 0.5};
        btf_panel_add_text(panel, text);
        btf_box_join(&panel->ink, btf_text_ink(&text, theme, NULL), (BtfPoint){0, 0});
    }
}
