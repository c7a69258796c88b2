/* With t = size^(2/3), the step is at most 8 t and the first grid has at most 5 t / 4 corners. So each
   part of the algorithm takes O(t log size) steps for each entry.

   Proved: the parts add up to `grid_steps`. */
#include "proved/conv/grid/running_time.h"

#include "spec/lemmas/product.h"

/*@ predicate cubes_grow(integer a, integer b) = cube(a) <= cube(b) ==> a <= b;

    lemma cubing: \forall integer a, b; 0 <= a && 0 <= b ==> cubes_grow(a, b);

    // Here t is size^(2/3), `log` is log2_up(size), and the first phase works through `passes` times size entries.
    predicate each_adds_up(integer t, integer log, integer passes, integer step) =
      2 * log + 21 + (log + 10) * passes + 16 * step <= t * (7 * log + 200);

    predicate adds_up(integer size, integer t, integer log, integer passes, integer step) =
      2 * log * size + 5 * size + size * (log + 10) * passes + step + (16 * step + 16) * (size - 1) <= size * t * (7 * log + 200);

    predicate all_add_up(integer size, integer t, integer log, integer passes, integer step) =
      scales(2 * log + 21 + (log + 10) * passes + 16 * step, t * (7 * log + 200), size);

    lemma for_each_entry: \forall integer t, log, passes, step; 2 <= t && 0 <= log && 4 * passes <= 23 * t && step <= 8 * t ==>
      scales(4 * passes, 23 * t, log + 10) ==> scales(2, t, log) ==> each_adds_up(t, log, passes, step);

    lemma for_all_entries: \forall integer size, t, log, passes, step; 2 <= size && 1 <= step ==>
      all_add_up(size, t, log, passes, step) ==> adds_up(size, t, log, passes, step);
*/

/*@ ghost
  void work_adds_up(int64_t size, int64_t done, int64_t more)
  {
    logarithms_grow(size);
    /@ loop invariant least: 0 <= i <= more && 10 * i <= times(work_steps(size), i);
       loop assigns i;
       loop variant more - i;
    @/
    for (int64_t i = 0; i < more; i++);
    times_add(done, more);
  }

  void a_convolution_is_work(int64_t size, int64_t bits)
  {
    logarithms_grow(size);
    /@ assert levels: log2_up(bits) <= log2_up(size); @/
    /@ loop invariant time: 0 <= i <= bits && times(log2_up(bits), i) + 10 * i <= times(work_steps(size), i);
       loop assigns i;
       loop variant bits - i;
    @/
    for (int64_t i = 0; i < bits; i++);
  }

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 0 <= lines <= size + 1;
     assigns \nothing;
     ensures work: 0 <= \result == line_work(size, lines) && \result == size + 2 * size * lines;
  @/
  static int64_t work_of_a_line(int64_t size, int64_t lines)
  {
    /@ assert range: multiplies(2 * size, 4 * MAX_ENTRIES, lines, 2 * MAX_ENTRIES + 1); @/
    int64_t work = size + 2 * size * lines;
    times_is_a_product(lines);
    return work;
  }

  void a_line_is_bounded(int64_t size, int64_t lines, int64_t work)
  {
    logarithms_grow(size);
    int64_t most = work_of_a_line(size, lines);
    times_grow(work < most ? work : most, most);
  }

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 1 <= step;
     assigns \nothing;
     ensures least: 2 <= two_thirds(size);
     ensures step: is_balanced(step, size) ==> step <= 8 * two_thirds(size);
  @/
  static void the_step_is_short(int64_t size, int64_t step)
  {
    /@ assert range: multiplies(2, size, 2, size) && multiplies(size, 2 * MAX_ENTRIES, size, 2 * MAX_ENTRIES); @/
    cube_root_theorem(0, size * size);
    /@ assert root: 0 <= two_thirds(size) && size * size <= cube(two_thirds(size)); @/
    /@ assert least: cubes_grow(two_thirds(size), 1) && two_thirds(size) != 0 && two_thirds(size) != 1; @/
    /@ assert eight: \forall integer t; cube(8 * t) == 512 * cube(t); @/
    /@ assert step: cubes_grow(step, 8 * two_thirds(size)); @/
  }

  /@ requires range: 1 <= size && 1 <= step && 0 <= q && q * step <= size;
     assigns \nothing;
     ensures few: is_balanced(step, size) ==> 32 * (q + 1) * (q + 1) <= step + 64;
  @/
  static void the_corners_are_few(int64_t size, int64_t step, int64_t q)
  {
    /@ assert square: scales(0, q, step) && multiplies(q * step, size, q * step, size); @/
    /@ assert cube: is_balanced(step, size) ==> 64 * q * q * step * step <= step * step * step; @/
    /@ assert sign: multiplies(1, step, 1, step); @/
    /@ assert more: step + 1 <= 64 * q * q ==> scales(step + 1, 64 * q * q, step * step); @/
    /@ assert few: is_balanced(step, size) ==> 64 * q * q <= step; @/
    /@ assert mean: 2 * q <= q * q + 1; @/
  }

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 1 <= lines <= size + 1;
     assigns \nothing;
     ensures product: times(line_steps(size, lines), lines) == size * work_steps(size) * (lines + 2 * lines * lines);
  @/
  static void coarse_steps_multiply(int64_t size, int64_t lines)
  {
    int64_t work = work_of_a_line(size, lines);
    times_is_a_product(work);
    /@ assert line: line_steps(size, lines) == work_steps(size) * work; @/
    times_is_a_product(lines);
    /@ assert lines: times(line_steps(size, lines), lines) == line_steps(size, lines) * lines; @/
  }

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 0 <= share <= MAX_ENTRIES;
     assigns \nothing;
     ensures product: times(work_steps(size), times(size, share)) == size * work_steps(size) * share;
  @/
  static void finer_steps_multiply(int64_t size, int64_t share)
  {
    /@ assert range: multiplies(size, 2 * MAX_ENTRIES, share, MAX_ENTRIES); @/
    int64_t quota = size * share;
    times_is_a_product(share);
    /@ assert quota: times(size, share) == quota; @/
    times_is_a_product(quota);
    /@ assert steps_of_quota: times(work_steps(size), quota) == work_steps(size) * quota; @/
  }

  /@ requires range: 2 <= size && 0 <= passes && 1 <= step && 2 <= two_thirds(size) && 0 <= log2_up(size);
     assigns \nothing;
     ensures time: 4 * passes <= 23 * two_thirds(size) && step <= 8 * two_thirds(size) ==>
       adds_up(size, two_thirds(size), log2_up(size), passes, step);
  @/
  static void the_passes_add_up(int64_t size, int64_t passes, int64_t step)
  {
    /@ assert passes: 4 * passes <= 23 * two_thirds(size) ==> scales(4 * passes, 23 * two_thirds(size), log2_up(size) + 10); @/
    /@ assert ranking: scales(2, two_thirds(size), log2_up(size)); @/
    /@ assert each: 4 * passes <= 23 * two_thirds(size) && step <= 8 * two_thirds(size) ==>
         each_adds_up(two_thirds(size), log2_up(size), passes, step); @/
    /@ assert all: each_adds_up(two_thirds(size), log2_up(size), passes, step) ==>
         all_add_up(size, two_thirds(size), log2_up(size), passes, step); @/
  }

  /@ requires range: 2 <= size <= 2 * MAX_ENTRIES && 1 <= step <= MAX_ENTRIES && 1 <= lines <= size + 1;
     assigns \nothing;
     ensures passes: \result == lines + 2 * lines * lines + step / FINER_SHARE && 0 <= \result;
     ensures product: first_phase_steps(size, step, lines) == size + step + size * (log2_up(size) + 10) * \result;
  @/
  static int64_t passes_of_the_first_phase(int64_t size, int64_t step, int64_t lines)
  {
    /@ assert range: multiplies(lines, 2 * MAX_ENTRIES + 1, lines, 2 * MAX_ENTRIES + 1); @/
    int64_t passes = lines + 2 * (lines * lines) + step / FINER_SHARE;
    coarse_steps_multiply(size, lines);
    finer_steps_multiply(size, step / FINER_SHARE);
    return passes;
  }

  /@ requires range: 2 <= size && 1 <= step;
     assigns \nothing;
     ensures ranking: ranking_steps(size) == 2 * log2_up(size) * size + 4 * size;
     ensures scans: times(scan_steps(step), size - 1) == (16 * step + 16) * (size - 1);
  @/
  static void the_rest_multiplies(int64_t size, int64_t step)
  {
    times_is_a_product(size);
    times_is_a_product(size - 1);
  }

  /@ requires range: 1 <= lines && size < step * lines;
     assigns \nothing;
     ensures lines: size <= times(step, lines);
  @/
  static void the_lines_cover(int64_t size, int64_t step, int64_t lines)
  {
    times_is_a_product(lines);
  }

  void the_phases_add_up(int64_t size, int64_t step, int64_t lines)
  {
    int64_t q = size / step;
    /@ assert quotient: 0 <= q <= size && q * step <= size < q * step + step; @/
    the_lines_cover(size, step, lines);
    int64_t passes = passes_of_the_first_phase(size, step, lines);
    the_step_is_short(size, step);
    the_corners_are_few(size, step, q);
    logarithms_grow(size);
    /@ assert sign: 0 <= log2_up(size) && scales(1, lines, lines); @/
    /@ assert few: is_balanced(step, size) ==> 4 * passes <= 23 * two_thirds(size); @/
    the_passes_add_up(size, passes, step);
    the_rest_multiplies(size, step);
  }
*/
