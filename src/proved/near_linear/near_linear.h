/* Lawler and Moore's program, visiting only the loads that are new. */
#ifndef PROVED_NEAR_LINEAR_NEAR_LINEAR_H
#define PROVED_NEAR_LINEAR_NEAR_LINEAR_H
#include "proved/model/jobs.h"
#include "proved/near_linear/fingerprint.h"

/* The loads that can be reached: a bit string with its fingerprints, and for each load the job that
   first reached it, as in oracle/lawler_moore.h. */
struct load_set {
  uint64_t *string;
  int64_t words;
  int32_t *first_job;
};

/* clang-format off */
#define LOAD_SET(loads) (loads).string[0 .. FINGERPRINT_SIZE((loads).words) - 1], (loads).first_job[0 .. 64 * (loads).words - 1]
/* clang-format on */

/*@ predicate valid_set(struct load_set loads) =
      string(loads.string, loads.words) && \valid(loads.first_job + (0 .. 64 * loads.words - 1));

    predicate set_apart(struct load_set loads, int64_t *v, integer n) =
      \separated(loads.string + (0 .. FINGERPRINT_SIZE(loads.words) - 1), loads.first_job + (0 .. 64 * loads.words - 1),
                 v + (0 .. n - 1));
*/

/* Fills a set of zeros, using fingerprints to the base r. Returns the greatest load, or -1 if the
   budget ran out. */
/*@ requires valid: solvable(in) && valid_set(loads) && in.due[in.count - 1] < 64 * loads.words;
    requires apart: set_apart(loads, in.length, in.count) && set_apart(loads, in.due, in.count) &&
      set_apart(loads, in.weight, in.count);
    terminates \true;
    assigns LOAD_SET(loads);
    ensures -1 <= \result <= in.due[in.count - 1];
*/
int64_t near_linear(struct jobs in, uint64_t r, struct load_set loads, struct budget *budget);

#endif
