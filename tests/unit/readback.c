/* Each format is read back by another program and compared with the scene. A new figure needs only
   a row in FIGURES. */
#include "../support/readback.h"
#include "../support/support.h"

#include "base/format.h"
#include "render/names.h"

#include <glib/gstdio.h>

static const struct {
    const char *name, *options;
    double scale;
} FIGURES[] = {
    {"walkthrough", "6,1,2,4,7,5,9", 1},
    {"dag", PAPER_KEYS " --check '1(2(3(_,4(5(6(8),7(9))))))'", 1},
    {"dag", PAPER_KEYS " --check '1(2(3(_,5(4(6(9),7(8))))))' --theme dark", 1.25},
    {"dag", PAPER_KEYS " --ranges --theme mono", 1},
    {"dag", "--random 22 --rows layers --transparent", 1},
    {"bijection", "3,1,2,4 --highlight", 1},
    {"btree", "ab,cd,ef,gh,ij,kl --order 4 --caption '$T_6^2 \\le \\pi_\\iota$ and so on'", 1.5},
    {"btree", "1,2,3,4 --labels dots --caption dots", 1},
    {"dag", PAPER_KEYS " --mark subtree:G-5 --mark edge:G-3,G-5 --mark G-2=navy --legend", 1},
    {"btree", PAPER_KEYS " --mark subtree:T-2 --mark key:4 --mark path:T-7 --theme dark", 1.25},
    {"bijection", "3,1,2,4 --steps 4 --match --legend", 1},
    {"combine", "--part 'btree 1,2,3 --caption one' --part 'history 2,1' --between '$\\to$'", 1},
    {"walkthrough", "1,2,3,4 --panels G,T --no-captions", 1},
    {"historic", "3,1,2,4 --relabel 'H-3=$v_i$' --relabel H-x1=leaf --relabel H-2= --note H-1=root",
     1},
    {"btree", "--random 9 --relabel 'T-1=$B_1$' --relabel T-2-1=min --note 'T-3-1=far and away'",
     1.25},
    {"dag", PAPER_KEYS " --relabel G-2=dot --note 'edge:G-3,G-5=$e$' --theme dark", 1},
    {"btree", "1,2,3,4 --names", 1},
    {"btree", "1,2,3,4,5,6,7 --variant bplus --mark subtree:T-2 --mark key:5", 1},
    {"btree", "A,B,C,D,E --variant bplus --order 4 --slots --mark key:C=navy --theme dark", 1.25},
    {"btree", "--random 9 --order 4 --slots --relabel T-1-3=x --relabel T-2=all --mark T-3", 1},
    {"history", "1,2,3 --delete 1 --steps 4 --explain", 1},
    {"history", "1,2,3 --variant bplus --delete 1,2 --steps 3.. --explain --slots --no-captions",
     1},
    {"unfold", "2,1,3", 1},
    {"exercises", "-n 1", 1},
    {"probabilities", "2,1,3,4,5,6", 1},
    {"plot leaves", "-n 12 --set plot-width=110 --set plot-height=60", 1},
    {"plot growth", "-n 20 --set plot-width=110 --set plot-height=60", 1},
    {"historic", "--random 30 --detail silhouette --width 130", 1},
    {"dag", "1", 1},
    {"dag", "1 --transparent --theme mono", 1.5},
    {"dag", PAPER_KEYS " --set margin=8", 1.25},
    {"btree", "--random 17 --set margin=8 --set box-gap=14", 1},
    {"btree", "--random 17 --set margin=8 --set box-gap=14 --labels dots", 1},
};

/* The last rows get unusual styles, and leave room for their halos. Those before them only give
   their themes to the specimen. */
enum { FIRST_RESTYLED = BTF_COUNT(FIGURES) - 3, FIRST_SPECIMEN = FIRST_RESTYLED - 2 };

#define DPI "$((72 * " G_STRINGIFY(READBACK_ZOOM) "))"
#define RSVG "rsvg-convert -d " DPI " -p " DPI " -o seen.png"

/* The commands find the file as `figure`. One makes seen.png, and one lists the words. */
typedef struct {
    const char *format, *to_pixels, *to_words;
    Leeway leeway;
    bool svg_text, whole_lines;
    bool draws_silhouettes;
    int first_row;
} Reader;

static char *folder;

static char *output_of(const char *command)
{
    const char *arguments[] = {"bash", "-euo", "pipefail", "-c", command, NULL};
    char *output = NULL;
    int status = 0;
    assert_true(g_spawn_sync(folder, (char **)arguments, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                             &output, NULL, &status, NULL));
    if (status != 0)
        fail_msg("'%s' failed", command);
    return output;
}

static BtfScene *scene_of_row(int row)
{
    BtfScene *scene = scene_of(FIGURES[row].name, "%s", FIGURES[row].options);
    scene->scale = FIGURES[row].scale;
    if (row >= FIRST_RESTYLED)
        restyle(scene);
    else if (row >= FIRST_SPECIMEN)
        draw_specimen(scene);
    return scene;
}

static GString *written(const BtfScene *scene, const char *format, bool svg_text)
{
    GString *out = g_string_new(NULL);
    BtfPrint print = {
        .pages = 1, .dpi = 72 * READBACK_ZOOM, .standalone = true, .svg_text = svg_text};
    assert_true(btf_format_find(format, NULL)->write(out, scene, &print, NULL));
    return out;
}

static void save(const BtfScene *scene, const char *format, bool svg_text)
{
    g_autoptr(GString) file = written(scene, format, svg_text);
    g_autofree char *path = g_build_filename(folder, "figure", NULL);
    assert_true(g_file_set_contents(path, file->str, (gssize)file->len, NULL));
}

/* Takes `fault` over, prints it, and returns how many faults that was. */
static int report(int row, char *fault)
{
    if (!fault)
        return 0;
    print_error("%s %s: %s\n", FIGURES[row].name, FIGURES[row].options, fault);
    g_free(fault);
    return 1;
}

static void read_back(Reader reader)
{
    int faults = 0;
    g_autofree char *png = g_build_filename(folder, "seen.png", NULL);
    for (int row = reader.first_row; row < BTF_COUNT(FIGURES); row++) {
        g_autoptr(BtfScene) scene = scene_of_row(row);
        const BtfPanel *first = BTF_PAGE(scene, 0)->panels->pdata[0];
        if (first->silhouette && !reader.draws_silhouettes)
            continue;
        save(scene, reader.format, reader.svg_text);
        if (reader.to_pixels) {
            g_free(output_of(reader.to_pixels));
            faults += report(row, compare_pixels(scene, png, reader.leeway));
        }
        if (reader.to_words) {
            g_autofree char *words = output_of(reader.to_words);
            faults += report(row, compare_words(scene, words, reader.whole_lines));
        }
    }
    assert_int_equal(faults, 0);
}

static const Leeway TIGHT = {.slack = 0.3, .text_slack = 0.4};

TEST(png_shows_the_scene)
{
    read_back((Reader){.format = "png",
                       .to_pixels = "mv figure seen.png",
                       .leeway = TIGHT,
                       .draws_silhouettes = true});
}

TEST(svg_shows_the_scene)
{
    read_back((Reader){
        .format = "svg", .to_pixels = RSVG " figure", .leeway = TIGHT, .draws_silhouettes = true});
}

TEST(svg_with_text_shows_the_scene)
{
    read_back((Reader){
        .format = "svg",
        .svg_text = true,
        .to_pixels = RSVG " figure",
        .to_words = "sed -nE '/^<text /{s/^<text x=\"([^\"]*)\" y=\"([^\"]*)\"[^>]*>/\\1 \\2 /; "
                    "s/<[^>]*>//g; p}' figure",
        .leeway = {.slack = 0.3, .text_slack = 0.6},
        .draws_silhouettes = true});
}

TEST(pdf_shows_the_scene)
{
    read_back((Reader){.format = "pdf",
                       .to_pixels = "pdftocairo -png -transp -singlefile -r " DPI " figure seen",
                       .to_words = "pdftotext -bbox figure - | LC_ALL=C awk -F '[\"<>]' "
                                   "'/<word/ { print ($3 + $7) / 2, ($5 + $9) / 2, $11 }'",
                       .leeway = TIGHT,
                       .draws_silhouettes = true});
}

/* tests/latex has the usual ones. */
TEST(tikz_shows_unusual_styles)
{
    g_autofree char *pdflatex = g_find_program_in_path("pdflatex");
    if (!pdflatex)
        skip();
    read_back((Reader){.format = "tex",
                       .first_row = FIRST_SPECIMEN,
                       .to_pixels =
                           "pdflatex -interaction=batchmode -halt-on-error ./figure; "
                           "pdftocairo -png -transp -singlefile -r " DPI " figure.pdf seen",
                       .leeway = {.slack = 0.4, .text_slack = 0.6}});
}

/* Graphviz crops to what it draws, so it is told the page that the file states. */
#define DOT_PAGE "read -r w h < <(sed -nE 's/.*bb=\"0,0,([^,]*),([^\"]*)\".*/\\1 \\2/p' figure); "

TEST(dot_shows_the_scene)
{
    read_back(
        (Reader){.format = "dot",
                 .to_pixels = DOT_PAGE "view=$(jq -nr \"[$w, $h | ceil] as [\\$w, \\$h]"
                                       "| [\\$w, \\$h, 1, \\$w / 2, $h - \\$h / 2] | @csv\");"
                                       "neato -n2 -Gpad=20 -Gviewport=$view -Tsvg figure | " RSVG,
                 .to_words = DOT_PAGE "neato -n2 -Tjson figure | jq -r --argjson top $h '"
                                      ".. | objects | select(.op == \"T\")"
                                      "| (if .align == \"l\" then .width / 2 else 0 end) as $half"
                                      "| \"\\(.pt[0] + $half) \\($top - .pt[1]) \\(.text)\"'",
                 .whole_lines = true,
                 .leeway = {.slack = 0.9, .text_slack = 2.5, .own_style = true}});
}

TEST(json_has_the_words_of_the_scene)
{
    read_back((Reader){
        .format = "json",
        .to_words =
            "jq -r '(.panels[] | select(.silhouette | not).nodes[] | . as $node"
            "| (.w - (.pointer_w // 0)) as $span"
            "| (.labels | length) as $cells | .labels | to_entries[] | select(.value != \"\")"
            "| [$node.x + $span * ((.key + 0.5) / $cells - 0.5), $node.y, .value]),"
            "((., .panels[]).texts[]? | [.x, .y, .text]) | map(tostring) | join(\" \")' figure",
        .whole_lines = true,
        .draws_silhouettes = true});
}

/* A line for each edge: its panel, its ends, its kind and whether it is marked. */
static GString *edges_of(const BtfScene *scene, bool by_name)
{
    GString *lines = g_string_new(NULL);
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = panels->pdata[i];
        for (int j = 0; j < BTF_LEN(panel->edges); j++) {
            const BtfEdge *edge = BTF_EDGE(panel, j);
            if (by_name) {
                btf_append_node_name(lines, panel, edge->from);
                g_string_append_c(lines, ' ');
                btf_append_node_name(lines, panel, edge->to);
            } else {
                btf_printf(lines, "%d %d", edge->from, edge->to);
            }
            btf_printf(lines, " %s%s\n", btf_edge_is_in_tree(edge) ? "tree" : "other",
                       BTF_STYLE(panel, edge->style)->mark ? " marked" : "");
        }
    }
    return lines;
}

static void assert_edges(const char *format, bool by_name, const char *command)
{
    for (int row = 0; row < FIRST_RESTYLED; row++) {
        g_autoptr(BtfScene) scene = scene_of_row(row);
        g_autoptr(GString) expected = edges_of(scene, by_name);
        save(scene, format, false);
        g_autofree char *quoted = g_shell_quote(expected->str);
        g_autofree char *comparison =
            g_strdup_printf("%s | sort | diff - <(printf %%s %s | sort) >&2", command, quoted);
        g_free(output_of(comparison));
    }
}

/* A picture cannot show which nodes an edge with its own path belongs to. */
TEST(dot_and_json_join_the_right_nodes)
{
    assert_edges(
        "dot", true,
        "neato -q -n2 -Tjson0 figure | jq -r '.objects as $all | .edges // []"
        "| map(select($all[.tail].shape != \"point\")) | map(select(.class)) as $halos"
        "| .[] | select(.class | not) | . as $edge"
        "| [$all[.tail, .head].name, if .constraint == \"false\" then \"other\" else \"tree\" end,"
        "($halos[] | select([.tail, .head] == [$edge.tail, $edge.head]) | \"marked\")]"
        "| join(\" \")'");
    assert_edges("json", false,
                 "jq -r '.panels[].edges[] | [(.from, .to | tostring),"
                 "if .kind | IN(\"red\", \"chain\") then \"other\" else \"tree\" end,"
                 "(.mark | select(.) | \"marked\")]"
                 "| join(\" \")' figure");
}

/* The text format has no halos: the caption or a list names those edges. */
static void assert_marked_edges_named(const BtfPanel *panel, const char *art)
{
    for (int i = 0; i < BTF_LEN(panel->edges); i++) {
        const BtfEdge *edge = BTF_EDGE(panel, i);
        const BtfStyle *style = BTF_STYLE(panel, edge->style);
        if (!style->mark)
            continue;
        if (!btf_style_has_mark(style, BTF_MARKED)) {
            g_autoptr(GString) listed = g_string_new(NULL);
            btf_append_edge_name(listed, panel, edge);
            assert_contains(art, listed->str);
            continue;
        }
        g_autofree char *name =
            g_strdup_printf("%s %s → %s", btf_edge_kinds[edge->kind],
                            BTF_LABEL(panel, BTF_NODE(panel, edge->from)->first_label)->text,
                            BTF_LABEL(panel, BTF_NODE(panel, edge->to)->first_label)->text);
        assert_contains(art, name);
    }
}

TEST(txt_shows_the_scene)
{
    int faults = 0;
    for (int row = 0; row < FIRST_SPECIMEN; row++) {
        g_autoptr(BtfScene) scene = scene_of_row(row);
        const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++) {
            BtfPanel *panel = panels->pdata[i];
            if (strstr(FIGURES[row].options, "--explain"))
                continue; /* its marks have signs of their own */
            if (panel->nodes->len == 0 || panel->silhouette || panel->shows_names)
                continue;
            g_autoptr(BtfScene) alone = btf_scene_new(&scene->theme);
            GPtrArray *borrowed = btf_scene_add_page(alone)->panels;
            g_ptr_array_set_free_func(borrowed, NULL);
            g_ptr_array_add(borrowed, panel);
            g_autoptr(GString) art = written(alone, "txt", false);
            faults += report(row, compare_text_art(panel, art->str));
            assert_marked_edges_named(panel, art->str);
        }
    }
    assert_int_equal(faults, 0);
}

static int make_folder(void **state G_GNUC_UNUSED)
{
    folder = g_dir_make_tmp("btfig-XXXXXX", NULL);
    return folder == NULL;
}

static int remove_folder(void **state G_GNUC_UNUSED)
{
    g_free(output_of("rm -f figure figure.{aux,log,pdf} seen.png"));
    int status = g_rmdir(folder);
    g_free(folder);
    return status;
}

/* An argument such as 'dot*' chooses the tests. */
int main(int count, char **arguments)
{
    const struct CMUnitTest tests[] = {
        CASE(png_shows_the_scene),
        CASE(svg_shows_the_scene),
        CASE(svg_with_text_shows_the_scene),
        CASE(pdf_shows_the_scene),
        CASE(tikz_shows_unusual_styles),
        CASE(dot_shows_the_scene),
        CASE(json_has_the_words_of_the_scene),
        CASE(dot_and_json_join_the_right_nodes),
        CASE(txt_shows_the_scene),
    };
    if (count > 1)
        cmocka_set_test_filter(arguments[1]);
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
