/* Proved: the arithmetic behind the workspace and the running time of Theorem 4. */
#include "proved/machines/running_time.h"

#include "spec/lemmas/product.h"

/*@ predicate within_multiple(integer cells, integer factor, integer power) = 0 <= cells <= factor * power;

    predicate grows_by(integer next, integer now, integer base) = next == now * base;

    lemma both_grow: \forall integer cells, more_cells, factor, power, more_power, base, larger_base;
      within_multiple(cells, factor, power) ==> grows_by(more_cells, cells, base) ==> grows_by(more_power, power, larger_base) ==>
      0 <= base <= larger_base ==> within_multiple(more_cells, factor, more_power);

    predicate are_few(integer m, integer width, integer pmax, integer r) =
      within_multiple(cell_count(m, width, r), m + 1, power(pmax * pmax + 1, r));
*/

/*@ ghost
  /@ requires range: 0 <= m <= MAX_JOBS && 0 <= cells && 0 <= n;
     assigns \nothing;
     ensures vector: vector_steps(m) == 17 * (m + 1) * (m + 1);
     ensures job: job_steps(m, cells) == vector_steps(m) * cells;
     ensures jobs: times(job_steps(m, cells), n) == job_steps(m, cells) * n && times(cells, n) == cells * n;
  @/
  static void times_are_products(int64_t m, int64_t cells, int64_t n)
  {
    times_is_a_product(m + 1);
    times_is_a_product(cells);
    times_is_a_product(n);
  }

  void ways_multiply(int64_t m, int64_t n, int64_t j, int64_t count, int64_t moves, int64_t tries)
  {
    powers_grow(m + 1, j, j);
    power_step(m + 1, j);
    row_start_is_a_product(m, count);
    /@ assert product: scales(count, power(m + 1, j), m + 1) && scales(2, m + 1, power(m + 1, j)); @/
    /@ assert rows: tries <= power(m + 1, j + 1); @/
    /@ assert moves: 2 * power(m + 1, j) <= power(m + 1, j + 1); @/
    powers_grow(m + 1, j + 1, n);
  }

  void one_more_job(int64_t n, int64_t j, int64_t each)
  {
    times_grow(j + 1, n);
  }

  void tries_add_up(int64_t m, int64_t count, int64_t cells, int64_t tries)
  {
    row_start_is_a_product(m, count);
    row_start_is_a_product(m, tries);
    /@ assert tries: scales(1, count, m + 1) && scales(2, m + 1, tries); @/
    /@ assert words: 4 * tries + m + 2 + STEPS_PER_WORD * row_start(m, tries) <= 17 * tries * (m + 1); @/
    times_are_products(m, cells, 0);
    /@ assert vectors: 17 * tries * (m + 1) == count * vector_steps(m); @/
    /@ assert cells: 0 <= vector_steps(m) && scales(count, cells, vector_steps(m)); @/
  }

  void jobs_add_up(int64_t n, int64_t j, int64_t m, int64_t cells)
  {
    times_grow(0, m + 1);
    times_grow(0, cells);
    times_grow(j, n);
  }

  /@ requires range: 1 <= m && 1 <= pmax && width <= pmax * pmax && 0 <= r;
     requires few: are_few(m, width, pmax, r);
     terminates \true;
     assigns \nothing;
     ensures few: are_few(m, width, pmax, r + 1);
  @/
  static void one_more_load(int64_t m, int64_t pmax, uint64_t width, int64_t r)
  {
    /@ assert cells: grows_by(cell_count(m, width, r + 1), cell_count(m, width, r), width + 1); @/
    /@ assert power: grows_by(power(pmax * pmax + 1, r + 1), power(pmax * pmax + 1, r), pmax * pmax + 1); @/
  }

  /@ requires range: 1 <= m && 1 <= pmax && width <= pmax * pmax;
     terminates \true;
     assigns \nothing;
     ensures few: cell_count(m, width, m) <= window_vectors(m, pmax);
  @/
  static void cells_are_a_power(int64_t m, int64_t pmax, uint64_t width)
  {
    /@ loop invariant few: 0 <= r <= m && are_few(m, width, pmax, r);
       loop assigns r;
       loop variant m - r;
    @/
    for (int64_t r = 0; r < m; r++)
      one_more_load(m, pmax, width, r);
  }

  void the_window_bounds_all(int64_t n, int64_t m, int64_t pmax, uint64_t width, int64_t cells)
  {
    cells_are_a_power(m, pmax, width);
    /@ assert cells: cells <= window_vectors(m, pmax); @/
    /@ assert room: scales(1, cells, n) && scales(cells, window_vectors(m, pmax), n); @/
    times_are_products(m, cells, n);
    /@ assert jobs: times(job_steps(m, cells), n) == 17 * product(n, product(product(m + 1, m + 1), cells)); @/
    /@ assert square: multiplies(2, m + 1, 2, m + 1) && multiplies(4, product(m + 1, m + 1), 1, cells); @/
    /@ assert rest: multiplies(n, n, 4, product(product(m + 1, m + 1), cells)); @/
    /@ assert job: multiplies(product(m + 1, m + 1), product(m + 1, m + 1), cells, window_vectors(m, pmax)); @/
    /@ assert all: multiplies(n, n, product(product(m + 1, m + 1), cells), product(product(m + 1, m + 1), window_vectors(m, pmax))); @/
    /@ assert bound: machines_steps(n, m, pmax) == 20 * product(n, product(product(m + 1, m + 1), window_vectors(m, pmax))); @/
  }
*/
