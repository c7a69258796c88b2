/* A hash table, built anew for each job, finds the vectors that are already there. A slot holds a
   row's number plus 1, or 0. The proofs assume nothing of it, nor of the trail.

   Proved: after one more job, each listed vector is that of a selection, and each balanced
   selection that beats the best known has its vector listed. */
#include "proved/machines/step.h"

enum { SLOTS_PER_POLL = 1 << 16 }; /* chosen, not measured */

/*@ predicate same_vector(uint64_t *a, uint64_t *b, integer m) = \forall integer r; 0 <= r <= m ==> a[r] == b[r];

    predicate apart(uint64_t *a, uint64_t *b, integer m) = \separated(a + (0 .. m), b + (0 .. m));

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

    // `next` comes after `now` and at most that many tries.
    predicate advances(struct machines_step step, struct step_progress now, struct step_progress next, integer tries) =
      improves(step.in, now.best, next.best) && next.count <= now.count + tries && next.count <= step.rows &&
      0 <= next.moves <= now.moves + tries && next.moves <= step.trail_size && (0 <= next.count ==> in_range(step, next));
*/

/*@ ghost
  void row_start_is_a_product(int64_t m, int64_t rows)
  {
    /@ loop invariant product: 0 <= s <= rows && row_start(m, s) == s * (m + 1);
       loop assigns s;
       loop variant rows - s;
    @/
    for (int64_t s = 0; s < rows; s++);
  }

  /@ requires range: 0 <= m && 0 <= rows;
     terminates \true;
     assigns \nothing;
     ensures before: \forall integer s; 0 <= s < rows ==> 0 <= row_start(m, s) && row_start(m, s) + m < row_start(m, rows);
  @/
  static void rows_lie_before(int64_t m, int64_t rows)
  {
    /@ loop invariant range: 0 <= t <= rows && 0 <= row_start(m, t);
       loop invariant before: \forall integer s; 0 <= s < t ==> 0 <= row_start(m, s) && row_start(m, s) + m < row_start(m, t);
       loop assigns t;
       loop variant rows - t;
    @/
    for (int64_t t = 0; t < rows; t++);
  }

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

  /@ requires same: same_vector(a, b, m) && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures same: \forall \list<integer> x; describes(b, p, x, j, m) ==> describes(a, p, x, j, m);
  @/
  static void copies_describe(const uint64_t *a, const uint64_t *b, const int64_t *p, int64_t j, int64_t m) {}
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

/*@ requires range: 0 <= rank <= m <= MAX_JOBS && \valid(to + (0 .. m)) && \valid_read(from + (0 .. m));
    requires apart: \separated(to + (0 .. m), from + (0 .. m));
    requires bounded: length <= MAX_TOTAL && from[m] <= MAX_TOTAL && from[rank] <= MAX_TOTAL;
    terminates \true;
    assigns to[0 .. m];
    ensures follows: follows(to, from, m, rank, length);
*/
static inline void write_successor(uint64_t *to, const uint64_t *from, int64_t m, int64_t rank,
                                   uint64_t length)
{
  uint64_t raised = from[rank] + length;
  to[m] = rank < m ? from[m] + length : from[m];
  /*@ loop invariant range: 0 <= r <= m;
      loop invariant written: \forall integer k; 0 <= k < r ==> to[k] == new_load{Pre}(from, m, rank, length, k);
      loop assigns r, to[0 .. m - 1];
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++) {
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

/*@ requires range: 0 <= m <= MAX_JOBS && \valid_read(a + (0 .. m)) && \valid_read(b + (0 .. m));
    terminates \true;
    assigns \nothing;
    ensures same: \result ==> same_vector(a, b, m);
*/
static inline bool same(const uint64_t *a, const uint64_t *b, int64_t m)
{
  /*@ loop invariant same: 0 <= r <= m + 1 && same_vector(a, b, r - 1);
      loop assigns r;
      loop variant m - r;
  */
  for (int64_t r = 0; r <= m; r++)
    if (a[r] != b[r])
      return false;
  return true;
}

/* Where the search for a vector begins. The factor is 2^64 over the golden ratio. */
/*@ requires range: 0 <= m && \valid_read(v + (0 .. m - 1)) && 0 < slots <= 2 * MACHINES_MAX_ROWS;
    terminates \true;
    assigns \nothing;
    ensures range: 0 <= \result < slots;
*/
static inline int64_t first_slot(const uint64_t *v, int64_t m, int64_t slots)
{
  uint64_t hash = 0;
  /*@ loop invariant range: 0 <= r <= m;
      loop assigns r, hash;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++)
    hash = (hash + v[r]) * 0x9e3779b97f4a7c15;
  int64_t fraction = (int64_t)(hash / 0x100000000);
  //@ assert range: 0 <= fraction <= 0xffffffff;
  //@ assert product: 0 <= fraction * slots <= 0xffffffff * slots;
  return fraction * slots / 0x100000000;
}

/* Enters row `count` of `to` in the hash table, unless an earlier row has the same vector. */
/*@ requires valid: valid_step(step) && 0 <= count < step.rows;
    terminates \true;
    assigns step.slot[0 .. 2 * step.rows - 1];
    ensures listed: !\result ==> \forall \list<integer> x;
      describes(step.to.vectors + row_start(step.in.machines, count), step.in.length, x, step.job + 1, step.in.machines) ==>
      listed(step.in, step.to.vectors, 0, count, x, step.job + 1);
*/
static inline bool enter(struct machines_step step, int64_t count)
{
  int64_t m = step.in.machines;
  const uint64_t *v = row(step.to.vectors, m, count) /*@ ghost (step.rows) */;
  int64_t h = first_slot(v, m, step.slots);
  /*@ loop invariant range: 0 <= h < step.slots && 0 <= probes <= step.slots;
      loop assigns h, probes;
      loop variant step.slots - probes;
  */
  for (int64_t probes = 0; probes < step.slots; probes++) {
    int64_t s = (int64_t)step.slot[h] - 1;
    if (s < 0 || s >= count)
      break;
    const uint64_t *other = row(step.to.vectors, m, s) /*@ ghost (step.rows) */;
    if (same(other, v, m)) {
      //@ ghost copies_describe(other, v, step.in.length, step.job + 1, m);
      return false;
    }
    h = h + 1 < step.slots ? h + 1 : 0;
  }
  step.slot[h] = (uint32_t)(count + 1);
  return true;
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
    assigns STEP_INDEXES(step);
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
    requires table: reached(v, step.in.length, step.in.due, step.job + 1, step.in.machines);
    terminates \true;
    assigns STEP_INDEXES(step);
    ensures progress: now.count <= \result.count && advances(step, now, \result, 1);
    ensures done: decided(step, \result, v);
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
  if (!is_inside(v, m, step.window) || !enter(step, now.count)) {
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
    assigns step.to.vectors[0 .. row_start(step.in.machines, step.rows) - 1];
    ensures written: follows(to, from, m, rank, length);
    ensures allowed: can_take(from, step.in.machines, rank, length, due);
    ensures from: same_table{Pre, Post}(step.in, step.from.vectors, step.count, step.job);
    ensures to: same_table{Pre, Post}(step.in, step.to.vectors, count, step.job + 1);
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
    assigns step.to.vectors[0 .. row_start(step.in.machines, step.rows) - 1];
    ensures row: \result == step.to.vectors + row_start(step.in.machines, now.count) &&
      \valid_read(\result + (0 .. step.in.machines));
    ensures kept: under_way(step, now, rank, s);
    ensures written: proposed(step, now.count, rank, s);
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
    terminates \true;
    assigns STEP_MEMORY(step);
    ensures progress: 0 <= \result.count && advances(step, now, \result, 1);
    ensures done: under_way(step, \result, rank, s + 1);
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
    terminates \true;
    assigns STEP_MEMORY(step);
    ensures progress: advances(step, start, \result, step.count);
    ensures done: 0 <= \result.count ==> under_way(step, \result, rank - 1, 0);
    ensures answers: \result.count < 0 ==>
      budget_runs_out || step.rows < start.count + step.count || step.trail_size < start.moves + step.count;
*/
static struct step_progress try_rank(struct machines_step step, struct step_progress start,
                                     int64_t rank, struct budget *budget)
{
  struct step_progress now = start;
  /*@ loop invariant range: 0 <= s <= step.count && 0 <= now.count;
      loop invariant progress: advances(step, start, now, s);
      loop invariant table: under_way(step, now, rank, s);
      loop assigns s, now, STEP_MEMORY(step);
      loop variant step.count - s;
  */
  for (int64_t s = 0; s < step.count; s++) {
    if (now.count == step.rows || now.moves == step.trail_size ||
        budget_spent(budget, MACHINES_TRY_WORK(step.in.machines)))
      return (struct step_progress){.count = -1, .moves = now.moves, .best = now.best};
    now = try_row(step, now, rank, s);
  }
  //@ ghost next_rank(step, now, rank);
  return now;
}

/*@ requires range: 0 <= slots && \valid(slot + (0 .. slots - 1));
    terminates \true;
    assigns slot[0 .. slots - 1];
    ensures answers: !\result ==> budget_runs_out;
*/
static bool clear_slots(uint32_t *slot, int64_t slots, struct budget *budget)
{
  int64_t h = 0;
  /*@ loop invariant range: 0 <= h <= slots;
      loop assigns h, slot[0 .. slots - 1];
      loop variant slots - h;
  */
  while (h < slots) {
    int64_t end = slots - h < SLOTS_PER_POLL ? slots : h + SLOTS_PER_POLL;
    if (budget_spent(budget, (end - h) / 4))
      return false;
    /*@ loop invariant range: \at(h, LoopEntry) <= h <= end;
        loop assigns h, slot[0 .. slots - 1];
        loop variant end - h;
    */
    for (; h < end; h++)
      slot[h] = 0;
  }
  return true;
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
  if (!clear_slots(step.slot, step.slots, budget))
    return (struct step_progress){.count = -1, .moves = moves, .best = best};
  //@ ghost ranks_are_all(step);
  //@ ghost int64_t tried = 0;
  /*@ loop invariant range: -1 <= rank <= step.in.machines && 0 <= now.count;
      loop invariant tried: tried + (rank + 1) * step.count == tries && 0 <= tried <= tries;
      loop invariant progress: advances(step, start, now, tried);
      loop invariant table: under_way(step, now, rank, 0);
      loop assigns rank, tried, now, STEP_MEMORY(step);
      loop variant rank;
  */
  for (int64_t rank = step.in.machines; rank >= 0; rank--) {
    //@ assert tries: 0 <= rank * step.count && tried + step.count <= tries;
    now = try_rank(step, now, rank, budget);
    if (now.count < 0)
      return now;
    //@ ghost tried += step.count;
  }
  //@ ghost ranks_are_all(step);
  return now;
}
