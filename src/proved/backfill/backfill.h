/* A quick schedule for m machines that leaves little idle time. */
#ifndef PROVED_BACKFILL_BACKFILL_H
#define PROVED_BACKFILL_BACKFILL_H
#include "proved/base/heap.h"
#include "proved/model/jobs.h"
#include "spec/poll.h"

/* Gives the jobs that it places their machine, and leaves the others' entries alone. It may stop
   early if the budget runs out. `machines` and `batch` are workspace. */
/*@ requires jobs: solvable(in);
    requires valid: \valid(machine + (0 .. in.count - 1)) && \valid(machines + (0 .. in.machines - 1)) &&
      \valid(batch + (0 .. in.count - 1));
    requires apart: \let n = in.count;
      \separated(machine + (0 .. n - 1), machines + (0 .. in.machines - 1), batch + (0 .. n - 1), in.length + (0 .. n - 1)) &&
      \separated(machine + (0 .. n - 1), machines + (0 .. in.machines - 1), batch + (0 .. n - 1), in.due + (0 .. n - 1)) &&
      \separated(machine + (0 .. n - 1), machines + (0 .. in.machines - 1), batch + (0 .. n - 1), in.weight + (0 .. n - 1));
    terminates \true;
    assigns machine[0 .. in.count - 1], machines[0 .. in.machines - 1], batch[0 .. in.count - 1];
*/
void backfill(struct jobs in, int32_t *machine, struct entry *machines, struct entry *batch,
              struct budget *budget);

#endif
