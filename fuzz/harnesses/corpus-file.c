/* The reader of corpus files. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  decode_input(KIND_CORPUS_FILE, bytes, size, specimen);
}

const struct harness harness = {"corpus-file", ENGINE, decode};
