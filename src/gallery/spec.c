/* From the keys of [defaults], of a section and of its sweep to one figure's options. */
#include "base/format.h"
#include "command/encoding.h"
#include "command/targets.h"
#include "command/texts.h"
#include "gallery/parts.h"

enum { MANIFEST_FORMAT = 1, LONGEST_STEM = 200 };

typedef enum { FIGURE, FORMATS, SWEEP, VERSION, PARTS, OWN_KEYS } OwnKey;
static const char *const OWN_NAMES[] = {"figure",          "formats", "sweep",
                                        "manifest-format", "parts",   NULL};

bool btf_seed_range(const char *text, int64_t range[2])
{
    return strstr(text, "..") && !g_str_has_suffix(text, "..") &&
           btf_parse_range(text, 0, G_MAXINT64, range);
}

static bool set_formats(BtfEntrySpec *spec, const char *value, GError **error)
{
    if (g_ascii_strcasecmp(value, "none") == 0) {
        spec->formats[0] = NULL;
        return true;
    }
    g_auto(GStrv) names = g_strsplit_set(value, ",; \t", 0);
    int count = 0;
    for (char **name = names; *name; name++) {
        const BtfFormat *format = **name ? btf_format_find(*name + (**name == '.'), error) : NULL;
        if (**name && !format)
            return false;
        for (int i = 0; i < count; i++)
            format = spec->formats[i] == format ? NULL : format;
        if (format && count < BTF_MOST_FORMATS)
            spec->formats[count++] = format;
    }
    spec->formats[count] = NULL;
    return count > 0 || btf_bad_input(error, "formats needs at least one, as svg, pdf; or none, "
                                             "for a section that is only a part");
}

static bool set_own(BtfEntrySpec *spec, OwnKey key, const char *value, GError **error)
{
    static const char *const sweeps[] = {"histories", "labellings", "lines", NULL};
    int64_t version;
    if (key == FIGURE)
        return (spec->figure = btf_figure_find(value, error)) != NULL;
    if (key == FORMATS)
        return set_formats(spec, value, error);
    if (key == VERSION)
        return btf_parse_int(value, 1, MANIFEST_FORMAT, &version) ||
               btf_bad_input(error, "this btfig reads manifests of format %d", MANIFEST_FORMAT);
    int found = btf_find_word(value, sweeps);
    spec->sweep = found == BTF_NONE ? NULL : sweeps[found];
    return spec->sweep || btf_unknown(error, "sweep", value, sweeps);
}

/* One key cannot come twice, so `set` takes a list. */
static bool set_settings(BtfOptions *options, const char *value, GError **error)
{
    g_auto(GStrv) settings = g_regex_split_simple("\\s*[,;]\\s*(?=[\\w -]+=)", value, 0, 0);
    for (char **setting = settings; *setting; setting++)
        if (!btf_options_set(options, BTF_OPT_SET, *setting, error))
            return false;
    return true;
}

static bool set_annotations(BtfOptions *options, BtfOptionId id, const char *entry, GError **error)
{
    bool has_texts = id == BTF_OPT_RELABEL || id == BTF_OPT_NOTE;
    g_auto(GStrv) values = has_texts ? btf_split_texts(entry) : btf_split_annotations(entry);
    for (char **value = values; *value; value++)
        if (**value && !btf_options_set(options, id, *value, error))
            return false;
    return true;
}

static void drop_inherited(BtfOptions *options, BtfOptionId id)
{
    if (options->value[id].read)
        btf_options_unset(options, id);
}

static void drop_inherited_input(BtfOptions *options)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        if (btf_option_is_input(id))
            drop_inherited(options, id);
    drop_inherited(options, BTF_OPT_PI1);
}

/* A section's input or n takes the place of either in [defaults], and so do its order, m or t,
   and its operations. */
static void override_defaults(BtfOptions *options, BtfOptionId id)
{
    if (btf_option_is_input(id) || id == BTF_OPT_N) {
        drop_inherited_input(options);
        drop_inherited(options, BTF_OPT_N);
    } else if (id == BTF_OPT_ORDER || id == BTF_OPT_M || id == BTF_OPT_T) {
        drop_inherited(options, BTF_OPT_ORDER);
        drop_inherited(options, BTF_OPT_M);
        drop_inherited(options, BTF_OPT_T);
    } else if (btf_option_keeper(id) == BTF_OPT_THEN) {
        drop_inherited(options, BTF_OPT_THEN);
    }
}

static bool set_value(BtfOptions *options, BtfOptionId id, const char *value, GError **error)
{
    if (id == BTF_OPT_SET)
        return set_settings(options, value, error);
    if (btf_option_table[id].kind == BTF_KIND_LIST)
        return set_annotations(options, id, value, error);
    /* The sweep gives each figure its own seed of a range. */
    int64_t seeds[2];
    if (id == BTF_OPT_SEED && btf_seed_range(value, seeds))
        return btf_options_set(options, id, "0", error);
    return btf_options_set(options, id, value, error);
}

static bool set_option(BtfOptions *options, BtfOptionId id, const char *value, bool inherited,
                       GError **error)
{
    if (btf_option_table[id].role == BTF_ROLE_COMMAND_LINE)
        return btf_bad_input(error, "%s belongs on the command line, not in a manifest",
                             btf_option_table[id].name);
    if (id == BTF_OPT_INPUT ? g_str_equal(value, "-") : g_str_equal(value, "@-"))
        return btf_bad_input(error, "a manifest cannot read standard input");
    if (!inherited)
        override_defaults(options, id);
    bool done = set_value(options, id, value, error);
    /* A default need not apply to every figure, so it counts as read. */
    options->value[btf_option_keeper(id)].read = inherited;
    return done;
}

static bool set_key(BtfEntrySpec *spec, const BtfIniEntry *entry, bool inherited, GError **error)
{
    const char *names[OWN_KEYS + BTF_OPTION_COUNT + 1] = {NULL};
    BTF_COPY(names, OWN_NAMES, OWN_KEYS);
    for (int id = 0; id < BTF_OPTION_COUNT; id++)
        names[OWN_KEYS + id] = btf_option_table[id].name;
    int found = btf_find_word(entry->key, names);
    if (found == BTF_NONE)
        return btf_unknown(error, "key", entry->key, names);
    if (found == PARTS || found - OWN_KEYS == BTF_OPT_PART) {
        spec->part_names = entry;
        return found == PARTS || btf_bad_input(error, "unknown key 'part'; did you mean 'parts'?");
    }
    int64_t seeds[2];
    if (found - OWN_KEYS == BTF_OPT_SEED)
        spec->has_seed_range = btf_seed_range(entry->value, seeds);
    if (found < OWN_KEYS || found - OWN_KEYS == BTF_OPT_FORMAT)
        return set_own(spec, found < OWN_KEYS ? (OwnKey)found : FORMATS, entry->value, error);
    return set_option(spec->options, (BtfOptionId)(found - OWN_KEYS), entry->value, inherited,
                      error);
}

static bool set_keys(BtfEntrySpec *spec, const BtfManifest *manifest, const BtfIniSection *section,
                     GError **error)
{
    for (int i = 0; section && i < BTF_LEN(section->entries); i++) {
        const BtfIniEntry *entry = &g_array_index(section->entries, BtfIniEntry, i);
        if (!set_key(spec, entry, section == manifest->defaults, error)) {
            g_prefix_error(error, "%s:%d: ", manifest->source, entry->line);
            return false;
        }
    }
    return true;
}

static bool set_swept(BtfOptions *options, const BtfEntry *entry, GError **error)
{
    for (BtfOptionId id = 0; entry->sweep_options && id < BTF_OPTION_COUNT; id++)
        if (entry->sweep_options->withheld[id])
            btf_options_unset(options, id);
    g_auto(GStrv) lines = g_strsplit(entry->swept, "\n", 0);
    for (char **line = lines; *line && **line; line++) {
        char *value = strchr(*line, '=');
        *value++ = '\0';
        BtfOptionId id = (BtfOptionId)btf_option_find(*line, NULL);
        /* One value out of a default's range is a default too. */
        bool inherited = options->value[id].read;
        if (!btf_options_set(options, id, value, error))
            return false;
        options->value[id].read = inherited;
    }
    return true;
}

/* No name leads out of the folder or hides in it. */
static char *stem_of(const char *title)
{
    char *stem = g_strdelimit(g_strdup(title), "/\\\t", '_');
    for (char *at = stem; *at == '.'; at++)
        *at = '_';
    return stem;
}

/* Defaults that say what to draw are for the parts, which inherit them too. */
static void drop_defaults_of_parts(BtfEntrySpec *spec)
{
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++) {
        bool arranges = id == BTF_OPT_CAPTION || id == BTF_OPT_NO_CAPTIONS ||
                        id == BTF_OPT_COLUMNS || id == BTF_OPT_BETWEEN;
        if (!arranges && !btf_option_is_for_the_page(id))
            drop_inherited(spec->options, id);
    }
    spec->has_seed_range = spec->has_seed_range && btf_options_has(spec->options, BTF_OPT_SEED);
}

bool btf_spec_read_keys(BtfEntrySpec *spec, const BtfManifest *manifest, const BtfEntry *entry,
                        GError **error)
{
    *spec = (BtfEntrySpec){.options = btf_options_new(),
                           .parts = btf_part_specs_new(),
                           .formats = {btf_format_find("svg", NULL)}};
    if (!set_keys(spec, manifest, manifest->defaults, error))
        return false;
    if (!entry)
        return true;
    spec->title = g_strconcat(entry->section->name, entry->suffix, NULL);
    spec->stem = stem_of(spec->title);
    const BtfIniEntry *default_parts = spec->part_names;
    if (!set_keys(spec, manifest, entry->section, error))
        return false;
    if (!spec->figure || strlen(spec->stem) > LONGEST_STEM)
        return btf_bad_input(error, "%s:%d: %s", manifest->source, entry->section->line,
                             spec->figure ? "this heading is too long for a file's name"
                                          : "this section needs a figure, as in figure = dag");
    /* A sweep or a combination drops the encoding with the input, but a theme may need it too. */
    BtfOptions view = btf_options_view(spec->options);
    g_autofree char *encoding = g_strdup(btf_options_text(&view, BTF_OPT_ENCODING));
    if (btf_figure_is_plot(spec->figure))
        drop_inherited_input(spec->options);
    if (spec->figure->combines)
        drop_defaults_of_parts(spec);
    else if (spec->part_names != default_parts)
        return btf_bad_input(error, "%s:%d: only a section with figure = combine has parts",
                             manifest->source, spec->part_names->line);
    if (!set_swept(spec->options, entry, error))
        return false;
    btf_options_inherit_encoding(spec->options, encoding ? encoding : manifest->encoding);
    return true;
}

bool btf_spec_read(BtfEntrySpec *spec, const BtfManifest *manifest, const BtfEntry *entry,
                   GError **error)
{
    return btf_spec_read_keys(spec, manifest, entry, error) &&
           (!entry || btf_spec_find_parts(spec, manifest, entry->section, error));
}

bool btf_spec_is_sweep(const BtfEntrySpec *spec)
{
    BtfOptionId by = btf_options_has(spec->options, BTF_OPT_M) ? BTF_OPT_M : BTF_OPT_ORDER;
    const BtfValue *orders = &spec->options->value[by];
    bool has_order_range = orders->texts && orders->range[0] < orders->range[1];
    return spec->sweep || spec->has_seed_range ||
           (has_order_range && !btf_figure_is_plot(spec->figure));
}

void btf_spec_clear(BtfEntrySpec *spec)
{
    g_clear_pointer(&spec->title, g_free);
    g_clear_pointer(&spec->parts, g_ptr_array_unref);
    g_clear_pointer(&spec->stem, g_free);
    g_clear_pointer(&spec->options, btf_options_free);
}

char *btf_spec_command(const BtfEntrySpec *spec)
{
    GString *command = g_string_new("btfig ");
    g_string_append(command, spec->figure->name);
    btf_append_options(command, spec->options);
    btf_append_part_specs(command, spec->parts);
    return g_string_free(command, FALSE);
}

const BtfFormat *btf_spec_picture(const BtfEntrySpec *spec)
{
    for (const BtfFormat *const *format = spec->formats; *format; format++)
        if (g_str_equal((*format)->name, "svg") || g_str_equal((*format)->name, "png"))
            return *format;
    return NULL;
}

GPtrArray *btf_spec_files(const BtfEntrySpec *spec, const BtfEntry *entry, const BtfFormat *format)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *name = g_strjoin(".", spec->stem, format->name, NULL);
    bool is_inspector = spec->figure->inspected && g_str_equal(format->name, "html");
    if (entry->frames == 0 || format->paged || is_inspector) {
        g_ptr_array_add(names, g_steal_pointer(&name));
        return names;
    }
    for (int frame = 0; frame < entry->frames; frame++)
        g_ptr_array_add(names, btf_frame_path(name, frame, entry->frames));
    return names;
}

char *btf_spec_thumbnail(const BtfEntrySpec *spec)
{
    return btf_spec_picture(spec) ? NULL
                                  : g_strdup_printf(BTF_THUMBNAIL_FOLDER "/%s.png", spec->stem);
}
