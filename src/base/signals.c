/* A mask is not enough: a signal goes to any thread that does not block it, such as the one that
   Pango keeps. So a handler takes note of it too. */
#include "base/signals.h"

#include "base/base.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ};

/* One word holds this bit and bit i for each SIGNALS[i] that came, so that a handler which runs
   late cannot leave its signal where nobody will look. */
enum { DEFERRING = 1 << BTF_COUNT(SIGNALS) };
static atomic_int state;

/* These belong to the thread whose turn it is. */
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static struct sigaction program_actions[BTF_COUNT(SIGNALS)];
static sigset_t program_mask;

static void remember(int number)
{
    for (int i = 0; i < BTF_COUNT(SIGNALS); i++)
        if (SIGNALS[i] == number && !(atomic_fetch_or(&state, 1 << i) & DEFERRING))
            kill(getpid(), number);
}

static void take_turn(void)
{
    pthread_mutex_lock(&turn);
}

static void end_turn(void)
{
    pthread_mutex_unlock(&turn);
}

/* A child must inherit neither our handler nor a turn that never ends. */
static void guard_forks(void)
{
    pthread_atfork(take_turn, end_turn, end_turn);
}

void btf_signals_defer(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, guard_forks);

    struct sigaction deferral = {.sa_handler = remember, .sa_flags = SA_RESTART};
    sigemptyset(&deferral.sa_mask);
    for (int i = 0; i < BTF_COUNT(SIGNALS); i++)
        sigaddset(&deferral.sa_mask, SIGNALS[i]);
    /* The mask comes first, as a handler of the program's might fork or exit during our turn. */
    sigset_t mask;
    pthread_sigmask(SIG_BLOCK, &deferral.sa_mask, &mask);
    take_turn();
    program_mask = mask;
    atomic_store(&state, DEFERRING);
    for (int i = 0; i < BTF_COUNT(SIGNALS); i++) {
        sigaction(SIGNALS[i], NULL, &program_actions[i]);
        if (program_actions[i].sa_handler != SIG_IGN)
            sigaction(SIGNALS[i], &deferral, NULL);
    }
}

void btf_signals_resume(void)
{
    for (int i = 0; i < BTF_COUNT(SIGNALS); i++) {
        /* Another thread may have set a handler meanwhile, which then stays. */
        struct sigaction current;
        sigaction(SIGNALS[i], NULL, &current);
        if (current.sa_handler == remember)
            sigaction(SIGNALS[i], &program_actions[i], NULL);
    }
    int came = atomic_exchange(&state, 0);
    for (int i = 0; i < BTF_COUNT(SIGNALS); i++)
        if (came & (1 << i))
            kill(getpid(), SIGNALS[i]);
    sigset_t mask = program_mask;
    end_turn();
    pthread_sigmask(SIG_SETMASK, &mask, NULL);
}
