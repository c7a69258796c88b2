/* Max-min skewed convolution. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct choices choices = choices_in(bytes, size);
  draw_convolution(&choices, test_case);
}

const struct harness harness = {.name = "convolution", .engine = ENGINE, .decode = decode};
