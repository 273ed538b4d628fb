/* count, list and sample. */
#include "base/limits.h"
#include "command/report/listing.h"
#include "command/subject.h"
#include "core/step3.h"
#include "count/histories.h"

typedef enum { LABELLINGS, PERMUTATIONS, HISTORIES } Thing;
const char *const btf_counted_things[] = {"labellings", "permutations", "histories", NULL};

typedef struct {
    BtfAnswer *answer;
    BtfSubject *subject;
    BtfFamily family;
    const char *what; /* one of btf_counted_things */
    bool permutations;
    bool one_history; /* the subject's, instead of the family */
    int64_t left;     /* objects to write */
    BtfListing listing;
    BtfRandom random;
} Task;

static void clear_task(Task *task)
{
    g_clear_pointer(&task->subject, btf_subject_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Task, clear_task)

static bool start(Task *task, const char *command, const char *what, GError **error)
{
    BtfOptions *options = task->answer->options;
    int thing =
        btf_report_word(command, what && g_str_equal(what, "labelings") ? "labellings" : what,
                        btf_counted_things, error);
    if (thing == BTF_NONE)
        return false;
    task->what = btf_counted_things[thing];
    task->permutations = thing == PERMUTATIONS;
    task->one_history = task->permutations && !btf_options_flag(options, BTF_OPT_OF);
    if (thing == HISTORIES && !btf_options_have_input(options))
        return btf_subject_histories(&task->family, NULL, options, error);
    BtfNeed need = BTF_NEEDS_TREE;
    if (task->one_history)
        need = BTF_NEEDS_HISTORY;
    else if (thing == LABELLINGS)
        need = BTF_NEEDS_PI1;
    task->subject =
        btf_subject_read(options, need, BTF_MAX_COUNTED_KEYS, task->answer->notes, error);
    if (!task->subject)
        return false;
    if (thing == LABELLINGS) {
        task->family = btf_subject_labellings(task->subject, options);
        return true;
    }
    bool done =
        task->one_history || btf_subject_histories(&task->family, task->subject, options, error);
    task->family.weight = task->permutations ? BTF_BY_PERMUTATIONS : BTF_BY_HISTORIES;
    return done;
}

bool btf_report_count(BtfAnswer *answer, const char *what, GError **error)
{
    g_auto(Task) task = {.answer = answer};
    BTF_MPZ(count);
    if (!start(&task, "count", what, error))
        return false;
    if (task.one_history)
        btf_history_permutations(count, task.subject->historic);
    else if (!btf_family_count(count, &task.family, error))
        return false;
    g_autofree char *digits = btf_mpz_text(count);
    btf_listing_count(answer, task.what, digits);
    return true;
}

/* Counts an object off, and says whether another is wanted. */
static bool goes_on(Task *task, bool reader_goes_on)
{
    task->left = reader_goes_on ? task->left - 1 : 0;
    return task->left > 0;
}

static bool write_history(const BtfHistoric *historic, void *data)
{
    Task *task = data;
    return goes_on(task, btf_listing_add_history(&task->listing, historic));
}

static bool write_permutation(Task *task, const BtfStep3 *step3)
{
    g_autofree int *permutation = btf_step3_permutation(step3);
    const BtfSubject *subject = task->subject;
    return goes_on(
        task, btf_listing_add_permutation(&task->listing, subject->keys, permutation, subject->n));
}

static bool write_all_permutations(const BtfHistoric *historic, void *data)
{
    g_autoptr(BtfStep3) step3 = btf_step3_new(historic);
    do {
        if (!write_permutation(data, step3))
            return false;
    } while (btf_step3_next(step3));
    return true;
}

static bool write_random_permutation(const BtfHistoric *historic, void *data)
{
    g_autoptr(BtfStep3) step3 = btf_step3_new(historic);
    btf_step3_shuffle(step3, &((Task *)data)->random);
    return write_permutation(data, step3);
}

bool btf_report_list(BtfAnswer *answer, const char *what, GError **error)
{
    g_auto(Task) task = {.answer = answer};
    if (!start(&task, "list", what, error))
        return false;
    bool indexed = task.family.dag && btf_options_value(answer->options, BTF_OPT_INDEX);
    /* A list counts nothing, except on its way to an --index. */
    BtfOptions view = btf_options_view(answer->options);
    const char *index = btf_options_text(&view, BTF_OPT_INDEX);
    if (!index || btf_means_own(index)) {
        btf_options_mark_unread(answer->options, BTF_OPT_MAX_SECONDS);
        btf_options_mark_unread(answer->options, BTF_OPT_MAX_MEMORY);
    }
    const BtfValue *limit = btf_options_value(answer->options, BTF_OPT_LIMIT);
    int64_t default_limit = indexed ? 1 : G_MAXINT64;
    task.left = limit ? limit->range[0] : default_limit;
    task.listing = btf_listing_start(answer, task.what);
    BtfHistoryVisitor *write = task.permutations ? write_all_permutations : write_history;
    const BtfHistoric *first = indexed ? task.subject->historic : NULL;
    if (task.left > 0 && task.one_history)
        write(task.subject->historic, &task);
    else if (task.left > 0 && !btf_family_list(&task.family, first, write, &task, error))
        return false;
    btf_listing_finish(&task.listing);
    return true;
}

bool btf_report_sample(BtfAnswer *answer, const char *what, GError **error)
{
    g_auto(Task) task = {.answer = answer};
    if (!start(&task, "sample", what, error))
        return false;
    const BtfValue *limit = btf_options_value(answer->options, BTF_OPT_LIMIT);
    task.left = limit ? limit->range[0] : btf_options_int(answer->options, BTF_OPT_SAMPLE, 1);
    task.random = btf_options_sampling(answer->options);
    task.listing = btf_listing_start(answer, task.what);
    BtfHistoryVisitor *write = task.permutations ? write_random_permutation : write_history;
    while (task.left > 0 && task.one_history)
        write(task.subject->historic, &task);
    if (task.left > 0 && !btf_family_sample(&task.family, &task.random, write, &task, error))
        return false;
    btf_listing_finish(&task.listing);
    return true;
}
