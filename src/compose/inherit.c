#include "compose/inherit.h"

/* Without the prefix, at both ends of an edge; NULL if the name is in another part. */
static char *name_in_part(const char *name, const char *prefix)
{
    g_auto(GStrv) ends = g_strsplit(name, "--", 2);
    for (char **end = ends; *end; end++) {
        if (!g_str_has_prefix(*end, prefix))
            return NULL;
        const char *rest = *end + strlen(prefix);
        memmove(*end, rest, strlen(rest) + 1);
    }
    return g_strjoinv("--", ends);
}

/* An empty `prefix` takes all. */
static void add_remarks(GArray *to, const GArray *from, const char *prefix)
{
    for (int i = 0; i < BTF_LEN(from); i++) {
        BtfAnnotation copy = *BTF_ANNOTATION(from, i);
        if (copy.target.name)
            copy.target.name = name_in_part(copy.target.name, prefix);
        if (!copy.target.name && *prefix)
            continue;
        copy.target.typed = g_strdup(copy.target.typed);
        copy.text = g_strdup(copy.text);
        g_array_append_val(to, copy);
    }
}

static void add_labels(GHashTable *to, GHashTable *from, const char *prefix)
{
    if (!from)
        return;
    GHashTableIter iterator;
    void *name, *text;
    g_hash_table_iter_init(&iterator, from);
    while (g_hash_table_iter_next(&iterator, &name, &text))
        if (g_str_has_prefix(name, prefix))
            g_hash_table_insert(to, (char *)name + strlen(prefix), text);
}

BtfAnnotations btf_annotations_inherit(const BtfAnnotations *own, const BtfComposer *whole,
                                       int place)
{
    const BtfAnnotations *outer = whole->annotations;
    g_autofree char *letter = btf_composer_letter(whole, place);
    g_autofree char *prefix = g_strconcat(letter, "-", NULL);
    BtfAnnotations both = *own;
    both.match = own->match || outer->match;
    both.shows_names = own->shows_names || outer->shows_names;
    both.least_font = outer->least_font;
    for (const BtfComposer *above = whole; above; above = above->whole)
        both.legend = both.legend && !above->annotations->legend;

    both.remarks = btf_annotation_list_new();
    add_remarks(both.remarks, own->remarks, "");
    add_remarks(both.remarks, outer->remarks, prefix);
    both.labels = g_hash_table_new(g_str_hash, g_str_equal);
    add_labels(both.labels, own->labels, "");
    add_labels(both.labels, outer->labels, prefix);
    if (g_hash_table_size(both.labels) == 0)
        g_clear_pointer(&both.labels, g_hash_table_unref);
    return both;
}

void btf_inherited_clear(BtfAnnotations *inherited)
{
    g_clear_pointer(&inherited->remarks, g_array_unref);
    g_clear_pointer(&inherited->labels, g_hash_table_unref);
}
