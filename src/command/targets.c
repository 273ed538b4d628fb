#include "command/targets.h"

#include "base/decode.h"
#include "command/settings.h"
#include "compose/missing.h"

/* The readers here move `at` past what they read. */
static bool skip(const char **at, const char *word)
{
    if (g_ascii_strncasecmp(*at, word, strlen(word)) != 0)
        return false;
    *at += strlen(word);
    *at += strspn(*at, " ");
    return true;
}

static bool no_such_key(const BtfSubject *subject, const char *key, GError **error)
{
    BtfNameRoom room;
    g_autofree char *shown = btf_excerpt(key);
    g_autofree char *least = btf_excerpt(btf_key_name(subject->keys, 0, &room));
    g_autofree char *greatest = btf_excerpt(btf_key_name(subject->keys, subject->n - 1, &room));
    return btf_bad_input(error, "there is no key '%s'; the keys run from %s to %s", shown, least,
                         greatest);
}

/* A key may hold = even without quotes: it ends at the first one that leaves a key before it. */
static bool read_bare_key(BtfTarget *target, const char **at, const BtfSubject *subject)
{
    for (const char *end = *at;; end++) {
        end += strcspn(end, "=");
        g_autofree char *key = g_strstrip(g_strndup(*at, (gsize)(end - *at)));
        target->key = btf_keys_find(subject->keys, subject->n, key);
        if (target->key != BTF_NONE) {
            *at = end;
            return true;
        }
        if (!*end)
            return false;
    }
}

static bool read_key(BtfTarget *target, const char **at, const BtfSubject *subject, GError **error)
{
    if (!subject)
        return btf_bad_input(error, "this figure has no keys of its own; in a combined figure, "
                                    "mark a key in its part, or give a name such as a-T-1");
    if (read_bare_key(target, at, subject))
        return true;
    g_autoptr(GString) key = g_string_new(NULL);
    BtfScanner scanner = {
        .text = *at, .at = *at, .end = *at + strlen(*at), .stops = "=", .json = true, .cell = key};
    if (!btf_scan_cell(&scanner, error))
        return false;
    *at = scanner.at;
    target->key = btf_keys_find(subject->keys, subject->n, key->str);
    return target->key != BTF_NONE || no_such_key(subject, key->str, error);
}

static char *read_name(const char **at)
{
    size_t length = strcspn(*at, "=");
    char *name = g_strstrip(g_strndup(*at, length));
    *at += length;
    return name;
}

static bool read_edge(BtfTarget *target, const char **at, GError **error)
{
    g_autofree char *both = read_name(at);
    g_auto(GStrv) ends = g_strsplit(both, strchr(both, ',') ? "," : "--", 0);
    if (g_strv_length(ends) != 2 || !*g_strstrip(ends[0]) || !*g_strstrip(ends[1]))
        return btf_bad_input(error, "an edge is given by its two ends, as edge:G-3,G-5");
    target->name = g_strconcat(ends[0], "--", ends[1], NULL);
    return true;
}

static bool read_target(BtfTarget *target, const char **at, const BtfSubject *subject,
                        GError **error)
{
    if (skip(at, "edge:"))
        return read_edge(target, at, error);
    if (skip(at, "subtree:"))
        target->reach = BTF_REACH_SUBTREE;
    else if (skip(at, "path:"))
        target->reach = BTF_REACH_PATH;
    if (skip(at, "key:"))
        return read_key(target, at, subject, error);
    target->name = read_name(at);
    if (!*target->name || strchr(target->name, ':'))
        return btf_bad_input(error, "give a name such as H-5, or key:25, subtree:H-5, path:H-8 or "
                                    "edge:G-3,G-5");
    if (target->reach != BTF_REACH_ITSELF && strstr(target->name, "--"))
        return btf_bad_input(error, "a subtree or a path is given by a node, not by an edge");
    return true;
}

static bool read_annotation(BtfAnnotation *annotation, const char *value, const BtfSubject *subject,
                            BtfNotes *notes, GError **error)
{
    g_autoptr(GString) text = g_string_new(value);
    if (!btf_decode(text, NULL, notes, error))
        return false;
    const char *start = g_strstrip(g_strdelimit(text->str, "\n\t", ' '));
    const char *at = start;
    annotation->target.key = BTF_NONE;
    if (!read_target(&annotation->target, &at, subject, error))
        return false;
    annotation->target.typed = g_strchomp(g_strndup(start, (gsize)(at - start)));
    if (*at == '=')
        annotation->text = g_strchug(g_strdup(at + 1));
    return true;
}

static void prefix_value(GError **error, BtfOptionId id, const char *value)
{
    g_autofree char *shown = btf_excerpt(value);
    g_prefix_error(error, "--%s %s: ", btf_option_table[id].name, shown);
}

void btf_prefix_target(GError **error, BtfOptionId id, const BtfTarget *target)
{
    prefix_value(error, id, target->typed);
}

GArray *btf_options_annotation_list(const BtfOptions *options, BtfOptionId id,
                                    const BtfSubject *subject, BtfNotes *notes, GError **error)
{
    const GPtrArray *values = options->value[id].texts;
    g_autoptr(GArray) list = btf_annotation_list_new();
    for (int i = 0; values && i < BTF_LEN(values); i++) {
        g_array_set_size(list, list->len + 1);
        if (!read_annotation(BTF_ANNOTATION(list, i), values->pdata[i], subject, notes, error)) {
            prefix_value(error, id, values->pdata[i]);
            return NULL;
        }
    }
    return g_steal_pointer(&list);
}

bool btf_annotation_list_check(const GArray *list, BtfOptionId id, const BtfScene *scene,
                               GError **error)
{
    BtfLog log = {.advice = btf_command_advice};
    for (int i = 0; i < BTF_LEN(list); i++) {
        const BtfTarget *target = &BTF_ANNOTATION(list, i)->target;
        if (!btf_target_check(target, scene, &log)) {
            g_propagate_error(error, log.error);
            btf_prefix_target(error, id, target);
            return false;
        }
    }
    return true;
}

GStrv btf_split_annotations(const char *entry)
{
    return g_regex_split_simple("\\s*;\\s*(?:$|(?=(?:key|subtree|path|edge):|[\\w.-]+-x?\\d))",
                                entry, G_REGEX_CASELESS, 0);
}
