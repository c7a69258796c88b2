/* The reader of `ontime conv`. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  decode_input(KIND_VECTORS, bytes, size, specimen);
}

const struct harness harness = {"vectors", ENGINE, decode};
