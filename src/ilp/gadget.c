/* Section 5 of Klein, Polak and Rohwedder. A super-block has two solutions: all zeros, and
   y = z = (1, 1, 2, 4, ...) with w their sum. Each z goes into column q (or r, for the target)
   where the number has that power of two, and otherwise into column p. */
#include "ilp/gadget.h"

struct gadget_block gadget_block(int64_t number, bool is_target, int64_t bits, int64_t position)
{
  int64_t level = position / 2, power = 1;
  /*@ loop invariant 1 <= j && 1 <= power <= 0x4000000000000000;
      loop assigns j, power, number;
      loop variant level - j;
  */
  for (int64_t j = 1; j < level && power <= INT64_MAX / 4 + 1; j++) {
    power *= 2;
    number /= 2;
  }
  struct gadget_block block = {level > bits ? COLUMN_W : COLUMN_Y, ROW_DOUBLE, power};
  if (position % 2 == 1) {
    bool counted = level > 0 && number % 2 == 1;
    block.column = !counted ? COLUMN_P : is_target ? COLUMN_R : COLUMN_Q;
    block.row = ROW_COPY;
  }
  return block;
}
