#include "layout/tidy.h"

/* The outline of a subtree is two lists of nodes, one node a row. */
enum { LEFT, RIGHT };

typedef struct {
    double step[2]; /* in x, to the next node of each outline */
    double end[2];  /* the x of the last node of each outline, from this node */
    float reach;    /* half the room that the node takes in its row */
    int next[2], last[2];
    int sibling; /* the next to the right */
} Outline;

/* Siblings already placed. `x` is measured from the first of them. */
typedef struct {
    int head[2], last[2];
    double head_x[2], last_x[2];
} Forest;

static void advance(const Outline *outline, int side, int *v, double *x)
{
    *x += outline[*v].step[side];
    *v = outline[*v].next[side];
}

static void thread(Outline *outline, int side, int from, double from_x, int to, double to_x)
{
    outline[from].next[side] = to;
    outline[from].step[side] = to_x - from_x;
}

/* Puts the subtree of `child` right of the forest, at `x` or further, and returns where. */
static double join(Outline *outline, Forest *forest, int child, double x, double gap)
{
    int left = forest->head[RIGHT], right = child;
    double left_x = forest->head_x[RIGHT], right_x = 0;
    while (left != BTF_NONE && right != BTF_NONE) {
        x = MAX(x, left_x + outline[left].reach + gap + outline[right].reach - right_x);
        advance(outline, RIGHT, &left, &left_x);
        advance(outline, LEFT, &right, &right_x);
    }
    const Outline *added = &outline[child];
    if (right != BTF_NONE) {
        thread(outline, LEFT, forest->last[LEFT], forest->last_x[LEFT], right, x + right_x);
        forest->last[LEFT] = added->last[LEFT];
        forest->last_x[LEFT] = x + added->end[LEFT];
    }
    if (left != BTF_NONE) {
        thread(outline, RIGHT, added->last[RIGHT], x + added->end[RIGHT], left, left_x);
    } else {
        forest->last[RIGHT] = added->last[RIGHT];
        forest->last_x[RIGHT] = x + added->end[RIGHT];
    }
    forest->head[RIGHT] = child;
    forest->head_x[RIGHT] = x;
    return x;
}

/* Places the children of `v`, which start at v + 1, relative to it. `preferred`, if given, has
   an x for each node: siblings stand at least as far apart as there, and that of `v` is moved to
   the middle of its children. */
static void place_children(const BtfPlaneTree *tree, Outline *outline, int v, double *preferred,
                           double *x)
{
    const Outline *first = &outline[v + 1];
    Forest forest = {.head = {v + 1, v + 1},
                     .last = {first->last[LEFT], first->last[RIGHT]},
                     .last_x = {first->end[LEFT], first->end[RIGHT]}};
    for (int child = first->sibling; child != BTF_NONE; child = outline[child].sibling) {
        int before = forest.head[RIGHT];
        double distance = preferred ? preferred[child] - preferred[before] : 0;
        x[child] = join(outline, &forest, child, x[before] + distance, tree->gap);
    }
    double middle = forest.head_x[RIGHT] / 2;
    for (int child = v + 1; child != BTF_NONE; child = outline[child].sibling)
        x[child] -= middle;
    if (preferred)
        preferred[v] = (preferred[v + 1] + preferred[forest.head[RIGHT]]) / 2;
    outline[v].reach = MAX(outline[v].reach, (float)(tree->edge_room * middle));
    for (int side = LEFT; side <= RIGHT; side++) {
        thread(outline, side, v, middle, forest.head[side], forest.head_x[side]);
        outline[v].last[side] = forest.last[side];
        outline[v].end[side] = forest.last_x[side] - middle;
    }
}

double *btf_tidy_layout(const BtfPlaneTree *tree, const double *proposed)
{
    double *x = BTF_NEW(double, tree->count);
    g_autofree double *preferred = proposed ? BTF_DUP(proposed, tree->count) : NULL;
    g_autofree Outline *outline = BTF_NEW(Outline, tree->count);
    g_autofree int *first_child = BTF_NEW(int, tree->count); /* so far; 0 for none */
    for (int v = tree->count - 1; v >= 0; v--) {
        int parent = tree->node[v].parent;
        int sibling = v > 0 && first_child[parent] ? first_child[parent] : BTF_NONE;
        outline[v] = (Outline){.reach = tree->node[v].width / 2,
                               .next = {BTF_NONE, BTF_NONE},
                               .last = {v, v},
                               .sibling = sibling};
        if (first_child[v])
            place_children(tree, outline, v, preferred, x);
        if (v > 0)
            first_child[parent] = v;
    }
    for (int v = 1; v < tree->count; v++)
        x[v] += x[tree->node[v].parent];
    return x;
}
