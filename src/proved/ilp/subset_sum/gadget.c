/* Proved: the entries of A, the right sides, and each block's free variable are as gadget.h states
   them. Finding the free variable takes a step for each bit. */
#include "proved/ilp/subset_sum/gadget.h"

static const int8_t PATTERN[GADGET_ROWS][GADGET_COLUMNS] = {
    {1, -2, -2, -2, 1}, {1, -1, -1, -1, 0}, {0, 0, 1, -1, 0}};

int64_t gadget_coefficient(int64_t row, int64_t column)
{
  return row < GADGET_ROWS ? PATTERN[row][column] : -PATTERN[row - GADGET_ROWS][column];
}

int64_t gadget_free_column(int64_t number, bool is_target, int64_t bits, int64_t position)
{
  int64_t level = position / 2;
  int64_t rest = number;
  if (position % 2 == 0)
    return level > bits ? COLUMN_W : COLUMN_Y;
  /*@ loop invariant rest: 1 <= k && (k == 1 || k <= level) && rest == halved(number, k - 1);
      loop invariant time: SPENT < k;
      loop assigns k, rest, steps;
      loop variant level - k;
  */
  for (int64_t k = 1; k < level; k++) {
    tick();
    rest /= 2;
  }
  bool counted = level > 0 && rest % 2 == 1;
  if (!counted)
    return COLUMN_P;
  return is_target ? COLUMN_R : COLUMN_Q;
}

int64_t gadget_right_side(int64_t row, bool is_target, int64_t bits, int64_t position)
{
  if (position == 0 && row == ROW_DOUBLE)
    return 1;
  if (position == 0 && row == GADGET_ROWS + ROW_DOUBLE)
    return is_target ? -1 : 0;
  bool is_last = is_target && position == 2 * bits + 2;
  bool binds = row % GADGET_ROWS == position % 2 || (row % GADGET_ROWS == ROW_SUM && is_last);
  return binds ? 0 : ONTIME_UNBOUNDED;
}
