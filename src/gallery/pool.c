#include "gallery/pool.h"

#include "base/cores.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { KEPT_BYTES = 1 << 26 };

typedef struct {
    const BtfPool *pool;
    atomic_int *next; /* the task to take, shared by all workers */
    struct pollfd *pipes;
    pid_t *processes;
    bool *received;
    int *tasks; /* the one that each worker has taken, also shared */
} Workers;

/* A pipe may pass a result in pieces: PIPE_BUF can be as small as 512 bytes. */
static bool write_result(int out, const BtfResult *result)
{
    for (size_t done = 0; done < sizeof *result;) {
        ssize_t count = write(out, (const char *)result + done, sizeof *result - done);
        if (count < 0 && errno != EINTR)
            return false;
        done += (size_t)MAX(count, 0);
    }
    return true;
}

/* False if the worker ended before the whole of a result came. */
static bool read_result(int in, BtfResult *result)
{
    for (size_t done = 0; done < sizeof *result;) {
        ssize_t count = read(in, (char *)result + done, sizeof *result - done);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        done += (size_t)MAX(count, 0);
    }
    return true;
}

static void work(const Workers *workers, int worker, int out)
{
#ifdef __GLIBC__
    /* Otherwise each figure hands its memory back to the system, and faults it in again. */
    mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
    mallopt(M_MMAP_THRESHOLD, KEPT_BYTES / 2);
#endif
    btf_cores_take_share(workers->pool->workers);
    for (int task; (task = atomic_fetch_add(workers->next, 1)) < workers->pool->tasks;) {
        BtfResult result = {.task = workers->tasks[worker] = task};
        workers->pool->work(&result, workers->pool->data);
        if (!write_result(out, &result))
            break;
    }
    _exit(0);
}

static bool start_worker(Workers *workers, int worker, GError **error)
{
    int ends[2];
    workers->tasks[worker] = BTF_NONE;
    workers->processes[worker] = pipe(ends) == 0 ? fork() : -1;
    if (workers->processes[worker] < 0)
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot start a worker: %s; try a smaller -j",
                        g_strerror(errno));
    if (workers->processes[worker] == 0) {
        /* With no reader but the parent, a worker ends at its next result if that is killed. */
        for (int other = 0; other < workers->pool->workers; other++)
            close(other == worker ? ends[0] : workers->pipes[other].fd);
        work(workers, worker, ends[1]);
    }
    close(ends[1]);
    workers->pipes[worker] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    return true;
}

static void deliver(Workers *workers, const BtfResult *result)
{
    workers->received[result->task] = true;
    workers->pool->receive(result, workers->pool->data);
}

static void reap_worker(Workers *workers, int worker)
{
    int status = 0;
    close(workers->pipes[worker].fd);
    workers->pipes[worker].fd = -1;
    waitpid(workers->processes[worker], &status, 0);
    BtfResult result = {.task = workers->tasks[worker], .status = workers->pool->crashed};
    if (result.task == BTF_NONE || workers->received[result.task])
        return;
    g_snprintf(result.text, sizeof result.text, "its worker crashed (%s)",
               WIFSIGNALED(status) ? g_strsignal(WTERMSIG(status)) : "it exited");
    deliver(workers, &result);
}

static bool supervise(Workers *workers, GError **error)
{
    int count = workers->pool->workers;
    for (bool can_start = true;;) {
        int busy = 0;
        for (int worker = 0; worker < count; worker++) {
            if (can_start && workers->pipes[worker].fd < 0 &&
                atomic_load(workers->next) < workers->pool->tasks)
                can_start = start_worker(workers, worker, error);
            busy += workers->pipes[worker].fd >= 0;
        }
        if (busy == 0)
            return can_start;
        if (poll(workers->pipes, (nfds_t)count, -1) < 0)
            continue;
        for (int worker = 0; worker < count; worker++) {
            BtfResult result;
            if (workers->pipes[worker].fd < 0 || !workers->pipes[worker].revents)
                continue;
            if (read_result(workers->pipes[worker].fd, &result))
                deliver(workers, &result);
            else
                reap_worker(workers, worker);
        }
    }
}

bool btf_pool_run(const BtfPool *pool, GError **error)
{
    size_t size = sizeof(atomic_int) + (size_t)pool->workers * sizeof(int);
    atomic_int *shared =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED)
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot share memory with workers: %s",
                        g_strerror(errno));
    g_autofree struct pollfd *pipes = BTF_NEW(struct pollfd, pool->workers);
    g_autofree pid_t *processes = BTF_NEW(pid_t, pool->workers);
    g_autofree bool *received = BTF_NEW(bool, pool->tasks);
    for (int worker = 0; worker < pool->workers; worker++)
        pipes[worker].fd = -1;
    Workers workers = {.pool = pool,
                       .next = shared,
                       .pipes = pipes,
                       .processes = processes,
                       .received = received,
                       .tasks = (void *)(shared + 1)};
    bool done = supervise(&workers, error);
    for (int task = 0; done && task < pool->tasks; task++)
        if (!received[task])
            deliver(
                &workers,
                &(BtfResult){.task = task, .status = pool->crashed, .text = "its worker crashed"});
    munmap(shared, size);
    return done;
}
