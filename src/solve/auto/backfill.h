/* A quick schedule for m machines that leaves little idle time. */
#ifndef SOLVE_AUTO_BACKFILL_H
#define SOLVE_AUTO_BACKFILL_H
#include "base/heap.h"
#include "spec/poll.h"

/* Gives the jobs that it places their machine, and leaves the others' entries alone. It may stop
   early if the budget runs out. `lanes` and `batch` are workspace. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && 1 <= m <= MAX_JOBS;
    requires \valid(machine + (0 .. n - 1)) && \valid(lanes + (0 .. m - 1));
    requires \valid(batch + (0 .. n - 1));
    requires \separated(machine + (0 .. n - 1), lanes + (0 .. m - 1), batch + (0 .. n - 1),
                        p + (0 .. n - 1));
    requires \separated(machine + (0 .. n - 1), lanes + (0 .. m - 1), batch + (0 .. n - 1),
                        d + (0 .. n - 1));
    terminates \true;
    assigns machine[0 .. n - 1], lanes[0 .. m - 1], batch[0 .. n - 1];
*/
void backfill(const int64_t *p, const int64_t *d, int64_t n, int64_t m, int32_t *machine,
              struct entry *lanes, struct entry *batch, struct budget *budget);

#endif
