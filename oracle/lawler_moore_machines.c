/* The most on-time volume on m machines, in O(n m P^m) time and O(P^m) memory. The method is Lawler
   and Moore's, with a dimension for each machine.

   Proved: unless it is stopped, its result is the most on-time volume on m machines. Its time is
   O(n m (D + 1)^m), where D is the last due date. */
#include "oracle/lawler_moore_machines.h"

#include "oracle/dimension.h"
#include "spec/lemmas/extension.h"
#include "spec/lemmas/loads.h"
#include "spec/lemmas/product.h"

/* A cell takes about 4 nanoseconds. Chosen, not measured. */
enum { CELLS_PER_POLL = 1024, WORK_PER_CELL = 4 };

struct table {
  const int64_t *p, *d;
  int64_t n, m, base, cells;
  int32_t *first_job;
};

/*@ predicate valid_table(struct table a) =
      readable(a.p, a.d, a.n) && ordered(a.p, a.d, a.n) && 0 < a.n && 1 <= a.m && a.base == a.d[a.n - 1] + 1 &&
      1 <= a.cells == power(a.base, a.m) <= MAX_TOTAL && \valid(a.first_job + (0 .. a.cells - 1));

    // The digits of t are the loads that x gives the machines before job j.
    predicate encodes(struct table a, integer t, \list<integer> x, integer j) =
      \forall integer i; 0 <= i < a.m ==> digit(t, a.base, i) == load(a.p, x, j, i + 1);

    predicate is_reachable(struct table a, integer t, integer j) =
      \exists \list<integer> x; partial(a.p, a.d, x, j, a.m) && encodes(a, t, x, j);

    predicate is_marked(struct table a, integer t, integer j) = 0 <= t < a.cells && 0 < a.first_job[t] <= j + 1;

    predicate has_cell(struct table a, \list<integer> x, integer j) =
      \exists integer t; is_marked(a, t, j) && encodes(a, t, x, j);

    // The cells that the jobs before j have marked are reachable. No mark is of a job from `end` on.
    predicate sound(struct table a, integer j, integer end) =
      \forall integer t; 0 <= t < a.cells ==> 0 <= a.first_job[t] <= end + 1 && (is_marked(a, t, j) ==> is_reachable(a, t, j));

    // Each selection has a cell before job j, and one after it if that job is on none of the machines above i.
    predicate complete(struct table a, integer j, integer i) =
      \forall \list<integer> x; feasible(a.p, a.d, x, a.n, a.m) ==>
        has_cell(a, x, j) && (0 <= \nth(x, j) <= i ==> has_cell(a, x, j + 1));

    predicate tabulates(struct table a, integer j) =
      sound(a, j, j) && \forall \list<integer> x; feasible(a.p, a.d, x, a.n, a.m) ==> has_cell(a, x, j);

    logic integer digit_total(integer t, integer base, integer m) =
      m <= 0 ? 0 : digit_total(t, base, m - 1) + digit(t, base, m - 1);

    // The steps that it takes to offer one job to so many machines.
    logic integer offer_steps(struct table a, integer machines) = machines * (2 * a.cells + 3 * a.m);
*/

/*@ ghost
  /@ requires range: 0 <= j && 0 <= a.m;
     terminates \true;
     assigns \nothing;
     ensures reachable: \forall integer t; is_reachable(a, t, j) ==> is_reachable(a, t, j + 1);
     ensures selections: \forall \list<integer> x, integer t; encodes(a, t, x, j) ==> \nth(x, j) == 0 ==> encodes(a, t, x, j + 1);
  @/
  static void leaving_a_job_tardy(struct table a, int64_t j)
  {
    extension_theorem(a.p, a.d, a.p, j, a.m);
    /@ assert extended: \forall \list<integer> x, integer t; partial(a.p, a.d, x, j, a.m) ==> encodes(a, t, x, j) ==>
         partial(a.p, a.d, extended(x, 0), j + 1, a.m) && encodes(a, t, extended(x, 0), j + 1); @/
  }

  /@ requires range: 0 <= j && 0 <= i < a.m;
     terminates \true;
     assigns \nothing;
     ensures reachable: \forall integer t, u; raises_digit(u, t, a.base, i, a.p[j]) ==>
       has_room(t, a.base, i, a.p[j], a.d[j]) ==> is_reachable(a, t, j) ==> is_reachable(a, u, j + 1);
  @/
  static void adding_a_job(struct table a, int64_t j, int64_t i)
  {
    extension_theorem(a.p, a.d, a.p, j, a.m);
    /@ assert on_time: \forall \list<integer> x, integer t; partial(a.p, a.d, x, j, a.m) ==> encodes(a, t, x, j) ==>
         has_room(t, a.base, i, a.p[j], a.d[j]) ==> partial(a.p, a.d, extended(x, i + 1), j + 1, a.m); @/
    /@ assert loads: \forall \list<integer> x, integer t, u; partial(a.p, a.d, x, j, a.m) ==> encodes(a, t, x, j) ==>
         raises_digit(u, t, a.base, i, a.p[j]) ==> encodes(a, u, extended(x, i + 1), j + 1); @/
  }

  /@ requires range: 0 <= j < a.n && 0 <= i < a.m && shifts(shift, a.cells, a.base, i, a.p[j], a.d[j]);
     terminates \true;
     assigns \nothing;
     ensures selections: \forall \list<integer> x, integer t; feasible(a.p, a.d, x, a.n, a.m) ==> \nth(x, j) == i + 1 ==>
       encodes(a, t, x, j) ==> 0 <= t < a.cells ==>
       has_room(t, a.base, i, a.p[j], a.d[j]) && t + shift < a.cells && encodes(a, t + shift, x, j + 1);
  @/
  static void following_a_selection(struct table a, int64_t j, int64_t i, int64_t shift)
  {
    /@ assert room: \forall \list<integer> x, integer t; feasible(a.p, a.d, x, a.n, a.m) ==> \nth(x, j) == i + 1 ==>
         encodes(a, t, x, j) ==> 0 <= t ==> has_room(t, a.base, i, a.p[j], a.d[j]); @/
    /@ assert loads: \forall \list<integer> x, integer t, u; \nth(x, j) == i + 1 ==> encodes(a, t, x, j) ==>
         raises_digit(u, t, a.base, i, a.p[j]) ==> encodes(a, u, x, j + 1); @/
  }

  /@ requires range: 0 <= a.n && 0 <= a.m;
     terminates \true;
     assigns \nothing;
     ensures gain: \forall \list<integer> x, integer t; feasible(a.p, a.d, x, a.n, a.m) ==> encodes(a, t, x, a.n) ==>
       digit_total(t, a.base, a.m) == gain(a.p, x, a.n);
  @/
  static void digits_add_up(struct table a)
  {
    /@ loop invariant range: 0 <= i <= a.m;
       loop invariant sum: \forall \list<integer> x, integer t; encodes(a, t, x, a.n) ==>
         digit_total(t, a.base, i) == load_sum(a.p, x, a.n, i);
       loop assigns i;
       loop variant a.m - i;
    @/
    for (int64_t i = 0; i < a.m; i++);
    loads_add_up(a.p, a.d, a.n, a.m);
  }
*/

/* Offers job j to machine i + 1. */
/*@ requires valid: valid_table(a) && 0 <= j < a.n && 0 <= i < a.m;
    requires table: sound(a, j, j + 1) && sound(a, j + 1, j + 1) && complete(a, j, i);
    terminates \true;
    assigns a.first_job[0 .. a.cells - 1], steps;
    ensures before: \result ==> sound(a, j, j + 1);
    ensures after: \result ==> sound(a, j + 1, j + 1);
    ensures complete: \result ==> complete(a, j, i + 1);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT < 2 * a.cells + 3 * a.m;
*/
static bool offer_to_machine(struct table a, int32_t j, int64_t i, struct budget *budget)
{
  //@ assert job: 1 <= a.p[j] <= a.d[j] < a.base;
  int64_t shift = offer_to_dimension(a.first_job, a.base, a.m, i, a.p[j], a.d[j], j, budget);
  if (shift < 0)
    return false;
  //@ assert range: \forall integer t; 0 <= t < a.cells ==> 0 <= a.first_job[t] <= j + 2;
  //@ assert older: \forall integer t; is_marked(a, t, j) <==> is_marked{Pre}(a, t, j);
  //@ assert kept: \forall integer t; is_marked{Pre}(a, t, j + 1) ==> is_marked(a, t, j + 1);
  /*@ assert origin: \forall integer u; is_marked(a, u, j + 1) ==> is_marked{Pre}(a, u, j + 1) ||
        (is_marked{Pre}(a, u - shift, j) && has_room(u - shift, a.base, i, a.p[j], a.d[j]) &&
         raises_digit(u, u - shift, a.base, i, a.p[j])); */
  /*@ assert added: \forall integer t; is_marked{Pre}(a, t, j) ==> has_room(t, a.base, i, a.p[j], a.d[j]) ==>
        is_marked(a, t + shift, j + 1); */
  //@ assert before: \forall \list<integer> x; has_cell{Pre}(a, x, j) ==> has_cell(a, x, j);
  //@ assert after: \forall \list<integer> x; has_cell{Pre}(a, x, j + 1) ==> has_cell(a, x, j + 1);
  //@ ghost following_a_selection(a, j, i, shift);
  /*@ assert here: \forall \list<integer> x; feasible(a.p, a.d, x, a.n, a.m) ==> \nth(x, j) == i + 1 ==>
        has_cell{Pre}(a, x, j) ==> has_cell(a, x, j + 1); */
  //@ ghost adding_a_job(a, j, i);
  return true;
}

/*@ requires valid: valid_table(a) && 0 <= j < a.n && tabulates(a, j);
    terminates \true;
    assigns a.first_job[0 .. a.cells - 1], steps;
    ensures table: \result ==> tabulates(a, j + 1);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= offer_steps(a, a.m);
*/
static bool offer_job(struct table a, int32_t j, struct budget *budget)
{
  //@ ghost leaving_a_job_tardy(a, j);
  //@ assert marks: \forall integer t; is_marked(a, t, j) <==> is_marked(a, t, j + 1);
  /*@ loop invariant range: 0 <= i <= a.m;
      loop invariant before: sound(a, j, j + 1);
      loop invariant after: sound(a, j + 1, j + 1);
      loop invariant complete: complete(a, j, i);
      loop invariant time: SPENT <= offer_steps(a, i);
      loop assigns i, a.first_job[0 .. a.cells - 1], steps;
      loop variant a.m - i;
  */
  for (int64_t i = 0; i < a.m; i++) {
    tick();
    //@ assert rounds: scales(i + 1, a.m, 2 * a.cells + 3 * a.m);
    if (!offer_to_machine(a, j, i, budget))
      return false;
  }
  return true;
}

/*@ requires range: 0 <= t && 1 <= base && 0 <= m;
    terminates \true;
    assigns steps;
    ensures sum: 0 <= \result == digit_total(t, base, m);
    ensures time: SPENT <= m;
*/
static int64_t digit_sum(int64_t t, int64_t base, int64_t m)
{
  int64_t sum = 0;
  int64_t rest = t;
  /*@ loop invariant range: 0 <= i <= m && 0 <= sum && 0 <= rest && sum + rest <= t;
      loop invariant sum: sum == digit_total(t, base, i);
      loop invariant rest: \forall integer k; i <= k ==> digit(t, base, k) == digit(rest, base, k - i);
      loop invariant time: SPENT <= i;
      loop assigns i, sum, rest, steps;
      loop variant m - i;
  */
  for (int64_t i = 0; i < m; i++) {
    tick();
    //@ assert lowest: digit(t, base, i) == rest % base;
    //@ ghost dropping_a_digit(rest, base);
    sum += rest % base;
    rest /= base;
  }
  return sum;
}

/* The marked cell whose digits have the greatest sum. */
/*@ requires valid: 1 <= a.base && 0 <= a.m && 0 < a.cells && \valid_read(a.first_job + (0 .. a.cells - 1));
    terminates \true;
    assigns steps;
    ensures range: 0 <= \result.cell < a.cells;
    ensures marked: 0 < \result.volume ==>
      a.first_job[\result.cell] != 0 && \result.volume == digit_total(\result.cell, a.base, a.m);
    ensures greatest: 0 <= \result.volume ==>
      \forall integer t; 0 <= t < a.cells && a.first_job[t] != 0 ==> digit_total(t, a.base, a.m) <= \result.volume;
    ensures answers: \result.volume < 0 ==> budget_runs_out;
    ensures time: SPENT <= (a.m + 1) * a.cells;
*/
static struct fullest find_fullest(struct table a, struct budget *budget)
{
  int64_t most = 0;
  int64_t fullest = 0;
  /*@ loop invariant range: 0 <= cell <= a.cells && 0 <= fullest < a.cells && 0 <= most;
      loop invariant marked: 0 < most ==> a.first_job[fullest] != 0 && most == digit_total(fullest, a.base, a.m);
      loop invariant greatest: \forall integer t; 0 <= t < cell && a.first_job[t] != 0 ==>
        digit_total(t, a.base, a.m) <= most;
      loop invariant time: SPENT <= (a.m + 1) * cell;
      loop assigns cell, fullest, most, steps;
      loop variant a.cells - cell;
  */
  for (int64_t cell = 0; cell < a.cells; cell++) {
    tick();
    if (cell % CELLS_PER_POLL == CELLS_PER_POLL - 1 &&
        budget_spent(budget, (int64_t)WORK_PER_CELL * CELLS_PER_POLL))
      return (struct fullest){-1, 0};
    int64_t volume = a.first_job[cell] ? digit_sum(cell, a.base, a.m) : 0;
    if (volume > most) {
      most = volume;
      fullest = cell;
    }
  }
  return (struct fullest){most, fullest};
}

/*@ requires valid: valid_table(a) && \forall integer t; 0 <= t < a.cells ==> a.first_job[t] == 0;
    terminates \true;
    assigns a.first_job[0];
    ensures table: tabulates(a, 0);
*/
static void mark_the_empty_loads(struct table a)
{
  //@ ghost digits_of_zero(a.base, a.m);
  a.first_job[0] = 1;
  //@ assert all: \forall \list<integer> x; encodes(a, 0, x, 0);
  //@ assert some: partial(a.p, a.d, \Nil, 0, a.m) && encodes(a, 0, \Nil, 0) && is_marked(a, 0, 0);
}

/*@ requires valid: valid_table(a) && \forall integer t; 0 <= t < a.cells ==> a.first_job[t] == 0;
    terminates \true;
    assigns a.first_job[0 .. a.cells - 1], steps;
    ensures table: \result ==> tabulates(a, a.n);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= a.n * (offer_steps(a, a.m) + 1);
*/
static bool fill_table(struct table a, struct budget *budget)
{
  //@ assert sign: scales(0, a.m, 2 * a.cells + 3 * a.m);
  mark_the_empty_loads(a);
  /*@ loop invariant table: 0 <= j <= a.n && tabulates(a, j);
      loop invariant time: SPENT <= j * (offer_steps(a, a.m) + 1);
      loop assigns j, a.first_job[0 .. a.cells - 1], steps;
      loop variant a.n - j;
  */
  for (int32_t j = 0; j < a.n; j++) {
    tick();
    //@ assert rounds: scales(j + 1, a.n, offer_steps(a, a.m) + 1);
    if (!offer_job(a, j, budget))
      return false;
  }
  return true;
}

struct fullest lawler_moore_machines(const int64_t *p, const int64_t *d, int64_t n, int64_t m,
                                     int32_t *first_job, int64_t cells, struct budget *budget)
{
  //@ assert horizon: 1 <= d[n - 1] <= MAX_TOTAL;
  //@ ghost powers_grow(d[n - 1] + 1, m, m);
  struct table a = {
      .p = p, .d = d, .n = n, .m = m, .base = d[n - 1] + 1, .cells = cells, .first_job = first_job};
  if (!fill_table(a, budget))
    return (struct fullest){-1, 0};
  struct fullest fullest = find_fullest(a, budget);
  //@ ghost digits_add_up(a);
  //@ assert reachable: 0 < fullest.volume ==> is_marked(a, fullest.cell, n) && is_reachable(a, fullest.cell, n);
  //@ ghost zero_is_attainable(p, d, p, n, m);
  //@ assert attained: 0 <= fullest.volume ==> attainable(p, d, p, n, m, fullest.volume);
  //@ assert bound: 0 <= fullest.volume ==> ceiling(p, d, p, n, m, fullest.volume);
  return fullest;
}
