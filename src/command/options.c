#include "command/options.h"

#include "base/format.h"
#include "base/limits.h"
#include "command/box.h"
#include "figures/parameters.h"

#include <math.h>

enum { DEFAULT_ORDER = 3 };

const BtfOption btf_option_table[BTF_OPTION_COUNT] = {
#define GROUP(title)
#define OPTION(id, name, letter, role, kind, ...)                                                  \
    {name, letter, BTF_ROLE_##role, BTF_KIND_##kind, __VA_ARGS__},
#include "command/option_list.h"
#undef GROUP
#undef OPTION
};

const char *btf_option_group(BtfOptionId id)
{
    static const char *const lines[] = {
#define GROUP(title) title,
#define OPTION(...) NULL,
#include "command/option_list.h"
#undef GROUP
#undef OPTION
    };
    int option = 0;
    for (int i = 1; i < BTF_COUNT(lines); i++) {
        if (lines[i])
            continue;
        if (option == (int)id)
            return lines[i - 1];
        option++;
    }
    return NULL;
}

int btf_option_find(const char *name, GError **error)
{
    const char *names[BTF_OPTION_COUNT + 1] = {NULL};
    for (int id = 0; id < BTF_OPTION_COUNT; id++)
        names[id] = btf_option_table[id].name;
    int id = btf_find_word(name, names);
    if (id == BTF_NONE)
        btf_set_unknown(error, "option", name, names);
    return id;
}

BtfOptions *btf_options_new(void)
{
    return g_new0(BtfOptions, 1);
}

void btf_options_unset(BtfOptions *options, BtfOptionId id)
{
    g_clear_pointer(&options->value[id].texts, g_ptr_array_unref);
}

void btf_options_free(BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        btf_options_unset(options, id);
    g_free(options);
}

static bool is_positive_digits(const char *text)
{
    const char *significant = text + strspn(text, "0");
    return *significant && strspn(significant, "0123456789") == strlen(significant);
}

static bool parse_choice(const BtfOption *option, const char *text, BtfValue *value, GError **error)
{
    g_auto(GStrv) words = g_strsplit(option->argument, "|", 0);
    g_autofree char *what = g_strconcat("--", option->name, NULL);
    value->range[0] = btf_find_word(text, (const char *const *)words);
    return value->range[0] != BTF_NONE ||
           btf_unknown(error, what, text, (const char *const *)words);
}

static bool parse_flag(const char *text, BtfValue *value)
{
    bool flag;
    if (!btf_parse_bool(text, &flag))
        return false;
    value->range[0] = flag;
    return true;
}

static bool parse_seed(const char *text, BtfValue *value)
{
    guint64 seed;
    if (!g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT64, &seed, NULL))
        return false;
    value->range[0] = (int64_t)seed;
    return true;
}

static bool parse_real(const char *text, BtfValue *value)
{
    char *end = NULL;
    value->real = g_ascii_strtod(text, &end);
    return end > text && !*end;
}

static bool is_within_bounds(const BtfOption *option, double real)
{
    return real >= (double)option->least && real <= (double)option->most;
}

static bool parse(const BtfOption *option, const char *text, BtfValue *value)
{
    switch (option->kind) {
    case BTF_KIND_FLAG:
        return parse_flag(text, value);
    case BTF_KIND_INTEGER:
        return btf_parse_int(text, option->least, option->most, value->range);
    case BTF_KIND_SEED:
        return parse_seed(text, value);
    case BTF_KIND_BIG:
        return is_positive_digits(text) || btf_means_own(text);
    case BTF_KIND_RANGE:
        return btf_parse_range(text, option->least, option->most, value->range);
    case BTF_KIND_REAL:
        return parse_real(text, value) && is_within_bounds(option, value->real);
    case BTF_KIND_LENGTH:
        return btf_parse_length(text, &value->real) && is_within_bounds(option, value->real);
    case BTF_KIND_BOX:
        return btf_parse_box(text, &(BtfPoint){0, 0});
    default:
        return true;
    }
}

/* What a value is like, for each kind that parse() can refuse. */
static const char *const EXPECTED[BTF_KIND_LIST + 1] = {
    [BTF_KIND_FLAG] = "yes or no",
    [BTF_KIND_INTEGER] = "a whole number",
    [BTF_KIND_SEED] = "a whole number from 0 to 2^64 - 1",
    [BTF_KIND_BIG] = "own or a whole number from 1",
    [BTF_KIND_RANGE] = "a whole number, or a range such as 3..5,",
    [BTF_KIND_REAL] = "a number",
    [BTF_KIND_LENGTH] = "a length such as 8.5cm, 85mm, 3in or 240pt, in points",
    [BTF_KIND_BOX] =
        "column, page, slide, a width such as 8.5cm or a box such as 8.5x22cm, in points",
};

static const char *unit_of(const BtfOption *option)
{
    if (option == &btf_option_table[BTF_OPT_MAX_MEMORY])
        return " of GiB";
    return option == &btf_option_table[BTF_OPT_MAX_SECONDS] ? " of seconds" : "";
}

static bool check(const BtfOption *option, const char *text, BtfValue *value, GError **error)
{
    if (option->kind == BTF_KIND_CHOICE)
        return parse_choice(option, text, value, error);
    const char *dashes = btf_option_dashes(option);
    if (option->kind == BTF_KIND_TEXT && option->most && (int64_t)strlen(text) > option->most)
        return btf_past_limit(error, "%s%s is longer than the limit of %d bytes; shorten it",
                              dashes, option->name, (int)option->most);
    if (parse(option, text, value))
        return true;
    if (option == &btf_option_table[BTF_OPT_ORDER] && g_str_equal(text, "2"))
        return btf_bad_input(error, "the order is the most children of a node, and at least 3. "
                                    "Books disagree on the word: for nodes of 2 to 4 keys give "
                                    "-m 2, and for the minimum degree 2 give -t 2");
    g_autofree char *shown = btf_excerpt(text);
    g_autoptr(GString) bounds = g_string_new(unit_of(option));
    if (option->most)
        btf_printf(bounds, " from %d", (int)option->least);
    if (option->most && option->most <= G_MAXINT)
        btf_printf(bounds, " to the limit of %d", (int)option->most);
    return btf_bad_input(error, "%s%s takes %s%s, not '%s'", dashes, option->name,
                         EXPECTED[option->kind], bounds->str, shown);
}

/* Operations add up, in the order given. */
static bool add_operations(BtfOptions *options, BtfOptionId id, const char *text, GError **error)
{
    const char *verb = btf_option_table[id].name;
    if (*text == '@' && id != BTF_OPT_THEN)
        return btf_bad_input(error,
                             "--%s takes keys, not a file; start the file with '%s' and give it "
                             "to --then",
                             verb, verb);
    if (*text == '@' && btf_options_file(options, BTF_OPT_THEN))
        return btf_bad_input(error, "--then reads one file at most");
    BtfValue *value = &options->value[BTF_OPT_THEN];
    if (!value->texts)
        *value = (BtfValue){.texts = g_ptr_array_new_with_free_func(g_free)};
    g_ptr_array_add(value->texts,
                    id == BTF_OPT_THEN ? g_strdup(text) : g_strconcat(verb, " ", text, NULL));
    return true;
}

bool btf_options_set(BtfOptions *options, BtfOptionId id, const char *text, GError **error)
{
    if (btf_option_keeper(id) == BTF_OPT_THEN)
        return add_operations(options, id, text ? text : "", error);
    const BtfOption *option = &btf_option_table[id];
    BtfValue parsed = {0}, *value = &options->value[id];
    if (!text)
        text = option->kind == BTF_KIND_FLAG ? "yes" : "";
    if (!check(option, text, &parsed, error))
        return false;
    if (option->kind != BTF_KIND_LIST || !value->texts) {
        btf_options_unset(options, id);
        *value = parsed;
        value->texts = g_ptr_array_new_with_free_func(g_free);
    }
    g_ptr_array_add(value->texts, g_strdup(text));
    return true;
}

void btf_options_copy(BtfOptions *to, const BtfOptions *from)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const GPtrArray *texts = from->value[id].texts;
        for (int i = 0; texts && i < BTF_LEN(texts); i++)
            btf_options_set(to, id, texts->pdata[i], NULL);
    }
}

const char *btf_options_file(const BtfOptions *options, BtfOptionId id)
{
    const GPtrArray *texts = options->value[id].texts;
    BtfOptionKind kind = btf_option_table[id].kind;
    for (int i = 0; texts && i < BTF_LEN(texts); i++) {
        const char *text = texts->pdata[i];
        if (kind == BTF_KIND_PATH)
            return text;
        if (kind == BTF_KIND_NOTATION && *text == '@')
            return text + 1;
    }
    return NULL;
}

const BtfValue *btf_options_value(BtfOptions *options, BtfOptionId id)
{
    options->value[id].read = true;
    return btf_options_has(options, id) ? &options->value[id] : NULL;
}

const char *btf_options_text(BtfOptions *options, BtfOptionId id)
{
    const BtfValue *value = btf_options_value(options, id);
    return value ? value->texts->pdata[0] : NULL;
}

int btf_options_int(BtfOptions *options, BtfOptionId id, int otherwise)
{
    const BtfValue *value = btf_options_value(options, id);
    return value ? (int)MIN(value->range[0], G_MAXINT) : otherwise;
}

bool btf_options_flag(BtfOptions *options, BtfOptionId id)
{
    return btf_options_int(options, id, 0);
}

double btf_options_real(BtfOptions *options, BtfOptionId id, double otherwise)
{
    const BtfValue *value = btf_options_value(options, id);
    return value ? value->real : otherwise;
}

BtfBudget btf_options_budget(BtfOptions *options)
{
    return (BtfBudget){
        .seconds = btf_options_real(options, BTF_OPT_MAX_SECONDS, BTF_DEFAULT_BUDGET.seconds),
        .gib = btf_options_real(options, BTF_OPT_MAX_MEMORY, BTF_DEFAULT_BUDGET.gib),
        .threads = btf_options_int(options, BTF_OPT_JOBS, 0)};
}

BtfRandom btf_options_random(BtfOptions *options)
{
    const BtfValue *value = btf_options_value(options, BTF_OPT_SEED);
    return (BtfRandom){value ? (uint64_t)value->range[0] : 1};
}

BtfRandom btf_options_sampling(BtfOptions *options)
{
    BtfRandom random = btf_options_random(options);
    return (BtfRandom){btf_random_next(&random)};
}

GArray *btf_options_orders(BtfOptions *options, GError **error)
{
    if (btf_options_has(options, BTF_OPT_T) || btf_options_flag(options, BTF_OPT_VARIANT)) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                    "this rests on the bijection between histories and historic trees, which holds "
                    "for bottom-up B-trees only; btree, history and info take the other variants");
        return NULL;
    }
    const BtfValue *order = btf_options_value(options, BTF_OPT_ORDER);
    const BtfValue *m = btf_options_value(options, BTF_OPT_M);
    int64_t first = DEFAULT_ORDER, last = DEFAULT_ORDER;
    if (m) {
        first = 2 * m->range[0] + 1;
        last = 2 * m->range[1] + 1;
    } else if (order) {
        first = order->range[0];
        last = order->range[1];
    }
    if (order && (order->range[0] != first || order->range[1] != last)) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT, "-m M means --order 2M+1; give only one");
        return NULL;
    }
    GArray *orders = g_array_new(FALSE, FALSE, sizeof(BtfOrder));
    for (int64_t d = first; d <= last; d += m ? 2 : 1) {
        bool upper = d % 2 == 0 && btf_options_flag(options, BTF_OPT_SPLIT);
        BtfOrder next = btf_order((int)d, upper);
        g_array_append_val(orders, next);
    }
    return orders;
}

bool btf_options_order(BtfOptions *options, BtfOrder *order, GError **error)
{
    g_autoptr(GArray) orders = btf_options_orders(options, error);
    if (!orders)
        return false;
    *order = g_array_index(orders, BtfOrder, 0);
    return orders->len == 1 ||
           btf_bad_input(error,
                         "this takes one order, not a range; a gallery can sweep over orders");
}

void btf_options_mark_read(BtfOptions *options, BtfOptionId id)
{
    options->value[id].read = true;
}

void btf_options_mark_unread(BtfOptions *options, BtfOptionId id)
{
    options->value[id].read = false;
}

void btf_options_note_unread(const BtfOptions *options, BtfNotes *notes)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        if (btf_options_has(options, id) && !options->value[id].read)
            btf_note(notes, "%s%s has no effect here", btf_option_dashes(&btf_option_table[id]),
                     btf_option_table[id].name);
}

void btf_append_options(GString *out, const BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        const BtfOption *option = &btf_option_table[id];
        const BtfValue *value = &options->value[id];
        if (!value->texts)
            continue;
        if (option->kind == BTF_KIND_FLAG) {
            if (value->range[0])
                btf_printf(out, " %s%s", btf_option_dashes(option), option->name);
            continue;
        }
        for (int i = 0; i < BTF_LEN(value->texts); i++) {
            btf_printf(out, " %s%s ", btf_option_dashes(option), option->name);
            btf_append_shell_word(out, value->texts->pdata[i]);
        }
    }
}
