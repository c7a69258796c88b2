/* The two measures of a job list in which the running times are stated: P and pmax. */
#ifndef PROVED_MODEL_LENGTHS_H
#define PROVED_MODEL_LENGTHS_H
#include "spec/selection.h"
#include "spec/steps.h"

/*@ logic integer greatest_length(int64_t *p, integer n) =
      n <= 0 ? 1 : \max(greatest_length(p, n - 1), p[n - 1]);

    predicate lengths_up_to(int64_t *p, integer n, integer pmax) =
      1 <= pmax && \forall integer j; 0 <= j < n ==> 1 <= p[j] <= pmax;
*/

/*@ requires lengths: 0 <= n && \valid_read(p + (0 .. n - 1)) && summable(p, n);
    terminates \true;
    assigns steps;
    ensures sum: \result == total(p, n);
    ensures time: SPENT <= n;
*/
int64_t total_length(const int64_t *p, int64_t n);

/*@ requires lengths: 0 <= n && \valid_read(p + (0 .. n - 1)) && \forall integer j; 0 <= j < n ==> 1 <= p[j];
    terminates \true;
    assigns steps;
    ensures greatest: \result == greatest_length(p, n) && lengths_up_to(p, n, \result);
    ensures attained: \result == 1 || \exists integer j; 0 <= j < n && p[j] == \result;
    ensures time: SPENT <= n;
*/
int64_t find_pmax(const int64_t *p, int64_t n);

#endif
