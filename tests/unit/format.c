/* The JSON builder, and numbers and text as they stand in files. */
#include "../support/support.h"

#include "base/format.h"
#include "base/json.h"

#include <math.h>

TEST(json_places_commas_and_lines)
{
    g_autoptr(GString) out = g_string_new(NULL);
    BtfJson json = btf_json_start(out);
    btf_json_open_object(&json, NULL);
    btf_json_open_object(&json, "empty");
    btf_json_close_object(&json);
    btf_json_int(&json, "least", INT64_MIN);
    btf_json_new_line(&json, 2);
    btf_json_open_array(&json, "list");
    btf_json_bool(&json, NULL, true);
    btf_json_null(&json, NULL);
    json.tight = true;
    btf_json_number(&json, NULL, -0.0504, 3);
    btf_json_number(&json, NULL, NAN, 3);
    btf_json_digits(&json, NULL, "1.50");
    btf_json_new_line(&json, 0);
    btf_json_close_array(&json);
    btf_json_close_object(&json);
    btf_json_finish(&json);
    assert_string_equal(out->str, "{\"empty\": {}, \"least\": -9223372036854775808,\n"
                                  "  \"list\": [true, null,-0.05,null,1.50\n]}\n");
}

TEST(json_may_be_drained_while_open)
{
    g_autoptr(GString) out = g_string_new(NULL);
    BtfJson json = btf_json_start(out);
    btf_json_open_array(&json, NULL);
    btf_json_int(&json, NULL, 1);
    g_string_truncate(out, 0);
    btf_json_int(&json, NULL, 2);
    btf_json_close_array(&json);
    assert_string_equal(out->str, ", 2]");
}

TEST(text_is_escaped)
{
    g_autoptr(GString) out = g_string_new(NULL);
    BtfJson json = btf_json_start(out);
    btf_json_string(&json, "a\"", "</script><!-- <é\\\n");
    assert_string_equal(out->str, "\"a\\\"\": \"\\u003c/script>\\u003c!-- <é\\\\\\u000a\"");
    assert_text(btf_xml_text("<a&\"\xff"), "&lt;a&amp;&quot;\uFFFD");
}

TEST(numbers_round_as_the_c_library_does)
{
    for (int i = -20000; i <= 20000; i++) {
        double value = i / 997.0;
        char expected[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(expected, sizeof expected, "%.3f", value);
        assert_true(g_ascii_strtod(btf_number(value).text, NULL) == g_ascii_strtod(expected, NULL));
    }
    assert_string_equal(btf_number(-0.0004).text, "0");
    assert_string_equal(btf_number(99.9996).text, "100");
    assert_string_equal(btf_rounded(0.00000105, 9).text, "0.00000105");
    assert_string_equal(btf_rounded(-1e15, 9).text, "-1000000000000000");
}

TEST(printf_means_what_it_does_in_c)
{
    g_autoptr(GString) out = g_string_new(NULL);
    btf_printf(out, "%s=%d, %02x%% %s%c", "a", -12, 10U, "b", '!');
    assert_string_equal(out->str, "a=-12, 0a% b!");
}

RUN_TESTS(CASE(json_places_commas_and_lines), CASE(json_may_be_drained_while_open),
          CASE(text_is_escaped), CASE(numbers_round_as_the_c_library_does),
          CASE(printf_means_what_it_does_in_c))
