/* Maps schedules and subsets to solutions of their programs, and back. */
#ifndef SEARCH_ILP_MAPPING_H
#define SEARCH_ILP_MAPPING_H
#include <stdbool.h>
#include <stdint.h>

/* The fields of an ontime_ilp that the maps read, in a form through which they cannot write. */
struct program_view {
  int64_t blocks, columns, b_rows, items;
  const int64_t *b_bound;
  const int32_t *job;
};

/* Rules out a program that the caller put together, or that was never finished. */
bool is_mappable(const struct program_view *ilp, const int32_t *choice);

/* Writes all of x. False if the choice is out of range. */
bool encode_choice(const struct program_view *ilp, const int32_t *choice, int64_t *x);

/* x must be feasible. */
void decode_choice(const struct program_view *ilp, const int64_t *x, int32_t *choice);

#endif
