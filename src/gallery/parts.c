#include "gallery/parts.h"

#include "base/limits.h"

/* A section whose parts are sought, within those that have it as a part. */
typedef struct Whole Whole;
struct Whole {
    const BtfIniSection *section;
    int line; /* of its key `parts` */
    const Whole *outer;
};

typedef struct {
    const BtfManifest *manifest;
    int found; /* parts so far, at all depths */
    GError **error;
} Search;

static bool at_line(const Search *search, int line)
{
    g_prefix_error(search->error, "%s:%d: ", search->manifest->source, line);
    return false;
}

static const BtfIniSection *find_section(const Search *search, const char *name)
{
    const BtfManifest *manifest = search->manifest;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int i = 0; i < BTF_LEN(manifest->sections); i++) {
        const BtfIniSection *section = &g_array_index(manifest->sections, BtfIniSection, i);
        if (!*section->name || section == manifest->defaults)
            continue;
        if (g_str_equal(section->name, name))
            return section;
        g_ptr_array_add(names, section->name);
    }
    g_ptr_array_add(names, NULL);
    btf_set_unknown(search->error, "part", name, (const char *const *)names->pdata);
    return NULL;
}

static bool check_nesting(const Search *search, const Whole *whole, const BtfIniSection *part)
{
    g_autofree char *name = btf_excerpt(part->name);
    g_autoptr(GString) chain = g_string_new(name);
    int nesting = 0;
    for (; whole; whole = whole->outer, nesting++) {
        g_autofree char *outer = btf_excerpt(whole->section->name);
        g_string_prepend(chain, " has ");
        g_string_prepend(chain, outer);
        if (whole->section == part)
            return btf_bad_input(search->error, "a figure cannot be a part of itself: %s",
                                 chain->str);
    }
    return nesting <= BTF_MAX_PART_NESTING ||
           btf_past_limit(search->error, "parts lie within parts deeper than the limit of %d: %s",
                          BTF_MAX_PART_NESTING, chain->str);
}

static bool check_one_picture(const Search *search, const BtfEntrySpec *spec)
{
    g_autofree char *name = btf_excerpt(spec->title);
    BtfOptions view = btf_options_view(spec->options);
    if (btf_spec_is_sweep(spec))
        return btf_bad_input(search->error,
                             "the part '%s' is a sweep, but a part is one picture; give it one "
                             "input, order and seed",
                             name);
    if (spec->figure->takes & BTF_TAKES_FRAMES && btf_options_flag(&view, BTF_OPT_FRAMES))
        return btf_bad_input(search->error,
                             "the part '%s' has frames, but a part is one picture; choose its "
                             "steps with steps or panels",
                             name);
    return true;
}

static bool find_parts(Search *search, const BtfEntrySpec *spec, Whole whole, GPtrArray *parts);

static bool add_part(Search *search, const Whole *whole, const char *name, GPtrArray *parts)
{
    if (++search->found > BTF_MAX_NESTED_PARTS) {
        g_set_error(search->error, BTF_ERROR, BTF_ERROR_LIMIT,
                    "with those within others, there are more parts than the limit of %d",
                    BTF_MAX_NESTED_PARTS);
        return at_line(search, whole->line);
    }
    const BtfIniSection *section = find_section(search, name);
    if (!section || !check_nesting(search, whole, section))
        return at_line(search, whole->line);
    g_auto(BtfEntrySpec) spec = {0};
    BtfEntry entry = {.section = section, .suffix = "", .swept = ""};
    if (!btf_spec_read_keys(&spec, search->manifest, &entry, search->error))
        return false;
    if (!check_one_picture(search, &spec))
        return at_line(search, whole->line);

    /* One that is drawn by itself as well is told there of its idle options. */
    for (BtfOptionId id = 0; spec.formats[0] && id < BTF_OPTION_COUNT; id++)
        btf_options_mark_read(spec.options, id);
    BtfPartSpec *part =
        btf_part_specs_add(parts, name, spec.figure, g_steal_pointer(&spec.options));
    return find_parts(search, &spec, (Whole){.section = section, .outer = whole}, part->parts);
}

static bool find_parts(Search *search, const BtfEntrySpec *spec, Whole whole, GPtrArray *parts)
{
    if (!spec->figure->combines)
        return true;
    whole.line = spec->part_names ? spec->part_names->line : whole.section->line;
    g_auto(GStrv) names = g_strsplit(spec->part_names ? spec->part_names->value : "", ",", 0);
    for (char **name = names; *name; name++)
        if (*g_strstrip(*name) && !add_part(search, &whole, *name, parts))
            return false;
    if (parts->len > 0)
        return true;
    g_set_error(search->error, BTF_ERROR, BTF_ERROR_INPUT,
                "figure = combine needs the names of other sections, as in parts = a, b");
    return at_line(search, whole.line);
}

bool btf_spec_find_parts(BtfEntrySpec *spec, const BtfManifest *manifest,
                         const BtfIniSection *section, GError **error)
{
    Search search = {.manifest = manifest, .error = error};
    if (spec->figure->combines && btf_spec_is_sweep(spec)) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                    "figure = combine cannot be a sweep, as each part has its own input");
        return at_line(&search, section->line);
    }
    return find_parts(&search, spec, (Whole){.section = section}, spec->parts);
}
