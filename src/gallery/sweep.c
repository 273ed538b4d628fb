/* One section's entries: each order, each seed within it, and each object of its sweep. */
#include "base/format.h"
#include "base/limits.h"
#include "command/subject.h"
#include "core/step3.h"
#include "gallery/manifest.h"
#include "text/historic_text.h"
#include "text/keyfile.h"

typedef struct {
    BtfManifest *manifest;
    const BtfIniSection *section;
    GString *suffix, *swept; /* of the order and the seed */
    int64_t number, limit;   /* of the objects */
    bool by_index;
    BtfSweepOptions *options; /* NULL without a `sweep` */
    const BtfKeys *keys;      /* the user's, while histories are listed; NULL if they are 1 to n */
    bool states_decimal;
    GError **error;
} Sweep;

static void withhold(Sweep *sweep, BtfOptionId id)
{
    sweep->options->withheld[id] = true;
}

/* Each figure gets an input of its own instead. */
static void withhold_input(Sweep *sweep)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        if (btf_option_is_input(id))
            withhold(sweep, id);
    withhold(sweep, BTF_OPT_ENCODING);
}

static void withhold_file_layout(Sweep *sweep)
{
    withhold(sweep, BTF_OPT_COLUMN);
    withhold(sweep, BTF_OPT_HEADER);
    withhold(sweep, BTF_OPT_SEPARATOR);
}

/* For an option that would choose one of the objects, when the sweep takes them all. */
static void ignore(Sweep *sweep, BtfOptions *options, BtfOptionId id)
{
    withhold(sweep, id);
    sweep->options->ignored[id] = btf_options_has(options, id) && !options->value[id].read;
    btf_options_unset(options, id);
}

/* Call it once the sweep has read all that it needs from `options`. */
static void record_use(Sweep *sweep, const BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        if (!btf_options_has(options, id))
            continue;
        sweep->options->used[id] = options->value[id].read;
        sweep->options->ignored[id] = sweep->options->withheld[id] && !options->value[id].read;
    }
}

static bool too_many(GError **error)
{
    return btf_past_limit(
        error, "this passes the limit of %d figures in a gallery; sweep over fewer, or set limit",
        BTF_MAX_GALLERY_FIGURES);
}

/* `object` is what the sweep itself sets, or NULL if there is no sweep. */
static bool add_entry(Sweep *sweep, const char *object)
{
    BtfManifest *manifest = sweep->manifest;
    if (manifest->entries->len >= BTF_MAX_GALLERY_FIGURES)
        return too_many(sweep->error);
    g_autoptr(GString) suffix = g_string_new(sweep->suffix->str);
    if (object)
        btf_printf(suffix, "-%d", (int)++sweep->number);
    g_autofree char *swept = g_strconcat(sweep->swept->str, object, NULL);
    BtfEntry entry = {.section = sweep->section,
                      .suffix = g_string_chunk_insert(manifest->strings, suffix->str),
                      .swept = g_string_chunk_insert(manifest->strings, swept),
                      .sweep_options = sweep->options};
    g_array_append_val(manifest->entries, entry);
    return true;
}

static bool are_own_ranks(const BtfKeys *keys)
{
    for (int rank = 0; keys && rank < keys->n; rank++) {
        BtfNameRoom room;
        if (!g_str_equal(btf_key_name(keys, rank, NULL), btf_key_name(NULL, rank, &room)))
            return false;
    }
    return true;
}

/* A historic tree has no keys, so the user's go in an order that has this history. */
static void append_keys_in_order(GString *object, const Sweep *sweep, const BtfHistoric *historic)
{
    g_autofree int *permutation = btf_step3_first_permutation(historic);
    /* Otherwise the commas of the list would be read as parts of numbers. */
    if (sweep->states_decimal)
        g_string_append(object, "separator=comma\n");
    g_string_append(object, "keys=");
    btf_append_keys(object, sweep->keys, permutation, historic->n);
}

static bool add_history(const BtfHistoric *historic, void *data)
{
    Sweep *sweep = data;
    g_autoptr(GString) object = g_string_new(NULL);
    if (sweep->by_index) {
        btf_printf(object, "index=%d", (int)sweep->number + 1);
    } else if (sweep->keys) {
        append_keys_in_order(object, sweep, historic);
    } else {
        g_string_append(object, "historic=");
        btf_append_historic(object, historic);
    }
    return add_entry(sweep, object->str) && sweep->number < sweep->limit;
}

static bool sweep_family(Sweep *sweep, BtfOptions *options)
{
    g_autoptr(BtfSubject) subject = NULL;
    BtfFamily family;
    ignore(sweep, options, BTF_OPT_INDEX);
    if (!sweep->by_index) {
        ignore(sweep, options, BTF_OPT_PI1);
        withhold(sweep, BTF_OPT_N);
        withhold_input(sweep);
        withhold_file_layout(sweep);
    }
    if (sweep->by_index || btf_options_have_input(options)) {
        subject =
            btf_subject_read(options, BTF_NEEDS_PI1, BTF_MAX_LISTED_TREE_KEYS, NULL, sweep->error);
        if (!subject)
            return false;
    }
    if (sweep->by_index)
        family = btf_subject_labellings(subject, options);
    else if (!btf_subject_histories(&family, subject, options, sweep->error))
        return false;
    if (family.n > BTF_MAX_LISTED_TREE_KEYS)
        return btf_too_many_keys(BTF_MAX_LISTED_TREE_KEYS, sweep->error);
    BTF_MPZ(count);
    family.budget.seconds = 1;
    if (sweep->limit > BTF_MAX_GALLERY_FIGURES &&
        (!btf_family_count(count, &family, NULL) || mpz_cmp_ui(count, BTF_MAX_GALLERY_FIGURES) > 0))
        return too_many(sweep->error);
    sweep->keys = subject && !are_own_ranks(subject->keys) ? subject->keys : NULL;
    sweep->states_decimal = btf_options_has(options, BTF_OPT_DECIMAL);
    return btf_family_list(&family, NULL, add_history, sweep, sweep->error) && !*sweep->error;
}

/* A line is a B-tree, a historic tree or keys, as it looks. */
static const char *form_of(const char *line)
{
    if (g_str_has_prefix(line, "1("))
        return "historic";
    return *line == '[' && line[1 + strspn(line + 1, " ")] == '[' ? "tree" : "keys";
}

static bool sweep_lines(Sweep *sweep, BtfOptions *options)
{
    if (!btf_options_has(options, BTF_OPT_INPUT))
        return btf_bad_input(sweep->error, "sweep = lines needs a file, as in input = keys.txt");
    g_autoptr(GString) text = btf_options_notation(options, BTF_OPT_INPUT, NULL, sweep->error);
    if (!text)
        return false;
    withhold_input(sweep);
    btf_blank_comments(text->str, NULL);
    char *rest = text->str;
    for (char *line; sweep->number < sweep->limit && (line = strsep(&rest, "\n"));) {
        const char *form = form_of(g_strstrip(line));
        g_autofree char *object = g_strdup_printf("%s=%s", form, line);
        if (*line && !add_entry(sweep, object))
            return false;
    }
    return sweep->number > 0 || btf_bad_input(sweep->error, "the file to sweep over has no lines");
}

static bool sweep_objects(Sweep *sweep, const char *kind)
{
    if (!kind)
        return add_entry(sweep, NULL);
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(
            &spec, sweep->manifest,
            &(BtfEntry){.section = sweep->section, .suffix = "", .swept = sweep->swept->str},
            sweep->error))
        return false;
    sweep->number = 0;
    sweep->limit = MAX(1, btf_options_int(spec.options, BTF_OPT_LIMIT, G_MAXINT));
    sweep->by_index = g_str_equal(kind, "labellings");
    withhold(sweep, BTF_OPT_LIMIT);
    bool done = g_str_equal(kind, "lines") ? sweep_lines(sweep, spec.options)
                                           : sweep_family(sweep, spec.options);
    record_use(sweep, spec.options);
    return done;
}

static const char *value_of(const BtfIniSection *section, const char *key)
{
    for (int i = 0; section && i < BTF_LEN(section->entries); i++)
        if (g_str_equal(g_array_index(section->entries, BtfIniEntry, i).key, key))
            return g_array_index(section->entries, BtfIniEntry, i).value;
    return NULL;
}

bool btf_manifest_sweep(BtfManifest *manifest, const BtfIniSection *section, GError **error)
{
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, manifest, &(BtfEntry){.section = section, .suffix = "", .swept = ""},
                       error))
        return false;
    if (!spec.formats[0])
        return true;
    /* A plot takes a range of orders itself. */
    BtfOptionId by = btf_options_has(spec.options, BTF_OPT_M) ? BTF_OPT_M : BTF_OPT_ORDER;
    const BtfValue *orders =
        btf_figure_is_plot(spec.figure) ? NULL : btf_options_value(spec.options, by);
    int64_t first = orders ? orders->range[0] : 0, last = orders ? orders->range[1] : 0,
            seeds[2] = {0, 0};
    const char *seed = value_of(section, "seed") ? value_of(section, "seed")
                                                 : value_of(manifest->defaults, "seed");
    bool seeded = spec.has_seed_range && btf_seed_range(seed, seeds);
    if (seeds[1] - seeds[0] >= BTF_MAX_GALLERY_FIGURES)
        return too_many(error);

    g_autoptr(GString) suffix = g_string_new(NULL), swept = g_string_new(NULL);
    Sweep sweep = {
        .manifest = manifest, .section = section, .suffix = suffix, .swept = swept, .error = error};
    if (spec.sweep) {
        sweep.options = g_new0(BtfSweepOptions, 1);
        g_ptr_array_add(manifest->sweep_options, sweep.options);
    }
    for (int64_t order = first; order <= last; order++) {
        for (int64_t i = 0; i <= seeds[1] - seeds[0]; i++) {
            g_string_truncate(suffix, 0);
            g_string_truncate(swept, 0);
            if (first < last) {
                btf_printf(suffix, "-%s%d", btf_option_table[by].name, (int)order);
                btf_printf(swept, "%s=%d\n", btf_option_table[by].name, (int)order);
            }
            if (seeded) {
                g_string_append_printf(suffix, "-seed%" G_GINT64_FORMAT, seeds[0] + i);
                g_string_append_printf(swept, "seed=%" G_GINT64_FORMAT "\n", seeds[0] + i);
            }
            if (!sweep_objects(&sweep, spec.sweep))
                return false;
        }
    }
    return true;
}
