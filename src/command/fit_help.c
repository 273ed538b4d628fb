#include "command/fit_help.h"

/* The panel that is too wide for the box by itself, as only scaling made it fit; or NULL. */
static const BtfPanel *too_wide(const BtfScene *scene, double box_width)
{
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            const BtfPanel *panel = panels->pdata[i];
            double width = panel->ink.right - panel->ink.left + 2 * scene->theme.margin;
            if (width > box_width && scene->scale * width > 0.98 * box_width)
                return panel;
        }
    }
    return NULL;
}

char *btf_help_to_fit(const BtfScene *scene, const BtfFigure *figure,
                      const BtfParameters *parameters, const BtfSettings *settings,
                      const BtfFormat *format)
{
    BtfParameterSet takes = figure->takes;
    bool is_sheet = takes & BTF_TAKES_LIMIT;
    bool has_steps = takes & BTF_TAKES_STEPS && (!is_sheet || parameters->with_history);
    const BtfPanel *wide = too_wide(scene, settings->fit.box.x);
    bool is_btree_wide = wide && wide->nodes->len > 0 && BTF_NODE(wide, 0)->kind == BTF_BOX;
    bool shows_keys = takes & BTF_TAKES_SHOW && parameters->show != BTF_SHOW_DOTS;
    const struct {
        const char *words;
        bool helps;
    } items[] = {
        {"PDF (it takes further pages)",
         !wide && figure->breaks && !parameters->frames && !format->paged},
        {"no --columns", parameters->columns > 0 && !parameters->frames},
        {"a lower --limit", is_sheet && !format->paged},
        {"fewer --steps", has_steps},
        {"--labels dots", shows_keys && (is_btree_wide || has_steps)},
        {"--no-externals", !is_btree_wide && takes & BTF_TAKES_FORM && parameters->externals},
        {"a shorter --caption", settings->caption != NULL},
        {"fewer keys", !btf_figure_is_plot(figure)},
    };
    GString *help = g_string_new(NULL);
    for (int i = 0; i < BTF_COUNT(items); i++)
        if (items[i].helps)
            g_string_append_printf(help, "%s%s", help->len ? ", " : "", items[i].words);
    g_string_append(help, help->len ? " or " : "");
    return g_string_free(help, FALSE);
}
