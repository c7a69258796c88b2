/* The verifier of certificates. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  decode_input(KIND_CERTIFICATE, bytes, size, test_case);
}

const struct harness harness = {.name = "certificate", .engine = ENGINE, .decode = decode};
