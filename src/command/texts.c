#include "command/texts.h"

#include "base/limits.h"
#include "render/markup.h"

typedef bool Check(const BtfAnnotation *annotation, GError **error);

static bool check_markup(const char *text, GError **error)
{
    if (strlen(text) > BTF_MAX_CAPTION_BYTES)
        return btf_past_limit(error, "the text is longer than the limit of %d bytes",
                              BTF_MAX_CAPTION_BYTES);
    g_autoptr(GArray) pieces = btf_markup_parse(text, error);
    return pieces != NULL;
}

static bool check_relabel(const BtfAnnotation *relabel, GError **error)
{
    const BtfTarget *target = &relabel->target;
    if (!target->name || target->reach != BTF_REACH_ITSELF || strstr(target->name, "--"))
        return btf_bad_input(error, "only a node or a cell has a label; give its name, as H-5 or "
                                    "T-2-1, which --names shows, or use --note");
    if (!relabel->text)
        return btf_bad_input(error, "give the label after =, or nothing after it for a blank");
    return check_markup(relabel->text, error);
}

static bool check_remark(const BtfAnnotation *remark, GError **error)
{
    if (!remark->text || !*remark->text)
        return btf_bad_input(error, "give the text after =, as in H-5=splits");
    return check_markup(remark->text, error);
}

/* NULL after an error. */
static GArray *read_list(const BtfOptions *options, BtfOptionId id, Check *check,
                         const BtfSubject *subject, BtfNotes *notes, GError **error)
{
    g_autoptr(GArray) list = btf_options_annotation_list(options, id, subject, notes, error);
    for (int i = 0; list && i < BTF_LEN(list); i++) {
        if (!check(BTF_ANNOTATION(list, i), error)) {
            btf_prefix_target(error, id, &BTF_ANNOTATION(list, i)->target);
            return NULL;
        }
    }
    return g_steal_pointer(&list);
}

/* Of two labels for one name the later holds, as a manifest's section overrides its defaults. */
static GHashTable *labels_by_name(const GArray *relabels)
{
    if (relabels->len == 0)
        return NULL;
    GHashTable *labels = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < BTF_LEN(relabels); i++) {
        BtfAnnotation *relabel = BTF_ANNOTATION(relabels, i);
        g_hash_table_insert(labels, relabel->target.name, relabel->text);
    }
    return labels;
}

static bool check_cells_remain(const BtfAnnotations *annotations, GError **error)
{
    for (int i = 0; i < BTF_LEN(annotations->relabels); i++) {
        const BtfTarget *target = &BTF_ANNOTATION(annotations->relabels, i)->target;
        const char *last_dash = strrchr(target->name, '-');
        g_autofree char *box =
            g_strndup(target->name, last_dash ? (gsize)(last_dash - target->name) : 0);
        if (strchr(box, '-') && g_hash_table_contains(annotations->labels, box)) {
            g_set_error(error, BTF_ERROR, BTF_ERROR_INPUT,
                        "its whole node gets a label too; give only one of the two");
            btf_prefix_target(error, BTF_OPT_RELABEL, target);
            return false;
        }
    }
    return true;
}

bool btf_texts_read(BtfAnnotations *annotations, const BtfOptions *options,
                    const BtfSubject *subject, BtfNotes *notes, GError **error)
{
    BtfOptions view = btf_options_view(options);
    annotations->shows_names = btf_options_flag(&view, BTF_OPT_NAMES);
    annotations->relabels =
        read_list(options, BTF_OPT_RELABEL, check_relabel, subject, notes, error);
    if (!annotations->relabels)
        return false;
    annotations->labels = labels_by_name(annotations->relabels);
    if (!check_cells_remain(annotations, error))
        return false;
    annotations->remarks = read_list(options, BTF_OPT_NOTE, check_remark, subject, notes, error);
    return annotations->remarks != NULL;
}

static bool shows_names(const BtfScene *scene)
{
    for (int page = 0; page < BTF_LEN(scene->pages); page++) {
        const GPtrArray *panels = BTF_PAGE(scene, page)->panels;
        for (int i = 0; i < BTF_LEN(panels); i++)
            if (((const BtfPanel *)panels->pdata[i])->shows_names)
                return true;
    }
    return false;
}

bool btf_texts_check(const BtfAnnotations *annotations, const BtfScene *scene, BtfOptions *options,
                     GError **error)
{
    btf_options_mark_read(options, BTF_OPT_RELABEL);
    btf_options_mark_read(options, BTF_OPT_NOTE);
    if (shows_names(scene))
        btf_options_mark_read(options, BTF_OPT_NAMES);
    return btf_annotation_list_check(annotations->relabels, BTF_OPT_RELABEL, scene, error) &&
           btf_annotation_list_check(annotations->remarks, BTF_OPT_NOTE, scene, error);
}

#define LONE_SEMICOLON "(?<!;);(?!;)"
#define PREFIXED_TARGET "(?:key|subtree|path|edge):(?:\"[^\"]*\"|[^;=\"])*"
#define NAME "[\\w.-]+-x?\\d+\\s*"

GStrv btf_split_texts(const char *entry)
{
    GStrv values =
        g_regex_split_simple(LONE_SEMICOLON "\\s*(?:$|(?=(?:" PREFIXED_TARGET "|" NAME ")=))",
                             entry, G_REGEX_CASELESS, 0);
    for (char **value = values; *value; value++) {
        GString *text = g_string_new(*value);
        g_string_replace(text, ";;", ";", 0);
        g_free(*value);
        *value = g_string_free(text, FALSE);
    }
    return values;
}
