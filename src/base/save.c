#include "base/save.h"

#include "base/drafts.h"
#include "base/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

/* Each stays open until all are written. */
enum { MOST_UNNAMED_DRAFTS = 16 };

/* A regular file on its way to its place. */
typedef struct {
    const BtfFile *file;
    char *target;   /* its path, with links followed */
    char *identity; /* the same for every path to the target */
    bool exists;
    mode_t mode; /* if it exists */
    bool has_unnamed_draft;
    int unnamed_draft;
    char *draft, *backup;
    bool backed_up, installed;
} Replacement;

static void clear_replacement(void *element)
{
    Replacement *replacement = element;
    if (replacement->has_unnamed_draft)
        close(replacement->unnamed_draft);
    g_free(replacement->target);
    g_free(replacement->identity);
    g_free(replacement->draft);
    g_free(replacement->backup);
}

static void clear_file(void *element)
{
    BtfFile *file = element;
    g_free(file->path);
    g_string_free(file->content, TRUE);
}

GArray *btf_files_new(void)
{
    GArray *files = g_array_new(FALSE, FALSE, sizeof(BtfFile));
    g_array_set_clear_func(files, clear_file);
    return files;
}

void btf_files_add(GArray *files, const char *path, GString *content)
{
    BtfFile file = {g_strdup(path), content};
    g_array_append_val(files, file);
}

static bool cannot_write(const char *path, GError **error)
{
    const char *cause = errno == ENOENT ? "its folder does not exist" : g_strerror(errno);
    return btf_fail(error, BTF_ERROR_SYSTEM, "cannot write %s: %s",
                    g_str_equal(path, "-") ? "standard output" : path, cause);
}

static bool write_all(int descriptor, const GString *content)
{
    for (gsize done = 0; done < content->len;) {
        ssize_t count = write(descriptor, content->str + done, content->len - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += (gsize)MAX(count, 0);
    }
    return true;
}

static bool write_and_close(int descriptor, const GString *content)
{
    if (descriptor < 0)
        return false;
    bool written = write_all(descriptor, content);
    int cause = errno;
    if (close(descriptor) != 0)
        return false;
    errno = cause;
    return written;
}

static bool is_standard_output(const char *path)
{
    return g_str_equal(path, "-") || g_str_equal(path, "/dev/stdout");
}

bool btf_path_is_stream(const char *path)
{
    struct stat status;
    return is_standard_output(path) || g_str_has_prefix(path, "/dev/fd/") ||
           (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode));
}

static bool write_in_place(const BtfFile *file)
{
    if (is_standard_output(file->path))
        return write_all(STDOUT_FILENO, file->content);
    return write_and_close(open(file->path, O_WRONLY | O_CLOEXEC), file->content);
}

/* Unlike realpath, this also follows a link to a file that is yet to be made. */
static char *follow_links(const char *path)
{
    char *target = g_strdup(path);
    for (int i = 0; i < MOST_LINKS; i++) {
        g_autofree char *link = g_file_read_link(target, NULL);
        if (!link)
            break;
        g_autofree char *folder = g_path_get_dirname(target);
        g_free(target);
        target = g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    }
    return target;
}

/* Finds all that can be known to be wrong with a name before anything is written. */
static bool find_target(const char *path, Replacement *replacement, GError **error)
{
    replacement->target = follow_links(path);
    struct stat status;
    replacement->exists = stat(replacement->target, &status) == 0;
    if (!replacement->exists && errno != ENOENT)
        return cannot_write(path, error);
    if (replacement->exists && S_ISDIR(status.st_mode))
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot write %s: it is a folder", path);
    if (replacement->exists && access(replacement->target, W_OK) != 0)
        return cannot_write(path, error);
    if (replacement->exists)
        replacement->mode = status.st_mode & 0777;

    g_autofree char *folder = g_path_get_dirname(replacement->target);
    g_autofree char *name = g_path_get_basename(replacement->target);
    if (stat(folder, &status) != 0)
        return cannot_write(path, error);
    if (access(folder, W_OK) != 0)
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot write %s: %s for its folder", path,
                        g_strerror(errno));
    replacement->identity =
        g_strdup_printf("%ju/%ju/%s", (uintmax_t)status.st_dev, (uintmax_t)status.st_ino, name);
    return true;
}

bool btf_path_check(const char *path, GError **error)
{
    Replacement replacement = {0};
    bool fine = btf_path_is_stream(path) || find_target(path, &replacement, error);
    clear_replacement(&replacement);
    return fine;
}

/* Sorts `files` into `streams` and `replacements`. A file that is named twice is written once. */
static bool plan(const GArray *files, GPtrArray *streams, GArray *replacements, GError **error)
{
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);
    for (int i = 0; i < BTF_LEN(files); i++) {
        BtfFile *file = &g_array_index(files, BtfFile, i);
        if (btf_path_is_stream(file->path)) {
            g_ptr_array_add(streams, file);
            continue;
        }
        g_array_set_size(replacements, replacements->len + 1);
        Replacement *replacement = &g_array_index(replacements, Replacement, replacements->len - 1);
        replacement->file = file;
        if (!find_target(file->path, replacement, error))
            return false;
        const BtfFile *earlier = g_hash_table_lookup(named, replacement->identity);
        if (!earlier)
            g_hash_table_insert(named, replacement->identity, file);
        else if (g_string_equal(earlier->content, file->content))
            g_array_set_size(replacements, replacements->len - 1);
        else
            return btf_bad_input(error, "%s and %s are one file, which cannot hold both",
                                 earlier->path, file->path);
    }
    return true;
}

/* `folders` maps each folder to its BtfDrafts. */
static bool write_draft(Replacement *replacement, GHashTable *folders)
{
    g_autofree char *folder = g_path_get_dirname(replacement->target);
    BtfDrafts *drafts = g_hash_table_lookup(folders, folder);
    if (!drafts) {
        drafts = btf_drafts_new(folder);
        if (!drafts)
            return false;
        g_hash_table_insert(folders, g_steal_pointer(&folder), drafts);
    }
    replacement->draft = btf_drafts_next_path(drafts);
    replacement->backup = btf_drafts_next_path(drafts);
    int descriptor = open(replacement->draft, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 && replacement->exists)
        fchmod(descriptor, replacement->mode);
    return write_and_close(descriptor, replacement->file->content);
}

/* The quick way for a new file. Wherever it fails, a named draft is tried. */
static bool write_unnamed_draft(Replacement *replacement)
{
    if (replacement->exists)
        return false;
    g_autofree char *folder = g_path_get_dirname(replacement->target);
    int descriptor = btf_unnamed_draft_open(folder);
    if (descriptor < 0)
        return false;
    replacement->unnamed_draft = descriptor;
    replacement->has_unnamed_draft = write_all(descriptor, replacement->file->content);
    if (!replacement->has_unnamed_draft)
        close(descriptor);
    return replacement->has_unnamed_draft;
}

/* A second link leaves the file in its place, but not every file system has links. */
static bool back_up(Replacement *replacement)
{
    replacement->backed_up = link(replacement->target, replacement->backup) == 0 ||
                             rename(replacement->target, replacement->backup) == 0;
    return replacement->backed_up || errno == ENOENT;
}

/* The last file needs no backup, as nothing can fail after it. */
static bool install(Replacement *replacement, GHashTable *folders, bool is_last)
{
    if (replacement->has_unnamed_draft) {
        replacement->installed =
            btf_unnamed_draft_install(replacement->unnamed_draft, replacement->target);
        if (replacement->installed)
            return true;
        if (!write_draft(replacement, folders))
            return false;
    }
    if (!is_last && !back_up(replacement))
        return false;
    replacement->installed = rename(replacement->draft, replacement->target) == 0;
    return replacement->installed;
}

/* If the old file cannot be put back, its backup is kept and the error says where. */
static void roll_back(Replacement *replacement, GError **error)
{
    if (replacement->backed_up && rename(replacement->backup, replacement->target) != 0) {
        g_prefix_error(error, "the old %s is now %s; ", replacement->file->path,
                       replacement->backup);
        replacement->backed_up = false;
    } else if (!replacement->backed_up && replacement->installed) {
        unlink(replacement->target);
    }
}

static bool replace_files(Replacement *replacements, int count, GError **error)
{
    g_autoptr(GHashTable) folders =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)btf_drafts_free);
    bool done = true;
    for (int i = 0; done && i < count; i++)
        done = (i < MOST_UNNAMED_DRAFTS && write_unnamed_draft(&replacements[i])) ||
               write_draft(&replacements[i], folders) ||
               cannot_write(replacements[i].file->path, error);
    for (int i = 0; done && i < count; i++)
        done = install(&replacements[i], folders, i == count - 1) ||
               cannot_write(replacements[i].file->path, error);
    for (int i = count - 1; i >= 0; i--) {
        Replacement *replacement = &replacements[i];
        if (!done)
            roll_back(replacement, error);
        if (replacement->draft && !replacement->installed)
            unlink(replacement->draft);
        if (replacement->backed_up)
            unlink(replacement->backup);
    }
    return done;
}

bool btf_files_save(const GArray *files, GError **error)
{
    g_autoptr(GPtrArray) streams = g_ptr_array_new();
    g_autoptr(GArray) replacements = g_array_new(FALSE, TRUE, sizeof(Replacement));
    g_array_set_clear_func(replacements, clear_replacement);
    if (!plan(files, streams, replacements, error))
        return false;

    /* A pipe may block for ever, so it is written while Ctrl-C still works. */
    for (int i = 0; i < BTF_LEN(streams); i++) {
        const BtfFile *stream = streams->pdata[i];
        if (write_in_place(stream))
            continue;
        bool reader_left = errno == EPIPE;
        if (!reader_left || files->len == 1)
            return cannot_write(stream->path, error);
    }
    if (replacements->len == 0)
        return true;

    btf_signals_defer();
    bool done = replace_files((Replacement *)replacements->data, BTF_LEN(replacements), error);
    btf_signals_resume();
    return done;
}

bool btf_file_save(const char *path, GString *content, GError **error)
{
    g_autoptr(GArray) files = btf_files_new();
    btf_files_add(files, path, content);
    return btf_files_save(files, error);
}

void btf_files_sweep(const char *folder)
{
    btf_drafts_sweep(folder);
}
