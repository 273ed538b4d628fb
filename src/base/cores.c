#include "base/cores.h"

#include <sched.h>

static int sharing_workers = 1;

/* A batch system may give this process fewer cores than the machine has. */
static int allowed_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (int)g_get_num_processors();
}

int btf_cores(void)
{
    int share = allowed_cores() / sharing_workers;
    return MAX(share, 1);
}

void btf_cores_take_share(int workers)
{
    sharing_workers = workers;
}
