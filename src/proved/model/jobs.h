/* A list of jobs as proved code takes it: the caller's, or the reduced one that solvers see. */
#ifndef PROVED_MODEL_JOBS_H
#define PROVED_MODEL_JOBS_H
#include "spec/selection.h"

/* For the objective `time`, `weight` is the very array `length`. */
struct jobs {
  const int64_t *length, *due, *weight;
  int64_t count, machines;
};

/*@ predicate readable_jobs(struct jobs in) =
      readable(in.length, in.due, in.count) && \valid_read(in.weight + (0 .. in.count - 1));

    // What a solver may assume of its jobs.
    predicate solvable(struct jobs in) =
      readable_jobs(in) && ordered(in.length, in.due, in.count) &&
      summable(in.length, in.count) && summable(in.weight, in.count) && 1 <= in.machines <= in.count;

    // The most weight that can be on time is v.
    predicate best_gain(struct jobs in, integer v) =
      max_gain(in.length, in.due, in.weight, in.count, in.machines, v);
*/
#endif
