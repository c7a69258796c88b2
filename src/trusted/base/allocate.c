/* Trusted: a block has the size that was asked for, and overlaps no other. */
#include "base/block.h"

#include <stdlib.h>

void *budget_alloc(struct budget *budget, int64_t count, size_t size)
{
  size_t bytes = 0;
  bool overflows = __builtin_mul_overflow(count, size, &bytes);
  char *header = NULL;
  if (!overflows && bytes < PTRDIFF_MAX - BLOCK_HEADER && budget_affords(budget, bytes))
    header = calloc(1, BLOCK_HEADER + bytes);
  budget_charge(budget, header, BLOCK_HEADER + bytes);
  return header ? header + BLOCK_HEADER : NULL;
}
