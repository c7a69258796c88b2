/* How the tables, the trail and the steps grow from job to job. */
#ifndef PROVED_MACHINES_RUNNING_TIME_H
#define PROVED_MACHINES_RUNNING_TIME_H
#include "proved/machines/optimum.h"
#include "proved/machines/step.h"

/*@ // A table has at most a row for each way to place the first j jobs, and the trail two moves.
    predicate within_ways(integer m, integer j, integer rows, integer moves) =
      rows <= power(m + 1, j) && moves <= 2 * power(m + 1, j);

    // The steps that one job takes, for each vector that is listed before it.
    logic integer vector_steps(integer m) = 17 * times(m + 1, m + 1);

    logic integer job_steps(integer m, integer cells) = times(vector_steps(m), cells);
*/

/*@ ghost
  /@ requires range: 1 <= m <= MAX_JOBS && 0 <= j < n && within_ways(m, j, count, moves);
     requires tries: 0 <= count && tries == row_start(m, count);
     terminates \true;
     assigns \nothing;
     ensures next: \forall integer r, t; r <= tries && t <= moves + tries ==> within_ways(m, j + 1, r, t);
     ensures room: \forall integer r, t; has_all_ways(m, n, r, t) ==> tries <= r && moves + tries <= t;
  @/
  void ways_multiply(int64_t m, int64_t n, int64_t j, int64_t count, int64_t moves, int64_t tries);

  /@ requires range: 0 <= j < n && 1 <= each;
     terminates \true;
     assigns \nothing;
     ensures next: times(each, j + 1) == times(each, j) + each <= times(each, n);
  @/
  void one_more_job(int64_t n, int64_t j, int64_t each);

  /@ requires range: 1 <= m <= MAX_JOBS && 1 <= count <= cells && 0 <= tries == row_start(m, count);
     terminates \true;
     assigns \nothing;
     ensures time: 4 * tries + m + 2 + STEPS_PER_WORD * row_start(m, tries) <= job_steps(m, cells);
  @/
  void tries_add_up(int64_t m, int64_t count, int64_t cells, int64_t tries);

  /@ requires range: 0 <= j <= n && 0 <= m <= MAX_JOBS && 0 <= cells;
     terminates \true;
     assigns \nothing;
     ensures so_far: 0 <= times(job_steps(m, cells), j) <= times(job_steps(m, cells), n);
  @/
  void jobs_add_up(int64_t n, int64_t j, int64_t m, int64_t cells);

  /@ requires range: 1 <= n && 1 <= m <= MAX_JOBS && 1 <= pmax && width <= product(pmax, pmax);
     requires cells: 1 <= cells <= cell_count(m, width, m);
     terminates \true;
     assigns \nothing;
     ensures room: cells <= window_vectors(m, pmax) && 1 <= times(cells, n) <= n * window_vectors(m, pmax);
     ensures time: 9 * n + times(job_steps(m, cells), n) <= machines_steps(n, m, pmax);
  @/
  void the_window_bounds_all(int64_t n, int64_t m, int64_t pmax, uint64_t width, int64_t cells);
*/
#endif
