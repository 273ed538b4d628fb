#include "panels/relabel.h"

#include "render/names.h"

const char *btf_relabel_find(const BtfCanvas *canvas, const char *panel, BtfNodeKind kind,
                             int number, int cell)
{
    if (!canvas->relabels)
        return NULL;
    g_autoptr(GString) name = g_string_new(NULL);
    btf_append_name(name, panel, kind, number, cell);
    return g_hash_table_lookup(canvas->relabels, name->str);
}

BtfBox btf_relabel_box(BtfCanvas *canvas, const char *markup)
{
    return btf_canvas_line_box(canvas, (BtfLine){markup, true, canvas->theme->font_size});
}
