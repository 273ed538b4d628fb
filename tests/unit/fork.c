/* A program may draw, fork and draw again, though newer releases of Pango keep a thread. */
#include "../support/support.h"

#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60 };

/* Each round asks for a font that the process has not seen. */
static GString *draw_in_a_new_font(int round)
{
    g_autofree char *options = g_strdup_printf(PAPER_KEYS " --set font=Font%d", round);
    return file_of("walkthrough", "svg", options);
}

TEST(a_child_draws_what_its_parent_does)
{
    for (int round = 0; round < rounds(6); round++) {
        g_autoptr(GString) expected = file_of("walkthrough", "svg", PAPER_KEYS);
        g_string_free(draw_in_a_new_font(2 * round), TRUE);
        pid_t child = fork();
        if (child == 0) {
            alarm(PATIENCE_SECONDS);
            g_string_free(draw_in_a_new_font(2 * round + 1), TRUE);
            _exit(g_string_equal(file_of("walkthrough", "svg", PAPER_KEYS), expected) ? 0 : 1);
        }
        int status = -1;
        assert_int_equal(waitpid(child, &status, 0), child);
        assert_int_equal(status, 0);
    }
}

RUN_TESTS(CASE(a_child_draws_what_its_parent_does))
