#include "search/ilp/mapping.h"

#include "proved/ilp/subset_sum/gadget.h"

#include <string.h>

/* Each `encode` starts from an x of zeros, and is false if the choice is out of range. Each
   `decode` is given a feasible x. */
static bool schedule_encode(const struct program_view *ilp, const int32_t *choice, int64_t *x)
{
  for (int64_t block = 0; block < ilp->blocks; block++) {
    int64_t machine = choice[ilp->job[block]];
    if (machine < 0 || machine > ilp->columns)
      return false;
    if (machine > 0)
      x[block * ilp->columns + machine - 1] = 1;
  }
  return true;
}

static void schedule_decode(const struct program_view *ilp, const int64_t *x, int32_t *choice)
{
  for (int64_t block = 0; block < ilp->blocks; block++) {
    int64_t machine = ilp->columns;
    while (machine > 0 && x[block * ilp->columns + machine - 1] == 0)
      machine--;
    choice[ilp->job[block]] = (int32_t)machine;
  }
}

static int64_t super_block_size(const struct program_view *ilp)
{
  return ilp->blocks / (ilp->items + 1);
}

/* Whether it has the shape that the reduction from Subset Sum gives. */
static bool is_reduction(const struct program_view *ilp)
{
  if (ilp->columns != GADGET_COLUMNS || ilp->b_rows != GADGET_COLUMNS || ilp->items < 0 ||
      ilp->items >= ilp->blocks)
    return false;
  int64_t size = super_block_size(ilp);
  return size * (ilp->items + 1) == ilp->blocks && size >= 3 && size <= 2 * GADGET_BITS + 3 &&
         size % 2 == 1;
}

static bool subset_encode(const struct program_view *ilp, const int32_t *choice, int64_t *x)
{
  int64_t size = super_block_size(ilp);
  for (int64_t block = 0; block < ilp->blocks; block++) {
    int32_t chosen = block / size < ilp->items ? choice[block / size] : 1;
    if (chosen < 0 || chosen > 1)
      return false;
    int64_t level = block % size / 2; /* y and z are 1, 1, 2, 4, ... */
    int64_t value = (int64_t)chosen << (level > 0 ? level - 1 : 0);
    for (int64_t column = 0; column < GADGET_COLUMNS; column++)
      if (ilp->b_bound[column * ilp->blocks + block] > 0)
        x[block * GADGET_COLUMNS + column] = value;
  }
  return true;
}

static void subset_decode(const struct program_view *ilp, const int64_t *x, int32_t *choice)
{
  for (int64_t item = 0; item < ilp->items; item++)
    choice[item] = x[item * super_block_size(ilp) * GADGET_COLUMNS + COLUMN_Y] != 0;
}

bool is_mappable(const struct program_view *ilp, const int32_t *choice)
{
  if (!choice && ilp->items != 0)
    return false;
  return ilp->job ? ilp->items == ilp->blocks : is_reduction(ilp);
}

bool encode_choice(const struct program_view *ilp, const int32_t *choice, int64_t *x)
{
  if (ilp->blocks > 0)
    memset(x, 0, (size_t)(ilp->blocks * ilp->columns) * sizeof *x);
  return ilp->job ? schedule_encode(ilp, choice, x) : subset_encode(ilp, choice, x);
}

void decode_choice(const struct program_view *ilp, const int64_t *x, int32_t *choice)
{
  if (ilp->job)
    schedule_decode(ilp, x, choice);
  else
    subset_decode(ilp, x, choice);
}
