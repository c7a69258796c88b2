/* Proved: the joins of one level of the recursion cost no more than one join of all the jobs. */
#include "proved/convolution/running_time.h"

#include "spec/lemmas/product.h"

/*@ ghost
  /@ requires range: 0 <= smaller <= size <= MAX_ENTRIES;
     assigns \nothing;
     ensures grows: 0 <= entry_steps(smaller) <= entry_steps(size);
  @/
  static void entry_steps_grow(int64_t smaller, int64_t size)
  {
    /@ assert squares: multiplies(smaller, size, smaller, size) && multiplies(size, MAX_ENTRIES, size, MAX_ENTRIES); @/
    cube_root_theorem(smaller * smaller, size * size);
    /@ assert roots: 0 <= two_thirds(smaller) <= two_thirds(size); @/
    logarithms_grow(size);
    /@ assert logarithms: 0 <= log2_up(smaller) <= log2_up(size); @/
    /@ assert both: multiplies(two_thirds(smaller), two_thirds(size), 7 * log2_up(smaller) + 200, 7 * log2_up(size) + 200); @/
  }

  void a_join_is_bounded(int64_t entries, int64_t part, int64_t size)
  {
    entry_steps_grow(entries, size);
    /@ assert both: multiplies(entries, part, entry_steps(entries) + 11, join_steps(size)); @/
    times_is_a_product(part);
    /@ assert product: times(join_steps(size), part) == join_steps(size) * part; @/
  }

  // The levels as a number, which the theorems about `times` can take.
  /@ requires range: 0 <= part <= MAX_ENTRIES && jobs <= MAX_ENTRIES;
     assigns \nothing;
     ensures levels: 0 <= \result == all_levels(part, jobs) <= MAX_ENTRIES * part;
  @/
  static int64_t count_levels(int64_t part, int64_t jobs)
  {
    int64_t depth = 0;
    /@ loop invariant depth: 0 <= depth && depth + log2_up(left) == log2_up(jobs) && depth + \max(left, 0) <= MAX_ENTRIES;
       loop assigns depth, left;
       loop variant left;
    @/
    for (int64_t left = jobs; left > 1; left = (left + 1) / 2)
      depth++;
    int64_t levels = 0;
    /@ loop invariant levels: 0 <= i <= part && 0 <= levels == times(log2_up(jobs), i) <= MAX_ENTRIES * i;
       loop assigns i, levels;
       loop variant part - i;
    @/
    for (int64_t i = 0; i < part; i++)
      levels += depth;
    return levels;
  }

  void the_halves_add_up(int64_t first, int64_t second, int64_t jobs, int64_t size)
  {
    int64_t of_first = count_levels(first, jobs / 2);
    int64_t of_second = count_levels(second, jobs - jobs / 2);
    entry_steps_grow(size, size);
    halving_theorem(first, second, jobs);
    times_add(of_first, of_second);
    times_add(of_first + of_second, first + second);
    times_grow(of_first + of_second + first + second, count_levels(first + second, jobs));
    times_grow(0, first + second);
    times_grow(0, of_second);
  }

  void starts_steps_multiply(int64_t part, int64_t jobs, int64_t size)
  {
    int64_t levels = count_levels(part, jobs);
    entry_steps_grow(size, size);
    times_grow(0, levels);
    /@ assert sign: 0 <= times(join_steps(size), levels); @/
    times_is_a_product(part);
    /@ assert levels: levels == log2_up(jobs) * part; @/
    times_is_a_product(levels);
    /@ assert joins: times(join_steps(size), levels) == join_steps(size) * levels; @/
  }
*/
