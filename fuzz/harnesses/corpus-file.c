/* The reader of corpus files. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  decode_input(KIND_CORPUS_FILE, bytes, size, test_case);
}

const struct harness harness = {.name = "corpus-file", .engine = ENGINE, .decode = decode};
