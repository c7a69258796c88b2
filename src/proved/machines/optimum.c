/* Proved: unless the solver is stopped or out of workspace, its result is the most on-time volume
   on m machines, or `known` if that is greater. It takes n pmax^O(m) steps, and pmax^O(m) rows are
   enough for it. */
#include "proved/machines/optimum.h"

#include "proved/machines/running_time.h"
#include "proved/model/clear.h"
#include "spec/lemmas/product.h"

/* The workspace, divided up. The vectors before job j are in the table `even` if j is even. */
struct machines_program {
  struct jobs in;
  uint64_t *finished_below;
  struct vector_rows even, odd;
  int32_t *slot;
  uint32_t *trail;
  int64_t rows, trail_size;
};

/* clang-format off */
#define PROGRAM_MEMORY(g)                                                                          \
  (g).even.vectors[0 .. table_words(g) - 1], (g).odd.vectors[0 .. table_words(g) - 1],             \
  (g).even.move[0 .. (g).rows - 1], (g).odd.move[0 .. (g).rows - 1],                               \
  (g).slot[0 .. 2 * (g).rows - 1], (g).trail[0 .. MOVE_WORDS * (g).trail_size - 1]
/* clang-format on */

/*@ logic integer table_words(struct machines_program g) = row_start(g.in.machines, g.rows);

    predicate valid_program(struct machines_program g) =
      1 <= g.in.machines < table_words(g) && 1 <= g.rows <= MACHINES_MAX_ROWS && 1 <= g.trail_size <= MACHINES_MAX_MOVES &&
      valid_tables(g.even.vectors, g.odd.vectors, table_words(g)) &&
      \valid(g.even.move + (0 .. g.rows - 1)) && \valid(g.odd.move + (0 .. g.rows - 1)) &&
      \valid(g.slot + (0 .. 2 * g.rows - 1)) && \valid(g.trail + (0 .. MOVE_WORDS * g.trail_size - 1));

    predicate valid_edge(struct machines_program g) =
      \valid(g.finished_below + (0 .. g.in.count)) &&
      \separated(g.finished_below + (0 .. g.in.count), g.even.vectors + (0 .. table_words(g) - 1)) &&
      \separated(g.finished_below + (0 .. g.in.count), g.odd.vectors + (0 .. table_words(g) - 1));

    predicate is_large(struct machines_program g, integer cells) =
      (cells < g.rows && times(cells, g.in.count) + 1 < g.trail_size) ||
      has_all_ways(g.in.machines, g.in.count, g.rows, g.trail_size);

    logic uint64_t *vectors_before(struct machines_program g, integer j) = j % 2 == 0 ? g.even.vectors : g.odd.vectors;

    predicate stands_before(struct machines_program g, struct step_progress now, integer j, integer width, integer cells) =
      now.count <= cells && now.moves <= times(cells, j) + 1 &&
      0 <= now.count <= g.rows && 0 <= now.moves <= g.trail_size && (j == g.in.count ==> now.count == 0) &&
      within_ways(g.in.machines, j, now.count, now.moves) &&
      tabulates(g.in, vectors_before(g, j), now.count, j, width, now.best);
*/

/*@ ghost
  // An empty table leaves no balanced selection that beats `best`, and so none at all.
  /@ requires table: is_wide(in, width) && tabulates(in, vectors, 0, j, width, best);
     terminates \true;
     assigns \nothing;
     ensures bound: ceiling(in.length, in.due, in.length, in.count, in.machines, best);
  @/
  static void nothing_is_left(struct jobs in, uint64_t *vectors, int64_t j, uint64_t width, uint64_t best)
  {
    /@ assert none: \forall \list<integer> x; !wanted(in, x, width, best); @/
    /@ assert beaten: \forall \list<integer> x; balanced(in.length, in.due, x, in.count, in.machines, width) ==>
         !wanted(in, x, width, best) && gain(in.length, x, in.count) <= best; @/
  }
*/

/* The words in that many rows. As many are the pairs of a row and a rank. */
/*@ requires range: 1 <= m <= MAX_JOBS && 1 <= rows <= MACHINES_MAX_ROWS;
    terminates \true;
    assigns \nothing;
    ensures words: m < \result == row_start(m, rows);
*/
static int64_t words_of(int64_t rows, int64_t m)
{
  //@ assert range: m < rows * (m + 1) <= MACHINES_MAX_ROWS * (MAX_JOBS + 1);
  int64_t words = rows * (m + 1);
  //@ ghost row_start_is_a_product(m, rows);
  return words;
}

/* A hash table is at most half full. Marks for all the cells take its place once they need no more
   slots. Until then the table has fewer rows than there are cells, whatever the hash function does. */
/*@ requires valid: valid_program(g) && volume_problem(g.in) && 0 <= j < g.in.count && 0 <= count <= g.rows && 1 <= tries;
    requires cells: 1 <= window.cells;
    terminates \true;
    assigns \nothing;
    ensures valid: valid_step(\result);
    ensures job: \result.in == g.in && \result.job == j && \result.count == count && \result.window == window;
    ensures memory: \result.rows == g.rows && \result.trail_size == g.trail_size &&
      \result.slot == g.slot && \result.trail == g.trail;
    ensures slots: \result.slots == \min(window.cells, 2 * \min(tries, g.rows));
    ensures tables: \result.from.vectors == vectors_before(g, j) && \result.to.vectors == vectors_before(g, j + 1) &&
      (\result.to.move == g.even.move || \result.to.move == g.odd.move);
*/
static struct machines_step step_for(struct machines_program g, int64_t j, int64_t count,
                                     int64_t tries, struct machines_window window)
{
  int64_t slots = 2 * (tries < g.rows ? tries : g.rows);
  bool even = j % 2 == 0;
  return (struct machines_step){.in = g.in,
                                .from = even ? g.even : g.odd,
                                .to = even ? g.odd : g.even,
                                .slot = g.slot,
                                .trail = g.trail,
                                .rows = g.rows,
                                .trail_size = g.trail_size,
                                .job = j,
                                .count = count,
                                .slots = slots < window.cells ? slots : window.cells,
                                .window = window};
}

/*@ requires valid: valid_program(g) && volume_problem(g.in) && 0 <= j < g.in.count;
    requires window: is_window(g.in, j + 1, window) && (j + 1 == g.in.count ==> window.finished_below > MAX_TOTAL);
    requires numbered: is_numbered(g.in.machines, window);
    requires table: 0 < now.count && stands_before(g, now, j, window.width, window.cells);
    terminates \true;
    assigns PROGRAM_MEMORY(g), steps;
    ensures table: 0 <= \result.count ==> stands_before(g, \result, j + 1, window.width, window.cells);
    ensures best: improves(g.in, now.best, \result.best);
    ensures answers: \result.count < 0 ==> budget_runs_out || !is_large(g, window.cells);
    ensures time: SPENT < job_steps(g.in.machines, window.cells);
*/
static struct step_progress decide_job(struct machines_program g, struct step_progress now,
                                       int64_t j, struct machines_window window,
                                       struct budget *budget)
{
  int64_t tries = words_of(now.count, g.in.machines);
  //@ ghost ways_multiply(g.in.machines, g.in.count, j, now.count, now.moves, tries);
  //@ ghost one_more_job(g.in.count, j, window.cells);
  //@ ghost tries_add_up(g.in.machines, now.count, window.cells, tries);
  struct machines_step step = step_for(g, j, now.count, tries, window);
  return machines_step(step, now.moves, now.best, budget) /*@ ghost (tries) */;
}

/* Lists the vector of idle machines, with no move before it. */
/*@ requires valid: valid_program(g) && volume_problem(g.in);
    terminates \true;
    assigns g.even.vectors[0 .. g.in.machines], g.even.move[0], steps;
    ensures table: \result ==> \forall integer width, best; tabulates(g.in, g.even.vectors, 1, 0, width, best);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 2 * (g.in.machines + 1);
*/
static bool list_first_vector(struct machines_program g, struct budget *budget)
{
  if (!clear_u64(g.even.vectors, g.in.machines + 1, budget))
    return false;
  g.even.move[0] = 0;
  //@ ghost zero_vector_theorem(g.even.vectors, g.in.length, g.in.due, g.in.machines);
  //@ assert row: g.even.vectors + row_start(g.in.machines, 0) == g.even.vectors;
  //@ assert listed: \forall \list<integer> x; listed(g.in, g.even.vectors, 0, 1, x, 0);
  return true;
}

/* Decides one job after another, until no vector is left or the best meets the window's gain bound. */
/*@ requires valid: valid_program(g) && valid_edge(g) && volume_problem(g.in) && is_lower_edge(g.in, g.finished_below);
    requires window: is_window(g.in, 0, first) && is_wide(g.in, first.width);
    requires table: tabulates(g.in, g.even.vectors, 1, 0, first.width, known);
    requires numbered: is_numbered(g.in.machines, first) && is_near_edge(g.in, g.finished_below, first.width, first.gain_bound);
    terminates \true;
    assigns PROGRAM_MEMORY(g), steps;
    ensures bound: 0 <= \result.count ==> ceiling(g.in.length, g.in.due, g.in.length, g.in.count, g.in.machines, \result.best);
    ensures best: improves(g.in, known, \result.best);
    ensures answers: \result.count < 0 ==> budget_runs_out || !is_large(g, first.cells);
    ensures time: SPENT <= times(job_steps(g.in.machines, first.cells), g.in.count);
*/
static struct step_progress decide_jobs(struct machines_program g, struct machines_window first,
                                        uint64_t known, struct budget *budget)
{
  struct step_progress now = {.count = 1, .moves = 1, .best = known};
  uint64_t rest = first.rest;
  int64_t j = 0;
  /*@ loop invariant range: 0 <= j <= g.in.count && rest == volume_from(g.in, j) <= MAX_TOTAL;
      loop invariant table: stands_before(g, now, j, first.width, first.cells);
      loop invariant best: improves(g.in, known, now.best);
      loop invariant time: SPENT <= times(job_steps(g.in.machines, first.cells), j);
      loop assigns j, now, rest, PROGRAM_MEMORY(g), steps;
      loop variant g.in.count - j;
  */
  for (; now.count > 0 && now.best < first.gain_bound; j++) {
    tick();
    //@ assert job: j < g.in.count;
    //@ ghost jobs_add_up(g.in.count, j + 1, g.in.machines, first.cells);
    //@ ghost rest_theorem(g.in, j);
    rest -= (uint64_t)g.in.length[j];
    uint64_t below = g.finished_below[j + 1];
    //@ assert edge: below == \at(g.finished_below[\at(j, Here) + 1], Pre);
    struct machines_window window = {.width = first.width,
                                     .gain_bound = first.gain_bound,
                                     .rest = rest,
                                     .finished_below = below,
                                     .cells = first.cells};
    now = decide_job(g, now, j, window, budget);
    if (now.count < 0)
      return now;
  }
  //@ ghost jobs_add_up(g.in.count, j, g.in.machines, first.cells);
  /*@ ghost
    if (now.count == 0)
      nothing_is_left(g.in, j % 2 == 0 ? g.even.vectors : g.odd.vectors, j, first.width, now.best);
  */
  return now;
}

/*@ requires valid: valid_program(g) && valid_edge(g) && volume_problem(g.in);
    requires width: width <= MAX_TOTAL && is_wide(g.in, width) && lengths_up_to(g.in.length, g.in.count, width);
    requires cells: 1 <= cells == \min(cell_count(g.in.machines, width, g.in.machines), MAX_TOTAL);
    terminates \true;
    assigns PROGRAM_MEMORY(g), g.finished_below[0 .. g.in.count], steps;
    ensures bound: 0 <= \result ==> ceiling(g.in.length, g.in.due, g.in.length, g.in.count, g.in.machines, \result);
    ensures attained: 0 <= \result && \result != known ==> attained(g.in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !is_large(g, cells);
    ensures time: SPENT <= 7 * g.in.count + times(job_steps(g.in.machines, cells), g.in.count);
*/
static int64_t run_program(struct machines_program g, uint64_t width, int64_t cells, int64_t known,
                           struct budget *budget)
{
  struct jobs in = g.in;
  //@ ghost jobs_add_up(in.count, 0, in.machines, cells);
  uint64_t gain_bound = (uint64_t)bound_machines(in.length, in.due, in.count, in.machines);
  uint64_t volume = (uint64_t)total_length(in.length, in.count);
  machines_lower_edge(in, g.finished_below) /*@ ghost (width, gain_bound) */;
  if (!list_first_vector(g, budget))
    return -1;
  //@ assert edge: is_lower_edge(in, g.finished_below);
  //@ assert narrow: is_near_edge(in, g.finished_below, width, gain_bound);
  //@ ghost zero_is_attainable(in.length, in.due, in.length, in.count, in.machines);
  struct machines_window first = {.width = width,
                                  .gain_bound = gain_bound,
                                  .rest = volume,
                                  .finished_below = g.finished_below[0],
                                  .cells = cells};
  struct step_progress last = decide_jobs(g, first, known < 0 ? 0 : (uint64_t)known, budget);
  //@ assert bounded: \forall integer v; attained(in, v) ==> v <= gain_bound;
  return last.count < 0 ? -1 : (int64_t)last.best;
}

/*@ requires range: 1 <= in.machines <= MAX_JOBS && 0 <= in.count < size.u64;
    terminates \true;
    assigns \nothing;
    ensures rows: \result == machines_rows(in, size) <= MACHINES_MAX_ROWS;
    ensures room: 1 <= \result ==> 2 * \result <= size.i32 && in.count + 1 + 2 * row_start(in.machines, \result) <= size.u64;
*/
static int64_t rows_in(struct jobs in, struct workspace_size size)
{
  int64_t most = (size.u64 - in.count - 1) / (2 * in.machines + 2);
  int64_t rows = most < MACHINES_MAX_ROWS ? most : MACHINES_MAX_ROWS;
  rows = rows < size.i32 / 2 ? rows : size.i32 / 2;
  if (rows < 1)
    return rows;
  //@ assert most: 0 <= most && most * (2 * in.machines + 2) <= size.u64 - in.count - 1;
  //@ assert rows: scales(rows, most, 2 * in.machines + 2);
  //@ ghost row_start_is_a_product(in.machines, rows);
  return rows;
}

int64_t machines_optimum(struct jobs in, int64_t known, struct workspace w, struct budget *budget)
{
  int64_t pmax = find_pmax(in.length, in.count);
  uint64_t width = machines_width(pmax) /*@ ghost (in) */;
  int64_t cells = count_cells(in.machines, width);
  //@ ghost powers_grow(in.machines + 1, in.count, in.count);
  //@ ghost the_window_bounds_all(in.count, in.machines, pmax, width, cells);
  //@ ghost jobs_add_up(in.count, 0, in.machines, cells);
  if (w.size.u64 <= in.count)
    return -1;
  int64_t rows = rows_in(in, w.size);
  if (rows < 1 || w.size.u32 < 2 * rows + MOVE_WORDS)
    return -1;
  int64_t words = words_of(rows, in.machines);
  int64_t moves = (w.size.u32 - 2 * rows) / MOVE_WORDS;
  int64_t trail_size = moves < MACHINES_MAX_MOVES ? moves : MACHINES_MAX_MOVES;
  uint64_t *vectors = w.u64 + in.count + 1;
  uint32_t *move = w.u32 + MOVE_WORDS * trail_size;
  struct machines_program g = {.in = in,
                               .finished_below = w.u64,
                               .even = {vectors, move},
                               .odd = {vectors + words, move + rows},
                               .slot = w.i32,
                               .trail = w.u32,
                               .rows = rows,
                               .trail_size = trail_size};
  //@ assert large: machines_fit(in, w.size) ==> is_large(g, cells);
  return run_program(g, width, cells, known, budget);
}
