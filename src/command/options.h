/* A set of options with checked values. It remembers which were read, so that one that had no
   effect can be pointed out. */
#pragma once

#include "core/order.h"
#include "count/exact.h"

typedef enum {
#define GROUP(title)
#define OPTION(id, ...) BTF_OPT_##id,
#include "command/option_list.h"
#undef GROUP
#undef OPTION
    BTF_OPTION_COUNT
} BtfOptionId;

typedef enum {
    BTF_KIND_FLAG,
    BTF_KIND_INTEGER,
    BTF_KIND_SEED,
    BTF_KIND_BIG,
    BTF_KIND_RANGE,
    BTF_KIND_REAL,
    BTF_KIND_LENGTH,
    BTF_KIND_BOX,
    BTF_KIND_CHOICE,
    BTF_KIND_TEXT,
    BTF_KIND_PATH,
    BTF_KIND_NOTATION, /* text, or @FILE */
    BTF_KIND_LIST,     /* text that may repeat */
} BtfOptionKind;

typedef enum {
    BTF_ROLE_SETTING,
    BTF_ROLE_INPUT,        /* a form of the input, of which only one may be given */
    BTF_ROLE_COMMAND_LINE, /* says how the command runs, so a manifest cannot have it */
} BtfOptionRole;

typedef struct {
    const char *name;
    char letter;
    BtfOptionRole role;
    BtfOptionKind kind;
    int64_t least, most;
    const char *argument, *help;
} BtfOption;

extern const BtfOption btf_option_table[BTF_OPTION_COUNT];

static inline bool btf_option_is_input(BtfOptionId id)
{
    return btf_option_table[id].role == BTF_ROLE_INPUT;
}

/* The title of the group that starts with each option, or NULL. */
const char *btf_option_group(BtfOptionId id);

/* The option of this long name, or BTF_NONE with an error. */
int btf_option_find(const char *name, GError **error);

typedef struct {
    GPtrArray *texts; /* as given; NULL if the option was not */
    int64_t range[2]; /* a whole number is both */
    double real;
    bool read;
} BtfValue;

typedef struct {
    BtfValue value[BTF_OPTION_COUNT];
} BtfOptions;

BtfOptions *btf_options_new(void);
void btf_options_free(BtfOptions *options);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfOptions, btf_options_free)

/* The option that keeps what is given for `id`: --then for its short forms, and else `id` itself.
 */
static inline BtfOptionId btf_option_keeper(BtfOptionId id)
{
    return id == BTF_OPT_INSERT || id == BTF_OPT_DELETE ? BTF_OPT_THEN : id;
}

/* Replaces the value, or adds to a list or to the operations. NULL is "yes" for a flag. */
bool btf_options_set(BtfOptions *options, BtfOptionId id, const char *text, GError **error);
void btf_options_unset(BtfOptions *options, BtfOptionId id);

/* Sets each option that `from` has, as not yet read. */
void btf_options_copy(BtfOptions *to, const BtfOptions *from);

static inline bool btf_options_has(const BtfOptions *options, BtfOptionId id)
{
    return options->value[id].texts != NULL;
}

/* The file that an option's value is read from, as with -i FILE or @FILE; or NULL. */
const char *btf_options_file(const BtfOptions *options, BtfOptionId id);

/* These count as reading. A choice is the position of its word, and a flag 0 or 1. */
const BtfValue *btf_options_value(BtfOptions *options, BtfOptionId id); /* NULL if not given */
const char *btf_options_text(BtfOptions *options, BtfOptionId id);
int btf_options_int(BtfOptions *options, BtfOptionId id, int otherwise);
bool btf_options_flag(BtfOptions *options, BtfOptionId id);
double btf_options_real(BtfOptions *options, BtfOptionId id, double otherwise);
BtfBudget btf_options_budget(BtfOptions *options);

/* The streams that --seed gives for --random, and for samples, which must not depend on it. */
BtfRandom btf_options_random(BtfOptions *options);
BtfRandom btf_options_sampling(BtfOptions *options);

/* The orders that --order or -m name, as an array of BtfOrder; and the one, where no range fits.
   They are for what rests on the bijection, and so refuse any variant but the paper's. */
GArray *btf_options_orders(BtfOptions *options, GError **error);
bool btf_options_order(BtfOptions *options, BtfOrder *order, GError **error);

/* For an option that must be looked at before it is known whether it will change anything: reading
   from the view leaves no mark, and its user marks what turns out to matter. The view shares the
   values, and is not freed. */
static inline BtfOptions btf_options_view(const BtfOptions *options)
{
    return *options;
}

void btf_options_mark_read(BtfOptions *options, BtfOptionId id);
void btf_options_mark_unread(BtfOptions *options, BtfOptionId id);

/* Notes each option that was given and never read. */
void btf_options_note_unread(const BtfOptions *options, BtfNotes *notes);

/* "--order", or "-m" for a name of one letter. */
static inline const char *btf_option_dashes(const BtfOption *option)
{
    return option->name[1] ? "--" : "-";
}

/* Appends the options as words of a shell command. */
void btf_append_options(GString *out, const BtfOptions *options);
