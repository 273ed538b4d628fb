#include "cli/gallery/pool.h"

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
} Crew;

/* A result is smaller than PIPE_BUF, so it is written and read in one piece. */
static void work(const Crew *crew, int worker, int out)
{
#ifdef __GLIBC__
    /* Otherwise each figure hands its memory back to the system, and faults it in again. */
    mallopt(M_TRIM_THRESHOLD, KEPT_BYTES);
    mallopt(M_MMAP_THRESHOLD, KEPT_BYTES / 2);
#endif
    for (int task; (task = atomic_fetch_add(crew->next, 1)) < crew->pool->tasks;) {
        BtfResult result = {.task = crew->tasks[worker] = task};
        crew->pool->work(&result, crew->pool->data);
        if (write(out, &result, sizeof result) != sizeof result)
            break;
    }
    _exit(0);
}

static bool hire(Crew *crew, int worker, GError **error)
{
    int ends[2];
    crew->tasks[worker] = BTF_NONE;
    if (pipe(ends) != 0 || (crew->processes[worker] = fork()) < 0)
        return btf_fail(error, BTF_ERROR_SYSTEM, "cannot start a worker: %s; try a smaller -j",
                        g_strerror(errno));
    if (crew->processes[worker] == 0) {
        /* With no reader but the parent, a worker ends at its next result if that is killed. */
        for (int other = 0; other < crew->pool->workers; other++)
            close(other == worker ? ends[0] : crew->pipes[other].fd);
        work(crew, worker, ends[1]);
    }
    close(ends[1]);
    crew->pipes[worker] = (struct pollfd){.fd = ends[0], .events = POLLIN};
    return true;
}

static void deliver(Crew *crew, const BtfResult *result)
{
    crew->received[result->task] = true;
    crew->pool->receive(result, crew->pool->data);
}

static void dismiss(Crew *crew, int worker)
{
    int status = 0;
    close(crew->pipes[worker].fd);
    crew->pipes[worker].fd = -1;
    waitpid(crew->processes[worker], &status, 0);
    BtfResult result = {.task = crew->tasks[worker], .status = crew->pool->crashed};
    if (result.task == BTF_NONE || crew->received[result.task])
        return;
    g_snprintf(result.text, sizeof result.text, "its worker crashed (%s)",
               WIFSIGNALED(status) ? g_strsignal(WTERMSIG(status)) : "it exited");
    deliver(crew, &result);
}

static bool supervise(Crew *crew, GError **error)
{
    int workers = crew->pool->workers;
    for (bool hiring = true;;) {
        int busy = 0;
        for (int worker = 0; worker < workers; worker++) {
            if (hiring && crew->pipes[worker].fd < 0 && atomic_load(crew->next) < crew->pool->tasks)
                hiring = hire(crew, worker, error);
            busy += crew->pipes[worker].fd >= 0;
        }
        if (busy == 0)
            return hiring;
        if (poll(crew->pipes, (nfds_t)workers, -1) < 0)
            continue;
        for (int worker = 0; worker < workers; worker++) {
            BtfResult result;
            if (crew->pipes[worker].fd < 0 || !crew->pipes[worker].revents)
                continue;
            if (read(crew->pipes[worker].fd, &result, sizeof result) == sizeof result)
                deliver(crew, &result);
            else
                dismiss(crew, worker);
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
    Crew crew = {pool, shared, pipes, processes, received, (void *)(shared + 1)};
    bool done = supervise(&crew, error);
    for (int task = 0; done && task < pool->tasks; task++)
        if (!received[task])
            deliver(&crew, &(BtfResult){task, pool->crashed, "its worker crashed"});
    munmap(shared, size);
    return done;
}
