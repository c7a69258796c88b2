/* The reduction from Subset Sum to triangle-fold programs. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  struct choices choices = choices_in(bytes, size);
  draw_subset_sum(&choices, specimen);
}

const struct harness harness = {"reduction", ENGINE, decode};
