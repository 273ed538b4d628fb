/* The worker pool, over pipes that pass a few bytes at a time. */
#include "gallery/pool.h"
#include "../support/support.h"

#include <errno.h>
#include <sys/uio.h>
#include <unistd.h>

enum { TASKS = 12, PIECE_BYTES = 100, CRASHED = -1, DYING_TASK = 5 };

static bool pipes_are_narrow, dies_after_a_piece;

/* Every third call is interrupted, and the others are short. */
static bool narrow(struct iovec *piece)
{
    static int calls;
    if (!pipes_are_narrow)
        return true;
    piece->iov_len = MIN(piece->iov_len, PIECE_BYTES);
    errno = EINTR;
    return ++calls % 3 != 0;
}

/* These two stand in for those of the C library. */
/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
ssize_t read(int descriptor, void *bytes, size_t size)
{
    struct iovec piece = {bytes, size};
    return narrow(&piece) ? readv(descriptor, &piece, 1) : -1;
}

ssize_t write(int descriptor, const void *bytes, size_t size)
{
    struct iovec piece = {(void *)bytes, size};
    ssize_t count = narrow(&piece) ? writev(descriptor, &piece, 1) : -1;
    if (count > 0 && dies_after_a_piece)
        _exit(1);
    return count;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

static void fill(BtfResult *result, void *data G_GNUC_UNUSED)
{
    dies_after_a_piece = result->task == DYING_TASK;
    result->status = result->task;
    memset(result->text, 'a' + result->task, sizeof result->text - 1);
}

static void keep(const BtfResult *result, void *data)
{
    g_array_append_vals(data, result, 1);
}

TEST(results_arrive_whole_or_count_as_a_crash)
{
    g_autoptr(GArray) results = g_array_new(FALSE, FALSE, sizeof(BtfResult));
    BtfPool pool = {.tasks = TASKS,
                    .workers = 3,
                    .work = fill,
                    .receive = keep,
                    .crashed = CRASHED,
                    .data = results};
    pipes_are_narrow = true;
    bool done = btf_pool_run(&pool, NULL);
    pipes_are_narrow = false;
    assert_true(done);
    assert_int_equal(results->len, TASKS);
    bool seen[TASKS] = {false};
    for (int i = 0; i < TASKS; i++) {
        const BtfResult *result = &g_array_index(results, BtfResult, i);
        assert_false(seen[result->task]);
        seen[result->task] = true;
        if (result->task == DYING_TASK) {
            assert_int_equal(result->status, CRASHED);
            continue;
        }
        g_autofree char *text = g_strnfill(sizeof result->text - 1, (char)('a' + result->task));
        assert_int_equal(result->status, result->task);
        assert_string_equal(result->text, text);
    }
}

RUN_TESTS(CASE(results_arrive_whole_or_count_as_a_crash))
