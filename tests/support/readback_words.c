#include "readback.h"

#include "render/markup.h"

typedef struct {
    BtfPoint at;
    const char *text;
    bool explained; /* by something in the scene */
} Word;

/* Explains the words in a box of the panel that read `text`, or all for NULL. Returns their
   number. */
static int explain(GArray *words, const BtfScene *scene, const BtfPanel *panel, BtfBox box,
                   const char *text)
{
    BtfPoint low = btf_scene_place(scene, panel, (BtfPoint){box.left, box.top});
    BtfPoint high = btf_scene_place(scene, panel, (BtfPoint){box.right, box.bottom});
    int count = 0;
    for (int i = 0; i < BTF_LEN(words); i++) {
        Word *word = &g_array_index(words, Word, i);
        bool inside = word->at.x >= low.x && word->at.x <= high.x && word->at.y >= low.y &&
                      word->at.y <= high.y;
        if (inside && (!text || g_str_equal(word->text, text))) {
            word->explained = true;
            count++;
        }
    }
    return count;
}

static char *explain_labels(GArray *words, const BtfScene *scene, const BtfPanel *panel, int id,
                            bool whole_lines)
{
    const BtfNode *node = BTF_NODE(panel, id);
    for (int i = 0; i < node->labels; i++) {
        const BtfLabel *label = BTF_LABEL(panel, node->first_label + i);
        BtfBox middle = BTF_EMPTY_BOX;
        btf_box_include(&middle, btf_node_cell(node, i), node->width / (4.0 * node->labels),
                        node->height / 2);
        g_autofree char *plain = btf_label_plain(label);
        /* A formula may come in pieces. */
        bool is_read = label->markup && !whole_lines
                           ? explain(words, scene, panel, btf_node_box(node, i), NULL) > 0
                           : explain(words, scene, panel, middle, plain) == 1;
        if (!is_read && !label->dot && *plain)
            return g_strdup_printf("node %d of %s does not read '%s'", id, panel->name,
                                   label->text);
    }
    return NULL;
}

static char *explain_text(GArray *words, const BtfScene *scene, const BtfPanel *panel,
                          const BtfText *text, bool whole_lines)
{
    g_autofree char *plain = btf_markup_plain(text->line.text, text->line.markup);
    BtfBox ink = btf_text_ink(text, &scene->theme, NULL);
    double room = text->line.size / 2;
    BtfBox box = {ink.left - room, ink.top - room, ink.right + room, ink.bottom + room};
    if (explain(words, scene, panel, box, whole_lines ? plain : NULL) == 0)
        return g_strdup_printf("'%s' of %s is not in its place", plain, panel->name);
    return NULL;
}

char *compare_words(const BtfScene *scene, const char *lines, bool whole_lines)
{
    g_auto(GStrv) split = g_strsplit(lines, "\n", -1);
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(Word));
    for (char **line = split; *line && **line; line++) {
        char *rest;
        Word word = {.at.x = g_ascii_strtod(*line, &rest)};
        word.at.y = g_ascii_strtod(rest, &rest);
        word.text = g_strchug(rest);
        g_array_append_val(words, word);
    }
    char *fault = NULL;
    const GPtrArray *panels = BTF_PAGE(scene, 0)->panels;
    for (int i = 0; i < BTF_LEN(panels); i++) {
        const BtfPanel *panel = panels->pdata[i];
        for (int j = 0; !fault && j < BTF_LEN(panel->nodes) && !panel->silhouette; j++)
            fault = explain_labels(words, scene, panel, j, whole_lines);
        for (int j = 0; !fault && j < BTF_LEN(panel->texts); j++)
            fault = explain_text(words, scene, panel, BTF_TEXT_AT(panel, j), whole_lines);
    }
    for (int i = 0; !fault && i < BTF_LEN(words); i++) {
        const Word *word = &g_array_index(words, Word, i);
        if (!word->explained)
            fault = g_strdup_printf("'%s' at (%.1f, %.1f) is not in the scene", word->text,
                                    word->at.x, word->at.y);
    }
    return fault;
}
