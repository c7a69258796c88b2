/* Numbers the vectors in the window, which shows that there are few of them. A vector's cell is a
   number in base width + 1. It begins with the volume above the window's lower edge, and has a digit
   for each load after the least: how far that load is above the least. */
#ifndef PROVED_MACHINES_CELLS_H
#define PROVED_MACHINES_CELLS_H
#include "proved/machines/trail.h"
#include "proved/machines/window.h"

/*@ // The number of cells, counting the digits of the first `ranks` loads.
    logic integer cell_count(integer m, integer width, integer ranks) =
      ranks <= 0 ? m + 1 : product(cell_count(m, width, ranks - 1), width + 1);

    predicate spells(int64_t *p, \list<integer> x, integer j, integer m, struct machines_window window,
                     integer least, integer cell, integer r) =
      r <= 0 ? ranked(p, x, j, m, 0, least) && gain(p, x, j) == window.finished_below + cell
             : ranked(p, x, j, m, r, least + cell % (window.width + 1)) &&
               spells(p, x, j, m, window, least, cell / (window.width + 1), r - 1);

    // The vector of x before job j has that cell.
    predicate has_cell(struct jobs in, \list<integer> x, integer j, struct machines_window window, integer cell) =
      \exists integer least; spells(in.length, x, j, in.machines, window, least, cell, in.machines - 1);

    predicate is_numbered(integer m, struct machines_window window) =
      1 <= window.cells == \min(cell_count(m, window.width, m), MAX_TOTAL) &&
      is_narrow(m, window.width, window.gain_bound, window.rest, window.finished_below);

    // How many of the first n cells are marked.
    logic integer marked_cells(int32_t *mark, integer n) = n <= 0 ? 0 : marked_cells(mark, n - 1) + (mark[n - 1] != 0 ? 1 : 0);
*/

/*@ ghost
  /@ requires range: 0 <= n;
     terminates \true;
     assigns \nothing;
     ensures few: 0 <= marked_cells(mark, n) <= n;
  @/
  void marked_cells_are_few(const int32_t *mark, int64_t n);
*/

/*@ requires range: 1 <= m <= MAX_JOBS && width <= MAX_TOTAL;
    terminates \true;
    assigns steps;
    ensures cells: 1 <= \result == \min(cell_count(m, width, m), MAX_TOTAL);
    ensures time: SPENT <= m;
*/
int64_t count_cells(int64_t m, uint64_t width);

/*@ requires range: 0 <= j && 1 <= m == in.machines <= MAX_JOBS && \valid_read(v + (0 .. m));
    requires window: is_numbered(m, window) && window.cells < MAX_TOTAL && window.width <= MAX_TOTAL;
    requires edges: width == window.width && lower_edge == window.finished_below;
    requires vector: reached(v, in.length, in.due, j, m) && inside(v, m, window) && window.finished_below <= v[m];
    terminates \true;
    assigns steps;
    ensures range: 0 <= \result < window.cells;
    ensures own: \forall \list<integer> x; describes(v, in.length, x, j, m) ==> has_cell(in, x, j, window, \result);
    ensures unique: \forall \list<integer> x; feasible(in.length, in.due, x, j, m) ==>
      has_cell(in, x, j, window, \result) ==> describes(v, in.length, x, j, m);
    ensures time: SPENT <= m;
*/
int64_t cell_of(const uint64_t *v, int64_t m, uint64_t width, uint64_t lower_edge)
    /*@ ghost (struct machines_window window, struct jobs in, int64_t j) */;

/*@ requires unmarked: 0 <= cell < cells && \valid(mark + cell) && mark[cell] == 0;
    terminates \true;
    assigns mark[cell];
    ensures marked: mark[cell] != 0 && marked_cells(mark, cells) == \old(marked_cells(mark, cells)) + 1;
*/
void mark_cell(int32_t *mark, int64_t cell) /*@ ghost (int64_t cells) */;

#endif
