#include "render/cast.h"

typedef struct {
    const BtfPanel *panel;
    int place;
    GStringChunk *names;
    BtfCast cast;
} Casting;

const char *btf_intern(GStringChunk *names, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *name = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_string_chunk_insert_const(names, name);
}

static BtfPoint on_page(const BtfPanel *panel, BtfPoint point)
{
    return (BtfPoint){panel->origin.x + point.x, panel->origin.y + point.y};
}

static void cast_nodes(const Casting *casting)
{
    const BtfPanel *panel = casting->panel;
    BtfActor *nodes = casting->cast.nodes;
    for (int v = 0; v < BTF_LEN(panel->nodes); v++) {
        const BtfNode *node = BTF_NODE(panel, v);
        int identity = panel->node_identities ? panel->node_identities[v] : node->number;
        nodes[v].name = btf_intern(casting->names, "%d %s %d", casting->place,
                                   btf_node_kinds[node->kind], identity);
        nodes[v].at = on_page(panel, node->centre);
    }
    /* The number of an external vertex changes whenever a leaf on its left splits. */
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        if (BTF_NODE(panel, edge->to)->kind == BTF_EXTERNAL)
            nodes[edge->to].name =
                btf_intern(casting->names, "%s slot %d", nodes[edge->from].name, edge->side);
    }
}

/* A separator comes out of its key in a leaf, and a new box goes with its first key. */
static void cast_labels(const Casting *casting, int v)
{
    bool has_separators =
        casting->panel->key_places != BTF_KEYS_EVERYWHERE && !btf_node_is_leaf(casting->panel, v);
    const BtfNode *node = BTF_NODE(casting->panel, v);
    BtfActor *owner = &casting->cast.nodes[v];
    for (int i = 0; i < node->labels; i++) {
        int key = BTF_LABEL(casting->panel, node->first_label + i)->key;
        BtfActor *label = &casting->cast.labels[node->first_label + i];
        label->at = on_page(casting->panel, btf_node_cell(node, i));
        label->guide = owner->name;
        if (node->kind != BTF_BOX || key == BTF_NONE) {
            label->name = btf_intern(casting->names, "%s cell %d", owner->name, i);
            continue;
        }
        label->name = btf_intern(casting->names, "%d key %d", casting->place, key);
        if (has_separators) {
            label->guide = label->name;
            label->name = btf_intern(casting->names, "%s separator", label->name);
        }
        if (!owner->guide)
            owner->guide = label->name;
    }
}

/* An edge belongs to its child, so it swings over when the child gets another parent. */
static void cast_edges(const Casting *casting)
{
    for (int i = 0; i < BTF_LEN(casting->panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(casting->panel, i);
        const BtfActor *end = &casting->cast.nodes[edge->to];
        const char *way = btf_edge_is_in_tree(edge) ? "down" : "across";
        casting->cast.edges[i] =
            (BtfActor){.name = btf_intern(casting->names, "%s edge %s", end->name, way),
                       .guide = end->name,
                       .at = end->at};
    }
}

BtfCast btf_cast_of(const BtfPanel *panel, int place, GStringChunk *names)
{
    Casting casting = {.panel = panel,
                       .place = place,
                       .names = names,
                       .cast = {.nodes = BTF_NEW(BtfActor, panel->nodes->len),
                                .labels = BTF_NEW(BtfActor, panel->labels->len),
                                .edges = BTF_NEW(BtfActor, panel->edges->len)}};
    cast_nodes(&casting);
    for (int v = 0; v < BTF_LEN(panel->nodes); v++)
        cast_labels(&casting, v);
    cast_edges(&casting);
    return casting.cast;
}

void btf_cast_clear(BtfCast *cast)
{
    g_free(cast->nodes);
    g_free(cast->labels);
    g_free(cast->edges);
}
