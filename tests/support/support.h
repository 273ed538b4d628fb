/* What the unit tests share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "command/job.h"
#include "command/subject.h"

#define PAPER_KEYS "6,1,2,4,7,5,9,8,3"

#define TEST(name) static void name(void **state G_GNUC_UNUSED)
#define CASE cmocka_unit_test
#define RUN_TESTS(...)                                                                             \
    int main(void)                                                                                 \
    {                                                                                              \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, NULL, NULL);                                          \
    }

/* `count` times the environment's BTFIG_TEST_SCALE, for long runs of the seeded tests. */
int rounds(int count);

/* The options and keys of a shell-like line. */
BtfOptions *options_of(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* What `btfig COMMAND WHAT OPTIONS` prints, without its last line end; or "error: " and why. */
char *report_of(const char *command, const char *what, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Takes `actual` over. */
void assert_text(char *actual, const char *expected);
void assert_contains(const char *text, const char *part);

/* A figure as it is before any format scales it. */
BtfScene *scene_of(const char *figure, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The bytes of a figure. */
GString *file_of(const char *figure, const char *format, const char *options);

char *historic_text(const BtfHistoric *historic);

/* Each order from 3 to 7, the even ones with both split rules. */
extern const BtfOrder small_orders[7];

/* Cuts from the text of `info` the line that only an input of keys gives, and returns the text. */
char *without_insertion(char *info);
