#include "command/fit_help.h"

char *btf_help_to_fit(const BtfFigure *figure, const BtfParameters *parameters,
                      const BtfSettings *settings, const BtfFormat *format)
{
    BtfParameterSet takes = figure->takes;
    bool is_sheet = takes & BTF_TAKES_LIMIT;
    bool has_steps = takes & BTF_TAKES_STEPS && (!is_sheet || parameters->with_history);
    const struct {
        const char *words;
        bool helps;
    } items[] = {
        {"PDF (it takes further pages)", figure->breaks && !parameters->frames && !format->paged},
        {"no --columns", parameters->columns > 0 && !parameters->frames},
        {"a lower --limit", is_sheet && !format->paged},
        {"fewer --steps", has_steps},
        {"--labels dots", takes & BTF_TAKES_SHOW && parameters->show != BTF_SHOW_DOTS &&
                              (has_steps || takes & BTF_TAKES_TRIM)},
        {"--no-externals", takes & BTF_TAKES_FORM && parameters->externals},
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
