/* The reduction from Subset Sum to triangle-fold programs. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct choices choices = choices_in(bytes, size);
  draw_subset_sum(&choices, test_case);
}

const struct harness harness = {.name = "reduction", .engine = ENGINE, .decode = decode};
