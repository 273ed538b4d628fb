#include "../support/support.h"

#include "base/template.h"
#include "render/markup.h"
#include "render/tex_text.h"

static double grey(BtfColour colour)
{
    return 0.299 * colour.red + 0.587 * colour.green + 0.114 * colour.blue;
}

TEST(themes_work_in_grey)
{
    g_auto(GStrv) names = btf_template_names("themes");
    assert_int_equal(g_strv_length(names), 5);
    for (char **name = names; *name; name++) {
        BtfTheme theme;
        assert_true(btf_theme_load(&theme, *name, NULL, NULL, NULL));
        double red = grey(theme.colour[BTF_RED_EDGE]), black = grey(theme.colour[BTF_BLACK_EDGE]);
        assert_true(theme.red_dash > 0 ||
                    (fabs(red - black) > 0.25 && theme.red_width > 1.8 * theme.line_width));
        assert_true(fabs(red - grey(theme.colour[BTF_BACKGROUND])) > 0.4);
        for (BtfPaint fill = BTF_VERTEX_FILL; fill <= BTF_SPLIT_FILL; fill++)
            assert_true(fabs(grey(theme.colour[fill]) - grey(theme.colour[BTF_TEXT])) > 0.5);
    }
}

static char *tex_of(const char *text, bool markup)
{
    BtfTheme theme;
    btf_theme_load(&theme, "paper", NULL, NULL, NULL);
    GString *out = g_string_new(NULL);
    btf_append_tex_line(out, &theme, (BtfLine){text, markup, 10});
    return g_string_free(out, FALSE);
}

TEST(captions_read_a_little_mathematics)
{
    static const char *const cases[][3] = {
        {"$T_9$", "T₉", "$T_{9}$"},
        {"(c) $G(T,\\pi^{(1)})$", "(c) G(T, π⁽¹⁾)", "(c) $G(T,\\pi^{(1)})$"},
        {"$π_\\iota$", "π_ι", "$\\pi_{\\iota}$"},
        {"$n-1\\le -m$", "n − 1 ≤ −m", "$n-1\\le-m$"},
        {"$x_1^2_3$", "x₁²₃", "$x_{1}^{2}{}_{3}$"},
        {"$x^2_1'$", "x²₁′", "$x^{2}_{1}{}'$"},
        {"costs $5", "costs $5", "costs \\$5"},
        {"\\$5 and \\$6 \\relax", "$5 and $6 \\relax", "\\$5 and \\$6 \\textbackslash{}relax"},
    };
    for (int i = 0; i < BTF_COUNT(cases); i++) {
        assert_text(btf_markup_plain(cases[i][0], true), cases[i][1]);
        assert_text(tex_of(cases[i][0], true), cases[i][2]);
    }
    static const char *const refused[] = {"$\\input{x}$", "$x_{y_1}$", "$x^$",
                                          "$a%$",         "$x_{1$",    "$\\mathrm{\\pi}$"};
    for (int i = 0; i < BTF_COUNT(refused); i++)
        assert_null(btf_markup_parse(refused[i], NULL));
}

TEST(keys_are_never_mathematics)
{
    assert_text(btf_markup_plain("$x_1$", false), "$x_1$");
    assert_text(tex_of("$x_1$--é", false), "\\$x\\_1\\$-{}-\\'{e}");
}

RUN_TESTS(CASE(themes_work_in_grey), CASE(captions_read_a_little_mathematics),
          CASE(keys_are_never_mathematics))
