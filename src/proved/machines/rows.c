/* Proved: the rows of a table lie one after the other. */
#include "proved/machines/rows.h"

/*@ ghost
  void row_start_is_a_product(int64_t m, int64_t rows)
  {
    /@ loop invariant product: 0 <= s <= rows && row_start(m, s) == s * (m + 1);
       loop assigns s;
       loop variant rows - s;
    @/
    for (int64_t s = 0; s < rows; s++);
  }

  void row_starts_add(int64_t m, int64_t first, int64_t second)
  {
    /@ loop invariant sum: 0 <= s <= second && row_start(m, first + s) == row_start(m, first) + row_start(m, s);
       loop invariant sign: 0 <= row_start(m, s);
       loop assigns s;
       loop variant second - s;
    @/
    for (int64_t s = 0; s < second; s++);
  }

  void rows_lie_before(int64_t m, int64_t rows)
  {
    /@ loop invariant range: 0 <= t <= rows && 0 <= row_start(m, t);
       loop invariant before: \forall integer s; 0 <= s < t ==> 0 <= row_start(m, s) && row_start(m, s) + m < row_start(m, t);
       loop assigns t;
       loop variant rows - t;
    @/
    for (int64_t t = 0; t < rows; t++);
  }
*/
