/* Subset Sum as a triangle-fold program whose blocks are all the same: Theorem 5 of Klein, Polak
   and Rohwedder. Only the right sides depend on the numbers. */
#ifndef PROVED_ILP_SUBSET_SUM_BUILDER_H
#define PROVED_ILP_SUBSET_SUM_BUILDER_H
#include "proved/ilp/subset_sum/matrices.h"
#include "spec/poll.h"

/* Writes every entry of A, B and their right sides. The objective plays no part. */
/*@ requires shape: reduction_shape(ilp, in, bits) && sized(ilp, size);
    requires numbers: \valid_read(in.numbers + (0 .. in.count - 1)) && fits_in_bits(in, bits);
    requires memory: writable(ilp, size) && program_apart(ilp, size, in.numbers, in.count);
    terminates \true;
    assigns PROGRAM(ilp, size), steps;
    ensures numbers: \result ==> same_values{Pre, Post}(in.numbers, in.count);
    ensures form: \result ==> reduction_matrices(ilp, in, bits);
    ensures equivalent: \result ==> (has_solution(ilp) <==> has_subset(in));
    ensures answers: !\result ==> budget_runs_out;
    ensures size: ilp.blocks == (in.count + 1) * (2 * bits + 3) &&
      size.a + size.b + size.a_bound + size.b_bound + size.objective == 71 * ilp.blocks;
    ensures time: SPENT <= ilp.blocks * (5 * bits + 66);
*/
bool build_reduction(ontime_ilp ilp, struct program_size size, struct subset_sum in, int64_t bits,
                     struct budget *budget);

#endif
