/* Saving under faults. This program has its own rename and link, so that a test can act at the
   moment when drafts are on the disk. */
#include "../support/support.h"

#include "base/save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utime.h>

#define OLD_FILES "a=old c=old"
#define NEW_FILES "a=new b=new c=new d=new"

/* Runs before each rename, which fails if it returns false. */
static bool (*before_rename)(void);
static bool has_links;
static int renames, failing_rename;

int rename(const char *old, const char *new)
{
    renames++;
    if (!before_rename || before_rename())
        return renameat(AT_FDCWD, old, AT_FDCWD, new);
    errno = EIO;
    return -1;
}

int linkat(int fromfd, const char *from, int tofd, const char *to, int flags)
{
    if (has_links)
        return (int)syscall(SYS_linkat, fromfd, from, tofd, to, flags);
    errno = EPERM;
    return -1;
}

int link(const char *from, const char *to)
{
    return linkat(AT_FDCWD, from, AT_FDCWD, to, 0);
}

static int compare_texts(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static GPtrArray *names_here(void)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(".", 0, NULL);
    for (const char *name; (name = g_dir_read_name(listing));)
        g_ptr_array_add(names, g_strdup(name));
    g_ptr_array_sort(names, compare_texts);
    return names;
}

/* "name=content" for every file, hidden ones too. */
static char *folder_text(void)
{
    g_autoptr(GPtrArray) names = names_here();
    GString *text = g_string_new(NULL);
    for (int i = 0; i < BTF_LEN(names); i++) {
        g_autofree char *content = NULL;
        g_file_get_contents(names->pdata[i], &content, NULL, NULL);
        g_string_append_printf(text, "%s%s=%s", i ? " " : "", (char *)names->pdata[i], content);
    }
    return g_string_free(text, FALSE);
}

static void empty_folder(void)
{
    g_autoptr(GPtrArray) names = names_here();
    for (int i = 0; i < BTF_LEN(names); i++)
        g_unlink(names->pdata[i]);
}

static void start_with_old_files(bool (*hook)(void))
{
    before_rename = NULL;
    empty_folder();
    assert_true(g_file_set_contents_full("a", "old", -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    assert_true(g_file_set_contents_full("c", "old", -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL));
    before_rename = hook;
    has_links = true;
    renames = 0;
}

static bool save_new_files(void)
{
    g_autoptr(GArray) files = btf_files_new();
    for (const char *const *name = (const char *const[]){"a", "b", "c", "d", NULL}; *name; name++)
        btf_files_add(files, *name, g_string_new("new"));
    return btf_files_save(files, NULL);
}

static bool fail_once(void)
{
    return renames != failing_rename;
}

TEST(a_failed_rename_is_rolled_back)
{
    for (int links = 0; links < 2; links++) {
        for (failing_rename = 1;; failing_rename++) {
            start_with_old_files(fail_once);
            has_links = links;
            bool saved = save_new_files();
            assert_int_equal(saved, renames < failing_rename);
            assert_text(folder_text(), saved ? NEW_FILES : OLD_FILES);
            if (saved)
                break;
        }
        assert_true(failing_rename > (links ? 2 : 4));
    }
}

static bool make_d_meanwhile(void)
{
    return renames > 1 ||
           g_file_set_contents_full("d", "other", -1, G_FILE_SET_CONTENTS_NONE, 0666, NULL);
}

TEST(a_file_that_appears_meanwhile_is_replaced)
{
    start_with_old_files(make_d_meanwhile);
    assert_true(save_new_files());
    assert_text(folder_text(), NEW_FILES);
}

static gint heard;

static void hear(int number)
{
    g_atomic_int_set(&heard, number);
}

/* Like Pango's thread, this one blocks nothing. */
static void *take_interrupt(void *unused G_GNUC_UNUSED)
{
    sigset_t none;
    sigemptyset(&none);
    pthread_sigmask(SIG_SETMASK, &none, NULL);
    raise(SIGINT);
    return NULL;
}

static bool interrupt_another_thread(void)
{
    if (renames == 1)
        g_thread_join(g_thread_new(NULL, take_interrupt, NULL));
    return !g_atomic_int_get(&heard);
}

/* The signal that ends a child which saves, or 0. */
static int signal_of_saving_child(void)
{
    pid_t child = fork();
    if (child == 0) {
        signal(SIGINT, SIG_DFL);
        _exit(save_new_files());
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

TEST(an_interrupt_in_another_thread_waits)
{
    start_with_old_files(interrupt_another_thread);
    assert_int_equal(signal_of_saving_child(), SIGINT);
    assert_text(folder_text(), NEW_FILES);
}

TEST(a_program_keeps_its_handler)
{
    start_with_old_files(interrupt_another_thread);
    void (*before)(int) = signal(SIGINT, hear);
    assert_true(save_new_files());
    assert_int_equal(g_atomic_int_get(&heard), SIGINT);
    assert_true(signal(SIGINT, before) == hear);
    g_atomic_int_set(&heard, 0);
}

static void age_all_files(void)
{
    g_autoptr(GPtrArray) names = names_here();
    for (int i = 0; i < BTF_LEN(names); i++)
        assert_int_equal(utime(names->pdata[i], &(struct utimbuf){1, 1}), 0);
}

static bool sweep_meanwhile(void)
{
    btf_files_sweep(".");
    age_all_files();
    btf_files_sweep(".");
    return true;
}

TEST(a_sweep_spares_a_living_writer)
{
    start_with_old_files(sweep_meanwhile);
    assert_true(save_new_files());
    assert_text(folder_text(), NEW_FILES);
}

static bool be_killed(void)
{
    return raise(SIGKILL) == 0;
}

TEST(a_sweep_clears_up_after_a_killed_writer)
{
    start_with_old_files(be_killed);
    assert_int_equal(signal_of_saving_child(), SIGKILL);
    g_autofree char *left = folder_text();
    assert_contains(left, ".btfig-draft-");
    btf_files_sweep(".");
    assert_text(folder_text(), OLD_FILES);
}

/* Another machine's draft, and one of version 1.0 whose process id means nothing here. */
TEST(other_drafts_go_by_their_age)
{
    start_with_old_files(NULL);
    g_autofree char *by_id =
        g_strdup_printf(".btfig-draft-%x-%d-abcdef", g_str_hash(g_get_host_name()), G_MAXINT);
    const char *const drafts[] = {".btfig-draft-0-abcdef.lock", ".btfig-draft-0-abcdef.1", by_id};
    for (int i = 0; i < BTF_COUNT(drafts); i++)
        assert_true(g_file_set_contents(drafts[i], "x", -1, NULL));
    g_autofree char *all = folder_text();
    btf_files_sweep(".");
    assert_text(folder_text(), all);
    age_all_files();
    btf_files_sweep(".");
    assert_text(folder_text(), OLD_FILES);
}

int main(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    if (!folder || chdir(folder) != 0)
        return EXIT_FAILURE;
    const struct CMUnitTest tests[] = {
        CASE(a_failed_rename_is_rolled_back),       CASE(a_file_that_appears_meanwhile_is_replaced),
        CASE(an_interrupt_in_another_thread_waits), CASE(a_program_keeps_its_handler),
        CASE(a_sweep_spares_a_living_writer),       CASE(a_sweep_clears_up_after_a_killed_writer),
        CASE(other_drafts_go_by_their_age)};
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    empty_folder();
    g_rmdir(folder);
    return failed;
}
