/* One function for each parser. It feeds the parser any bytes, and aborts if what was read does not
   survive being written and read again. */
#pragma once

#include <stddef.h>
#include <stdint.h>

typedef void FuzzTarget(const uint8_t *bytes, size_t size);

/* By the name of its folder in tests/fuzz/inputs; otherwise NULL. */
FuzzTarget *fuzz_target(const char *name);

/* box, colour, annotations, panels or part, which fuzz_target finds too. */
FuzzTarget *fuzz_option_target(const char *name);
