/* The reader of the schedules that `ontime check` takes. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  decode_input(KIND_SCHEDULE, bytes, size, specimen);
}

const struct harness harness = {"schedule", ENGINE, decode};
