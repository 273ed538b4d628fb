#include "gallery/guard.h"

#include "gallery/index.h"
#include "gallery/record.h"

#include <glib/gstdio.h>

typedef struct {
    const BtfGallery *gallery;
    GHashTable *recorded, *indexed; /* sets of names, empty until a file is in doubt */
    GPtrArray *unrecorded;          /* this shard's files for which only the index speaks */
    GPtrArray *foreign;
} Guard;

/* A folder does not count: it is never replaced, and its entry fails by itself. */
static bool is_taken(const BtfGallery *gallery, const char *name)
{
    g_autofree char *path = g_build_filename(gallery->folder, name, NULL);
    GStatBuf status;
    return g_lstat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

/* NULL unless there is an index that a gallery wrote. */
static char *read_own_index(const BtfGallery *gallery)
{
    g_autofree char *path = g_build_filename(gallery->folder, BTF_INDEX_NAME, NULL), *page = NULL;
    bool own = g_file_test(path, G_FILE_TEST_IS_REGULAR) &&
               g_file_get_contents(path, &page, NULL, NULL) && btf_index_is_own(page);
    return own ? g_steal_pointer(&page) : NULL;
}

/* All of them, since a file may pass from one section to another. */
static void read_records(Guard *guard)
{
    g_autofree char *folder = g_build_filename(guard->gallery->folder, BTF_RECORD_FOLDER, NULL);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(BtfRecord) record =
            g_str_has_suffix(name, BTF_RECORD_EXTENSION) ? btf_record_read(path) : NULL;
        for (int i = 0; record && i < BTF_LEN(record->files); i++)
            g_hash_table_add(guard->recorded,
                             g_strdup(g_array_index(record->files, BtfRecordedFile, i).name));
    }
}

static void read_index(Guard *guard)
{
    g_autofree char *page = read_own_index(guard->gallery);
    if (page)
        btf_index_add_files(page, guard->indexed);
}

/* Release 1.0.0 forgot the frames that it left over. */
static bool may_be_forgotten_frames(const Guard *guard, const BtfEntrySpec *spec,
                                    const BtfEntry *entry, const BtfFormat *format)
{
    if (entry->frames == 0)
        return false;
    g_autofree char *path = btf_record_path(guard->gallery->folder, spec->stem, format->name);
    g_autoptr(BtfRecord) record = btf_record_read(path);
    return record && !record->program;
}

/* `names` are one file or the frames of a figure, of which an index names only the last. */
static void check_files(Guard *guard, int number, const GPtrArray *names, bool excused)
{
    for (int i = BTF_LEN(names) - 1; i >= 0; i--) {
        const char *name = names->pdata[i];
        excused = excused || g_hash_table_contains(guard->indexed, name);
        if (g_hash_table_contains(guard->recorded, name) || !is_taken(guard->gallery, name))
            continue;
        if (!excused)
            g_ptr_array_add(guard->foreign, g_strdup(name));
        else if (btf_gallery_in_shard(guard->gallery, number))
            g_ptr_array_add(guard->unrecorded, g_strdup(name));
    }
}

static void check_entry(Guard *guard, int number)
{
    const BtfEntry *entry = btf_gallery_entry(guard->gallery, number);
    g_auto(BtfEntrySpec) spec = {0};
    if (!btf_spec_read(&spec, guard->gallery->manifest, entry, NULL))
        return;
    for (const BtfFormat *const *format = spec.formats; *format; format++) {
        g_autoptr(GPtrArray) names = btf_spec_files(&spec, entry, *format);
        check_files(guard, number, names, may_be_forgotten_frames(guard, &spec, entry, *format));
    }
    g_autoptr(GPtrArray) thumbnail = g_ptr_array_new_with_free_func(g_free);
    if (!btf_spec_picture(&spec))
        g_ptr_array_add(thumbnail, btf_spec_thumbnail(&spec));
    check_files(guard, number, thumbnail, false);
}

static void check_entries(Guard *guard)
{
    g_ptr_array_set_size(guard->foreign, 0);
    g_ptr_array_set_size(guard->unrecorded, 0);
    for (int i = 0; i < BTF_LEN(guard->gallery->manifest->entries); i++)
        if (!btf_gallery_is_drawn(guard->gallery, i))
            check_entry(guard, i);
}

static char *describe(const GPtrArray *names)
{
    const char *first = names->pdata[0];
    return names->len == 1 ? g_strdup(first)
                           : g_strdup_printf("%s and %d more", first, BTF_LEN(names) - 1);
}

bool btf_gallery_guard(const BtfGallery *gallery, BtfNotes *notes, GError **error)
{
    g_autoptr(GHashTable) recorded = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) indexed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) unrecorded = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) foreign = g_ptr_array_new_with_free_func(g_free);
    Guard guard = {.gallery = gallery,
                   .recorded = recorded,
                   .indexed = indexed,
                   .unrecorded = unrecorded,
                   .foreign = foreign};

    /* Another shard writes the index before any figure, so it is read after a file is found. */
    check_entries(&guard);
    if (foreign->len > 0 || unrecorded->len > 0) {
        read_index(&guard);
        read_records(&guard);
        check_entries(&guard);
    }
    if (is_taken(gallery, BTF_INDEX_NAME)) {
        g_autofree char *page = read_own_index(gallery);
        if (!page)
            g_ptr_array_insert(foreign, 0, g_strdup(BTF_INDEX_NAME));
    }

    if (foreign->len > 0) {
        g_autofree char *names = describe(foreign);
        return btf_bad_input(error,
                             "this would overwrite what no gallery wrote in %s: %s; move that "
                             "away, or choose another folder",
                             gallery->folder, names);
    }
    if (unrecorded->len > 0) {
        g_autofree char *names = describe(unrecorded);
        btf_note(notes, "taken for this gallery's though it has no record, and drawn again: %s",
                 names);
    }
    return true;
}
