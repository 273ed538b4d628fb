#include "command/combination.h"

#include "base/limits.h"
#include "figures/part_names.h"

struct BtfCombination {
    const GPtrArray *specs;
    BtfJob *jobs[BTF_MAX_PARTS];
    BtfNotes *notes[BTF_MAX_PARTS];
    BtfPart parts[BTF_MAX_PARTS];
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BtfCombination, btf_combination_free)

static int nesting_of(const GPtrArray *specs)
{
    int deepest = 0;
    for (int i = 0; i < BTF_LEN(specs); i++) {
        int nesting = 1 + nesting_of(((const BtfPartSpec *)specs->pdata[i])->parts);
        deepest = MAX(deepest, nesting);
    }
    return deepest;
}

static bool check_size(const GPtrArray *specs, GError **error)
{
    if (!specs || specs->len == 0)
        return btf_bad_input(
            error, "combine needs parts; in a manifest for 'btfig gallery', write a section with "
                   "figure = combine and parts = a, b, which names other sections; or give each "
                   "with --part, as in: btfig combine --part 'btree 1,2' --part 'btree 1,2,3'");
    if (specs->len > BTF_MAX_PARTS)
        return btf_past_limit(error, "this figure has more parts than the limit of %d",
                              BTF_MAX_PARTS);
    return nesting_of(specs) <= BTF_MAX_PART_NESTING ||
           btf_past_limit(error, "parts lie within parts deeper than the limit of %d",
                          BTF_MAX_PART_NESTING);
}

static bool read_part(BtfCombination *combination, int number, BtfLog *whole)
{
    const BtfPartSpec *spec = combination->specs->pdata[number];
    BtfLog own = {.notes = btf_notes_new()};
    BtfJob *job =
        btf_job_with_parts(spec->figure, spec->options, spec->parts, own.notes, &own.error);
    combination->jobs[number] = job;
    combination->notes[number] = own.notes;
    if (job && btf_job_frames(job) > 0)
        btf_log_fail(&own, BTF_ERROR_INPUT, BTF_NO_REMEDY,
                     "it has frames, but a part is one picture");
    else if (job)
        combination->parts[number] = btf_job_as_part(job, spec->name);
    btf_part_report(spec->name, &own, whole);
    return !whole->error;
}

BtfCombination *btf_combination_new(const GPtrArray *specs, BtfNotes *notes, GError **error)
{
    if (!check_size(specs, error))
        return NULL;
    g_autoptr(BtfCombination) combination = g_new0(BtfCombination, 1);
    combination->specs = specs;
    BtfLog log = {.notes = notes};
    for (int i = 0; i < BTF_LEN(specs); i++) {
        if (!read_part(combination, i, &log)) {
            g_propagate_error(error, log.error);
            return NULL;
        }
        btf_part_deepen_names(&combination->parts[i]);
    }
    return g_steal_pointer(&combination);
}

void btf_combination_free(BtfCombination *combination)
{
    for (int i = 0; i < BTF_MAX_PARTS; i++) {
        g_clear_pointer(&combination->jobs[i], btf_job_free);
        g_clear_pointer(&combination->notes[i], g_ptr_array_unref);
    }
    g_free(combination);
}

void btf_combination_lend(const BtfCombination *combination, BtfParameters *parameters)
{
    parameters->parts = combination->parts;
    parameters->part_count = BTF_LEN(combination->specs);
}

void btf_combination_mark_read(const BtfCombination *combination, const BtfFormat *format)
{
    for (int i = 0; i < BTF_LEN(combination->specs); i++) {
        BtfOptions *options = ((BtfPartSpec *)combination->specs->pdata[i])->options;
        BtfOptions before = btf_options_view(options);
        btf_job_mark_settings(combination->jobs[i], format);
        for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
            if (btf_option_is_for_the_page(id) && !before.value[id].read)
                btf_options_mark_unread(options, id);
    }
}

bool btf_combination_has_plot(const BtfCombination *combination)
{
    for (int i = 0; i < BTF_LEN(combination->specs); i++)
        if (btf_job_has_plot(combination->jobs[i]))
            return true;
    return false;
}
