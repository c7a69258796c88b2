/* The reader of spool records. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  decode_input(KIND_SPOOL, bytes, size, specimen);
}

const struct harness harness = {"spool", ENGINE, decode};
