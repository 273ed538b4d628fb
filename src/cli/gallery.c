/* btfig gallery. */
#include "base/cores.h"
#include "base/decode.h"
#include "base/format.h"
#include "base/save.h"
#include "base/template.h"
#include "cli/cli.h"
#include "gallery/guard.h"
#include "gallery/index.h"
#include "gallery/pool.h"
#include "gallery/record.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

enum { BAR_WIDTH = 30, MOST_NOTES = 30 };

typedef enum { UP_TO_DATE, DRAWN, REFUSED, FAILED, OUTCOMES } Outcome;

/* What the entries of one section, in this shard, tell of its options. */
typedef struct {
    bool drawn;
    bool incomplete;               /* something was up to date, and may have read any option */
    bool needed[BTF_OPTION_COUNT]; /* an entry read it, or did not have it */
} OptionUse;

typedef struct {
    BtfGallery gallery;
    GArray *due; /* of int: the entry of each task */
    int tasks, skipped, finished, counts[OUTCOMES];
    OptionUse *uses; /* of each section */
    BtfNotes *said;
    bool terminal;
} Run;

static OptionUse *use_of(const Run *run, int number)
{
    const BtfIniSection *first = &g_array_index(run->gallery.manifest->sections, BtfIniSection, 0);
    return &run->uses[btf_gallery_entry(&run->gallery, number)->section - first];
}

static void add_use(OptionUse *use, const BtfUpdate *update)
{
    use->drawn = true;
    use->incomplete = use->incomplete || !update->all_formats;
    for (BtfOptionId id = 0; id < BTF_OPTION_COUNT; id++)
        use->needed[id] = use->needed[id] || !update->unread[id];
}

static void report_unread(const Run *run)
{
    const GArray *sections = run->gallery.manifest->sections;
    for (int i = 0; i < BTF_LEN(sections); i++) {
        const OptionUse *use = &run->uses[i];
        for (BtfOptionId id = 0; use->drawn && !use->incomplete && id < BTF_OPTION_COUNT; id++)
            if (!use->needed[id])
                btf_cli_say("[%s] note: %s%s has no effect here",
                            g_array_index(sections, BtfIniSection, i).name,
                            btf_option_dashes(&btf_option_table[id]), btf_option_table[id].name);
    }
}

static void work(BtfResult *result, void *data)
{
    const Run *run = data;
    int number = g_array_index(run->due, int, result->task);
    g_autoptr(BtfNotes) notes = btf_notes_new();
    g_autoptr(GError) error = NULL;
    if (btf_gallery_update(&run->gallery, number, &result->update, notes, &error))
        result->status = result->update.drawn ? DRAWN : UP_TO_DATE;
    else
        result->status = error->code == BTF_ERROR_SYSTEM ? FAILED : REFUSED;
    for (int i = 0; !error && i < BTF_LEN(notes); i++) {
        g_strlcat(result->text, i ? "; " : "", sizeof result->text);
        g_strlcat(result->text, notes->pdata[i], sizeof result->text);
    }
    if (error)
        g_strlcpy(result->text, error->message, sizeof result->text);
}

static void show_progress(const Run *run)
{
    /* What was up to date from the start counts as finished. */
    int total = run->tasks + run->skipped, finished = run->finished + run->skipped;
    fputs("\r[", stderr);
    for (int i = 0; i < BAR_WIDTH; i++)
        fputs((int64_t)i * total < (int64_t)BAR_WIDTH * finished ? "█" : "·", stderr);
    fprintf(stderr, "] %d/%d%s", finished, total, finished == total ? "\n" : "");
}

static void receive(const BtfResult *result, void *data)
{
    Run *run = data;
    const BtfManifest *manifest = run->gallery.manifest;
    int number = g_array_index(run->due, int, result->task);
    const BtfEntry *entry = btf_gallery_entry(&run->gallery, number);
    bool failed = result->status >= REFUSED;
    btf_gallery_settle(&run->gallery, number, failed);
    if (!failed)
        add_use(use_of(run, number), &result->update);
    run->counts[result->status]++;
    run->finished++;

    /* A note that a whole sweep shares is said once. */
    guint known = run->said->len;
    if (!failed && *result->text && known < MOST_NOTES)
        btf_note(run->said, "%s", result->text);
    bool speaks = failed || result->update.notes_files || run->said->len > known;
    if (speaks && run->terminal)
        fputs("\r\033[K", stderr);
    if (failed)
        btf_cli_say("[%s%s] %s:%d: %s", entry->section->name, entry->suffix, manifest->source,
                    entry->section->line, result->text);
    else if (speaks)
        btf_cli_say("[%s%s] note: %s", entry->section->name, entry->suffix, result->text);
    if (run->terminal &&
        (speaks || run->finished % (run->tasks / 200 + 1) == 0 || run->finished == run->tasks))
        show_progress(run);
}

static bool read_shard(Run *run, const char *text, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(text ? text : "1/1", "/", 2);
    int64_t shard, shards;
    if (!parts[0] || !parts[1] || !btf_parse_int(parts[1], 1, 1000000, &shards) ||
        !btf_parse_int(parts[0], 1, shards, &shard))
        return btf_bad_input(error, "--shard takes I/N with I from 1 to N, as 2/8");
    run->gallery.shard = (int)shard - 1;
    run->gallery.shards = (int)shards;
    return true;
}

/* The text of the built-in recipe that `name` means, or NULL. A file of that name comes first. */
static const char *recipe_named(const char *name)
{
    g_autofree char *template = g_strdup_printf("recipes/%s.ini", name);
    return g_file_test(name, G_FILE_TEST_IS_REGULAR) ? NULL : btf_template(template);
}

/* --seed takes the place of one seed in [defaults]. A range stays, as it names the files. */
static void replace_seed(GArray *sections, BtfOptions *options)
{
    for (int i = 0; i < BTF_LEN(sections); i++) {
        const BtfIniSection *section = &g_array_index(sections, BtfIniSection, i);
        if (g_ascii_strcasecmp(section->name, "defaults") != 0)
            continue;
        for (int j = 0; j < BTF_LEN(section->entries); j++) {
            BtfIniEntry *entry = &g_array_index(section->entries, BtfIniEntry, j);
            if (!g_str_equal(entry->key, "seed") || strstr(entry->value, ".."))
                continue;
            g_free(entry->value);
            entry->value = g_strdup(btf_options_text(options, BTF_OPT_SEED));
        }
    }
}

/* Also enters the manifest's folder, from which its paths lead. */
static BtfManifest *open_manifest(const BtfInvocation *invocation, GError **error)
{
    const char *name = invocation->word;
    BtfNotes *notes = invocation->notes;
    g_autofree char *folder = g_path_get_dirname(name);
    const char *recipe = recipe_named(name);
    const char *encoding = recipe ? NULL : btf_options_text(invocation->options, BTF_OPT_ENCODING);
    GArray *sections =
        recipe ? btf_ini_parse(recipe, name, error) : btf_ini_read(name, encoding, notes, error);
    if (sections && btf_options_has(invocation->options, BTF_OPT_SEED))
        replace_seed(sections, invocation->options);
    if (sections && !g_str_has_prefix(name, "/dev/") && chdir(folder) != 0)
        btf_note(notes, "cannot enter %s, so paths lead from here", folder);
    return sections ? btf_manifest_new(sections, btf_source_name(name), encoding, error) : NULL;
}

static bool prepare_folder(const char *folder, GError **error)
{
    g_autofree char *records = g_build_filename(folder, BTF_RECORD_FOLDER, NULL);
    g_autofree char *thumbnails = g_build_filename(folder, BTF_THUMBNAIL_FOLDER, NULL);
    if (g_mkdir_with_parents(records, 0777) != 0) {
        const char *cause = g_strerror(errno);
        const char *action = g_file_test(folder, G_FILE_TEST_IS_DIR) ? "write in" : "make";
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot %s the folder %s: %s", action, folder,
                        cause);
    }
    btf_files_sweep(folder);
    btf_files_sweep(thumbnails);
    return true;
}

/* The version alone would miss a build from changed sources. */
static char *identify_program(void)
{
    g_autoptr(GMappedFile) file = g_mapped_file_new("/proc/self/exe", FALSE, NULL);
    g_autoptr(GBytes) bytes = file ? g_mapped_file_get_bytes(file) : NULL;
    return g_strdup_printf(BTF_VERSION " %x", bytes ? g_bytes_hash(bytes) : 0);
}

/* Inspects every entry, and makes a task of each in this shard that is not up to date. */
static void plan(Run *run)
{
    BtfGallery *gallery = &run->gallery;
    for (int i = 0; i < BTF_LEN(gallery->manifest->entries); i++) {
        btf_gallery_inspect(gallery, i);
        if (!btf_gallery_in_shard(gallery, i))
            continue;
        if (gallery->force || gallery->status[i].state != BTF_ENTRY_CURRENT) {
            g_array_append_val(run->due, i);
        } else {
            run->counts[UP_TO_DATE]++;
            use_of(run, i)->incomplete = true;
        }
    }
    run->tasks = BTF_LEN(run->due);
    run->skipped = run->counts[UP_TO_DATE];
}

static bool draw(Run *run, int jobs, GError **error)
{
    if (run->tasks == 0)
        return true;
    BtfPool pool = {.tasks = run->tasks,
                    .workers = MIN(jobs, run->tasks),
                    .work = work,
                    .receive = receive,
                    .crashed = FAILED,
                    .data = run};
    /* Were the run cut short, the old index would have new pictures beside its old commands. */
    if (!btf_index_write(&run->gallery, error) || !btf_pool_run(&pool, error))
        return false;
    report_unread(run);
    return true;
}

static bool summarise(const Run *run, const char *folder, GError **error)
{
    const int *counts = run->counts;
    int bad = counts[REFUSED] + counts[FAILED] + BTF_LEN(run->gallery.manifest->faults);
    btf_cli_say("%d drawn, %d up to date; see %s%sindex.html", counts[DRAWN], counts[UP_TO_DATE],
                folder, g_str_has_suffix(folder, "/") ? "" : "/");
    return bad == 0 || btf_fail(error, counts[FAILED] ? BTF_ERROR_SYSTEM : BTF_ERROR_INPUT,
                                "%d %s failed", bad, bad == 1 ? "entry" : "entries");
}

bool btf_run_gallery(const BtfInvocation *invocation, GError **error)
{
    BtfOptions *options = invocation->options;
    const char *given = btf_options_text(options, BTF_OPT_OUTPUT);
    if (!given && invocation->word && recipe_named(invocation->word))
        given = invocation->word;
    if (!invocation->word || !given)
        return btf_bad_input(
            error, "a gallery needs a manifest and a folder: btfig gallery MANIFEST -o DIR");
    Run run = {.terminal = isatty(STDERR_FILENO)};
    g_autofree char *here = g_get_current_dir(), *program = identify_program();
    g_autofree char *folder =
        g_path_is_absolute(given) ? g_strdup(given) : g_build_filename(here, given, NULL);
    if (!read_shard(&run, btf_options_text(options, BTF_OPT_SHARD), error))
        return false;
    g_autoptr(BtfManifest) manifest = open_manifest(invocation, error);
    if (!manifest)
        return false;
    for (int i = 0; i < BTF_LEN(manifest->faults); i++)
        btf_cli_say("%s", ((const GError *)manifest->faults->pdata[i])->message);

    g_autofree BtfEntryStatus *status = BTF_NEW(BtfEntryStatus, manifest->entries->len);
    g_autofree OptionUse *uses = BTF_NEW(OptionUse, manifest->sections->len);
    g_autoptr(GArray) due = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(BtfNotes) said = btf_notes_new();
    run.uses = uses;
    run.due = due;
    run.said = said;
    run.gallery.manifest = manifest;
    run.gallery.folder = folder;
    run.gallery.program = program;
    run.gallery.force = btf_options_flag(options, BTF_OPT_FORCE);
    run.gallery.status = status;
    plan(&run);
    int jobs = btf_options_int(options, BTF_OPT_JOBS, btf_cores());
    return btf_gallery_guard(&run.gallery, invocation->notes, error) &&
           prepare_folder(folder, error) && draw(&run, jobs, error) &&
           btf_index_finish(&run.gallery, error) && summarise(&run, given, error);
}
