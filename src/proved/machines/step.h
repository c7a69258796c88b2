/* One step of the dynamic program: from the vectors before a job to those after it. */
#ifndef PROVED_MACHINES_STEP_H
#define PROVED_MACHINES_STEP_H
#include "proved/machines/cells.h"
#include "proved/machines/rows.h"
#include "spec/poll.h"

/* One vector in each row, and for each row the last move that led to it. */
struct vector_rows {
  uint64_t *vectors;
  uint32_t *move;
};

/* Two tables of `rows` rows, twice as many slots, and a trail of `trail_size` moves. The slots tell
   which vectors are listed: as a mark for each of the window's cells if the step uses that many, and
   otherwise as a hash table. */
struct machines_step {
  struct jobs in;
  struct vector_rows from, to;
  int32_t *slot;
  uint32_t *trail;
  int64_t rows, trail_size, job;
  int64_t count;                 /* of the vectors in `from` */
  int64_t slots;                 /* that this step uses */
  struct machines_window window; /* after the job */
};

struct step_progress {
  int64_t count; /* of the vectors in `to`, or -1 if the step gave up */
  int64_t moves; /* in the trail */
  uint64_t best; /* the gain to beat */
};

/* A try takes at most this many steps for each of the m + 1 words of its vector. */
#define STEPS_PER_WORD 14

/* clang-format off */
#define STEP_INDEXES(step)                                                                         \
  (step).to.move[0 .. (step).rows - 1], (step).slot[0 .. 2 * (step).rows - 1],                     \
  (step).trail[0 .. MOVE_WORDS * (step).trail_size - 1]
#define STEP_MEMORY(step)                                                                          \
  (step).to.vectors[0 .. row_start((step).in.machines, (step).rows) - 1], STEP_INDEXES(step)
/* clang-format on */

/*@ predicate valid_indexes(struct machines_step step) =
      1 <= step.in.machines <= MAX_JOBS && 0 <= step.job < MAX_JOBS && 1 <= step.trail_size <= MACHINES_MAX_MOVES &&
      1 <= step.rows <= MACHINES_MAX_ROWS && 0 <= step.count <= step.rows && 1 <= step.slots <= 2 * step.rows &&
      \valid(step.from.move + (0 .. step.rows - 1)) && \valid(step.to.move + (0 .. step.rows - 1)) &&
      \valid(step.slot + (0 .. 2 * step.rows - 1)) && \valid(step.trail + (0 .. MOVE_WORDS * step.trail_size - 1));

    predicate valid_tables(uint64_t *from, uint64_t *to, integer words) =
      \valid(from + (0 .. words - 1)) && \valid(to + (0 .. words - 1)) &&
      \separated(from + (0 .. words - 1), to + (0 .. words - 1));

    predicate valid_step(struct machines_step step) =
      valid_indexes(step) && valid_tables(step.from.vectors, step.to.vectors, row_start(step.in.machines, step.rows));

    predicate sound_step(struct machines_step step) =
      volume_problem(step.in) && 0 <= step.job < step.in.count && is_window(step.in, step.job + 1, step.window) &&
      is_numbered(step.in.machines, step.window);

    predicate marks_cells(struct machines_step step) = step.slots == step.window.cells;

    // From `count` rows and `moves` moves on, that many tries cannot fill the table or the trail.
    predicate has_room(struct machines_step step, integer count, integer moves, integer tries) =
      (count + tries <= step.rows && moves + tries <= step.trail_size) ||
      (marks_cells(step) && step.slots < step.rows && moves - count + step.slots < step.trail_size);

    // The vector of x before job j is in one of the rows from `first` up to `count`.
    predicate listed(struct jobs in, uint64_t *vectors, integer first, integer count, \list<integer> x, integer j) =
      \exists integer s; first <= s < count &&
        describes(vectors + row_start(in.machines, s), in.length, x, j, in.machines);

    predicate all_reached(struct jobs in, uint64_t *vectors, integer count, integer j) =
      \forall integer s; 0 <= s < count ==>
        reached(vectors + row_start(in.machines, s), in.length, in.due, j, in.machines);

    // Each row is the vector of a selection, and each balanced selection that beats `best` has a row.
    predicate tabulates(struct jobs in, uint64_t *vectors, integer count, integer j, integer width, integer best) =
      all_reached(in, vectors, count, j) &&
      \forall \list<integer> x; wanted(in, x, width, best) ==> listed(in, vectors, 0, count, x, j);

    predicate improves(struct jobs in, integer known, integer best) =
      best == known || (known < best <= 2 * MAX_TOTAL && attained(in, best));
*/

/* Fills `to` from `from`. Each of the vectors there is tried with each of the m + 1 ranks. */
/*@ requires valid: valid_step(step) && sound_step(step) && 0 <= moves <= step.trail_size;
    requires table: tabulates(step.in, step.from.vectors, step.count, step.job, step.window.width, best);
    requires tries: tries == row_start(step.in.machines, step.count);
    terminates \true;
    assigns STEP_MEMORY(step), steps;
    ensures table: 0 <= \result.count ==>
      tabulates(step.in, step.to.vectors, \result.count, step.job + 1, step.window.width, \result.best);
    ensures best: improves(step.in, best, \result.best);
    ensures last: step.window.finished_below > MAX_TOTAL ==> \result.count <= 0;
    ensures size: \result.count <= \min(tries, step.rows) && (marks_cells(step) ==> \result.count <= step.slots);
    ensures moves: 0 <= \result.count ==> 0 <= \result.moves <= \min(moves + \result.count, step.trail_size);
    ensures answers: \result.count < 0 ==> budget_runs_out || !has_room(step, 0, moves, tries);
    ensures time: SPENT <= 2 * step.slots + step.in.machines + 1 + STEPS_PER_WORD * row_start(step.in.machines, tries);
*/
struct step_progress machines_step(struct machines_step step, int64_t moves, uint64_t best,
                                   struct budget *budget)
    /*@ ghost (int64_t tries) */;

#endif
