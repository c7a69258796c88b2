/* The passes that both the checker and the preprocessing rest on. */
#ifndef PROVED_MODEL_SCAN_H
#define PROVED_MODEL_SCAN_H
#include "proved/model/cost.h"
#include "spec/listing.h"

/* The sum of v. If v[j] is negative or takes the sum past MAX_TOTAL, -1 - j. */
/*@ requires 0 <= n <= MAX_JOBS && \valid_read(v + (0 .. n - 1));
    terminates \true;
    assigns \nothing;
    ensures range: -n <= \result <= MAX_TOTAL;
    ensures sum: 0 <= \result ==> summable(v, n) && \result == total(v, n);
    ensures accepts: summable(v, n) ==> 0 <= \result;
*/
int64_t checked_total(const int64_t *v, int64_t n);

/* The total weight, or -1 if the jobs are outside their limits. */
/*@ requires 0 <= in.count <= MAX_JOBS && readable_jobs(in);
    terminates \true;
    assigns \nothing;
    ensures limits: 0 <= \result <==> within_limits(in);
    ensures sum: 0 <= \result ==> \result == total(in.weight, in.count);
*/
int64_t checked_weight(struct jobs in);

/* How many entries of `job` come before the first that is out of range or repeated. */
/*@ requires 0 <= c && 0 <= n && \valid_read(job + (0 .. c - 1)) && \valid(seen + (0 .. n - 1));
    requires \separated(seen + (0 .. n - 1), job + (0 .. c - 1));
    terminates \true;
    assigns seen[0 .. n - 1];
    ensures prefix: 0 <= \result <= c && distinct(job, \result, n);
    ensures accepts: distinct(job, c, n) ==> \result == c;
    ensures seen: \forall integer j; 0 <= j < n ==> (seen[j] != 0 <==> 0 <= place(job, \result, j));
*/
int64_t count_distinct(const int32_t *job, int64_t c, int64_t n, uint8_t *seen);

#endif
