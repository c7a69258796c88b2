/* Proved: after one more job, each listed vector is that of a selection, and each balanced
   selection that beats the best known has its vector listed. Where the cells are marked, no vector
   is listed twice. A try takes O(m) steps. The proofs assume nothing of the trail. */
#include "proved/machines/step.h"

#include "proved/machines/hash.h"
#include "proved/model/clear.h"

/*@ predicate apart(uint64_t *a, uint64_t *b, integer m) = \separated(a + (0 .. m), b + (0 .. m));

    predicate same_words{A, B}(uint64_t *v, integer m) =
      \at(v[m], A) == \at(v[m], B) && \forall integer r; 0 <= r < m ==> \at(v[r], A) == \at(v[r], B);

    predicate still_describes{A, B}(uint64_t *v, int64_t *p, integer j, integer m) =
      \forall \list<integer> x; describes{A}(v, p, x, j, m) <==> describes{B}(v, p, x, j, m);

    predicate same_rows{A, B}(struct jobs in, uint64_t *vectors, integer count, integer j) =
      \forall integer s; 0 <= s < count ==>
        still_describes{A, B}(vectors + row_start(in.machines, s), in.length, j, in.machines);

    predicate same_table{A, B}(struct jobs in, uint64_t *vectors, integer count, integer j) =
      (all_reached{A}(in, vectors, count, j) ==> all_reached{B}(in, vectors, count, j)) &&
      \forall \list<integer> x, integer first; 0 <= first ==>
        listed{A}(in, vectors, first, count, x, j) ==> listed{B}(in, vectors, first, count, x, j);

    predicate in_range(struct machines_step step, struct step_progress now) =
      0 <= now.count <= step.rows && 0 <= now.moves <= step.trail_size &&
      (step.window.finished_below > MAX_TOTAL ==> now.count == 0);

    // Still to be tried are the ranks below `rank`, and that rank with the rows from s on.
    predicate pending(struct machines_step step, \list<integer> x, integer rank, integer s) =
      \let chosen = chosen_rank(step.in.length, x, step.job, step.in.machines);
      (chosen < rank && listed(step.in, step.from.vectors, 0, step.count, x, step.job)) ||
      (chosen == rank && listed(step.in, step.from.vectors, s, step.count, x, step.job));

    predicate under_way(struct machines_step step, struct step_progress now, integer rank, integer s) =
      all_reached(step.in, step.from.vectors, step.count, step.job) &&
      all_reached(step.in, step.to.vectors, now.count, step.job + 1) &&
      \forall \list<integer> x; wanted(step.in, x, step.window.width, now.best) ==>
        pending(step, x, rank, s) || listed(step.in, step.to.vectors, 0, now.count, x, step.job + 1);

    // The first free row of `to` holds what comes of row s and that rank.
    predicate proposed(struct machines_step step, integer count, integer rank, integer s) =
      \let m = step.in.machines;
      reached(step.to.vectors + row_start(m, count), step.in.length, step.in.due, step.job + 1, m) &&
      \forall \list<integer> x; feasible(step.in.length, step.in.due, x, step.in.count, m) ==>
        describes(step.from.vectors + row_start(m, s), step.in.length, x, step.job, m) ==>
        chosen_rank(step.in.length, x, step.job, m) == rank ==>
        describes(step.to.vectors + row_start(m, count), step.in.length, x, step.job + 1, m);

    // Row s and that rank lead to nothing that is wanted and not yet listed.
    predicate dealt_with(struct machines_step step, struct step_progress now, integer rank, integer s) =
      \forall \list<integer> x; wanted(step.in, x, step.window.width, now.best) ==>
        describes(step.from.vectors + row_start(step.in.machines, s), step.in.length, x, step.job, step.in.machines) ==>
        chosen_rank(step.in.length, x, step.job, step.in.machines) == rank ==>
        listed(step.in, step.to.vectors, 0, now.count, x, step.job + 1);

    // v is listed, or is the vector of nothing that is wanted.
    predicate decided(struct machines_step step, struct step_progress now, uint64_t *v) =
      \forall \list<integer> x; wanted(step.in, x, step.window.width, now.best) ==>
        describes(v, step.in.length, x, step.job + 1, step.in.machines) ==>
        listed(step.in, step.to.vectors, 0, now.count, x, step.job + 1);

    predicate is_marked(struct machines_step step, \list<integer> x) =
      \exists integer cell; 0 <= cell < step.slots && step.slot[cell] != 0 && has_cell(step.in, x, step.job + 1, step.window, cell);

    // Where the cells are marked, each row of `to` has marked one, and a marked cell has its row.
    predicate indexed(struct machines_step step, integer count) = marks_cells(step) ==>
      count <= marked_cells(step.slot, step.slots) &&
      \forall \list<integer> x; feasible(step.in.length, step.in.due, x, step.job + 1, step.in.machines) ==>
        is_marked(step, x) ==> listed(step.in, step.to.vectors, 0, count, x, step.job + 1);

    predicate in_window(struct machines_step step, uint64_t *v) =
      reached(v, step.in.length, step.in.due, step.job + 1, step.in.machines) &&
      inside(v, step.in.machines, step.window) && step.window.finished_below <= v[step.in.machines];

    predicate is_repeated(struct machines_step step, integer count, uint64_t *v) =
      \forall \list<integer> x, integer best; wanted(step.in, x, step.window.width, best) ==>
        describes(v, step.in.length, x, step.job + 1, step.in.machines) ==>
        listed(step.in, step.to.vectors, 0, count, x, step.job + 1);

    // `next` comes after `now` and at most that many tries.
    predicate advances(struct machines_step step, struct step_progress now, struct step_progress next, integer tries) =
      improves(step.in, now.best, next.best) && next.count <= now.count + tries && next.count <= step.rows &&
      (0 <= next.count ==> in_range(step, next) && next.moves - now.moves <= next.count - now.count);
*/

/*@ ghost
  /@ requires table: under_way(step, now, rank, s) && dealt_with(step, next, rank, s);
     requires progress: now.count <= next.count && now.best <= next.best;
     requires table: all_reached(step.in, step.to.vectors, next.count, step.job + 1);
     terminates \true;
     assigns \nothing;
     ensures next: under_way(step, next, rank, s + 1);
  @/
  static void next_row(struct machines_step step, struct step_progress now, struct step_progress next, int64_t rank, int64_t s)
  {
    /@ assert wanted: \forall \list<integer> x; wanted(step.in, x, step.window.width, next.best) ==>
         wanted(step.in, x, step.window.width, now.best); @/
    /@ assert listed: \forall \list<integer> x; listed(step.in, step.to.vectors, 0, now.count, x, step.job + 1) ==>
         listed(step.in, step.to.vectors, 0, next.count, x, step.job + 1); @/
    /@ assert pending: \forall \list<integer> x; wanted(step.in, x, step.window.width, next.best) ==> pending(step, x, rank, s) ==>
         pending(step, x, rank, s + 1) || listed(step.in, step.to.vectors, 0, next.count, x, step.job + 1); @/
  }

  /@ requires table: under_way(step, now, rank, s) && proposed(step, now.count, rank, s);
     requires row: v == step.to.vectors + row_start(step.in.machines, now.count) && decided(step, next, v);
     requires progress: now.count <= next.count <= now.count + 1 && now.best <= next.best;
     terminates \true;
     assigns \nothing;
     ensures next: under_way(step, next, rank, s + 1);
  @/
  static void proposal_is_dealt_with(struct machines_step step, struct step_progress now, struct step_progress next, int64_t rank, int64_t s, const uint64_t *v)
  {
    /@ assert feasible: \forall \list<integer> x; wanted(step.in, x, step.window.width, next.best) ==>
         feasible(step.in.length, step.in.due, x, step.in.count, step.in.machines); @/
    next_row(step, now, next, rank, s);
  }

  /@ requires table: under_way(step, now, rank, step.count);
     terminates \true;
     assigns \nothing;
     ensures next: under_way(step, now, rank - 1, 0);
  @/
  static void next_rank(struct machines_step step, struct step_progress now, int64_t rank)
  {
    /@ assert pending: \forall \list<integer> x; pending(step, x, rank, step.count) ==> pending(step, x, rank - 1, 0); @/
  }

  /@ requires range: 0 <= step.job < step.in.count && 0 <= step.in.machines;
     terminates \true;
     assigns \nothing;
     ensures first: \forall \list<integer> x, integer best; wanted(step.in, x, step.window.width, best) ==>
       listed(step.in, step.from.vectors, 0, step.count, x, step.job) ==> pending(step, x, step.in.machines, 0);
     ensures last: \forall \list<integer> x, integer best; wanted(step.in, x, step.window.width, best) ==> !pending(step, x, -1, 0);
  @/
  static void ranks_are_all(struct machines_step step)
  {
    choice_theorem(step.from.vectors, step.in.length, step.in.due, step.in.count, step.in.machines, step.job, 0);
  }

  /@ requires valid: valid_indexes(step) && sound_step(step) && 0 <= count < step.rows && 0 <= s < step.count && 0 <= rank <= step.in.machines;
     requires table: all_reached(step.in, step.from.vectors, step.count, step.job);
     requires row: from == step.from.vectors + row_start(step.in.machines, s) && to == step.to.vectors + row_start(step.in.machines, count);
     requires allowed: can_take(from, step.in.machines, rank, step.in.length[step.job], step.in.due[step.job]);
     requires written: follows(to, from, step.in.machines, rank, step.in.length[step.job]);
     terminates \true;
     assigns \nothing;
     ensures proposed: proposed(step, count, rank, s);
  @/
  static void successor_is_proposed(struct machines_step step, int64_t count, int64_t rank, int64_t s, const uint64_t *to, const uint64_t *from)
  {
    successor_theorem(to, from, step.in.length, step.in.due, step.in.count, step.in.machines, step.job, rank);
  }

  /@ requires same: 0 <= s < count && 0 <= in.machines && same_vector(vectors + row_start(in.machines, s), v, in.machines);
     terminates \true;
     assigns \nothing;
     ensures listed: \forall \list<integer> x; describes(v, in.length, x, j, in.machines) ==> listed(in, vectors, 0, count, x, j);
  @/
  static void copies_describe(uint64_t *vectors, int64_t s, const uint64_t *v, struct jobs in, int64_t j, int64_t count)
  {
    /@ assert same: \forall uint64_t *copy, \list<integer> x; same_vector(copy, v, in.machines) ==>
         describes(v, in.length, x, j, in.machines) ==> describes(copy, in.length, x, j, in.machines); @/
  }

  /@ requires empty: 0 <= step.slots && \forall integer h; 0 <= h < step.slots ==> step.slot[h] == 0;
     terminates \true;
     assigns \nothing;
     ensures indexed: indexed(step, 0);
  @/
  static void nothing_is_marked(struct machines_step step)
  {
    marked_cells_are_few(step.slot, step.slots);
    /@ assert none: \forall \list<integer> x; !is_marked(step, x); @/
  }

  /@ requires indexed: 0 <= step.slots && indexed(step, count);
     terminates \true;
     assigns \nothing;
     ensures few: marks_cells(step) ==> count <= step.slots;
  @/
  static void rows_are_few(struct machines_step step, int64_t count)
  {
    marked_cells_are_few(step.slot, step.slots);
  }
*/

/*@ requires range: 0 <= rank <= m <= MAX_JOBS && \valid(to + (0 .. m)) && \valid_read(from + (0 .. m));
    requires apart: \separated(to + (0 .. m), from + (0 .. m));
    requires bounded: length <= MAX_TOTAL && from[m] <= MAX_TOTAL && from[rank] <= MAX_TOTAL;
    terminates \true;
    assigns to[0 .. m], steps;
    ensures follows: follows(to, from, m, rank, length);
    ensures time: SPENT <= m;
*/
static inline void write_successor(uint64_t *to, const uint64_t *from, int64_t m, int64_t rank,
                                   uint64_t length)
{
  uint64_t raised = from[rank] + length;
  to[m] = rank < m ? from[m] + length : from[m];
  /*@ loop invariant range: 0 <= r <= m;
      loop invariant written: \forall integer k; 0 <= k < r ==> to[k] == new_load{Pre}(from, m, rank, length, k);
      loop invariant time: SPENT <= r;
      loop assigns r, to[0 .. m - 1], steps;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++) {
    tick();
    uint64_t load = from[r];
    if (r >= rank) {
      load = load < raised ? raised : load;
      load = r + 1 < m && from[r + 1] < load ? from[r + 1] : load;
    }
    //@ assert load: load == new_load{Pre}(from, m, rank, length, r);
    to[r] = load;
  }
  /*@ assert unchanged: \forall integer k; 0 <= k < m ==>
        new_load(from, m, rank, length, k) == new_load{Pre}(from, m, rank, length, k); */
}

/* Marks the cell of v, which is row `count` of `to`, unless an earlier row has marked it. */
/*@ requires valid: valid_step(step) && sound_step(step) && marks_cells(step) && 0 <= count < step.rows;
    requires row: v == step.to.vectors + row_start(step.in.machines, count) && \valid_read(v + (0 .. step.in.machines));
    requires vector: in_window(step, v) && indexed(step, count);
    terminates \true;
    assigns step.slot[0 .. 2 * step.rows - 1], steps;
    ensures listed: !\result ==> is_repeated(step, count, v) && indexed(step, count);
    ensures indexed: \result ==> indexed(step, count + 1);
    ensures time: SPENT <= step.in.machines;
*/
static inline bool enter_by_cell(struct machines_step step, const uint64_t *v)
/*@ ghost (int64_t count) */
{
  int64_t cell =
      cell_of(v, step.in.machines, step.window.width,
              step.window.finished_below) /*@ ghost (step.window, step.in, step.job + 1) */;
  /*@ assert feasible: \forall \list<integer> x, integer best; wanted(step.in, x, step.window.width, best) ==>
        feasible(step.in.length, step.in.due, x, step.job + 1, step.in.machines); */
  if (step.slot[cell] != 0) {
    /*@ assert marked: \forall \list<integer> x; describes(v, step.in.length, x, step.job + 1, step.in.machines) ==>
          is_marked(step, x); */
    return false;
  }
  mark_cell(step.slot, cell) /*@ ghost (step.slots) */;
  /*@ assert marked: \forall \list<integer> x; is_marked(step, x) ==>
        is_marked{Pre}(step, x) || has_cell(step.in, x, step.job + 1, step.window, cell); */
  /*@ assert old: \forall \list<integer> x; listed(step.in, step.to.vectors, 0, count, x, step.job + 1) ==>
        listed(step.in, step.to.vectors, 0, count + 1, x, step.job + 1); */
  /*@ assert new: \forall \list<integer> x; describes(v, step.in.length, x, step.job + 1, step.in.machines) ==>
        listed(step.in, step.to.vectors, 0, count + 1, x, step.job + 1); */
  return true;
}

/* Enters v, which is row `count` of `to`, in the slots, unless they show that it is listed. */
/*@ requires valid: valid_step(step) && sound_step(step) && 0 <= count < step.rows;
    requires row: v == step.to.vectors + row_start(step.in.machines, count) && \valid_read(v + (0 .. step.in.machines));
    requires vector: in_window(step, v) && indexed(step, count);
    terminates \true;
    assigns step.slot[0 .. 2 * step.rows - 1], steps;
    ensures listed: !\result ==> is_repeated(step, count, v) && indexed(step, count);
    ensures indexed: \result ==> indexed(step, count + 1);
    ensures time: SPENT <= 9 * step.in.machines + 16;
*/
static inline bool enter(struct machines_step step, const uint64_t *v, int64_t count)
{
  if (step.slots == step.window.cells)
    return enter_by_cell(step, v) /*@ ghost (count) */;
  int64_t m = step.in.machines;
  int64_t s =
      find_or_enter_row(step.to.vectors, m, count, step.slot, step.slots) /*@ ghost (step.rows) */;
  if (s < 0)
    return true;
  //@ ghost copies_describe(step.to.vectors, s, v, step.in, step.job + 1, count);
  return false;
}

/* Writes at that place of the trail that the job went to `rank` in row s. */
/*@ requires valid: valid_indexes(step) && 0 <= place < step.trail_size;
    requires range: 0 <= s < step.count && 0 <= rank <= step.in.machines;
    terminates \true;
    assigns step.trail[0 .. MOVE_WORDS * step.trail_size - 1];
*/
static inline void record_move(struct machines_step step, int64_t place, int64_t rank, int64_t s)
{
  step.trail[MOVE_WORDS * place + MOVE_PARENT] = step.from.move[s];
  step.trail[MOVE_WORDS * place + MOVE_JOB] = (uint32_t)step.job;
  step.trail[MOVE_WORDS * place + MOVE_RANK] = (uint32_t)rank;
}

/* Makes the first free row of `to` a part of the table. A tardy job needs no move. */
/*@ requires valid: valid_indexes(step) && 0 <= now.count < step.rows && 0 <= now.moves < step.trail_size;
    requires range: 0 <= s < step.count && 0 <= rank <= step.in.machines;
    terminates \true;
    assigns step.to.move[0 .. step.rows - 1], step.trail[0 .. MOVE_WORDS * step.trail_size - 1];
    ensures progress: \result.count == now.count + 1 && now.moves <= \result.moves <= now.moves + 1 && \result.best == now.best;
*/
static inline struct step_progress keep(struct machines_step step, struct step_progress now,
                                        int64_t rank, int64_t s)
{
  if (rank == step.in.machines) {
    step.to.move[now.count] = step.from.move[s];
    return (struct step_progress){.count = now.count + 1, .moves = now.moves, .best = now.best};
  }
  record_move(step, now.moves, rank, s);
  step.to.move[now.count] = (uint32_t)now.moves;
  return (struct step_progress){.count = now.count + 1, .moves = now.moves + 1, .best = now.best};
}

/*@ requires range: 1 <= m && \valid_read(v + (0 .. m)) && v[m] <= MAX_TOTAL;
    requires bounded: window.width <= MAX_TOTAL && window.gain_bound <= MAX_TOTAL && window.rest <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures inside: \result <==> inside(v, m, window);
*/
static inline bool is_inside(const uint64_t *v, int64_t m, struct machines_window window)
{
  return v[m - 1] <= window.width ||
         (v[m - 1] - window.width <= v[0] && v[m] + window.rest < window.gain_bound + window.width);
}

/* Drops the proposed vector, or takes its gain if it is finished, or keeps it. */
/*@ requires valid: valid_step(step) && sound_step(step) && in_range(step, now);
    requires room: now.count < step.rows && now.moves < step.trail_size;
    requires range: 0 <= s < step.count && 0 <= rank <= step.in.machines;
    requires row: v == step.to.vectors + row_start(step.in.machines, now.count) && \valid_read(v + (0 .. step.in.machines));
    requires table: reached(v, step.in.length, step.in.due, step.job + 1, step.in.machines) && indexed(step, now.count);
    terminates \true;
    assigns STEP_INDEXES(step), steps;
    ensures progress: now.count <= \result.count && advances(step, now, \result, 1);
    ensures done: decided(step, \result, v);
    ensures indexed: indexed(step, \result.count);
    ensures time: SPENT <= 9 * step.in.machines + 16;
*/
static inline struct step_progress decide(struct machines_step step, struct step_progress now,
                                          const uint64_t *v, int64_t rank, int64_t s)
{
  int64_t m = step.in.machines;
  //@ ghost volume_theorem(step.in, step.job + 1, v);
  //@ ghost machines_window_theorem(step.in, step.job + 1, step.window, v);
  uint64_t most = v[m] + step.window.rest;
  //@ assert sum: most == v[m] + step.window.rest <= 2 * MAX_TOTAL;
  if (most <= now.best) {
    //@ assert beaten: decided(step, now, v);
    return now;
  }
  if (v[m] < step.window.finished_below) {
    record_move(step, 0, rank, s);
    struct step_progress better = {.count = now.count, .moves = now.moves, .best = most};
    //@ assert finished: decided(step, better, v);
    return better;
  }
  if (!is_inside(v, m, step.window) || !enter(step, v, now.count)) {
    //@ assert needless: decided(step, now, v);
    return now;
  }
  struct step_progress longer = keep(step, now, rank, s);
  //@ assert kept: decided(step, longer, v);
  return longer;
}

/*@ requires valid: valid_step(step) && 0 <= count < step.rows && 0 <= s < step.count && 0 <= rank <= step.in.machines;
    requires row: m == step.in.machines && to == step.to.vectors + row_start(m, count);
    requires row: from == step.from.vectors + row_start(m, s) && from[m] <= MAX_TOTAL;
    requires range: 0 <= length <= due <= MAX_TOTAL && can_take(from, step.in.machines, rank, length, due);
    terminates \true;
    assigns step.to.vectors[0 .. row_start(step.in.machines, step.rows) - 1], steps;
    ensures written: follows(to, from, m, rank, length);
    ensures allowed: can_take(from, step.in.machines, rank, length, due);
    ensures from: same_table{Pre, Post}(step.in, step.from.vectors, step.count, step.job);
    ensures to: same_table{Pre, Post}(step.in, step.to.vectors, count, step.job + 1);
    ensures time: SPENT <= m;
*/
static inline void write_row(uint64_t *to, const uint64_t *from, int64_t m, int64_t rank,
                             int64_t length)
/*@ ghost (struct machines_step step, int64_t count, int64_t s, int64_t due) */
{
  //@ ghost rows_lie_before(m, step.rows);
  //@ ghost rows_lie_before(m, count);
  //@ assert apart: \forall integer t; 0 <= t < step.count ==> apart(to, step.from.vectors + row_start(m, t), m);
  write_successor(to, from, m, rank, (uint64_t)length);
  //@ assert others: \forall uint64_t *v; apart(to, v, m) ==> same_words{Pre, Here}(v, m);
  //@ assert from: \forall integer t; 0 <= t < step.count ==> same_words{Pre, Here}(step.from.vectors + row_start(m, t), m);
  //@ assert to: \forall integer t; 0 <= t < count ==> same_words{Pre, Here}(step.to.vectors + row_start(m, t), m);
  /*@ assert words: \forall uint64_t *v, integer j; same_words{Pre, Here}(v, m) ==>
        still_describes{Pre, Here}(v, step.in.length, j, m); */
  //@ assert from_rows: same_rows{Pre, Here}(step.in, step.from.vectors, step.count, step.job);
  //@ assert to_rows: same_rows{Pre, Here}(step.in, step.to.vectors, count, step.job + 1);
  /*@ assert vector: \forall uint64_t *v, integer j; still_describes{Pre, Here}(v, step.in.length, j, m) ==>
        reached{Pre}(v, step.in.length, step.in.due, j, m) ==> reached(v, step.in.length, step.in.due, j, m); */
  /*@ assert reached: \forall uint64_t *vectors, integer k, j; same_rows{Pre, Here}(step.in, vectors, k, j) ==>
        all_reached{Pre}(step.in, vectors, k, j) ==> all_reached(step.in, vectors, k, j); */
  /*@ assert listed: \forall uint64_t *vectors, \list<integer> x, integer first, k, j;
        same_rows{Pre, Here}(step.in, vectors, k, j) ==> 0 <= first ==>
        listed{Pre}(step.in, vectors, first, k, x, j) ==> listed(step.in, vectors, first, k, x, j); */
}

/* Writes into the first free row of `to` what comes of giving the job to `rank` in row s. */
/*@ requires valid: valid_step(step) && sound_step(step) && 0 <= now.count < step.rows;
    requires range: 0 <= s < step.count && 0 <= rank <= step.in.machines && under_way(step, now, rank, s);
    requires row: from == step.from.vectors + row_start(step.in.machines, s);
    requires allowed: can_take(from, step.in.machines, rank, step.in.length[step.job], step.in.due[step.job]);
    terminates \true;
    assigns step.to.vectors[0 .. row_start(step.in.machines, step.rows) - 1], steps;
    ensures row: \result == step.to.vectors + row_start(step.in.machines, now.count) &&
      \valid_read(\result + (0 .. step.in.machines));
    ensures kept: under_way(step, now, rank, s);
    ensures indexed: \old(indexed(step, now.count)) ==> indexed(step, now.count);
    ensures written: proposed(step, now.count, rank, s);
    ensures time: SPENT <= step.in.machines;
*/
static inline const uint64_t *propose(struct machines_step step, struct step_progress now,
                                      const uint64_t *from, int64_t rank) /*@ ghost (int64_t s) */
{
  //@ assert job: 1 <= step.in.length[step.job] <= step.in.due[step.job] <= MAX_TOTAL;
  //@ ghost volume_theorem(step.in, step.job, from);
  uint64_t *to = row(step.to.vectors, step.in.machines, now.count) /*@ ghost (step.rows) */;
  write_row(to, from, step.in.machines, rank, step.in.length[step.job])
      /*@ ghost (step, now.count, s, step.in.due[step.job]) */;
  //@ assert from_reached: all_reached(step.in, step.from.vectors, step.count, step.job);
  //@ assert to_reached: all_reached(step.in, step.to.vectors, now.count, step.job + 1);
  //@ assert pending: \forall \list<integer> x; pending{Pre}(step, x, rank, s) ==> pending(step, x, rank, s);
  /*@ assert listed: \forall \list<integer> x; listed{Pre}(step.in, step.to.vectors, 0, now.count, x, step.job + 1) ==>
        listed(step.in, step.to.vectors, 0, now.count, x, step.job + 1); */
  //@ ghost successor_is_proposed(step, now.count, rank, s, to, from);
  return to;
}

/*@ requires jobs: volume_problem(in) && 0 <= j < in.count && 0 <= rank <= in.machines && \valid_read(v + (0 .. in.machines));
    terminates \true;
    assigns \nothing;
    ensures allowed: \result <==> can_take(v, in.machines, rank, in.length[j], in.due[j]);
*/
static inline bool allowed(struct jobs in, int64_t j, const uint64_t *v, int64_t rank)
{
  //@ assert job: 1 <= in.length[j] <= in.due[j] <= MAX_TOTAL;
  return rank == in.machines ||
         (v[rank] <= (uint64_t)(in.due[j] - in.length[j]) && (rank == 0 || v[rank - 1] < v[rank]));
}

/*@ requires valid: valid_step(step) && sound_step(step) && in_range(step, now);
    requires room: now.count < step.rows && now.moves < step.trail_size;
    requires range: 0 <= s < step.count && 0 <= rank <= step.in.machines && under_way(step, now, rank, s);
    requires indexed: indexed(step, now.count);
    terminates \true;
    assigns STEP_MEMORY(step), steps;
    ensures progress: 0 <= \result.count && advances(step, now, \result, 1);
    ensures done: under_way(step, \result, rank, s + 1);
    ensures indexed: indexed(step, \result.count);
    ensures time: SPENT < STEPS_PER_WORD * (step.in.machines + 1);
*/
static inline struct step_progress try_row(struct machines_step step, struct step_progress now,
                                           int64_t rank, int64_t s)
{
  int64_t m = step.in.machines;
  const uint64_t *from = row(step.from.vectors, m, s) /*@ ghost (step.rows) */;
  if (!allowed(step.in, step.job, from, rank)) {
    //@ ghost choice_theorem(from, step.in.length, step.in.due, step.in.count, m, step.job, rank);
    //@ ghost next_row(step, now, now, rank, s);
    return now;
  }
  const uint64_t *v = propose(step, now, from, rank) /*@ ghost (s) */;
  struct step_progress next = decide(step, now, v, rank, s);
  //@ ghost proposal_is_dealt_with(step, now, next, rank, s, v);
  return next;
}

/*@ requires valid: valid_step(step) && sound_step(step) && in_range(step, start);
    requires range: 0 <= rank <= step.in.machines && under_way(step, start, rank, 0);
    requires indexed: indexed(step, start.count);
    terminates \true;
    assigns STEP_MEMORY(step), steps;
    ensures progress: advances(step, start, \result, step.count);
    ensures done: 0 <= \result.count ==> under_way(step, \result, rank - 1, 0) && indexed(step, \result.count);
    ensures answers: \result.count < 0 ==> budget_runs_out || !has_room(step, start.count, start.moves, step.count);
    ensures time: SPENT <= STEPS_PER_WORD * row_start(step.in.machines, step.count);
*/
static struct step_progress try_rank(struct machines_step step, struct step_progress start,
                                     int64_t rank, struct budget *budget)
{
  struct step_progress now = start;
  /*@ loop invariant range: 0 <= s <= step.count && 0 <= now.count;
      loop invariant progress: advances(step, start, now, s);
      loop invariant table: under_way(step, now, rank, s);
      loop invariant indexed: indexed(step, now.count);
      loop invariant time: SPENT <= STEPS_PER_WORD * row_start(step.in.machines, s);
      loop assigns s, now, STEP_MEMORY(step), steps;
      loop variant step.count - s;
  */
  for (int64_t s = 0; s < step.count; s++) {
    tick();
    //@ ghost rows_are_few(step, now.count);
    //@ ghost rows_lie_before(step.in.machines, step.count);
    if (now.count == step.rows || now.moves == step.trail_size ||
        budget_spent(budget, MACHINES_TRY_WORK(step.in.machines)))
      return (struct step_progress){.count = -1, .moves = now.moves, .best = now.best};
    now = try_row(step, now, rank, s);
  }
  //@ ghost next_rank(step, now, rank);
  return now;
}

/* Rank m goes first, so that a vector which was there before keeps its move. */
struct step_progress machines_step(struct machines_step step, int64_t moves, uint64_t best,
                                   struct budget *budget)
/*@ ghost (int64_t tries) */
{
  struct step_progress start = {.count = 0, .moves = moves, .best = best};
  struct step_progress now = start;
  //@ ghost row_start_is_a_product(step.in.machines, step.count);
  //@ assert tries: 0 <= tries == step.count * (step.in.machines + 1);
  //@ ghost row_starts_add(step.in.machines, 0, tries);
  if (!clear_i32(step.slot, step.slots, budget))
    return (struct step_progress){.count = -1, .moves = moves, .best = best};
  //@ ghost nothing_is_marked(step);
  //@ ghost ranks_are_all(step);
  //@ ghost int64_t tried = 0;
  /*@ loop invariant range: -1 <= rank <= step.in.machines && 0 <= now.count;
      loop invariant tried: tried + (rank + 1) * step.count == tries && 0 <= tried <= tries;
      loop invariant progress: advances(step, start, now, tried);
      loop invariant table: under_way(step, now, rank, 0);
      loop invariant indexed: indexed(step, now.count);
      loop invariant time: SPENT <= 2 * step.slots + step.in.machines - rank + STEPS_PER_WORD * row_start(step.in.machines, tried);
      loop assigns rank, tried, now, STEP_MEMORY(step), steps;
      loop variant rank;
  */
  for (int64_t rank = step.in.machines; rank >= 0; rank--) {
    tick();
    //@ assert tries: 0 <= rank * step.count && tried + step.count <= tries;
    //@ ghost row_starts_add(step.in.machines, tried, step.count);
    //@ ghost row_starts_add(step.in.machines, tried + step.count, tries - tried - step.count);
    now = try_rank(step, now, rank, budget);
    if (now.count < 0)
      return now;
    //@ ghost tried += step.count;
  }
  //@ ghost rows_are_few(step, now.count);
  //@ ghost ranks_are_all(step);
  return now;
}
