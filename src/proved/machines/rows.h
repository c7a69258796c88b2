/* A table of vectors is an array with m + 1 words in each row. */
#ifndef PROVED_MACHINES_ROWS_H
#define PROVED_MACHINES_ROWS_H
#include "proved/machines/trail.h"
#include "spec/selection.h"

/*@ // s (m + 1), in a form that keeps the provers' arithmetic linear.
    logic integer row_start(integer m, integer s) = s <= 0 ? 0 : row_start(m, s - 1) + m + 1;

    predicate same_vector(uint64_t *a, uint64_t *b, integer m) = \forall integer r; 0 <= r <= m ==> a[r] == b[r];
*/

/*@ ghost
  /@ requires range: 0 <= m && 0 <= rows;
     terminates \true;
     assigns \nothing;
     ensures product: row_start(m, rows) == rows * (m + 1);
  @/
  void row_start_is_a_product(int64_t m, int64_t rows);

  /@ requires range: 0 <= m && 0 <= first && 0 <= second;
     terminates \true;
     assigns \nothing;
     ensures sum: row_start(m, first + second) == row_start(m, first) + row_start(m, second);
     ensures sign: 0 <= row_start(m, second);
  @/
  void row_starts_add(int64_t m, int64_t first, int64_t second);

  /@ requires range: 0 <= m && 0 <= rows;
     terminates \true;
     assigns \nothing;
     ensures before: \forall integer s; 0 <= s < rows ==> 0 <= row_start(m, s) && row_start(m, s) + m < row_start(m, rows);
  @/
  void rows_lie_before(int64_t m, int64_t rows);
*/

/*@ requires range: 0 <= m <= MAX_JOBS && 0 <= s < rows <= MACHINES_MAX_ROWS;
    requires valid: \valid(vectors + (0 .. row_start(m, rows) - 1));
    terminates \true;
    assigns \nothing;
    ensures row: \result == vectors + row_start(m, s) && \valid(\result + (0 .. m));
    ensures range: 0 <= row_start(m, s) && row_start(m, s) + m < row_start(m, rows);
*/
static inline uint64_t *row(uint64_t *vectors, int64_t m, int64_t s) /*@ ghost (int64_t rows) */
{
  //@ assert product: 0 <= s * (m + 1) <= MACHINES_MAX_ROWS * (MAX_JOBS + 1);
  int64_t start = s * (m + 1);
  //@ ghost row_start_is_a_product(m, s);
  //@ ghost rows_lie_before(m, rows);
  return vectors + start;
}

#endif
