/* Lists as people paste them from exams, TeX, Markdown and code. */
#include "../support/support.h"

#include "text/keyfile.h"
#include "text/keylist.h"
#include "text/operations_text.h"

static const BtfKeyRules usual = {.most = 1000};

/* The keys in the order typed, parted by bars, then the notes; or "error: " and why. */
static char *reading_of(const char *list, bool is_file, const BtfKeyRules *rules)
{
    g_autofree char *text = g_strdup(list);
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(BtfKeys) keys = btf_keys_read(text, is_file, rules, notes, &error);
    if (!keys)
        return g_strconcat("error: ", error->message, NULL);
    GString *out = g_string_new(NULL);
    for (int i = 0; i < keys->n; i++)
        g_string_append_printf(out, "%s%s", i ? "|" : "", btf_key_name(keys, keys->ranks[i], NULL));
    for (int i = 0; i < BTF_LEN(notes); i++)
        g_string_append_printf(out, " note: %s", (char *)notes->pdata[i]);
    return g_string_free(out, FALSE);
}

/* `expected` is the whole reading, where * stands for any text. */
static bool reads_as(const char *list, bool is_file, const BtfKeyRules *rules, const char *expected)
{
    g_autofree char *actual = reading_of(list, is_file, rules);
    if (g_pattern_match_simple(expected, actual))
        return true;
    print_error("%s\n  gives %s\n  and not %s\n", list, actual, expected);
    return false;
}

static void check_cases(const char *const (*cases)[2], int count)
{
    int faults = 0;
    for (int i = 0; i < count; i++)
        faults += !reads_as(cases[i][0], false, &usual, cases[i][1]);
    assert_int_equal(faults, 0);
}

/* Each form, with X, Y and Z for its keys, as one argument, as several, and in a file. */
static void check_forms(const char *const *forms, int count, const char *const keys[3])
{
    g_autofree char *expected =
        g_strdup_printf("%s|%s|%s note: dropped *", keys[0], keys[1], keys[2]);
    int faults = 0;
    for (int i = 0; i < count; i++) {
        g_autoptr(GString) list = g_string_new(forms[i]);
        for (int key = 0; key < 3; key++)
            g_string_replace(list, (char[]){(char)('X' + key), '\0'}, keys[key], 0);
        g_auto(GStrv) arguments = g_strsplit(list->str, " ", -1);
        g_autofree char *joined =
            btf_keylist_join((const char *const *)arguments, (int)g_strv_length(arguments));
        faults += !reads_as(list->str, false, &usual, expected) ||
                  !reads_as(list->str, true, &usual, expected) ||
                  !reads_as(joined, false, &usual, expected);
    }
    assert_int_equal(faults, 0);
}

TEST(decoration_is_dropped_with_a_note)
{
    static const char *const forms[] = {
        "X，Y，Z",
        "X、Y、Z。",
        "（X；Y；Z）",
        "X -> Y -> Z",
        "X->Y->Z",
        "X → Y → Z",
        "X⇒Y⇒Z",
        "X => Y => Z",
        "$X \\to Y \\rightarrow Z$",
        "X & Y & Z \\\\",
        "X|Y|Z",
        "| X | Y | Z |",
        "X · Y · Z",
        "X/Y/Z",
        "X - Y - Z",
        "X, Y and Z",
        "X,Y, and Z.",
        "X, Y & Z",
        "X then Y, and then Z",
        "X, Y, followed by Z",
        "X, Y, Z.",
        "“X”, “Y” and “Z”",
        "Given X, Y, Z",
        "Insert X, Y, Z.",
        "Insert X Y Z",
        "Insert the keys X, Y and Z into an empty tree.",
        "Insert X, Y, Z, in this order, into a B-tree.",
        "Draw a B+ tree for the keys X, Y, Z.",
        "Keys: X, Y, Z",
        "Q3: X, Y, Z",
        "1. X, Y, Z",
        "1. X Y Z",
        "2. Insert X, Y and Z.",
        "(a) X, Y, Z",
        "(ii) X, Y, Z",
        "(i) X Y Z",
        "b) X, Y, Z",
        "3. (a) [X, Y, Z]",
        "1. X\n2. Y\n3. Z\n",
        "Add X, Y, Z to a tree",
        "$X$, $Y$, $Z$",
        "$X$, $Y$ and $Z$.",
        "(X,\\,Y,\\,Z)",
        "X\\;Y\\quad Z",
        "X,~Y,\\ Z",
        "⟨X, Y, Z⟩",
        "$\\pi = \\langle X, Y, Z \\rangle$",
        "$\\left\\{X, Y, Z\\right\\}$",
        "\\textbf{X}, \\texttt{Y}\\text{ and }Z",
        "**X**, *Y*, _Z_",
        "`X`, `Y`, `Z`",
        "`X, Y, Z`",
        "```\nX, Y, Z\n```",
        "```text\nX\nY\nZ\n```",
        "- X\n- Y\n- Z\n",
        "* X\n* Y\n* Z",
        "• X\n• Y\n• Z",
        "array([X, Y, Z])",
        "np.array([X, Y,\n Z], dtype=int)",
        "array([X, Y, Z], dtype=np.int64)",
        "c(X, Y, Z)",
        "x <- c(X, Y, Z)",
        "c(\"X\", \"Y\", \"Z\")",
        "Permutation([X, Y, Z])",
        "List.of(X, Y, Z)",
        "let v = vec![X, Y, Z];",
        "int a[3] = {X, Y, Z};",
        "std::vector<int> v{X, Y, Z};",
        "[np.int64(X), np.int64(Y), np.int64(Z)]",
        "t.insert(X); t.insert(Y); t.insert(Z);",
        "[1] X Y Z",
        "[1] X Y\n[3] Z",
    };
    check_forms(forms, BTF_COUNT(forms), (const char *const[]){"7", "2", "11"});
    check_forms(forms, BTF_COUNT(forms), (const char *const[]){"−7", "2.5", "-11"});
    check_forms(forms, BTF_COUNT(forms), (const char *const[]){"K", "B", "R"});
    check_forms(forms, BTF_COUNT(forms), (const char *const[]){"I", "A", "a"});
}

TEST(nothing_that_may_be_a_key_is_dropped)
{
    static const char *const cases[][2] = {
        {"７，２，１１", "7|2|11 note: dropped '，' *"},
        {"７ ２ １１", "7|2|11"},
        {"array([7., 2., 11.])", "7.|2.|11. note: *"},
        {"7., 2., 11.", "7.|2.|11."},
        {"Insert c b a into a tree", "c|b|a note: dropped 'Insert', 'into a tree' *"},
        {"K, B, K.", "error: the key 'K' comes twice*"},
        {"Ann, Bob, Ann.", "Ann|Bob|Ann. note: 'Ann' comes twice*"},
        {"Insert 7, 2 into a tree of order 3", "error: '3' stands beside*"},
        {"Insert K, B into a 2-3 tree", "error: '2-3' stands beside*"},
        {"Insert 7, 2 and delete 7", "error: *"},
        {"Insert 7, 2 in reverse", "error: 'reverse' stands beside*"},
        {"Insert 1 to 3 in descending order", "error: *the keys fall*"},
        {"range(1, 8)", "error: 'range' stands beside*"},
        {"list(range(1, 8))", "error: *FIRST..LAST, which includes both"},
        {"np.arange(1, 8)", "error: *FIRST..LAST, which includes both"},
        {"seq(1, 8, 2)", "error: *FIRST..LAST, which includes both"},
        {"c(7L, 2L, 11L)", "7|2|11 note: dropped *"},
        {"c(9, 1:3)", "9|1|2|3 note: dropped *"},
        {"c(1L:3L)", "1|2|3 note: dropped *"},
        {"1. 2. 3.", "1.|2.|3.*"},
        {"[1. 2.5 3.5]", "1.|2.5|3.5"},
        {"K, B, R (5 points)", "*note: 'R (5 points)' is read as one key*"},
        {"K B R [5 marks]", "*note: '[5' is read as one key*"},
        {"K, B, R respectively", "*note: 'R respectively' is read as one key*"},
        {"K, B or R", "*note: 'B or R' is read as one key*"},
        {"K, B y R", "*note: 'B y R' is read as one key*"},
        {"K, B, R, etc.", "*note: 'etc.' is read as one key*"},
        {"sorted([7, 2])", "error: 'sorted' stands beside*"},
        {"Permutation(2, 1, 3)", "error: 'Permutation' stands beside*"},
        {"7, - 2, 11", "error: *"},
        {"7, 2, a", "error: numbers are mixed*"},
        {"7 2 eleven", "error: numbers are mixed*"},
        {"7, 2 and eleven", "error: numbers are mixed*"},
        {"Insert 1,5 2,5", "error: these commas*"},
        {"1 & 6\n2 & 7", "error: *"},
    };
    check_cases(cases, BTF_COUNT(cases));
}

TEST(names_and_quoted_keys_are_literal)
{
    static const char *const cases[][2] = {
        {"Peru, Trinidad and Tobago, St. Lucia", "Peru|Trinidad and Tobago|St. Lucia"},
        {"Vitamin A, B, C", "Vitamin A|B|C note: *among single letters*"},
        {"Key West, A, B", "Key West|A|B note: *among single letters*"},
        {"A, B, Malcolm X", "A|B|Malcolm X note: *among single letters*"},
        {"K, \"B and R\"", "K|B and R note: *among single letters*"},
        {"K, B, \"R.\"", "K|B|R. note: *among single letters*"},
        {"a, and, b", "a|and|b"},
        {"a, &, b", "a|&|b"},
        {"a + b * c", "a|+|b|*|c"},
        {"A*, B*", "A*|B*"},
        {"A., B., C.", "A.|B.|C."},
        {"I/O, R&D", "I/O|R&D"},
        {"f(a), g(b)", "f(a)|g(b)"},
        {"1/2,3/4", "1/2|3/4 note: *not numbers*"},
        {"$5, $10", "$5|$10 note: *not numbers*"},
        {"1.2.3, 1.2.4", "1.2.3|1.2.4 note: *not numbers*"},
        {"100 200 300", "100|200|300"},
    };
    check_cases(cases, BTF_COUNT(cases));
    const BtfKeyRules text = {.most = 9, .compare = BTF_COMPARE_TEXT};
    assert_true(reads_as("K, B and R", false, &text, "K|B and R"));
    assert_true(reads_as("1..7", false, &text, "1..7"));
}

TEST(ranges_are_filled_in)
{
    static const char *const cases[][2] = {
        {"1..4", "1|2|3|4"},
        {"4..1", "4|3|2|1"},
        {"1…4", "1|2|3|4"},
        {"1..=4", "1|2|3|4"},
        {"{1..4}", "1|2|3|4"},
        {"1 to 4", "1|2|3|4"},
        {"A..D", "A|B|C|D"},
        {"d to a", "d|c|b|a"},
        {"−2..1", "−2|-1|0|1"},
        {"-1..-3", "-1|-2|-3"},
        {"08..11", "08|09|10|11"},
        {"9, 1..3, 6..5", "9|1|2|3|6|5"},
        {"1, 2, ..., 5", "1|2|3|4|5 note: *steps of 1"},
        {"$1,\\ldots,4$", "1|2|3|4 note: *steps of 1"},
        {"100,200,\\dots,500", "100|200|300|400|500 note: *steps of 100"},
        {"9 7 ... 1", "9|7|5|3|1 note: *steps of 2"},
        {"a, c, …, g", "a|c|e|g note: *steps of 2"},
        {"1, ..., 3, 6, ..., 9", "1|2|3|6|7|8|9 note: *"},
        {"Insert the keys from 1 to 3 in ascending order.", "1|2|3 note: dropped *"},
        {"2,4,6...10", "2|4|6|8|10 note: *steps of 2"},
        {"2, 4, ..., 9", "error: *equal steps*"},
        {"1, 2, 4, ..., 64", "error: *equal steps*"},
        {"1, 2, 3, ...", "error: dots need a key on each side*"},
        {"0.5..3", "error: *whole numbers*"},
        {"Z..a", "error: *one alphabet*"},
        {"1..1001", "error: more than 1000 keys*"},
        {"1..999999999999999", "error: more than 1000 keys*"},
        {"1..1000", "1|2|*|999|1000"},
    };
    check_cases(cases, BTF_COUNT(cases));
}

TEST(operations_take_pasted_lists_within_their_limit)
{
    g_autoptr(BtfWords) words = btf_words_new(G_MAXINT);
    g_autoptr(GByteArray) verbs = g_byte_array_new();
    g_autoptr(GError) error = NULL;
    assert_true(
        btf_operations_read("insert 1..3 and 9; delete $2$.", words, verbs, &usual, NULL, NULL));
    assert_memory_equal(words->pool->str,
                        "1\0"
                        "2\0"
                        "3\0"
                        "9\0"
                        "2",
                        10);
    assert_false(btf_operations_read("find 1..5000001", words, verbs, &usual, NULL, &error));
    assert_int_equal(error->code, BTF_ERROR_LIMIT);
    assert_int_equal(words->start->len, 6);
}

TEST(surprising_orders_get_a_note)
{
    static const char *const cases[][2] = {
        {"apple, Banana", "apple|Banana note: *'Banana' is less than 'apple'*"},
        {"Apple, banana", "Apple|banana"},
        {"IV, IX, V", "IV|IX|V note: Roman numerals*"},
        {"I, V, X", "I|V|X"},
        {"1 000 2 500", "1|000|2|500 note: *not thousands"},
    };
    check_cases(cases, BTF_COUNT(cases));
}

/* Reads the spelling that the message gives after `lead`, with the options that it names. */
static bool advice_leads_to(const char *list, const char *lead, const char *expected)
{
    g_autofree char *message = reading_of(list, false, &usual);
    const char *advice = strstr(message, lead);
    if (!advice) {
        print_error("%s\n  gives %s\n", list, message);
        return false;
    }
    BtfKeyRules rules = usual;
    rules.skip_duplicates = strstr(message, "--duplicates skip") != NULL;
    rules.compare = strstr(message, "--compare text") ? BTF_COMPARE_TEXT : BTF_COMPARE_AUTO;
    advice += strlen(lead);
    g_autofree char *spelling =
        g_str_has_suffix(lead, "'") ? g_strndup(advice, strcspn(advice, "'")) : g_strdup(list);
    return reads_as(spelling, false, &rules, expected);
}

TEST(advice_leads_to_the_right_keys)
{
    static const char *const cases[][3] = {
        {"1-4", "write '", "1|2|3|4"},
        {"1:4", "write '", "1|2|3|4"},
        {"A–C", "write '", "A|B|C"},
        {"7-2-11", "write '", "7|2|11"},
        {"EASY", "write '", "E|A|S|Y"},
        {"TREE", "write '", "T|R|E note: skipped*"},
        {"\"K B R\"", "write '", "K|B|R"},
        {"\"7, 2, 11\"", "write '", "7|2|11"},
        {"1 000, 2 500", "write '", "1000|2500"},
        {"1 000, 2 500", "' or '", "1|000|2|500"},
        {"$1\\,000\\,000$; $2\\,500$", "write '", "1000000|2500"},
        {"2, 4..8", "write '", "2|4|6|8 note: *"},
        {"2, 4..8", "or '", "2|4|5|6|7|8"},
        {"Insert 7, 2 and 11 into a tree of order 3", "write '", "7|2|11"},
        {"Insert 1 to 3 and 9 with m = 2", "write '", "1|2|3|9"},
        {"Insert K, B, R into the tree T.", "write '", "K|B|R"},
        {"9 10 a", "--compare text", "9|10|a"},
    };
    int faults = 0;
    for (int i = 0; i < BTF_COUNT(cases); i++)
        faults += !advice_leads_to(cases[i][0], cases[i][1], cases[i][2]);
    assert_int_equal(faults, 0);

    static const char *const not_text[] = {"7 and 2 or 11", "7, 2, ..., n", "7, 2 and x", "9, 1-7",
                                           "**7, 2, 11"};
    for (int i = 0; i < BTF_COUNT(not_text); i++) {
        g_autofree char *message = reading_of(not_text[i], false, &usual);
        assert_contains(message, "error: ");
        assert_null(strstr(message, "--compare text"));
    }
}

TEST(keys_that_look_decorated_are_written_in_quotes)
{
    char list[] = "K, B, \"R.\"";
    g_autoptr(BtfKeys) keys = btf_keys_read(list, false, &usual, NULL, NULL);
    g_autoptr(GString) written = g_string_new(NULL);
    btf_append_keys(written, keys, keys->ranks, keys->n);
    assert_true(reads_as(written->str, false, &usual, "K|B|R. note: *among single letters*"));
}

RUN_TESTS(CASE(decoration_is_dropped_with_a_note), CASE(nothing_that_may_be_a_key_is_dropped),
          CASE(names_and_quoted_keys_are_literal), CASE(ranges_are_filled_in),
          CASE(operations_take_pasted_lists_within_their_limit), CASE(surprising_orders_get_a_note),
          CASE(advice_leads_to_the_right_keys),
          CASE(keys_that_look_decorated_are_written_in_quotes))
