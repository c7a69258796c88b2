/* Subset Sum as a triangle-fold program whose blocks are all the same: Theorem 5 of Klein, Polak
   and Rohwedder. Only the right sides depend on the numbers. */
#include "ilp/program.h"

#include "base/kernel.h"
#include "ilp/gadget.h"

/* A is these rows followed by their negations, which give each a lower bound. B is the identity. */
static const int64_t PATTERN[GADGET_ROWS][GADGET_COLUMNS] = {
    {1, -2, -2, -2, 1}, {1, -1, -1, -1, 0}, {0, 0, 1, -1, 0}};

/* The bits of the greatest number, or -1 if the numbers are out of range. */
static int64_t bits_needed(const int64_t *numbers, int64_t count, int64_t target)
{
  if (count < 0 || count > ONTIME_MAX_JOBS || target < 0 || target > ONTIME_MAX_VALUE)
    return -1;
  int64_t remaining = ONTIME_MAX_VALUE, greatest = target, bits = 0;
  for (int64_t i = 0; i < count; remaining -= numbers[i++]) {
    if (!numbers || numbers[i] < 0 || numbers[i] > remaining)
      return -1;
    greatest = numbers[i] > greatest ? numbers[i] : greatest;
  }
  for (; greatest > 0; greatest /= 2)
    bits++;
  return bits;
}

static void fill_cancelled_block(ontime_ilp *ilp, int64_t block)
{
  int64_t width = ilp->blocks * GADGET_COLUMNS, offset = block * GADGET_COLUMNS;
  for (int64_t column = 0; column < GADGET_COLUMNS; column++) {
    for (int64_t row = 0; row < GADGET_ROWS; row++) {
      ilp->a[row * width + offset + column] = PATTERN[row][column];
      ilp->a[(GADGET_ROWS + row) * width + offset + column] = -PATTERN[row][column];
    }
    ilp->b[column * width + offset + column] = 1;
  }
  for (int64_t row = 0; row < ilp->a_rows; row++)
    ilp->a_bound[row * ilp->blocks + block] = ONTIME_UNBOUNDED;
}

static void bound_row(ontime_ilp *ilp, enum gadget_row row, int64_t block, int64_t least,
                      int64_t most)
{
  ilp->a_bound[row * ilp->blocks + block] = most;
  ilp->a_bound[(GADGET_ROWS + row) * ilp->blocks + block] = -least;
}

static void fill_super_block(ontime_ilp *ilp, int64_t item, int64_t number, int64_t bits)
{
  REQUIRE(number >= 0 && bits <= GADGET_BITS);
  bool is_target = item == ilp->items;
  int64_t size = 2 * bits + 3;
  for (int64_t position = 0; position < size; position++) {
    int64_t block = item * size + position;
    struct gadget_block role = gadget_block(number, is_target, bits, position);
    fill_cancelled_block(ilp, block);
    ilp->b_bound[role.column * ilp->blocks + block] = ONTIME_UNBOUNDED;
    if (position == 0)
      bound_row(ilp, role.row, block, is_target ? 1 : 0, 1);
    else
      bound_row(ilp, role.row, block, 0, 0);
  }
  if (is_target)
    bound_row(ilp, ROW_SUM, ilp->blocks - 1, 0, 0);
}

ontime_status ontime_ilp_from_subset_sum(const int64_t *numbers, int64_t count, int64_t target,
                                         const ontime_options *options, ontime_ilp *ilp)
{
  if (!ilp)
    return ONTIME_BAD_INPUT;
  *ilp = (ontime_ilp){0};
  int64_t bits = bits_needed(numbers, count, target);
  if (bits < 0)
    return ONTIME_BAD_INPUT;
  struct budget budget;
  budget_start(&budget, options);
  *ilp = (ontime_ilp){.blocks = (count + 1) * (2 * bits + 3),
                      .columns = GADGET_COLUMNS,
                      .a_rows = 2 * GADGET_ROWS,
                      .b_rows = GADGET_COLUMNS,
                      .items = count};
  if (program_alloc(ilp, &budget))
    for (int64_t item = 0; item <= count && !budget_spent(&budget, 1000 * (bits + 1)); item++)
      fill_super_block(ilp, item, item < count ? numbers[item] : target, bits);
  return program_finish(ilp, &budget);
}
