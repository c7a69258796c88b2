/* The reader of the schedules that `ontime check` takes. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  decode_input(KIND_SCHEDULE, bytes, size, test_case);
}

const struct harness harness = {.name = "schedule", .engine = ENGINE, .decode = decode};
