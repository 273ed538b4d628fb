/* What an SVG has beside its picture: ids, a title and a description. */
#include "../support/support.h"

#include "render/describe.h"
#include "render/svg_ids.h"

static char *renamed(const char *markup)
{
    GString *out = g_string_new(NULL);
    btf_append_with_own_ids(out, markup);
    return g_string_free(out, FALSE);
}

/* Markup that uses its clip before it defines it. */
static char *renamed_sample(const char *glyph, const char *clip, const char *surface,
                            const char *outline)
{
    g_autofree char *markup = g_strdup_printf(
        "<g id=\"%s\" clip-path=\"url(#%s)\" fill=\"#123456\"><path id=\"%s\" d=\"%s\"/>"
        "<clipPath id=\"%s\"/><use xlink:href=\"#%s\"/><use xlink:href=\"#%s\"/></g>",
        surface, clip, glyph, outline, clip, glyph, surface);
    return renamed(markup);
}

TEST(ids_depend_on_the_drawing_alone)
{
    g_autofree char *old = renamed_sample("glyph0-1", "clip1", "surface5", "M 0 0");
    assert_true(g_regex_match_simple(
        "^<g id=\"(b[0-9a-f]{12})-1\" clip-path=\"url\\(#\\1-2\\)\" fill=\"#123456\">"
        "<path id=\"\\1-3\" d=\"M 0 0\"/><clipPath id=\"\\1-2\"/>"
        "<use xlink:href=\"#\\1-3\"/><use xlink:href=\"#\\1-1\"/></g>$",
        old, 0, 0));
    assert_text(renamed_sample("glyph-0-1", "clip-0", "source-5", "M 0 0"), old);
    assert_text(renamed_sample("glyph0-1", "clip1", "surface77", "M 0 0"), old);
    g_autofree char *other = renamed_sample("glyph0-1", "clip1", "surface5", "M 0 1");
    assert_memory_not_equal(old, other, strlen("<g id=\"b123456789012"));
}

static char *description_of(const char *figure, const char *options)
{
    g_autoptr(BtfScene) scene = scene_of(figure, "%s", options);
    return btf_page_description(BTF_PAGE(scene, 0));
}

TEST(descriptions_tell_the_structure)
{
    assert_text(description_of("btree", "1,2,3,4"),
                "A B-tree of 4 keys in 3 nodes. Its root is node [2]. "
                "Node [2] has as children node [1] and node [3, 4].");
    assert_text(description_of("historic", "1,2,3,4"),
                "A tree of 4 vertices and 2 external vertices. Its root is vertex 1. "
                "Vertex 1 leads down to vertex 2, then to branching 3. "
                "Branching 3 has an external vertex on its left and vertex 4 on its right. "
                "Vertex 4 leads down to an external vertex.");
    static const char check[] = PAPER_KEYS " --check '1(2(3(_,4(5(6(8),7(9))))))'";
    static const char *const parts[][3] = {
        {"dag", check,
         "The red path runs from branching 3 to branching 5, then to branching 9, then to "
         "branching 8. The red edge from branching 9 to branching 8 is marked."},
        {"history", "1,2 --highlight",
         "\nPanel 2: T₂. A B-tree of 2 keys in 1 node. Its root is node [1, 2]. "
         "A mark is on cell 2 of node [1, 2]."},
        {"btree", "1,2,3,4 --labels dots", "node #2 with 1 key and node #3 with 2 keys."},
        {"btree", "--random 50 --detail silhouette", "nodes, drawn without labels."},
        {"plot leaves", "-n 12", "The horizontal axis is marked 4; 5; 6; 7."},
    };
    for (int i = 0; i < BTF_COUNT(parts); i++) {
        g_autofree char *description = description_of(parts[i][0], parts[i][1]);
        assert_contains(description, parts[i][2]);
    }
}

TEST(long_descriptions_keep_the_labels_and_end)
{
    g_autofree char *long_one = description_of("btree", "--random 600 --detail full --layout tidy");
    assert_contains(long_one, "The other labels are");
    for (int key = 1; key <= 600; key++) {
        g_autofree char *label = g_strdup_printf("[\\[ ]%d[\\],;.]", key);
        assert_true(g_regex_match_simple(label, long_one, 0, 0));
    }
    g_autofree char *cut = description_of("btree", "--random 7000 --detail full --layout tidy");
    assert_in_range(strlen(cut), 20000, 30000);
    assert_true(g_str_has_suffix(cut, "The rest is left out."));
}

RUN_TESTS(CASE(ids_depend_on_the_drawing_alone), CASE(descriptions_tell_the_structure),
          CASE(long_descriptions_keep_the_labels_and_end))
