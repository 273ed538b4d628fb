#include "../fuzz/targets.h"
#include "../support/support.h"
#include "../support/textbook.h"

#include "base/ini.h"
#include "core/insertion.h"
#include "text/btree_text.h"
#include "text/sequence_text.h"

#include <glib/gstdio.h>

/* The keys in the order typed, each as NAME:RANK, then the notes; or "error: " and why. */
static char *reading_of(BtfOptions *given)
{
    g_autoptr(BtfOptions) options = given;
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(BtfSubject) subject =
        btf_subject_read(options, BTF_NEEDS_PERMUTATION, 1000, notes, &error);
    if (!subject)
        return g_strconcat("error: ", error->message, NULL);
    GString *text = g_string_new(NULL);
    for (int i = 0; i < subject->n; i++) {
        BtfNameRoom room;
        int rank = subject->permutation[i];
        g_string_append_printf(text, "%s%s:%d", i ? " " : "",
                               btf_key_name(subject->keys, rank, &room), rank + 1);
    }
    for (int i = 0; i < BTF_LEN(notes); i++)
        g_string_append_printf(text, " note: %s", (char *)notes->pdata[i]);
    return g_string_free(text, FALSE);
}

/* `expected` is the whole reading, where * stands for any text. */
static void assert_reading(char *actual, const char *input, const char *expected)
{
    if (!g_pattern_match_simple(expected, actual))
        fail_msg("%s\ngives %s\nand not %s", input, actual, expected);
    g_free(actual);
}

static void check_lines(const char *const (*cases)[2], int count)
{
    for (int i = 0; i < count; i++)
        assert_reading(reading_of(options_of("%s", cases[i][0])), cases[i][0], cases[i][1]);
}

static void check_file(const char *bytes, gssize size, const char *options, const char *expected)
{
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    assert_true(g_file_set_contents(path, bytes, size, NULL));
    char *actual = reading_of(options_of("-i %s %s", path, options));
    g_unlink(path);
    assert_reading(actual, bytes, expected);
}

#define CLEAN "6:3 1:1 2:2"

TEST(ordinary_lists_read_like_clean_ones)
{
    static const char *const lists[] = {
        "6,1,2",
        "'(6,1,2)'",
        "'[6, 1, 2]'",
        "[6, 1, 2]",
        "'{6,1,2}'",
        "'6; 1; 2'",
        "'6;' '1;' 2",
        "6 1 2",
        "'6 1 2'",
        "6,1,2,",
        "6, 1, 2",
        "'6,1, 2'",
        "'6 , 1 , 2'",
        "'π = (6,1,2)'",
        "π = '(6,1,2)'",
        "pi=6,1,2",
        "'$\\pi=(6,1,2)$'",
        "'$\\pi = \\left(6,1,2\\right)$.'",
        "'\\(\\pi^{(1)}=(6,1,2)\\)'",
        "'\\{6,1,2\\}'",
        "'$6,1,2$'",
        "'6,\u00a01,\u00a02'",
        "6\u00a01\u202f2",
        "'[\"6\",\"1\",\"2\"]'",
        "'(6,1,2,)'",
        "'6\t1\t2'",
        "'6\n1\n2\n'",
        "'[6 1 2]'",
        "'keys = [6, 1, 2];'",
    };
    for (int i = 0; i < BTF_COUNT(lists); i++)
        assert_reading(reading_of(options_of("%s", lists[i])), lists[i], CLEAN);
}

TEST(numbers_compare_exactly)
{
    static const char *const cases[][2] = {
        {"-1 0 -2", "-1:2 0:3 -2:1"},
        {"-1,0,-2", "-1:2 0:3 -2:1"},
        {"−1 0 –2 -.5", "−1:2 0:4 –2:1 -.5:3"},
        {"1.5 1e3 007 3973769363 +2 1E-3", "1.5:2 1e3:5 007:4 3973769363:6 +2:3 1E-3:1"},
        {"100000000000000000000000000002 100000000000000000000000000001 1e29", "*2:3 *1:2 1e29:1"},
        {"-9007199254740993 -9007199254740992 0.10000000000000000001 0.1", "*3:1 *2:2 *01:4 0.1:3"},
        {"1e999 2e998 1e-999 0", "1e999:4 2e998:3 1e-999:2 0:1"},
        {"0 2 1", "0:1 2:3 1:2"},
        {"'1,5; 1,25; 3'", "1,5:2 1,25:1 3:3 note: *decimal marks"},
        {"1,5 1,25 --decimal comma", "1,5:2 1,25:1"},
        {"1,000, 999 --decimal point", "1,000:2 999:1"},
        {"6,1 2 --separator comma", CLEAN},
    };
    check_lines(cases, BTF_COUNT(cases));
}

TEST(text_compares_by_code_point)
{
    static const char *const cases[][2] = {
        {"E A S Y", "E:2 A:1 S:3 Y:4"},
        {"'New York' Berlin", "New York:2 Berlin:1"},
        {"'\"New York\" Berlin'", "New York:2 Berlin:1"},
        {"'New York, Berlin'", "New York:2 Berlin:1"},
        {"'“New York”, Berlin'", "New York:2 Berlin:1"},
        {"'Washington, DC' Berlin", "Washington, DC:2 Berlin:1"},
        {"\"['b', 'a']\"", "b:2 a:1"},
        {"é z Z Я 日本", "é:3 z:2 Z:1 Я:4 日本:5"},
        {"abcdefgz abcdefga", "abcdefgz:2 abcdefga:1"},
        {"\"O'Brien\" \"d'Arc\"", "O'Brien:1 d'Arc:2 note: capitals*"},
        {"'<b>' 'a&b' '\"' '\\input{x}' % '$x$' %s ../x",
         "<b>:6 a&b:8 \":1 \\input{x}:7 %:3 $x$:2 %s:4 ../x:5"},
        {"'$x$' '$y$'", "x:1 y:2 note: dropped '$'*"},
        {"'$x$' '$y$' --compare text", "$x$:1 $y$:2"},
        {"b '&lt;' c d", "b:2 &lt;:1 c:3 d:4"},
        {"E,A S Y", "E:2 A:1 S:3 Y:4"},
        {"'(a)' '(b)'", "(a):1 (b):2"},
        {"9 10 a --compare text", "9:2 10:1 a:3"},
        {"10kg 9kg", "10kg:1 9kg:2 note: *compare as text*"},
    };
    check_lines(cases, BTF_COUNT(cases));
}

TEST(doubtful_lists_get_a_message)
{
    static const char *const cases[][2] = {
        {"9 10 a", "error: numbers are mixed with text*--compare text*"},
        {"3 5 3", "error: *'3'*positions 1 and 3*--duplicates skip*"},
        {"1 1.0", "error: *'1'*positions 1 and 2*1.0*"},
        {"0 -0", "error: *twice*"},
        {"é e\u0301", "error: *twice*"},
        {"3 5 3 --duplicates skip", "3:1 5:2 note: skipped 1 duplicate*"},
        {"612475983", "612475983:1 note: *commas*"},
        {"'(1 3)(2 4)'", "error: *cycle notation*not an insertion order*"},
        {"'π = (1,3)(2,4)'", "error: *cycle notation*"},
        {"'(1 3 2)'", "1:1 3:3 2:2 note: *not as a cycle"},
        {"1,5 2,7", "error: *--separator comma*--decimal comma*"},
        {"'1,000, 2,500'", "error: *--decimal point*"},
        {"'1,000; 2,500'", "error: *--decimal comma or --decimal point"},
        {"6,,1", "error: a key is missing*\n    ^"},
        {"[[1],2,[3]]", "error: *--tree*"},
        {"'(6,1,2'", "error: *brackets*"},
        {"'\"New York, Berlin'", "error: *not closed*"},
        {"'[]'", "error: there are no keys"},
    };
    check_lines(cases, BTF_COUNT(cases));
}

TEST(notations_point_at_the_fault)
{
    static const char *const cases[][2] = {
        {"--tree [[1],2,[3,4,5]]", "*has 3 keys*\n  [[1],2,[3,4,5]]\n         ^"},
        {"--tree [[2],1,[3]]", "*rise from left to right*\n       ^"},
        {"--tree [[1],2,[[3],4,[5]]]", "*same depth*\n          ^"},
        {"--tree [[1],[3]]", "*child before, between and after*\n       ^"},
        {"--tree [[1],2,[2]]", "*twice*\n          ^"},
        {"--tree [[1],2,[3]", "*not closed*\n  ^"},
        {"--tree [[1,2],3,[4]] --order 4", "error: *insertion*"},
        {"--historic 1(2(3(4)))", "*vertex 3 is a branching*\n         ^"},
        {"--historic 1(2,3)", "*vertex 1 is no branching*\n     ^"},
        {"--historic 1(3(2))", "*labels rise*\n      ^"},
        {"--historic 1(2(4))", "*must be 1 to 3*\n      ^"},
        {"--leaves 1,1,2", "*step 3 enters a leaf that is not there*\n      ^"},
        {"--tree [[1],2,[3],4,[5]] --pi1 1,1", "*comes twice*\n    ^"},
        {"--tree [[[1],2,[3],4,[5]],6,[[7],8,[9]]] --pi1 1,2,3,4", "error: *cannot give T*"},
    };
    check_lines(cases, BTF_COUNT(cases));
}

TEST(files_as_people_save_them)
{
    static const char *const cases[][3] = {
        {"6\n1\n2\n", "", CLEAN},
        {"6\r\n1\r\n2", "", CLEAN},
        {"6\r1\r2\r", "", CLEAN},
        {"\ufeff6,1,2\n", "", CLEAN},
        {"[\n  6,\n  1,\n  2\n]\n", "", CLEAN},
        {"6,\n1,\n2,\n", "", CLEAN},
        {"6, 1,\n2\n", "", CLEAN},
        {"# keys\n\n6 # first\n\n  1  \n2\n# end", "", CLEAN},
        {"\"6\"\n\"1\"\n\"2\"\n", "", CLEAN},
        {"key\n6\n1\n2\n", "", CLEAN " note: skipped*'key'"},
        {"My keys, 2024\n\n6\n1\n2\n", "", CLEAN " note: skipped*"},
        {"Insertion order\n6, 1, 2\n", "", CLEAN " note: skipped*"},
        {"Week 3\nkey\n6\n1\n2\n", "", CLEAN " note: skipped*"},
        {"6\n1\nx\n2\n", "", "error: *mixed with text*"},
        {"New York\nBerlin\n", "", "New York:2 Berlin:1*"},
        {"name\nb\na\n", "--header yes", "b:2 a:1*"},
        {"[\"\\u00e9\", \"a\\\"b\"]", "", "é:2 a\"b:1"},
        {"caf\xe9\nabc\n", "", "café:2 abc:1 note: *Windows-1252*"},
        {"id,key\n1,6\n2,1\n3,2\n", "", "error: *--column*\n  1  id\n  2  key"},
        {"id,key\n1,6\n2,1\n3,2\n", "--column Key", CLEAN},
        {"id,key\n1,6\n2,1\n3,2\n", "--column 2", CLEAN " note: skipped*"},
        {"id,key\n1,6\n2,1\n3,2\n", "--column kye", "error: *no column 'kye'*"},
        {"Title\nid\tkey\na b\t6\nc\t1\nd\t2\n", "--column key", CLEAN " note: skipped*"},
        {"1,6\n2,1\n3,2\n", "--column 2", CLEAN},
        {"name,key\na\tb,6\nc,1\n&amp;,2\n", "--column key", CLEAN},
        {"1 6\n2 1\n3 2\n", "", "error: *--column*"},
        {"1  6\n2  1\n3  2\n", "--column 2", CLEAN},
        {"6 1\n2\n", "--column all", CLEAN},
        {"name;key\na;1,5\nb;1,25\n", "--column key", "1,5:2 1,25:1 note: *decimal marks"},
        {"name,key\n\"Doe, \"\"J\"\"\",6\n\"two\nlines\",1\n", "--column name",
         "Doe, \"J\":1 two lines:2"},
        {"name,key\nb,6\na,1\n", "--column 1", "b:2 a:1 note: skipped*"},
        {"name,key\nDoe, J,6\nb,1\nc,2\n", "--column key", "error: *more cells*"},
        {"name,key\na,6\nb,\nc,2\n", "--column key", "error: *line 3*no key*"},
        {"1,5\n1,25\n", "", "error: *--decimal comma*"},
        {"1,5\n1,25\n", "--decimal comma", "1,5:2 1,25:1"},
        {"# nothing\n", "", "error: *no keys"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++)
        check_file(cases[i][0], -1, cases[i][1], cases[i][2]);
    static const char *const encodings[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"};
    for (int i = 0; i < BTF_COUNT(encodings); i++) {
        gsize size;
        g_autofree char *bytes =
            g_convert("6\r\n1\r\n2\r\n", -1, encodings[i], "UTF-8", NULL, &size, NULL);
        check_file(bytes, (gssize)size, "", CLEAN);
    }
}

TEST(ini_files_name_the_line)
{
    static const char *const cases[][2] = {{"[a]\nx = 1\nX = 2\n", "f:3: *"},
                                           {"[a]\n[b]\n\n[A]\n", "f:4: *"},
                                           {"[a]\nno value\n", "f:2: *"},
                                           {"[a\n", "f:1: *"}};
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        g_autoptr(GError) error = NULL;
        assert_null(btf_ini_parse(cases[i][0], "f", &error));
        assert_reading(g_strdup(error->message), cases[i][0], cases[i][1]);
    }
}

static void run_target(const char *name, char order, const char *text)
{
    g_autofree char *bytes = g_strdup_printf("%c0%s", order, text);
    fuzz_target(name)((const uint8_t *)bytes, strlen(bytes));
}

TEST(written_objects_read_back)
{
    BtfRandom random = {4};
    for (int round = 0; round < rounds(400); round++) {
        int n = 1 + btf_random_below(&random, 120), order = 3 + round % 5;
        g_autofree int *permutation = btf_random_permutation(&random, n);
        Textbook truth;
        textbook_insert(&truth, btf_order(order, false), permutation, n);
        g_autoptr(BtfHistoric) historic =
            btf_insert_historic(btf_order(order, false), permutation, n);
        g_autofree char *keys = list_text(permutation, n), *leaves = list_text(truth.entered, n),
                        *notation = historic_text(historic);
        g_autofree char *expected =
            without_insertion(report_of("info", NULL, "--order %d %s", order, keys));
        assert_text(report_of("info", NULL, "--order %d --historic %s", order, notation), expected);
        assert_text(report_of("info", NULL, "--order %d --leaves %s", order, leaves), expected);

        g_autoptr(BtfOptions) options = options_of("--order %d --historic %s", order, notation);
        g_autoptr(BtfSubject) subject = btf_subject_read(options, BTF_NEEDS_PI1, n, NULL, NULL);
        g_autofree char *pi1 = list_text(subject->pi1, subject->n1);
        g_autofree char *first =
            report_of("list", "labellings", "--order %d %s --limit 1", order, keys);
        assert_text(report_of("list", "labellings", "--order %d --tree %s --pi1=%s --limit 1",
                              order, truth.tree, pi1),
                    first);
    }
}

TEST(awkward_keys_read_back)
{
    static const char *const parts[] = {"a", " ", ",", ";", "\\\"", "'", "\\\\", "[", "]", "(",
                                        "$", "=", "#", "*", "é",    "“", "<",    "/", "-", "@"};
    BtfRandom random = {5};
    for (int round = 0; round < rounds(3000); round++) {
        g_autoptr(GString) a = g_string_new(NULL), b = g_string_new("日");
        for (int i = 0; i <= round % 4; i++) {
            g_string_append(a, parts[btf_random_below(&random, BTF_COUNT(parts))]);
            g_string_append(b, parts[btf_random_below(&random, BTF_COUNT(parts))]);
        }
        g_autofree char *list = g_strdup_printf("[\"%s\",\"%s\"]", a->str, b->str);
        g_autoptr(BtfOptions) options = btf_options_new();
        btf_options_set(options, BTF_OPT_KEYS, list, NULL);
        assert_reading(reading_of(g_steal_pointer(&options)), list, "*:1 日*:2");
        run_target("keys", '0', list);
        run_target("btree", '0', list);
    }
}

TEST(inputs_that_the_fuzzers_keep)
{
    const char *root = TESTS_FOLDER "/fuzz/inputs";
    g_autoptr(GDir) targets = g_dir_open(root, 0, NULL);
    int count = 0;
    for (const char *target; (target = g_dir_read_name(targets));) {
        g_autofree char *folder = g_build_filename(root, target, NULL);
        g_autoptr(GDir) inputs = g_dir_open(folder, 0, NULL);
        for (const char *name; (name = g_dir_read_name(inputs)); count++) {
            g_autofree char *path = g_build_filename(folder, name, NULL), *bytes = NULL;
            gsize size;
            assert_true(g_file_get_contents(path, &bytes, &size, NULL));
            fuzz_target(target)((const uint8_t *)bytes, size);
        }
    }
    assert_true(count >= 8);
}

RUN_TESTS(CASE(ordinary_lists_read_like_clean_ones), CASE(numbers_compare_exactly),
          CASE(text_compares_by_code_point), CASE(doubtful_lists_get_a_message),
          CASE(notations_point_at_the_fault), CASE(files_as_people_save_them),
          CASE(ini_files_name_the_line), CASE(written_objects_read_back),
          CASE(awkward_keys_read_back), CASE(inputs_that_the_fuzzers_keep))
