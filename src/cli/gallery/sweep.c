/* One section's entries: each order, each seed within it, and each object of its sweep. */
#include "base/format.h"
#include "base/limits.h"
#include "cli/gallery/manifest.h"
#include "request/family.h"
#include "text/historic_text.h"
#include "text/keyfile.h"

typedef struct {
    BtfManifest *manifest;
    const BtfIniSection *section;
    GString *suffix, *swept; /* of the order and the seed */
    int64_t number, limit;   /* of the objects */
    bool by_index;
    GError **error;
} Sweep;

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
        btf_append(suffix, "-%d", (int)++sweep->number);
    g_autofree char *swept = g_strconcat(sweep->swept->str, object, NULL);
    BtfEntry entry = {sweep->section, g_string_chunk_insert(manifest->strings, suffix->str),
                      g_string_chunk_insert(manifest->strings, swept), 1};
    g_array_append_val(manifest->entries, entry);
    return true;
}

static bool add_history(const BtfHistoric *historic, void *data)
{
    Sweep *sweep = data;
    g_autoptr(GString) object = g_string_new("limit\n");
    if (sweep->by_index) {
        btf_append(object, "index=%d", (int)sweep->number + 1);
    } else {
        g_string_append(object, "n\nkeys\ninput\nrandom\ntree\npi1\nleaves\nindex\nhistoric=");
        btf_append_historic(object, historic);
    }
    return add_entry(sweep, object->str) && sweep->number < sweep->limit;
}

static bool sweep_family(Sweep *sweep, BtfOptions *options)
{
    g_autoptr(BtfSubject) subject = NULL;
    BtfFamily family;
    if (sweep->by_index || btf_options_have_input(options)) {
        subject =
            btf_subject_read(options, BTF_NEEDS_PI1, BTF_MAX_LISTED_TREE_KEYS, NULL, sweep->error);
        if (!subject)
            return false;
    }
    if (sweep->by_index)
        family = btf_family_of_labellings(subject, options);
    else if (!btf_family_of_histories(&family, subject, options, sweep->error))
        return false;
    if (family.n > BTF_MAX_LISTED_TREE_KEYS)
        return btf_too_many_keys(BTF_MAX_LISTED_TREE_KEYS, sweep->error);
    BTF_MPZ(count);
    family.budget.seconds = 1;
    if (sweep->limit > BTF_MAX_GALLERY_FIGURES &&
        (!btf_family_count(count, &family, NULL) || mpz_cmp_ui(count, BTF_MAX_GALLERY_FIGURES) > 0))
        return too_many(sweep->error);
    return btf_family_list(&family, NULL, add_history, sweep, sweep->error) && !*sweep->error;
}

/* A line is a B-tree, a historic tree or keys, as it looks. */
static bool sweep_lines(Sweep *sweep, BtfOptions *options)
{
    if (!btf_options_has(options, BTF_OPT_INPUT))
        return btf_bad_input(sweep->error, "sweep = lines needs a file, as in input = keys.txt");
    g_autoptr(GString) text = btf_options_notation(options, BTF_OPT_INPUT, NULL, sweep->error);
    if (!text)
        return false;
    btf_blank_comments(text->str, NULL);
    char *rest = text->str;
    for (char *line; sweep->number < sweep->limit && (line = strsep(&rest, "\n"));) {
        const char *form = g_str_has_prefix(g_strstrip(line), "1(")                 ? "historic"
                           : *line == '[' && line[1 + strspn(line + 1, " ")] == '[' ? "tree"
                                                                                    : "keys";
        g_autofree char *object = g_strdup_printf("limit\ninput\nencoding\n%s=%s", form, line);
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
    if (!btf_spec_read(&spec, sweep->manifest,
                       &(BtfEntry){sweep->section, "", sweep->swept->str, 1}, sweep->error))
        return false;
    sweep->number = 0;
    sweep->limit = MAX(1, btf_options_int(spec.options, BTF_OPT_LIMIT, G_MAXINT));
    sweep->by_index = g_str_equal(kind, "labellings");
    return (g_str_equal(kind, "lines") ? sweep_lines : sweep_family)(sweep, spec.options);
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
    if (!btf_spec_read(&spec, manifest, &(BtfEntry){section, "", "", 1}, error))
        return false;
    /* A plot takes a range of orders itself. */
    BtfOptionId by = btf_options_has(spec.options, BTF_OPT_M) ? BTF_OPT_M : BTF_OPT_ORDER;
    const BtfValue *orders =
        btf_figure_is_plot(spec.figure) ? NULL : btf_options_value(spec.options, by);
    int64_t first = orders ? orders->range[0] : 0, last = orders ? orders->range[1] : 0,
            seeds[2] = {0, 0};
    const char *seed = value_of(section, "seed") ? value_of(section, "seed")
                                                 : value_of(manifest->defaults, "seed");
    bool seeded = seed && btf_seed_range(seed, seeds);
    if (seeds[1] - seeds[0] >= BTF_MAX_GALLERY_FIGURES)
        return too_many(error);

    g_autoptr(GString) suffix = g_string_new(NULL), swept = g_string_new(NULL);
    Sweep sweep = {manifest, section, suffix, swept, .error = error};
    for (int64_t order = first; order <= last; order++) {
        for (int64_t i = 0; i <= seeds[1] - seeds[0]; i++) {
            g_string_truncate(suffix, 0);
            g_string_truncate(swept, 0);
            if (first < last) {
                btf_append(suffix, "-%s%d", btf_option_table[by].name, (int)order);
                btf_append(swept, "%s=%d\n", btf_option_table[by].name, (int)order);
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
