/* Proved: the check of ranges is exact, and each line then has coefficients that can be read. */
#include "proved/tree/lines.h"

const int64_t *line_coefficients(struct tree t, int64_t r)
{
  //@ assert range: line_in_range(t, r);
  return t.vector[r] == 0 ? t.jobs.weight : t.numbers + t.vector[r];
}

bool check_line_ranges(struct tree t)
{
  /*@ loop invariant 0 <= k <= t.size && nonnegative(t.numbers, k);
      loop assigns k;
      loop variant t.size - k;
  */
  for (int64_t k = 0; k < t.size; k++)
    if (t.numbers[k] < 0)
      return false;
  /*@ loop invariant 0 <= r <= t.lines && \forall integer q; 0 <= q < r ==> line_in_range(t, q);
      loop assigns r;
      loop variant t.lines - r;
  */
  for (int64_t r = 0; r < t.lines; r++) {
    bool has_vector = 0 <= t.vector[r] && t.vector[r] <= t.size - t.jobs.count;
    if (!has_vector || t.limit[r] < 0 || t.detail[r] < 0) {
      //@ assert wrong: !line_in_range(t, r);
      return false;
    }
  }
  return true;
}
