/* Scheduling as a triangle-fold program. A block is a job, in due-date order, with a variable for
   each machine: A_j = p_j I is bounded by d_j, and B_j = (1 ... 1) by 1. */
#ifndef PROVED_ILP_SCHEDULING_BUILDER_H
#define PROVED_ILP_SCHEDULING_BUILDER_H
#include "proved/ilp/scheduling/optimum.h"
#include "spec/poll.h"

/*@ predicate same_jobs{K, L}(struct jobs in) =
      same_values{K, L}(in.length, in.count) && same_values{K, L}(in.due, in.count) &&
      same_values{K, L}(in.weight, in.count);
*/

/* Checks that ilp.job lists the jobs by due date, equal ones by number, and writes every entry of
   the program's other arrays. */
/*@ requires shape: scheduling_shape(ilp, in) && sized(ilp, size);
    requires jobs: readable_jobs(in) && formulable(in);
    requires memory: writable(ilp, size) && \valid_read(ilp.job + (0 .. in.count - 1));
    requires apart: program_apart(ilp, size, in.length, in.count) &&
      program_apart(ilp, size, in.due, in.count) && program_apart(ilp, size, in.weight, in.count);
    requires list_apart: program_apart_from_list(ilp, size);
    terminates \true;
    assigns PROGRAM(ilp, size);
    ensures jobs: same_jobs{Pre, Post}(in);
    ensures form: \result ==> scheduling_matrices(ilp, size, in);
    ensures optimum: \result ==> same_optimum(ilp, in);
    ensures answers: !\result ==> budget_runs_out || !in_due_order{Pre}(in.due, ilp.job, in.count);
*/
bool build_scheduling(ontime_ilp ilp, struct program_size size, struct jobs in,
                      struct budget *budget);

#endif
