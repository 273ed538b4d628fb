/* btfig: figures, counts and lists for the evolution of B-trees.

   A request holds options, by the long names that the btfig command gives them. From it come
   figures, the command's reports, and the objects themselves.

   Errors. No function prints, or exits on bad input. One that can fail returns a status or NULL,
   and btf_request_error says why. Running out of memory aborts, as it does in GLib and GMP.

   A tree, a graph, labellings and a figure instead keep their first error, as Cairo's objects do.
   Their _new functions never return NULL. Once in error, an object does nothing and answers as an
   empty one would, so a program may check once, at the end: _status gives the kind of the error,
   and _error its text or NULL. They do not depend on what they were made from.

   Ownership. What a _new function returns is freed by its _free function, which also takes NULL.
   Text and bytes that come through a `char **` are freed by btf_free. What is returned as const
   belongs to its object. Strings that are passed in are copied. All text is UTF-8.

   NULL. Any out-parameter (`message`, `bytes`, `size`, `digits`, `count`, `box`) may be NULL if its
   value is not wanted. So may an evolution, and what a graph, labellings or a figure is made from,
   which gives one in error. Any other object must not be NULL, except in its _free function.

   Threads. Different objects may be used in different threads at once; one object, in one thread
   at a time. Graphviz is not thread-safe: btfig takes turns in it, but a program must not call it
   itself meanwhile, and it sets LC_NUMERIC while it runs. The option layout = tidy avoids it. */
#ifndef BTFIG_BTFIG_H
#define BTFIG_BTFIG_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#if defined(__GNUC__)
#define BTF_API __attribute__((visibility("default")))
#else
#define BTF_API
#endif

/* The same numbers as the command's exit status. */
typedef enum { BTF_OK = 0, BTF_FAILED = 1, BTF_BAD_INPUT = 2 } btf_status;

BTF_API const char *btf_version(void);
BTF_API void btf_free(void *memory);

/* Draws a figure of these keys into a file, whose extension gives the format:
   btf_draw("dag", "6,1,2,4,7", "g.pdf", NULL). `message`, unless NULL, receives the error, or NULL
   if there is none. */
BTF_API btf_status btf_draw(const char *figure, const char *keys, const char *path, char **message);

typedef struct btf_request btf_request;

BTF_API btf_request *btf_request_new(void);
BTF_API void btf_request_free(btf_request *request);

/* Sets an option, as ("order", "5") or ("highlight", "yes"). NULL unsets it. "set", "mark",
   "relabel" and "note" add up.

   A rejected call changes no option, and the btf_request_ and btf_evolution_ functions go on
   without it. But a figure of the request, and a graph of its evolution, are born with that error,
   until the option is set rightly or to NULL. An unknown name, too, is withdrawn by setting it to
   NULL. */
BTF_API btf_status btf_request_set(btf_request *request, const char *option, const char *value);

/* Sets the option "keys" from numbers. */
BTF_API btf_status btf_request_set_keys(btf_request *request, const long long *keys, size_t count);

/* Why the last call with this request failed; NULL if it did not. Valid until the next such call.
 */
BTF_API const char *btf_request_error(const btf_request *request);

/* The remarks of the last call, from index 0; NULL after the last. Valid as long. */
BTF_API const char *btf_request_note(const btf_request *request, size_t index);

/* `figure` is as the command names it: "walkthrough", "plot leaves". The file is replaced whole or
   not at all. A labelling that fails the option "check" is drawn, and gives BTF_BAD_INPUT. */
BTF_API btf_status btf_request_render_file(btf_request *request, const char *figure,
                                           const char *path);

/* `format` is "svg", "pdf" and so on. A 0 follows the `size` bytes. `bytes` is NULL if nothing was
   drawn. */
BTF_API btf_status btf_request_render(btf_request *request, const char *figure, const char *format,
                                      char **bytes, size_t *size);

/* The exact number of "labellings", "permutations" or "histories", in decimal. */
BTF_API btf_status btf_request_count(btf_request *request, const char *what, char **digits);

/* Receives one line, without its line end. Returns 0 to stop. */
typedef int (*btf_line_handler)(const char *line, void *data);

/* Hands over the lines that the command would print. `command` is "info", "count", "list", "sample"
   or "stats", and `what` the word that follows it, or NULL. */
BTF_API btf_status btf_request_report(btf_request *request, const char *command, const char *what,
                                      btf_line_handler handler, void *data);

/* A B-tree with one history and one permutation that give it. */
typedef struct btf_evolution btf_evolution;

/* From the request's input. Where that fixes less, the first that fits is taken, with a note. The
   result does not depend on the request afterwards. NULL on an error, which is the request's; the
   texts and sequences of NULL are empty. */
BTF_API btf_evolution *btf_evolution_new(btf_request *request);
BTF_API void btf_evolution_free(btf_evolution *evolution);

/* In the notations of the options "tree" and "historic". */
BTF_API const char *btf_evolution_tree(const btf_evolution *evolution);
BTF_API const char *btf_evolution_historic(const btf_evolution *evolution);

/* Ranks, steps and leaves count from 1. */
typedef enum {
    BTF_PERMUTATION, /* the ranks of the keys, in the order of insertion */
    BTF_LEAVES,      /* the leaf that each step enters */
    BTF_LEAF_SIZES,  /* the keys in each leaf of the tree */
    BTF_BRANCHINGS,  /* the steps at which a leaf splits */
    BTF_PI1,
    BTF_PI_IOTA
} btf_sequence;

BTF_API const int *btf_evolution_sequence(const btf_evolution *evolution, btf_sequence which,
                                          size_t *count);

/* A B-tree that grows, and tells what each insertion did. A node keeps its number, which is not
   negative, for as long as it lives, and no number is given twice. */
typedef struct btf_tree btf_tree;

enum { BTF_NO_NODE = -1 };

/* Which middle key goes up at even order. */
typedef enum { BTF_LOWER_MIDDLE, BTF_UPPER_MIDDLE } btf_split_rule;

/* An empty tree whose nodes have at most `order` children, from 3 to 1001. */
BTF_API btf_tree *btf_tree_new(int order, btf_split_rule rule);
BTF_API void btf_tree_free(btf_tree *tree);
BTF_API btf_status btf_tree_status(const btf_tree *tree);
BTF_API const char *btf_tree_error(const btf_tree *tree);

/* 1 if the key went in, else 0. A key that is there already is no error. */
BTF_API int btf_tree_insert(btf_tree *tree, int64_t key);

/* The number of keys. */
BTF_API size_t btf_tree_size(const btf_tree *tree);

/* BTF_NO_NODE if there is none. */
BTF_API int btf_tree_root(const btf_tree *tree);
BTF_API int btf_tree_parent(const btf_tree *tree, int node);

/* From left to right, and valid until the next insertion. NULL and a count of 0 for the children of
   a leaf, and for a number that is no node's. */
BTF_API const int64_t *btf_tree_keys(const btf_tree *tree, int node, size_t *count);
BTF_API const int *btf_tree_children(const btf_tree *tree, int node, size_t *count);

/* An insertion descends and puts. Then each overfull node overflows, splits, gets a new root above
   it if it was the root, and promotes. Later releases may add kinds: skip those you do not know. */
typedef enum {
    BTF_EVENT_DESCEND,  /* the search for `key` went from `node` to its child `other` */
    BTF_EVENT_PUT,      /* `key` went into the leaf `node` */
    BTF_EVENT_OVERFLOW, /* `node` has a key too many, since `key` came */
    BTF_EVENT_SPLIT,    /* `node` kept the keys left of `key`; the new `other` got the rest */
    BTF_EVENT_NEW_ROOT, /* the new `node` became the root, above `other`, to take `key` */
    BTF_EVENT_PROMOTE   /* `key` went up from `other`, which has split, into `node` */
} btf_event_kind;

/* Later releases may add members at the end. */
typedef struct {
    btf_event_kind kind;
    int node;
    int other; /* BTF_NO_NODE where the kind has none */
    int64_t key;
} btf_event;

/* The events of the last operation, from index 0; NULL after the last. Valid until the next one. */
BTF_API const btf_event *btf_tree_event(const btf_tree *tree, size_t index);

/* The historic tree H of an evolution, without its external vertices, or its digraph G. Both have
   the same vertices, numbered from 0 in preorder, and the same black edges. */
typedef struct btf_graph btf_graph;

typedef enum { BTF_GRAPH_H, BTF_GRAPH_G } btf_graph_kind;

/* An evolution that is NULL gives a graph in error. */
BTF_API btf_graph *btf_graph_new(const btf_evolution *evolution, btf_graph_kind kind);
BTF_API void btf_graph_free(btf_graph *graph);
BTF_API btf_status btf_graph_status(const btf_graph *graph);
BTF_API const char *btf_graph_error(const btf_graph *graph);

/* The number of vertices. */
BTF_API size_t btf_graph_size(const btf_graph *graph);

/* The step of the evolution, from 1, that made the vertex. 0 for a number that is no vertex's. */
BTF_API int btf_graph_label(const btf_graph *graph, int vertex);
BTF_API int btf_graph_is_branching(const btf_graph *graph, int vertex);

typedef enum { BTF_BLACK_EDGES, BTF_RED_EDGES } btf_edge_colour;

/* Only a black edge that leaves a branching has a side. */
typedef enum { BTF_NO_SIDE, BTF_LEFT_SIDE, BTF_RIGHT_SIDE } btf_side;

typedef struct {
    int from, to;
    btf_side side;
} btf_edge;

/* Black edge i leads to vertex i + 1. The red edges come in the order of their path; H has none. */
BTF_API const btf_edge *btf_graph_edges(const btf_graph *graph, btf_edge_colour colour,
                                        size_t *count);

/* A place among the topological labellings of G, which are ordered as by the option "index". A
   labelling is an array with the label, from 1, of each vertex. It is valid until the next move. */
typedef struct btf_labellings btf_labellings;

/* Starts before the first labelling. The graph must be a G. */
BTF_API btf_labellings *btf_labellings_new(const btf_graph *graph);
BTF_API void btf_labellings_free(btf_labellings *labellings);
BTF_API btf_status btf_labellings_status(const btf_labellings *labellings);
BTF_API const char *btf_labellings_error(const btf_labellings *labellings);

/* Moves to the next labelling. NULL after the last, which is no error. */
BTF_API const int *btf_labellings_next(btf_labellings *labellings);

/* Moves to the labelling of this number, from 1, in decimal digits. */
BTF_API const int *btf_labellings_seek(btf_labellings *labellings, const char *index);

/* Moves to an exactly uniform labelling. A seed gives the samples that the option "seed" does; at
   first it is 1. */
BTF_API const int *btf_labellings_sample(btf_labellings *labellings);
BTF_API void btf_labellings_set_seed(btf_labellings *labellings, uint64_t seed);

/* How many there are, in decimal digits. */
BTF_API const char *btf_labellings_total(btf_labellings *labellings);

/* The total, a sample and a far seek must count, which fails at once if it is predicted to take
   more than this. At first it is 60 seconds and 4 GiB. */
BTF_API void btf_labellings_set_budget(btf_labellings *labellings, double seconds, double gib);

/* A figure that is laid out. Lengths are in points (1/72 inch), from the top left corner of a page,
   and pages count from 0. */
typedef struct btf_figure btf_figure;

/* `name` is as for btf_request_render_file. The layout is that of SVG. A format that needs another
   makes it when asked: txt, dot, the inspector, and pdf where a sheet flows on to more pages. */
BTF_API btf_figure *btf_figure_new(const btf_request *request, const char *name);

/* Sets `count` figures out as (a), (b), (c), with the names a-H-5 and so on. `request` has no
   input; its theme, "fit", "columns", "caption" and "between" are the whole's. The parts are laid
   out anew from their options, and may be freed at once. */
BTF_API btf_figure *btf_figure_combine(const btf_request *request, btf_figure *const *parts,
                                       size_t count);

BTF_API void btf_figure_free(btf_figure *figure);
BTF_API btf_status btf_figure_status(const btf_figure *figure);
BTF_API const char *btf_figure_error(const btf_figure *figure);

/* The remarks so far, from index 0; NULL after the last. They are worded as its errors are. A
   labelling that fails the option "check" is a remark here, and no error. */
BTF_API const char *btf_figure_note(const btf_figure *figure, size_t index);

/* 1, or with the option "frames" one for each step. */
BTF_API int btf_figure_pages(const btf_figure *figure);

/* 0 for a page that is not there. */
BTF_API double btf_figure_width(const btf_figure *figure, int page);
BTF_API double btf_figure_height(const btf_figure *figure, int page);

/* `x` and `y` are its top left corner. */
typedef struct {
    double x, y, width, height;
} btf_box;

/* Where the node of this TikZ name is: "H-3", or "T-2-1" for the cell of a key. Returns 0, which is
   no error, if the page does not show one. */
BTF_API int btf_figure_locate(const btf_figure *figure, int page, const char *name, btf_box *box);

/* As btf_request_render and btf_request_render_file do. Memory holds one file, so frames in a
   format such as svg or png, which are a file each, need btf_figure_render_file. */
BTF_API btf_status btf_figure_render(btf_figure *figure, const char *format, char **bytes,
                                     size_t *size);
BTF_API btf_status btf_figure_render_file(btf_figure *figure, const char *path);

#ifdef __cplusplus
}
#endif

#endif
