#include "gallery/manifest.h"

static void free_fault(void *error)
{
    g_error_free(error);
}

static int count_frames(const BtfEntrySpec *spec)
{
    g_autoptr(BtfJob) job = btf_options_has(spec->options, BTF_OPT_FRAMES)
                                ? btf_job_new(spec->figure, spec->options, NULL, NULL)
                                : NULL;
    return job ? btf_job_frames(job) : 0;
}

/* Names that differ only in case are one file on some systems. */
static bool claim(GHashTable *taken, char *name, GError **error)
{
    g_autofree char *owned = name, *shown = btf_excerpt(name);
    return g_hash_table_add(taken, g_utf8_casefold(owned, -1)) ||
           btf_bad_input(error,
                         "the file %s is written for something else already; rename this section",
                         shown);
}

static bool claim_files(const BtfManifest *manifest, BtfEntry *entry, GHashTable *taken,
                        GError **error)
{
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, manifest, entry, error))
        return false;
    entry->frames = count_frames(&spec);
    for (const BtfFormat *const *format = spec.formats; *format; format++) {
        g_autofree char *name = g_strjoin(".", spec.stem, (*format)->name, NULL);
        for (int frame = 0; frame < entry->frames; frame++)
            if (!claim(taken, btf_frame_path(name, frame, entry->frames), error))
                return false;
        if (!claim(taken, g_steal_pointer(&name), error))
            return false;
    }
    return true;
}

static void add_section(BtfManifest *manifest, const BtfIniSection *section, GHashTable *taken)
{
    guint before = manifest->entries->len;
    GError *fault = NULL;
    btf_manifest_sweep(manifest, section, &fault);
    for (guint i = before; !fault && i < manifest->entries->len; i++)
        claim_files(manifest, &g_array_index(manifest->entries, BtfEntry, i), taken, &fault);
    if (!fault)
        return;
    g_array_set_size(manifest->entries, before);
    g_autofree char *shown = btf_excerpt(section->name);
    if (!g_str_has_prefix(fault->message, manifest->source))
        g_prefix_error(&fault, "%s:%d: ", manifest->source, section->line);
    g_prefix_error(&fault, "[%s] ", shown);
    g_ptr_array_add(manifest->faults, fault);
}

static bool find_defaults(BtfManifest *manifest, GError **error)
{
    for (int i = 0; i < BTF_LEN(manifest->sections); i++) {
        const BtfIniSection *section = &g_array_index(manifest->sections, BtfIniSection, i);
        if (!*section->name && section->entries->len > 0)
            return btf_bad_input(
                error, "%s:%d: this key is under no heading; put [defaults] or [a-name] above it",
                manifest->source, g_array_index(section->entries, BtfIniEntry, 0).line);
        if (g_ascii_strcasecmp(section->name, "defaults") == 0)
            manifest->defaults = section;
    }
    g_auto(BtfEntrySpec) spec = {0};
    return btf_spec_read(&spec, manifest, NULL, error);
}

BtfManifest *btf_manifest_new(GArray *sections, const char *source, const char *encoding,
                              GError **error)
{
    g_autoptr(BtfManifest) manifest = g_new(BtfManifest, 1);
    *manifest = (BtfManifest){.source = g_strdup(source),
                              .encoding = encoding,
                              .sections = sections,
                              .entries = g_array_new(FALSE, FALSE, sizeof(BtfEntry)),
                              .strings = g_string_chunk_new(4096),
                              .sweep_options = g_ptr_array_new_with_free_func(g_free),
                              .faults = g_ptr_array_new_with_free_func(free_fault)};
    if (!find_defaults(manifest, error))
        return NULL;
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(taken, g_strdup(BTF_INDEX_NAME));
    for (int i = 0; i < BTF_LEN(sections); i++) {
        const BtfIniSection *section = &g_array_index(sections, BtfIniSection, i);
        if (*section->name && section != manifest->defaults)
            add_section(manifest, section, taken);
    }
    if (manifest->entries->len > 0 || manifest->faults->len > 0)
        return g_steal_pointer(&manifest);
    g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                "%s: there is no figure in it; 'btfig recipe paper' prints an example", source);
    return NULL;
}

void btf_manifest_free(BtfManifest *manifest)
{
    g_free(manifest->source);
    g_array_unref(manifest->sections);
    g_array_unref(manifest->entries);
    g_string_chunk_free(manifest->strings);
    g_ptr_array_unref(manifest->sweep_options);
    g_ptr_array_unref(manifest->faults);
    g_free(manifest);
}
