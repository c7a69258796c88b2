/* The readers of job lists, OR-Library files among them. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  decode_input(KIND_JOB_LIST, bytes, size, test_case);
}

const struct harness harness = {.name = "job-list", .engine = ENGINE, .decode = decode};
