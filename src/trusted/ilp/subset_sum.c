/* Trusted: gives the proved `build_reduction` the caller's numbers, and a program of the shape that
   it requires. The objective stays 0, as it was allocated. */
#include "proved/ilp/subset_sum/builder.h"
#include "trusted/ilp/program.h"

ontime_status ontime_ilp_from_subset_sum(const int64_t *numbers, int64_t count, int64_t target,
                                         const ontime_options *options, ontime_ilp *ilp)
{
  if (!ilp)
    return ONTIME_BAD_INPUT;
  *ilp = (ontime_ilp){0};
  if (count < 0 || count > ONTIME_MAX_JOBS || (count > 0 && !numbers))
    return ONTIME_BAD_INPUT;
  struct subset_sum in = {.numbers = numbers, .count = count, .target = target};
  int64_t bits = subset_sum_bits(in);
  if (bits < 0)
    return ONTIME_BAD_INPUT;
  struct budget budget;
  budget_start(&budget, options);
  *ilp = (ontime_ilp){.blocks = (count + 1) * (2 * bits + 3),
                      .columns = GADGET_COLUMNS,
                      .a_rows = 2 * GADGET_ROWS,
                      .b_rows = GADGET_COLUMNS,
                      .items = count};
  bool built =
      program_alloc(ilp, &budget) && build_reduction(*ilp, array_sizes(*ilp), in, bits, &budget);
  return program_finish(ilp, built, &budget);
}
