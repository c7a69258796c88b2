/* Proved: each vector in the window has a cell of its own, out of (m + 1) (width + 1)^m. */
#include "proved/machines/cells.h"

#include "proved/machines/shape.h"
#include "spec/lemmas/product.h"

/*@ // The cell spells the volume of v, and its shape up to rank `last`.
    predicate is_cell_of(uint64_t *v, int64_t *p, integer j, integer m, struct machines_window window, integer cell, integer last) =
      \forall \list<integer> x, integer least; spells(p, x, j, m, window, least, cell, last) <==>
        has_shape(v, p, x, j, m, least, last) && gain(p, x, j) == v[m];
*/

/*@ ghost
  void marked_cells_are_few(const int32_t *mark, int64_t n)
  {
    /@ loop invariant few: 0 <= marked_cells(mark, k) <= k <= n;
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
  }

  /@ requires range: 0 <= r && 1 <= cell_count(m, width, r);
     assigns \nothing;
     ensures step: cell_count(m, width, r + 1) == product(cell_count(m, width, r), width + 1);
     ensures grows: cell_count(m, width, r) <= cell_count(m, width, r + 1);
  @/
  static void one_more_digit(int64_t m, uint64_t width, int64_t r)
  {
    /@ assert grows: \forall integer cells; 0 <= cells ==> scales(0, width, cells) && cells <= product(cells, width + 1); @/
  }

  /@ requires range: 1 <= m && 0 <= r <= m;
     assigns \nothing;
     ensures grows: 1 <= cell_count(m, width, r) <= cell_count(m, width, m);
  @/
  static void cell_counts_grow(int64_t m, uint64_t width, int64_t r)
  {
    /@ loop invariant range: 0 <= k <= m && 1 <= cell_count(m, width, k);
       loop invariant grows: r <= k ==> 1 <= cell_count(m, width, r) <= cell_count(m, width, k);
       loop assigns k;
       loop variant m - k;
    @/
    for (int64_t k = 0; k < m; k++)
      one_more_digit(m, width, k);
  }

  /@ requires range: 1 <= m && 0 <= j && \valid_read(v + (0 .. m)) && reached(v, p, d, j, m) && inside(v, m, window);
     requires narrow: is_narrow(m, window.width, window.gain_bound, window.rest, window.finished_below);
     assigns \nothing;
     ensures rising: \forall integer r; 0 <= r < m ==> 0 <= v[r] - v[0] <= window.width;
     ensures volume: v[m] - window.finished_below < cell_count(m, window.width, 1);
  @/
  static void digits_are_small(const uint64_t *v, const int64_t *p, const int64_t *d, int64_t j, int64_t m, struct machines_window window)
  {
    loads_rise(v, p, d, j, m);
    /@ assert low: v[m - 1] <= window.width ==> scales(v[m - 1], window.width, m); @/
    one_more_digit(m, window.width, 0);
    /@ assert none: cell_count(m, window.width, 0) == m + 1; @/
    /@ assert first: cell_count(m, window.width, 1) == product(m + 1, window.width + 1); @/
    /@ assert volume: v[m] - window.finished_below <= m * window.width + window.width; @/
  }

  /@ requires range: 1 <= r && next / (window.width + 1) == cell && next % (window.width + 1) == v[r] - v[0];
     requires digits: is_cell_of(v, p, j, m, window, cell, r - 1);
     assigns \nothing;
     ensures digits: is_cell_of(v, p, j, m, window, next, r);
  @/
  static void the_digit_spells_a_load(const uint64_t *v, const int64_t *p, int64_t j, int64_t m, struct machines_window window,
                                      int64_t r, int64_t cell, int64_t next)
  {
    /@ assert cell: \forall \list<integer> x, integer least; spells(p, x, j, m, window, least, next, r) <==>
         spells(p, x, j, m, window, least, cell, r - 1) && ranked(p, x, j, m, r, least + v[r] - v[0]); @/
    /@ assert shape: \forall \list<integer> x, integer least; has_shape(v, p, x, j, m, least, r) <==>
         has_shape(v, p, x, j, m, least, r - 1) && ranked(p, x, j, m, r, least + v[r] - v[0]); @/
  }

  /@ requires range: 0 <= j && 1 <= m == in.machines && \valid_read(v + (0 .. m)) && reached(v, in.length, in.due, j, m);
     requires digits: is_cell_of(v, in.length, j, m, window, cell, m - 1);
     assigns \nothing;
     ensures own: \forall \list<integer> x; describes(v, in.length, x, j, m) ==> has_cell(in, x, j, window, cell);
     ensures unique: \forall \list<integer> x; feasible(in.length, in.due, x, j, m) ==>
       has_cell(in, x, j, window, cell) ==> describes(v, in.length, x, j, m);
  @/
  static void the_cell_is_its_own(const uint64_t *v, struct jobs in, int64_t j, int64_t m, struct machines_window window, int64_t cell)
  {
    /@ assert own: \forall \list<integer> x; describes(v, in.length, x, j, m) ==>
         has_shape(v, in.length, x, j, m, v[0], m - 1) && gain(in.length, x, j) == v[m]; @/
    /@ assert spelled: \forall \list<integer> x; describes(v, in.length, x, j, m) ==>
         spells(in.length, x, j, m, window, v[0], cell, m - 1); @/
    /@ assert shape: \forall \list<integer> x; has_cell(in, x, j, window, cell) ==>
         gain(in.length, x, j) == v[m] && \exists integer least; has_shape(v, in.length, x, j, m, least, m - 1); @/
    shape_theorem(v, in.length, in.due, j, m);
  }
*/

int64_t count_cells(int64_t m, uint64_t width)
{
  int64_t base = (int64_t)width + 1;
  int64_t cells = m + 1;
  /*@ loop invariant cells: 0 <= r <= m && 1 <= cells == \min(cell_count(m, width, r), MAX_TOTAL);
      loop invariant time: SPENT <= r;
      loop assigns r, cells, steps;
      loop variant m - r;
  */
  for (int64_t r = 0; r < m; r++) {
    tick();
    //@ ghost one_more_digit(m, width, r);
    //@ assert step: cell_count(m, width, r + 1) == product(cell_count(m, width, r), base);
    //@ assert grows: scales(1, base, cells) && cells <= product(cells, base);
    //@ assert least: scales(cells, cell_count(m, width, r), base);
    //@ assert most: cells < MAX_TOTAL ==> scales(cell_count(m, width, r), cells, base);
    cells = capped_product(cells, base);
  }
  return cells;
}

/*@ requires range: 1 <= r < m && 0 <= digit <= width && cell_count(m, width, m) < MAX_TOTAL && width <= MAX_TOTAL;
    requires cell: 0 <= cell < cell_count(m, width, r);
    assigns \nothing;
    ensures range: 0 <= \result < cell_count(m, width, r + 1);
    ensures digits: \result / (width + 1) == cell && \result % (width + 1) == digit;
*/
static inline int64_t append_digit(int64_t cell, uint64_t width, int64_t digit)
/*@ ghost (int64_t m, int64_t r) */
{
  int64_t base = (int64_t)width + 1;
  //@ ghost one_more_digit(m, width, r);
  //@ ghost cell_counts_grow(m, width, r + 1);
  //@ assert range: scales(0, cell, base) && scales(cell + 1, cell_count(m, width, r), base);
  int64_t next = cell * base + digit;
  //@ assert above: next / base < cell ==> scales(next / base + 1, cell, base);
  //@ assert below: cell < next / base ==> scales(cell + 1, next / base, base);
  //@ assert quotient: next / base == cell;
  return next;
}

int64_t cell_of(const uint64_t *v, int64_t m, uint64_t width, uint64_t lower_edge)
/*@ ghost (struct machines_window window, struct jobs in, int64_t j) */
{
  //@ ghost digits_are_small(v, in.length, in.due, j, m, window);
  //@ ghost cell_counts_grow(m, window.width, 1);
  int64_t cell = (int64_t)(v[m] - lower_edge);
  //@ assert volume: cell == v[m] - window.finished_below;
  /*@ assert least: \forall \list<integer> x, integer least;
        has_shape(v, in.length, x, j, m, least, 0) <==> ranked(in.length, x, j, m, 0, least + v[0] - v[0]); */
  /*@ loop invariant range: 1 <= r <= m && 0 <= cell < cell_count(m, window.width, r);
      loop invariant digits: is_cell_of(v, in.length, j, m, window, cell, r - 1);
      loop invariant time: SPENT <= r;
      loop assigns r, cell, steps;
      loop variant m - r;
  */
  for (int64_t r = 1; r < m; r++) {
    tick();
    //@ assert digit: 0 <= v[r] - v[0] <= window.width;
    int64_t next = append_digit(cell, width, (int64_t)(v[r] - v[0])) /*@ ghost (m, r) */;
    //@ ghost the_digit_spells_a_load(v, in.length, j, m, window, r, cell, next);
    cell = next;
  }
  //@ ghost the_cell_is_its_own(v, in, j, m, window, cell);
  return cell;
}

void mark_cell(int32_t *mark, int64_t cell) /*@ ghost (int64_t cells) */
{
  mark[cell] = 1;
  /*@ ghost
    /@ loop invariant range: 0 <= k <= cells;
       loop invariant count: \let n = k; marked_cells(mark, n) == marked_cells{Pre}(mark, n) + (cell < n ? 1 : 0);
       loop assigns k;
       loop variant cells - k;
    @/
    for (int64_t k = 0; k < cells; k++)
      /@ assert same: \let n = k; n != cell ==> mark[n] == \at(mark[n], Pre); @/;
  */
}
