#include "base/save.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define DRAFT_PREFIX ".btfig-draft-"

enum { MOST_LINKS = 40, ABANDONED_SECONDS = 600 };

typedef struct {
    char *draft; /* NULL for a file written in place */
    char *target;
} Replacement;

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
    return close(descriptor) == 0 && written;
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

static bool write_in_place(const BtfFile *file, GError **error)
{
    bool done = is_standard_output(file->path)
                    ? write_all(STDOUT_FILENO, file->content)
                    : write_and_close(open(file->path, O_WRONLY | O_CLOEXEC), file->content);
    return done || cannot_write(file->path, error);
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

/* A draft's name tells the machine and the process that write it. */
static char *draft_prefix(void)
{
    return g_strdup_printf(DRAFT_PREFIX "%x-", g_str_hash(g_get_host_name()));
}

static bool write_draft(const BtfFile *file, Replacement *replacement, GError **error)
{
    replacement->target = follow_links(file->path);
    struct stat old;
    bool exists = stat(replacement->target, &old) == 0;
    if (exists && access(replacement->target, W_OK) != 0)
        return cannot_write(file->path, error);
    g_autofree char *folder = g_path_get_dirname(replacement->target);
    g_autofree char *prefix = draft_prefix();
    g_autofree char *draft = g_strdup_printf("%s/%s%ld-XXXXXX", folder, prefix, (long)getpid());
    int descriptor = g_mkstemp_full(draft, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return cannot_write(file->path, error);
    replacement->draft = g_steal_pointer(&draft);
    if (exists)
        fchmod(descriptor, old.st_mode & 0777);
    return write_and_close(descriptor, file->content) || cannot_write(file->path, error);
}

static bool replace_files(const BtfFile *files, int count, GError **error)
{
    g_autofree Replacement *replacements = BTF_NEW(Replacement, count);
    bool done = true;
    for (int i = 0; done && i < count; i++)
        if (!btf_path_is_stream(files[i].path))
            done = write_draft(&files[i], &replacements[i], error);
    for (int i = 0; i < count; i++) {
        Replacement *replacement = &replacements[i];
        if (replacement->draft && done && rename(replacement->draft, replacement->target) != 0)
            done = cannot_write(files[i].path, error);
        if (replacement->draft && !done)
            unlink(replacement->draft);
        g_free(replacement->draft);
        g_free(replacement->target);
    }
    return done;
}

bool btf_files_save(const GArray *files, GError **error)
{
    const BtfFile *all = (const BtfFile *)files->data;
    /* A pipe may block for ever, so it is written while Ctrl-C still works. */
    for (guint i = 0; i < files->len; i++)
        if (btf_path_is_stream(all[i].path) && !write_in_place(&all[i], error))
            return false;

    sigset_t held, before;
    sigemptyset(&held);
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ};
    for (int i = 0; i < BTF_COUNT(signals); i++)
        sigaddset(&held, signals[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    bool done = replace_files(all, BTF_LEN(files), error);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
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
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autofree char *here = draft_prefix();
    for (const char *name; listing && (name = g_dir_read_name(listing));) {
        if (!g_str_has_prefix(name, DRAFT_PREFIX))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        /* Another machine may share the folder; of its writers only the age can tell. */
        struct stat status;
        bool abandoned;
        if (g_str_has_prefix(name, here))
            abandoned = kill((pid_t)strtol(name + strlen(here), NULL, 10), 0) && errno == ESRCH;
        else
            abandoned = !stat(path, &status) && time(NULL) - status.st_mtime > ABANDONED_SECONDS;
        if (abandoned)
            unlink(path);
    }
}
