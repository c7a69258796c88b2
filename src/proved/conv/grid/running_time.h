/* The arithmetic of Theorem 1's running time. The first phase measures its work in entries: those
   that a pass goes through, and those that a Boolean convolution takes or gives. Here `size` is the
   length of both vectors together, and `lines` the most lines that the first grid has in one. */
#ifndef PROVED_CONV_GRID_RUNNING_TIME_H
#define PROVED_CONV_GRID_RUNNING_TIME_H
#include "proved/conv/boolean.h"
#include "proved/conv/grid/grid.h"
#include "proved/conv/grid/strips.h"

/* The finer grids together may do size * step / FINER_SHARE work, which is of the order of the first
   grid's work. Chosen so that the price of their corners stops them first. */
#define FINER_SHARE 4

/*@ // The steps for each entry of work.
    logic integer work_steps(integer size) = log2_up(size) + 10;

    // A line passes over all k once, and each of its corners at most twice.
    logic integer line_work(integer size, integer lines) = size + times(2 * size, lines);

    logic integer line_steps(integer size, integer lines) = times(work_steps(size), line_work(size, lines));

    logic integer finer_steps(integer size, integer step) = step + times(work_steps(size), times(size, step / FINER_SHARE));

    logic integer first_phase_steps(integer size, integer step, integer lines) =
      size + times(line_steps(size, lines), lines) + finer_steps(size, step);
*/

/*@ ghost
  /@ requires range: 2 <= size && 0 <= done && 0 <= more;
     terminates \true;
     assigns \nothing;
     ensures sum: times(work_steps(size), done + more) == times(work_steps(size), done) + times(work_steps(size), more);
     ensures least: 10 * more <= times(work_steps(size), more);
  @/
  void work_adds_up(int64_t size, int64_t done, int64_t more);

  /@ requires range: 2 <= bits <= size;
     terminates \true;
     assigns \nothing;
     ensures time: boolean_steps(bits) <= times(work_steps(size), bits);
  @/
  void a_convolution_is_work(int64_t size, int64_t bits);

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 0 <= lines <= size + 1 && 0 <= work;
     terminates \true;
     assigns \nothing;
     ensures sign: 0 <= line_steps(size, lines);
     ensures time: work <= line_work(size, lines) ==> times(work_steps(size), work) <= line_steps(size, lines);
  @/
  void a_line_is_bounded(int64_t size, int64_t lines, int64_t work);

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 1 <= step <= MAX_ENTRIES && lines == size / step + 1;
     terminates \true;
     assigns \nothing;
     ensures lines: 1 <= lines <= size + 1 && size <= times(step, lines);
     ensures time: is_balanced(step, size) ==>
       ranking_steps(size) + first_phase_steps(size, step, lines) + times(scan_steps(step), size - 1) <= grid_steps(size);
  @/
  void the_phases_add_up(int64_t size, int64_t step, int64_t lines);
*/
#endif
