/* Where convolution_optimum keeps things in its workspace. The driver recovers a schedule there. */
#ifndef PROVED_CONVOLUTION_LAYOUT_H
#define PROVED_CONVOLUTION_LAYOUT_H
#include "proved/convolution/starts.h"
#include "proved/model/workspace.h"

/* s is the total length plus the number of jobs. */
/*@ requires range: 0 <= s <= HORIZON;
    terminates \true;
    assigns \nothing;
    ensures tables: \result.size == s && \result.table == w.i64 && \result.skew == w.i64 + s &&
      \result.joined == w.i64 + 2 * s;
    ensures grid:
      \result.grid.ranks == w.u32 && \result.grid.corners == w.i32 && \result.grid.digits == w.u8;
*/
struct start_space convolution_space(struct workspace w, int64_t s);

/*@ requires range: 0 <= n <= HORIZON;
    terminates \true;
    assigns \nothing;
    ensures marks: \result.before == w.u64 && \result.due == w.u64 + n + 1;
*/
struct marks convolution_marks(struct workspace w, int64_t n);

#endif
