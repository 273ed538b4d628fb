/* The parsers of single options. The first byte chooses among like options, and the rest is the
   value. */
#include "targets.h"

#include "base/decode.h"
#include "base/limits.h"
#include "cli/cli.h"
#include "command/annotations.h"
#include "command/box.h"
#include "command/job.h"
#include "command/texts.h"

enum { MOST_KEYS = 20 };

/* NULL if the bytes are no text. */
static char *value_of(const uint8_t *bytes, size_t size)
{
    if (size == 0)
        return NULL;
    GString *text = g_string_new_len((const char *)bytes + 1, (gssize)size - 1);
    bool is_text = btf_decode(text, NULL, NULL, NULL);
    return g_string_free(text, !is_text);
}

static void check_outcome(bool done, const GError *error)
{
    g_assert_true(done == !error);
    g_assert_true(!error || g_utf8_validate(error->message, -1, NULL));
}

static void fuzz_box(const uint8_t *bytes, size_t size)
{
    g_autofree char *value = value_of(bytes, size);
    BtfPoint box;
    if (!value || !btf_parse_box(value, &box))
        return;
    g_assert_true(box.x > 0 && box.x <= BTF_MAX_PAGE_POINTS);
    g_assert_true(box.y > 0 && (box.y <= BTF_MAX_PAGE_POINTS || box.y == HUGE_VAL));
}

static void fuzz_colour(const uint8_t *bytes, size_t size)
{
    g_autofree char *value = value_of(bytes, size);
    BtfColour colour, again;
    if (!value || !btf_colour_parse(value, &colour))
        return;
    g_autoptr(GString) written = g_string_new("#");
    btf_append_colour(written, colour);
    g_assert_true(btf_colour_parse(written->str, &again));
    g_assert_true(btf_paint_of_colour(colour) == btf_paint_of_colour(again));
}

/* The value is a manifest's entry, which may hold several. */
static void fuzz_annotations(const uint8_t *bytes, size_t size)
{
    static const BtfOptionId ids[] = {BTF_OPT_MARK, BTF_OPT_NOTE, BTF_OPT_RELABEL};
    g_autofree char *entry = value_of(bytes, size);
    if (!entry)
        return;
    BtfOptionId id = ids[bytes[0] % 3];
    g_autoptr(BtfOptions) options = btf_options_new();
    btf_options_set(options, BTF_OPT_KEYS, bytes[0] / 3 % 2 ? "a,b=c,d e" : "6,1,2,4", NULL);
    g_autoptr(BtfSubject) subject =
        btf_subject_read(options, BTF_NEEDS_PERMUTATION, MOST_KEYS, NULL, NULL);
    g_auto(GStrv) values =
        id == BTF_OPT_MARK ? btf_split_annotations(entry) : btf_split_texts(entry);
    for (char **value = values; *value; value++)
        btf_options_set(options, id, *value, NULL);
    BtfAnnotations annotations = {0};
    g_autoptr(GError) error = NULL;
    bool done = btf_annotations_read(&annotations, options, subject, NULL, &error);
    check_outcome(done, error);
    btf_annotations_clear(&annotations);
}

/* Names are looked up as the figure is drawn, which is quickest as text. */
static void fuzz_panels(const uint8_t *bytes, size_t size)
{
    static const char *const figures[] = {"history", "bijection", "walkthrough"};
    g_autofree char *value = value_of(bytes, size);
    if (!value)
        return;
    g_autoptr(BtfOptions) options = btf_options_new();
    btf_options_set(options, BTF_OPT_KEYS, "2,1,3", NULL);
    btf_options_set(options, BTF_OPT_LAYOUT, "tidy", NULL);
    btf_options_set(options, BTF_OPT_PANELS, value, NULL);
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(BtfJob) job =
        btf_job_new(btf_figure_find(figures[bytes[0] % 3], NULL), options, notes, &error);
    bool done = job && btf_job_scene(job, btf_format_find("txt", NULL), &error);
    check_outcome(done, error);
}

static void fuzz_part(const uint8_t *bytes, size_t size)
{
    g_autofree char *value = value_of(bytes, size);
    if (!value)
        return;
    g_autoptr(BtfOptions) options = btf_options_new();
    btf_options_set(options, BTF_OPT_PART, value, NULL);
    g_autoptr(GPtrArray) parts = btf_part_specs_new();
    g_autoptr(GError) error = NULL;
    bool done = btf_cli_read_parts(options, parts, &error);
    check_outcome(done, error);
    if (!done)
        return;
    g_autoptr(GString) written = g_string_new("combine");
    btf_append_part_specs(written, parts);
    g_assert_true(g_shell_parse_argv(written->str, NULL, NULL, NULL));
}

FuzzTarget *fuzz_option_target(const char *name)
{
    static const char *const names[] = {"box", "colour", "annotations", "panels", "part", NULL};
    static FuzzTarget *const targets[] = {fuzz_box, fuzz_colour, fuzz_annotations, fuzz_panels,
                                          fuzz_part};
    int found = name ? btf_find_word(name, names) : BTF_NONE;
    return found == BTF_NONE ? NULL : targets[found];
}
