/* Subtrees are packed by their outlines, as in a tidy layout, but a layer stands for a row. A stem
   that waits for its fork takes a thin place in every layer down to that one. This keeps the edges
   from crossing, however far apart the layers come to lie. */
#include "layout/forks.h"

/* The drop of a fork over its reach: the usual, and the least. */
#define USUAL_SLOPE 1.05
#define LEAST_SLOPE 0.34

enum { LEFT, RIGHT };

double btf_layers_step(const BtfLayerProblem *problem, int parent, int child)
{
    return problem->vertex[parent].radius + problem->shaft + problem->head +
           problem->vertex[child].radius;
}

static BtfStem stem_from(const BtfLayerProblem *problem, const int *layer_of, int v)
{
    BtfStem stem = {.first = BTF_NONE, .last = BTF_NONE, .end = BTF_NONE};
    for (; v != BTF_NONE && layer_of[v] == BTF_NONE; v = problem->vertex[v].child[LEFT]) {
        if (stem.first == BTF_NONE)
            stem.first = v;
        else
            stem.length += btf_layers_step(problem, stem.last, v);
        stem.last = v;
        stem.radius = MAX(stem.radius, problem->vertex[v].radius);
    }
    if (v != BTF_NONE)
        stem.end = layer_of[v];
    return stem;
}

/* The least that a fork can be, with room for an arc to leave between its children. */
static void set_least_size(const BtfLayerProblem *problem, BtfFork *fork)
{
    for (int side = LEFT; side <= RIGHT; side++) {
        const BtfStem *stem = &fork->stem[side];
        if (stem->first == BTF_NONE)
            continue;
        double step = btf_layers_step(problem, fork->vertex, stem->first);
        double widest = MAX(stem->radius, problem->head);
        if (stem->end != BTF_NONE)
            widest = MAX(widest, problem->vertex[problem->path[stem->end]].radius);
        double room = widest + 2 * problem->clearance;
        fork->reach = fmax(fork->reach, fmax(room, step / hypot(1, USUAL_SLOPE)));
        fork->drop = MAX(fork->drop, step * USUAL_SLOPE / hypot(1, USUAL_SLOPE));
    }
}

static double depth_of(const BtfFork *fork, int side)
{
    const BtfStem *stem = &fork->stem[side];
    return stem->first == BTF_NONE ? 0 : fork->drop + stem->length + stem->radius;
}

/* The least height at which each layer can lie. */
static double *least_heights(const BtfLayerProblem *problem, const BtfFork *forks)
{
    double *y = BTF_NEW(double, problem->forks);
    for (int layer = 0; layer < problem->forks; layer++) {
        const BtfFork *fork = &forks[layer];
        if (layer > 0)
            y[layer] = MAX(y[layer], y[layer - 1] + problem->vertex[fork->vertex].radius +
                                         problem->layer_gap);
        for (int side = LEFT; side <= RIGHT; side++) {
            const BtfStem *stem = &fork->stem[side];
            if (stem->end != BTF_NONE)
                y[stem->end] = y[layer] + fork->drop + stem->length +
                               btf_layers_step(problem, stem->last, forks[stem->end].vertex);
        }
    }
    return y;
}

/* How far a subtree reaches to the left and to the right of its root, in each layer from `first`
   on. A layer that it leaves free has -HUGE_VAL. */
typedef struct {
    int first, count;
    double (*reach)[2];
} Outline;

static Outline outline_new(int first, int last)
{
    Outline outline = {.first = first, .count = last - first + 1};
    outline.reach = g_malloc0_n((gsize)outline.count + 1, sizeof *outline.reach);
    for (int i = 0; i < outline.count; i++)
        outline.reach[i][LEFT] = outline.reach[i][RIGHT] = -HUGE_VAL;
    return outline;
}

static int last_layer(const Outline *outline)
{
    return outline->first + outline->count - 1;
}

static void widen(Outline *outline, int first, int last, double half_width)
{
    for (int i = first - outline->first; i <= last - outline->first; i++)
        for (int side = LEFT; side <= RIGHT; side++)
            outline->reach[i][side] = MAX(outline->reach[i][side], half_width);
}

/* Adds `part`, which lies `shift` to the right, and frees it. */
static void absorb(Outline *outline, Outline *part, double shift)
{
    for (int i = 0; i < part->count; i++) {
        double *reach = outline->reach[part->first - outline->first + i];
        reach[LEFT] = MAX(reach[LEFT], part->reach[i][LEFT] - shift);
        reach[RIGHT] = MAX(reach[RIGHT], part->reach[i][RIGHT] + shift);
    }
    g_clear_pointer(&part->reach, g_free);
}

typedef struct {
    const BtfLayerProblem *problem;
    BtfFork *forks;
    const double *y;
    Outline *below; /* of each layer's fork, until its parent absorbs it */
} Packing;

/* The last layer that is likely to lie beside something that hangs `depth` below `layer`. Where the
   guess is short, the later fork is moved down instead. */
static int last_beside(const Packing *packing, int layer, double depth)
{
    int last = layer;
    while (last + 1 < packing->problem->forks && packing->y[last + 1] < packing->y[layer] + depth)
        last++;
    return last;
}

static Outline outline_of_stem(const Packing *packing, int layer, int side)
{
    const BtfFork *fork = &packing->forks[layer];
    const BtfStem *stem = &fork->stem[side];
    if (stem->first == BTF_NONE)
        return outline_new(layer, layer - 1);
    int beside = last_beside(packing, layer, depth_of(fork, side) + packing->problem->gap);
    Outline *subtree = stem->end == BTF_NONE ? NULL : &packing->below[stem->end];
    Outline outline = outline_new(layer, subtree ? MAX(beside, last_layer(subtree)) : beside);
    widen(&outline, layer, beside, stem->radius);
    if (subtree) {
        widen(&outline, layer, stem->end, packing->problem->head / 2);
        absorb(&outline, subtree, 0);
    }
    return outline;
}

static void pack(const Packing *packing, int layer)
{
    const BtfLayerProblem *problem = packing->problem;
    BtfFork *fork = &packing->forks[layer];
    const BtfLayerVertex *vertex = &problem->vertex[fork->vertex];
    Outline left = outline_of_stem(packing, layer, LEFT);
    Outline right = outline_of_stem(packing, layer, RIGHT);
    double gap = MAX(problem->gap, problem->clearance);
    fork->reach = MAX(fork->reach, vertex->least_reach);
    for (int i = 0; i < MIN(left.count, right.count); i++)
        fork->reach = MAX(fork->reach, (left.reach[i][RIGHT] + gap + right.reach[i][LEFT]) / 2);
    fork->drop = MAX(fork->drop, LEAST_SLOPE * fork->reach);

    /* The head of an arc must fit between the fork and the stem next to it. */
    Outline whole = outline_new(layer, MAX(layer, MAX(last_layer(&left), last_layer(&right))));
    widen(&whole, layer, layer, vertex->radius + problem->head / 2 + problem->clearance / 2);
    absorb(&whole, &left, -fork->reach);
    absorb(&whole, &right, fork->reach);
    packing->below[layer] = whole;
}

BtfFork *btf_forks_new(const BtfLayerProblem *problem, BtfStem *top)
{
    g_autofree int *layer_of = BTF_NEW(int, problem->vertices);
    for (int v = 0; v < problem->vertices; v++)
        layer_of[v] = BTF_NONE;
    for (int layer = 0; layer < problem->forks; layer++)
        layer_of[problem->path[layer]] = layer;

    *top = stem_from(problem, layer_of, 0);
    BtfFork *forks = BTF_NEW(BtfFork, problem->forks);
    for (int layer = 0; layer < problem->forks; layer++) {
        BtfFork *fork = &forks[layer];
        fork->vertex = problem->path[layer];
        for (int side = LEFT; side <= RIGHT; side++)
            fork->stem[side] =
                stem_from(problem, layer_of, problem->vertex[fork->vertex].child[side]);
        set_least_size(problem, fork);
    }

    g_autofree double *y = least_heights(problem, forks);
    g_autofree Outline *below = BTF_NEW(Outline, problem->forks);
    Packing packing = {problem, forks, y, below};
    for (int layer = problem->forks - 1; layer >= 0; layer--)
        pack(&packing, layer);
    g_free(below[0].reach);
    return forks;
}
