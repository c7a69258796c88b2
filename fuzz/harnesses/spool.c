/* The reader of spool records. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  decode_input(KIND_SPOOL, bytes, size, test_case);
}

const struct harness harness = {.name = "spool", .engine = ENGINE, .decode = decode};
