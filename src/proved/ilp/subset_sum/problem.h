/* Subset Sum, and its limits. */
#ifndef PROVED_ILP_SUBSET_SUM_PROBLEM_H
#define PROVED_ILP_SUBSET_SUM_PROBLEM_H
#include "proved/ilp/subset_sum/gadget.h"
#include "spec/selection.h"

struct subset_sum {
  const int64_t *numbers;
  int64_t count, target;
};

/*@ // Number j is in the subset s if \nth(s, j) != 0, and `gain` adds up those numbers.
    predicate has_subset(struct subset_sum in) =
      \exists \list<integer> s; gain(in.numbers, s, in.count) == in.target;

    predicate within_limits(struct subset_sum in) =
      0 <= in.target <= ONTIME_MAX_VALUE && nonnegative(in.numbers, in.count) &&
      \forall integer j; 0 <= j <= in.count ==> total(in.numbers, j) <= ONTIME_MAX_VALUE;

    predicate fits_in_bits(struct subset_sum in, integer bits) =
      0 <= bits && 0 <= in.target < power_of_two(bits) &&
      \forall integer j; 0 <= j < in.count ==> 0 <= in.numbers[j] < power_of_two(bits);
*/

/* The bits of the greatest number, the target included, or -1. */
/*@ requires valid: 0 <= in.count && \valid_read(in.numbers + (0 .. in.count - 1));
    terminates \true;
    assigns steps;
    ensures enough: 0 <= \result ==> fits_in_bits(in, \result);
    ensures fewest: 0 <= \result ==> !fits_in_bits(in, \result - 1);
    ensures answers: \result < 0 <==> !within_limits(in);
    ensures time: SPENT <= in.count + \max(0, \result);
*/
int64_t subset_sum_bits(struct subset_sum in);

#endif
