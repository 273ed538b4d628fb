/* btfig: figures, counts and lists for the evolution of B-trees.

   A request holds options, by the long names that the btfig command gives them. From it come
   figures, the command's reports, and the objects themselves.

   Errors. No function prints, or exits on bad input. One that can fail returns a status or NULL,
   and btf_request_error says why. Running out of memory aborts, as it does in GLib and GMP.

   Ownership. What a _new function returns is freed by its _free function, which also takes NULL.
   Text and bytes that come through a `char **` are freed by btf_free. What is returned as const
   belongs to its object. Strings that are passed in are copied. All text is UTF-8.

   Threads. Different objects may be used in different threads at once; one object, in one thread
   at a time. Graphviz is not thread-safe: btfig takes turns in it, but a program must not call it
   itself meanwhile, and it sets LC_NUMERIC while it runs. The option layout = tidy avoids it. */
#ifndef BTFIG_BTFIG_H
#define BTFIG_BTFIG_H

#include <stddef.h>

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

/* Sets an option, as ("order", "5") or ("highlight", "yes"). NULL unsets it. "set" adds up. */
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
   result does not depend on the request afterwards. */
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

#ifdef __cplusplus
}
#endif

#endif
