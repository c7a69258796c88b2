/* The readers of job lists, OR-Library files among them. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  decode_input(KIND_JOB_LIST, bytes, size, specimen);
}

const struct harness harness = {"job-list", ENGINE, decode};
