/* libFuzzer's entry point. BTFIG_FUZZ_TARGET names the parser. */
#include "targets.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static FuzzTarget *target;
    if (!target)
        target = fuzz_target(getenv("BTFIG_FUZZ_TARGET"));
    if (!target)
        abort();
    target(bytes, size);
    return 0;
}
