#include "figures/inspector.h"

#include "base/format.h"
#include "base/template.h"
#include "figures/block.h"
#include "figures/dag_panel.h"
#include "figures/selection.h"
#include "render/markup.h"
#include "render/writers.h"
#include "text/sequence_text.h"

void btf_draw_inspected(BtfCanvas *canvas)
{
    const BtfDag *dag = btf_subject_dag(canvas->subject);
    const BtfVertexLabels own = {0};
    canvas->detail = BTF_DETAIL_FULL;
    g_autoptr(BtfSkeleton) skeleton = btf_skeleton_new(canvas, dag->black, BTF_DAG_FORM, &own);
    BtfPanel *g = btf_dag_panel(canvas, "G", dag, skeleton, &own, false);
    BtfPanel *h =
        btf_historic_panel(canvas, "H", dag->black, (BtfSkeletonForm){.externals = true}, &own);
    btf_canvas_add_page(canvas, btf_block_row(canvas, btf_block_panel(canvas, g, NULL),
                                              btf_block_panel(canvas, h, NULL)));
}

void btf_append_css_colours(GString *out, const BtfTheme *theme)
{
    for (BtfPaint paint = BTF_BACKGROUND; paint < BTF_PAINT_COUNT; paint++) {
        btf_append(out, "--%s: #", btf_paint_name(paint));
        btf_append_colour(out, theme->colour[paint]);
        g_string_append(out, "; ");
    }
}

/* Vertices are numbered in preorder, from 1 as all sequences are written. */
static void append_graph(GString *data, const BtfSubject *subject)
{
    const BtfDag *dag = subject->dag;
    g_autofree BtfSpan *span = btf_historic_spans(dag->black);
    g_string_append(data, "\"vertices\": [");
    for (int v = 0; v < subject->n; v++) {
        const BtfVertex *vertex = &dag->black->vertex[v];
        BtfNameRoom room;
        btf_append(data, "%s{\"parent\": %d, \"children\": [%d, %d], \"held\": %d", v ? ",\n" : "",
                   vertex->parent, vertex->child[BTF_LEFT], vertex->child[BTF_RIGHT], vertex->held);
        if (span[v].pivot != BTF_NONE)
            btf_append(data, ", \"key\": %j", btf_key_name(subject->keys, span[v].pivot, &room));
        g_string_append_c(data, '}');
    }
    g_string_append(data, "],\n\"path\": [");
    btf_append_sequence(data, dag->path, dag->n1, ", ");
    g_string_append(data, "],\n");
}

static void append_start(GString *data, BtfCanvas *canvas, bool all)
{
    BtfSubject *subject = canvas->subject;
    const char *index = btf_options_text(canvas->options, BTF_OPT_INDEX);
    g_autoptr(BtfHistoric) first = btf_labelling_first_historic(subject->dag);
    g_autofree int *sequence = btf_historic_preorder(all && !index ? first : subject->historic);
    BtfFamily family = btf_family_of_labellings(subject, canvas->options);
    BTF_MPZ(count);
    g_autofree char *total =
        all && btf_canvas_count(canvas, count, &family) ? btf_mpz_text(count) : NULL;
    btf_append(data, "\"all\": %s, \"count\": %j, \"index\": %j, \"sequence\": [",
               all ? "true" : "false", total ? total : "", index ? index : "1");
    btf_append_sequence(data, sequence, subject->n, ", ");
    g_string_append(data, "],\n");
}

void btf_append_inspector(GString *out, BtfCanvas *canvas, const BtfScene *scene, bool all)
{
    const BtfTheme *theme = &scene->theme;
    BtfOrder order = canvas->subject->order;
    g_autoptr(GString) data = g_string_new(NULL), style = g_string_new(NULL),
                       title = g_string_new(NULL);
    btf_append(data,
               "{\"order\": %d, \"kept\": [%d, %d], \"cell\": %f, \"font\": %f, \"arrow\": %f,\n",
               order.order, order.kept[BTF_LEFT], order.kept[BTF_RIGHT], theme->cell_size,
               theme->font_size, theme->arrow_size);
    append_graph(data, canvas->subject);
    append_start(data, canvas, all);
    g_string_append(data, "\"scene\": ");
    btf_write_json(data, scene, &(BtfPrint){.pages = 1}, NULL);
    g_string_append_c(data, '}');

    btf_append_css_colours(style, theme);
    btf_append(style, "--line: %f; --rim: %f; --red-width: %f; --red-dash: %f %f; --size: %fpx;",
               theme->line_width, theme->branching_width, theme->red_width, theme->red_dash,
               0.6 * theme->red_dash, theme->font_size);
    g_autofree char *caption = btf_markup_plain(canvas->caption ? canvas->caption
                                                : all           ? "Topological labellings"
                                                                : "A history and its historic tree",
                                                true);
    btf_append(title, "%x", caption);
    btf_template_fill(
        out, "html/inspector.html",
        (const char *const[]){"title", title->str, "theme", style->str, "data", data->str, NULL});
}
