/* The arithmetic of Corollary 2's running time. Here `size` is the total length plus the number of
   jobs, and `part` is the same sum for a run of jobs. */
#ifndef PROVED_CONVOLUTION_RUNNING_TIME_H
#define PROVED_CONVOLUTION_RUNNING_TIME_H
#include "proved/conv/grid/grid.h"
#include "spec/lemmas/halving.h"

/*@ // The steps that joining two tables takes for each of their entries.
    logic integer join_steps(integer size) = entry_steps(size) + 11;

    logic integer starts_steps(integer part, integer jobs, integer size) = times(join_steps(size), all_levels(part, jobs)) + part;
*/

/*@ ghost
  /@ requires range: 2 <= entries <= part <= size <= MAX_ENTRIES;
     terminates \true;
     assigns \nothing;
     ensures time: grid_steps(entries) + 11 * entries <= times(join_steps(size), part);
  @/
  void a_join_is_bounded(int64_t entries, int64_t part, int64_t size);

  /@ requires range: 0 <= first && 0 <= second && 2 <= jobs <= first + second <= size <= MAX_ENTRIES;
     terminates \true;
     assigns \nothing;
     ensures sign: 0 <= times(join_steps(size), first + second) && second <= starts_steps(second, jobs - jobs / 2, size);
     ensures time: starts_steps(first, jobs / 2, size) + starts_steps(second, jobs - jobs / 2, size) +
       times(join_steps(size), first + second) <= starts_steps(first + second, jobs, size);
  @/
  void the_halves_add_up(int64_t first, int64_t second, int64_t jobs, int64_t size);

  /@ requires range: 0 <= part <= size <= MAX_ENTRIES && jobs <= MAX_ENTRIES;
     terminates \true;
     assigns \nothing;
     ensures sign: part <= starts_steps(part, jobs, size);
     ensures product: starts_steps(part, jobs, size) == part * (join_steps(size) * log2_up(jobs) + 1);
  @/
  void starts_steps_multiply(int64_t part, int64_t jobs, int64_t size);
*/
#endif
