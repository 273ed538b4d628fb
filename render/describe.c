#include "render/describe.h"

#include "base/format.h"
#include "render/describe_graph.h"
#include "render/markup.h"

static void append_plain(GString *out, BtfLine line)
{
    g_autofree char *plain = btf_markup_plain(line.text, line.markup);
    g_string_append(out, plain);
}

/* Lists those of the first `end` texts that are aligned so, and that the caption does not hold. */
static void list_texts(GString *out, const BtfPanel *panel, int end, double align, const char *lead)
{
    gsize start = out->len;
    for (int i = 0; i < end && out->len <= BTF_MOST_DESCRIPTION_BYTES; i++) {
        const BtfText *text = BTF_TEXT_AT(panel, i);
        if (text->align != align || btf_text_is_callout(panel, i) ||
            strstr(panel->caption, text->line.text))
            continue;
        g_string_append(out, out->len == start ? lead : "; ");
        append_plain(out, text->line);
    }
    if (out->len > start)
        g_string_append_c(out, '.');
}

/* A plot's texts end with the titles of its axes, of which the second runs upwards. Those before
   are told apart by their alignment. */
static void tell_texts(GString *out, const BtfPanel *panel)
{
    int count = BTF_LEN(panel->texts), y_title = 1;
    while (y_title < count && !BTF_TEXT_AT(panel, y_title)->upwards)
        y_title++;
    if (y_title >= count) {
        for (int halves = 0; halves <= 2; halves++)
            list_texts(out, panel, count, halves / 2.0, " It also reads ");
        return;
    }
    int x_title = y_title - 1;
    g_string_append(out, " A plot of ");
    append_plain(out, BTF_TEXT_AT(panel, y_title)->line);
    g_string_append(out, " against ");
    append_plain(out, BTF_TEXT_AT(panel, x_title)->line);
    g_string_append_c(out, '.');
    list_texts(out, panel, x_title, 0, " The legend names ");
    list_texts(out, panel, x_title, 0.5, " The horizontal axis is marked ");
    list_texts(out, panel, x_title, 1, " The vertical axis is marked ");
}

static void tell_remarks(GString *out, const BtfPanel *panel)
{
    for (int i = 0; i < BTF_LEN(panel->remarks); i++) {
        const BtfRemark *remark = &g_array_index(panel->remarks, BtfRemark, i);
        g_autofree char *plain = btf_markup_plain(remark->markup, true);
        btf_printf(out, " A note on %s reads “%s”.", remark->about, plain);
    }
    if (panel->shows_names)
        g_string_append(out, " Each node has its name beside it.");
}

/* `number` is 0 for a panel that needs none. */
static char *paragraph_lead(const BtfPanel *panel, int number)
{
    g_autofree char *caption = btf_markup_plain(panel->caption, true);
    const char *stop = g_str_has_suffix(caption, ".") ? "" : ".";
    if (number > 0)
        return g_strdup_printf("Panel %d%s%s%s", number, *caption ? ": " : "", caption, stop);
    if (panel->is_legend)
        return g_strdup_printf("Legend: %s%s", caption, stop);
    return *caption ? g_strdup_printf("Caption: %s%s", caption, stop) : g_strdup("");
}

static void cut_short(GString *out)
{
    const char *end = g_utf8_find_prev_char(out->str, out->str + BTF_MOST_DESCRIPTION_BYTES);
    g_string_truncate(out, (gsize)(end - out->str));
    g_string_append(out, "… The rest is left out.");
}

static bool is_picture(const BtfPanel *panel)
{
    return !panel->is_title && !panel->is_legend;
}

char *btf_page_description(const BtfPage *page)
{
    GString *out = g_string_new(NULL);
    int count = BTF_LEN(page->panels), pictures = 0;
    for (int i = 0; i < count; i++)
        pictures += is_picture(page->panels->pdata[i]);
    if (pictures > 1)
        btf_printf(out, "The figure has %d panels.", pictures);
    for (int i = 0; i < count && out->len <= BTF_MOST_DESCRIPTION_BYTES; i++) {
        const BtfPanel *panel = page->panels->pdata[i];
        g_autofree char *lead =
            paragraph_lead(panel, pictures > 1 && is_picture(panel) ? i + 1 : 0);
        btf_printf(out, "\n%s", lead);
        if (panel->nodes->len > 0)
            btf_describe_graph(out, panel);
        tell_remarks(out, panel);
        tell_texts(out, panel);
    }
    if (out->len > BTF_MOST_DESCRIPTION_BYTES)
        cut_short(out);
    return g_strchug(g_string_free(out, FALSE));
}

char *btf_page_caption(const BtfPage *page)
{
    int count = BTF_LEN(page->panels);
    count -= ((const BtfPanel *)page->panels->pdata[count - 1])->is_legend;
    const BtfPanel *last = page->panels->pdata[count - 1];
    bool titled = *last->caption && (last->is_title || count == 1);
    return titled ? btf_markup_plain(last->caption, true) : NULL;
}

char *btf_page_title(const BtfPage *page, const char *summary)
{
    g_autofree char *caption = btf_page_caption(page);
    char *title =
        g_strconcat(summary ? summary : "a btfig figure", caption ? ": " : "", caption, NULL);
    *title = g_ascii_toupper(*title);
    return title;
}
