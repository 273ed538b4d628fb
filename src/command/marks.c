#include "command/marks.h"

#include "base/limits.h"
#include "compose/marks.h"
#include "compose/palette.h"
#include "render/markup.h"

/* A panel has a limit of styles, and each mark may add several. */
enum { MOST_MARKS = 1000 };

/* NULL for a name, which depends on the figure that explains it. */
static char *usual_meaning(const BtfTarget *target, const BtfSubject *subject)
{
    if (target->name)
        return NULL;
    BtfNameRoom room;
    g_autofree char *words = g_strdup_printf("%skey %s", btf_reach_words(target->reach),
                                             btf_key_name(subject->keys, target->key, &room));
    GString *markup = g_string_new(NULL);
    btf_markup_append_literal(markup, words);
    return g_string_free(markup, FALSE);
}

static bool read_colour(BtfAnnotation *mark, const char *name, GError **error)
{
    BtfColour colour;
    if (!*name)
        return true;
    if (btf_colour_parse(name, &colour)) {
        mark->paint = btf_paint_of_colour(colour);
        return true;
    }
    g_autofree char *shown = btf_excerpt(name);
    return btf_bad_input(error, "'%s' is no colour; write it as #c8102e or crimson", shown);
}

static bool read_mark(BtfAnnotation *mark, const BtfSubject *subject, GError **error)
{
    g_autofree char *given = mark->text ? g_steal_pointer(&mark->text) : g_strdup("");
    const char *stray = given + strcspn(given, ":;");
    if (*stray == ';') {
        g_autofree char *shown = btf_excerpt(stray + 1 + strspn(stray + 1, " "));
        return btf_bad_input(
            error,
            "'%s' after the semicolon starts no further mark; a part's letter goes before the "
            "name, as in subtree:c-H-3, and only a manifest parts marks by semicolons",
            shown);
    }
    char *meaning = strchr(given, ':');
    if (meaning)
        *meaning++ = '\0';
    mark->text = meaning ? g_strstrip(g_strdup(meaning)) : usual_meaning(&mark->target, subject);
    if (meaning && strlen(mark->text) > BTF_MAX_CAPTION_BYTES)
        return btf_past_limit(error, "its meaning is longer than the limit of %d bytes; shorten it",
                              BTF_MAX_CAPTION_BYTES);
    g_autoptr(GArray) pieces = btf_markup_parse(meaning ? mark->text : "", error);
    return pieces && read_colour(mark, g_strstrip(given), error);
}

GArray *btf_options_marks(const BtfOptions *options, const BtfSubject *subject, BtfNotes *notes,
                          GError **error)
{
    g_autoptr(GArray) marks =
        btf_options_annotation_list(options, BTF_OPT_MARK, subject, notes, error);
    if (!marks)
        return NULL;
    if (BTF_LEN(marks) > MOST_MARKS) {
        g_set_error(error, BTF_ERROR, BTF_ERROR_LIMIT, "there are more marks than the limit of %d",
                    MOST_MARKS);
        return NULL;
    }
    for (int i = 0; i < BTF_LEN(marks); i++) {
        BtfAnnotation *mark = BTF_ANNOTATION(marks, i);
        if (!read_mark(mark, subject, error)) {
            btf_prefix_target(error, BTF_OPT_MARK, &mark->target);
            return NULL;
        }
    }
    if (btf_marks_default_colours(marks) > BTF_MARK_COLOURS)
        btf_note(notes,
                 "the default colours repeat after %d marks; --mark WHAT=COLOUR gives others",
                 BTF_MARK_COLOURS);
    return g_steal_pointer(&marks);
}
