/* Finds each k's last empty corner, with O((n / step)^2) Boolean convolutions: the first phase of
   Theorem 1 of Klein, Polak and Rohwedder.

   The first grid's lines are `step` ranks apart. Each k follows its staircase on that grid while the
   corners are empty. The grid is then halved, again and again, but a corner of a finer grid is
   computed only if that costs less than the scans which it should save, and within a quota.

   Proved: each k ends at a corner that holds no witness, and c[k] is decided within `step` ranks of
   it. The phase takes O((n^3 / step^2 + n step) log n) steps. */
#include "proved/conv/grid/line.h"
#include "spec/lemmas/product.h"

/* A grid is halved only while step^2 exceeds the vectors' length this many times over. After that,
   its passes over all k would cost more than the scans. Chosen, not measured. */
enum { FINEST_GRID = 16 };

/*@ ghost
  /@ requires next: next.x == line.x + line.step && next.step == line.step && next.strip == line.strip;
     assigns \nothing;
     ensures reached: pass_line(g, line) ==> reach_line(g, next);
  @/
  static void the_next_line_is_reached(struct grid g, struct line line, struct line next) {}

  /@ requires grid: valid_grid(g) && 0 <= k < size_of(g) - 1 && empty_corner(g.a, g.b, k, x, y);
     requires beyond: g.a.count <= line.x && 1 <= line.step <= MAX_ENTRIES;
     assigns \nothing;
     ensures near: meets(g, line, k, x, y) ==> decided_near(g, k, x, y, line.strip);
  @/
  static void the_staircase_leaves_the_grid(struct grid g, struct line line, int64_t k, int64_t x, int64_t y)
  {
    struct query q = {.a = g.a, .b = g.b, .skew = g.d[k], .k = k};
    staircase_theorem(q, x, y, x + line.step, y, line.step);
  }

  /@ requires grid: valid_grid(g) && empty_corners(g) && g.a.count <= line.x && 1 <= line.step <= MAX_ENTRIES;
     assigns \nothing;
     ensures near: reach_line(g, line) ==> near_corners(g, line.strip);
  @/
  static void the_grid_is_passed(struct grid g, struct line line)
  {
    /@ loop invariant range: 0 <= k < size_of(g);
       loop invariant near: \forall integer u; 0 <= u < k ==>
         meets(g, line, u, g.x[u], g.y[u]) ==> decided_near(g, u, g.x[u], g.y[u], line.strip);
       loop assigns k;
       loop variant size_of(g) - k;
    @/
    for (int64_t k = 0; k < g.a.count + g.b.count - 1; k++)
      the_staircase_leaves_the_grid(g, line, k, g.x[k], g.y[k]);
  }
*/

/*@ requires corner_room(g);
    assigns g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2], steps;
    ensures empty: empty_corners(g);
    ensures origin: \forall struct line line; line.x == 0 && line.step == line.strip ==> reach_line(g, line);
    ensures time: SPENT <= size_of(g);
*/
static void start_at_origin(struct grid g)
{
  /*@ loop invariant 0 <= k < g.a.count + g.b.count;
      loop invariant \forall integer u; 0 <= u < k ==> g.x[u] == 0 && g.y[u] == 0;
      loop invariant time: SPENT <= k;
      loop assigns k, g.x[0 .. g.a.count + g.b.count - 2], g.y[0 .. g.a.count + g.b.count - 2], steps;
      loop variant g.a.count + g.b.count - k;
  */
  for (int64_t k = 0; k < g.a.count + g.b.count - 1; k++) {
    tick();
    g.x[k] = 0;
    g.y[k] = 0;
  }
}

/*@ requires grid: valid_grid(g) && empty_corners(g) && 1 <= step <= MAX_ENTRIES;
    requires lines: 1 <= lines <= size_of(g) + 1 && size_of(g) <= times(step, lines);
    requires origin: \forall struct line line; line.x == 0 && line.step == line.strip ==> reach_line(g, line);
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures near: !budget_runs_out ==> near_corners(g, step);
    ensures time: SPENT <= times(line_steps(size_of(g), lines), lines);
*/
static void walk_first_grid(struct grid g, int64_t step, struct budget *budget)
/*@ ghost (int64_t lines) */
{
  int64_t size = g.a.count + g.b.count;
  struct line line = {.x = 0, .step = step, .strip = step};
  //@ ghost int64_t walked = 0;
  /*@ loop invariant range: 0 <= walked <= lines && walked <= line.x == times(step, walked) && empty_corners(g);
      loop invariant line: line.step == step && line.strip == step;
      loop invariant reached: !budget_runs_out ==> reach_line(g, line);
      loop invariant time: SPENT <= times(line_steps(size, lines), walked);
      loop assigns line, walked, GRID_CORNERS(g), steps;
      loop variant g.a.count - line.x;
  */
  while (line.x < g.a.count && !budget_spent(budget, size)) {
    tick();
    walk_line(g, line, 0, budget) /*@ ghost (lines) */;
    struct line next = {.x = line.x + step, .step = step, .strip = step};
    /*@ ghost
      the_next_line_is_reached(g, line, next);
      walked++;
    */
    line = next;
  }
  /*@ ghost
    if (g.a.count <= line.x)
      the_grid_is_passed(g, line);
    a_line_is_bounded(size, lines, 0);
    times_grow(walked, lines);
  */
}

/* What a walk through one finer grid has done. */
struct finer_walk {
  int64_t work;
  bool computed; /* whether it computed any corner */
};

/*@ requires grid: valid_grid(g) && empty_corners(g) && 1 <= step < strip <= MAX_ENTRIES && 0 <= quota;
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures near: \old(near_corners(g, strip)) && !budget_runs_out ==> near_corners(g, strip);
    ensures work: 0 <= \result.work <= quota;
    ensures time: SPENT <= times(work_steps(size_of(g)), \result.work);
*/
static struct finer_walk walk_finer_grid(struct grid g, int64_t step, int64_t strip, int64_t quota,
                                         struct budget *budget)
{
  int64_t size = g.a.count + g.b.count;
  struct finer_walk walk = {.work = 0, .computed = false};
  /*@ loop invariant range: 0 <= x && 0 <= walk.work <= quota && empty_corners(g);
      loop invariant near: near_corners{Pre}(g, strip) && !budget_runs_out ==> near_corners(g, strip);
      loop invariant time: SPENT <= times(work_steps(size), walk.work);
      loop assigns x, walk, GRID_CORNERS(g), steps;
      loop variant g.a.count - x;
  */
  for (int64_t x = 0; x < g.a.count && size <= quota - walk.work && !budget_spent(budget, size);
       x += step) {
    tick();
    struct line line = {.x = x, .step = step, .strip = strip};
    //@ assert reached: near_corners(g, strip) ==> reach_line(g, line);
    int64_t work = walk_line(g, line, quota - walk.work, budget) /*@ ghost (0) */;
    //@ assert passed: pass_line(g, line) ==> near_corners(g, strip);
    //@ ghost work_adds_up(size, walk.work, work);
    walk.work += work;
    walk.computed = walk.computed || work > size;
  }
  return walk;
}

/*@ requires range: 0 <= size <= 2 * MAX_ENTRIES && 1 <= step <= MAX_ENTRIES;
    assigns \nothing;
    ensures quota: 0 <= \result == times(size, step / FINER_SHARE);
*/
static int64_t finer_quota(int64_t size, int64_t step)
{
  int64_t share = step / FINER_SHARE;
  //@ assert range: multiplies(size, 2 * MAX_ENTRIES, share, MAX_ENTRIES);
  int64_t quota = size * share;
  //@ ghost times_is_a_product(share);
  return quota;
}

/*@ requires grid: valid_grid(g) && empty_corners(g) && 1 <= strip <= MAX_ENTRIES;
    assigns GRID_CORNERS(g), steps;
    ensures empty: empty_corners(g);
    ensures near: \old(near_corners(g, strip)) && !budget_runs_out ==> near_corners(g, strip);
    ensures time: SPENT <= finer_steps(size_of(g), strip);
*/
static void walk_finer_grids(struct grid g, int64_t strip, struct budget *budget)
{
  int64_t size = g.a.count + g.b.count;
  int64_t quota = finer_quota(size, strip);
  int64_t step = strip;
  int64_t work = 0;
  bool computed = true;
  /*@ loop invariant range: 1 <= step <= strip && 0 <= work <= quota && empty_corners(g);
      loop invariant near: near_corners{Pre}(g, strip) && !budget_runs_out ==> near_corners(g, strip);
      loop invariant time: SPENT <= strip - step + times(work_steps(size), work);
      loop assigns step, work, computed, GRID_CORNERS(g), steps;
      loop variant step;
  */
  while (computed && step % 2 == 0 && step > FINEST_GRID * size / step) {
    tick();
    step /= 2;
    struct finer_walk walk = walk_finer_grid(g, step, strip, quota - work, budget);
    //@ ghost work_adds_up(size, work, walk.work);
    work += walk.work;
    computed = walk.computed;
  }
  //@ ghost work_adds_up(size, work, quota - work);
}

void find_corners(struct grid g, int64_t step, struct budget *budget) /*@ ghost (int64_t lines) */
{
  start_at_origin(g);
  walk_first_grid(g, step, budget) /*@ ghost (lines) */;
  walk_finer_grids(g, step, budget);
}
