/* The edges of the window. The upper one comes from the lemma on imbalance and load. The lower one
   comes from giving each job that is left to the machine with the least load.

   Proved: the window keeps each balanced selection, and its edges are O(m pmax^2) apart. */
#include "proved/machines/window.h"

#include "spec/lemmas/product.h"

/*@ ghost
  void rest_theorem(struct jobs in, int64_t j)
  {
    /@ loop invariant grows: j < k <= in.count && total(in.length, j + 1) <= total(in.length, k);
       loop assigns k;
       loop variant in.count - k;
    @/
    for (int64_t k = j + 1; k < in.count; k++);
  }

  void volume_theorem(struct jobs in, int64_t j, const uint64_t *v)
  {
    /@ assert total: total(in.length, j) <= MAX_TOTAL; @/
    the_rest_is_tardy(in.length, j);
    loads_grow(in.length, j);
  }

  /@ requires range: 0 <= j <= n && nonnegative(p, n);
     terminates \true;
     assigns \nothing;
     ensures gain: \forall \list<integer> x; 0 <= run_volume(p, x, 0, j, n) &&
       gain(p, x, n) == gain(p, x, j) + total(p, n) - total(p, j) - run_volume(p, x, 0, j, n);
  @/
  static void gain_from(const int64_t *p, int64_t n, int64_t j)
  {
    the_rest_is_tardy(p, j);
    the_rest_is_tardy(p, n);
    loads_grow(p, n);
  }

  /@ requires range: 1 <= m;
     terminates \true;
     assigns \nothing;
     ensures balanced: \forall \list<integer> x; balanced_at(p, x, n, m, width, j) ==> describes(v, p, x, j, m) ==>
       v[m - 1] <= v[0] + width && (v[m - 1] <= width || run_volume(p, x, 0, j, n) < width);
  @/
  static void balance_shows_in_the_vector(const uint64_t *v, const int64_t *p, int64_t n, int64_t m, int64_t j, uint64_t width)
  {
    entries_are_loads(v, p, j, m, 0);
    entries_are_loads(v, p, j, m, m - 1);
  }

  void machines_window_theorem(struct jobs in, int64_t j, struct machines_window window, const uint64_t *v)
  {
    /@ assert wanted: \forall \list<integer> x, integer best; wanted(in, x, window.width, best) ==>
         balanced_at(in.length, x, in.count, in.machines, window.width, j) &&
         best < gain(in.length, x, in.count) <= window.gain_bound; @/
    gain_from(in.length, in.count, j);
    balance_shows_in_the_vector(v, in.length, in.count, in.machines, j, window.width);
  }

  /@ requires range: 0 <= j && 0 <= m;
     terminates \true;
     assigns \nothing;
     ensures machine: \forall \list<integer> x; feasible(p, d, x, j, m) ==> gain(p, x, j) < m * level ==>
       \exists integer b; 1 <= b <= m && load(p, x, j, b) < level;
  @/
  static void some_load_is_below_the_mean(const int64_t *p, const int64_t *d, int64_t j, int64_t m, int64_t level)
  {
    /@ loop invariant range: 0 <= i <= m;
       loop invariant machine: \forall \list<integer> x; load_sum(p, x, j, i) < i * level ==>
         \exists integer b; 1 <= b <= i && load(p, x, j, b) < level;
       loop assigns i;
       loop variant m - i;
    @/
    for (int64_t i = 0; i < m; i++) {
      /@ assert step: \forall \list<integer> x; load_sum(p, x, j, i + 1) == load_sum(p, x, j, i) + load(p, x, j, i + 1); @/
    }
    loads_add_up(p, d, j, m);
  }

  /@ requires range: 0 <= j && nonnegative(p, j);
     terminates \true;
     assigns \nothing;
     ensures sign: \forall \list<integer> x; 0 <= gain(p, x, j);
  @/
  static void gains_are_not_negative(const int64_t *p, int64_t j)
  {
    /@ loop invariant sign: 0 <= k <= j && \forall \list<integer> x; 0 <= gain(p, x, k);
       loop assigns k;
       loop variant j - k;
    @/
    for (int64_t k = 0; k < j; k++);
  }

  /@ requires range: 0 <= j && 0 <= in.machines && nonnegative(in.length, j) && finishes(in, j + 1, next);
     requires level: level == in.due[j] - in.length[j] + 1 && below <= in.machines * level;
     requires later: below == 0 || below + in.length[j] <= next;
     terminates \true;
     assigns \nothing;
     ensures finishes: finishes(in, j, below);
  @/
  static void one_more_job_fits(struct jobs in, int64_t j, int64_t level, uint64_t below, uint64_t next)
  {
    gains_are_not_negative(in.length, j);
    some_load_is_below_the_mean(in.length, in.due, j, in.machines, level);
    extension_theorem(in.length, in.due, in.length, j, in.machines);
    /@ assert rest: volume_from(in, j) == volume_from(in, j + 1) + in.length[j]; @/
    /@ assert fits: \forall \list<integer> x, integer b; partial(in.length, in.due, x, j, in.machines) ==>
         1 <= b <= in.machines ==> load(in.length, x, j, b) < level ==>
         partial(in.length, in.due, extended(x, b), j + 1, in.machines) &&
         gain(in.length, extended(x, b), j + 1) == gain(in.length, x, j) + in.length[j]; @/
    /@ assert extends: \forall \list<integer> x; partial(in.length, in.due, x, j, in.machines) ==> gain(in.length, x, j) < below ==>
         \exists \list<integer> y; partial(in.length, in.due, y, j + 1, in.machines) &&
         gain(in.length, y, j + 1) == gain(in.length, x, j) + in.length[j]; @/
  }
*/

/* Job j fits on some machine if the mean load is below `level`. */
/*@ requires jobs: volume_problem(in) && 0 <= j < in.count && finishes(in, j + 1, next);
    requires window: in.length[j] <= width && gain_bound <= MAX_TOTAL &&
      gain_bound <= times(in.due[j], in.machines) + volume_from(in, j + 1);
    requires narrow: is_narrow(in.machines, width, gain_bound, volume_from(in, j + 1), next);
    terminates \true;
    assigns \nothing;
    ensures finishes: finishes(in, j, \result);
    ensures narrow: is_narrow(in.machines, width, gain_bound, volume_from(in, j), \result);
*/
static uint64_t edge_before(struct jobs in, int64_t j, uint64_t next)
/*@ ghost (uint64_t width, uint64_t gain_bound) */
{
  //@ assert job: 1 <= in.length[j] <= in.due[j] <= MAX_TOTAL && nonnegative(in.length, j);
  int64_t level = in.due[j] - in.length[j] + 1;
  uint64_t length = (uint64_t)in.length[j];
  uint64_t own = (uint64_t)capped_product(in.machines, level);
  uint64_t later = next > length ? next - length : 0;
  uint64_t below = own < later ? own : later;
  //@ ghost one_more_job_fits(in, j, level, below, next);
  //@ ghost rest_theorem(in, j);
  //@ ghost times_is_a_product(in.machines);
  //@ assert due: times(in.due[j], in.machines) == in.due[j] * in.machines;
  //@ assert close: scales(in.due[j], level + width, in.machines) && scales(0, width, in.machines);
  return below;
}

void machines_lower_edge(struct jobs in, uint64_t *finished_below)
/*@ ghost (uint64_t width, uint64_t gain_bound) */
{
  //@ assert sign: scales(0, width, in.machines);
  //@ assert end: finishes(in, in.count, MAX_TOTAL + 1);
  finished_below[in.count] = MAX_TOTAL + 1;
  /*@ loop invariant range: 0 <= j <= in.count;
      loop invariant finishes: \forall integer k; j <= k <= in.count ==> finishes(in, k, finished_below[k]);
      loop invariant narrow: \forall integer k; j <= k <= in.count ==>
        is_narrow(in.machines, width, gain_bound, volume_from(in, k), finished_below[k]);
      loop invariant time: SPENT <= in.count - j;
      loop assigns j, finished_below[0 .. in.count - 1], steps;
      loop variant j;
  */
  for (int64_t j = in.count; j > 0; j--) {
    tick();
    finished_below[j - 1] =
        edge_before(in, j - 1, finished_below[j]) /*@ ghost (width, gain_bound) */;
  }
}

uint64_t machines_width(int64_t pmax) /*@ ghost (struct jobs in) */
{
  //@ assert square: scales(1, pmax, pmax);
  uint64_t width = (uint64_t)capped_product(pmax, pmax);
  //@ ghost balance_theorem(in.length, in.due, in.count, in.machines, pmax, (int64_t)width);
  return width;
}
