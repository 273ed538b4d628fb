/* A lock is .btfig-draft-HOST-RANDOM.lock, and its drafts have a number in the place of "lock". */
#include "base/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#define PREFIX ".btfig-draft-"
#define LOCK_SUFFIX ".lock"

enum { ABANDONED_SECONDS = 600 };

struct BtfDrafts {
    char *lock;
    int descriptor;
    int count;
};

static char *prefix_of_host(void)
{
    return g_strdup_printf(PREFIX "%x-", g_str_hash(g_get_host_name()));
}

BtfDrafts *btf_drafts_new(const char *folder)
{
    g_autofree char *prefix = prefix_of_host();
    g_autofree char *lock = g_strdup_printf("%s/%sXXXXXX" LOCK_SUFFIX, folder, prefix);
    int descriptor = g_mkstemp_full(lock, O_RDWR | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return NULL;
    /* A size says that the lock was taken, and so that it means something to find it free. Where
       either call fails, the drafts are judged by their age. */
    if (flock(descriptor, LOCK_EX) == 0 && ftruncate(descriptor, 1) != 0)
        errno = 0;
    BtfDrafts *drafts = g_new(BtfDrafts, 1);
    *drafts = (BtfDrafts){.lock = g_steal_pointer(&lock), .descriptor = descriptor};
    return drafts;
}

void btf_drafts_free(BtfDrafts *drafts)
{
    close(drafts->descriptor);
    unlink(drafts->lock);
    g_free(drafts->lock);
    g_free(drafts);
}

char *btf_drafts_next_path(BtfDrafts *drafts)
{
    int stem = (int)(strlen(drafts->lock) - strlen(LOCK_SUFFIX));
    return g_strdup_printf("%.*s.%d", stem, drafts->lock, ++drafts->count);
}

static bool is_old(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && time(NULL) - status.st_mtime > ABANDONED_SECONDS;
}

static bool is_abandoned(const char *folder, const char *name)
{
    int stem = 1 + (int)strcspn(name + 1, ".");
    g_autofree char *lock = g_strdup_printf("%s/%.*s" LOCK_SUFFIX, folder, stem, name);
    int descriptor = open(lock, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) {
        bool missing = errno == ENOENT;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        return is_old(missing ? path : lock);
    }
    /* The size is read first: it is set only once the lock is held. */
    struct stat status;
    bool was_taken = fstat(descriptor, &status) == 0 && status.st_size > 0;
    bool is_free = flock(descriptor, LOCK_SH | LOCK_NB) == 0;
    bool is_held = !is_free && errno == EWOULDBLOCK;
    close(descriptor);
    if (is_held)
        return false;
    /* Not every network file system shows the locks of other machines. */
    g_autofree char *here = prefix_of_host();
    return (was_taken && is_free && g_str_has_prefix(name, here)) || is_old(lock);
}

void btf_drafts_sweep(const char *folder)
{
    /* Nothing is removed until all are judged, as drafts are judged by their lock. */
    g_autoptr(GPtrArray) abandoned = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        if (g_str_has_prefix(name, PREFIX) && is_abandoned(folder, name))
            g_ptr_array_add(abandoned, g_build_filename(folder, name, NULL));
    for (int i = 0; i < BTF_LEN(abandoned); i++)
        unlink(abandoned->pdata[i]);
}

int btf_unnamed_draft_open(const char *folder G_GNUC_UNUSED)
{
#ifdef O_TMPFILE
    return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
#else
    return -1;
#endif
}

bool btf_unnamed_draft_install(int descriptor, const char *path)
{
    g_autofree char *draft = g_strdup_printf("/proc/self/fd/%d", descriptor);
    return linkat(AT_FDCWD, draft, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}
