/* The core rule. Each job has a margin: a selection loses that much if it leaves out a job whose
   margin is positive, or takes one whose margin is negative. Among the selections that lose at most
   some allowance, a job with a greater margin is decided by its sign. The others are the core. */
#ifndef PROVED_LISTS_STAGE_H
#define PROVED_LISTS_STAGE_H
#include "proved/lists/frontier.h"
#include "proved/model/jobs.h"

/* Jobs that have the machine for `width` from `start`. */
struct segment {
  struct jobs jobs;
  const int32_t *margin;
  int64_t start, width, allowance;
};

/*@ logic integer loss(int32_t *margin, \list<integer> x, integer n) =
      n <= 0 ? 0 : loss(margin, x, n - 1) + \max(0, \nth(x, n - 1) != 0 ? -margin[n - 1] : margin[n - 1]);

    predicate valid_segment(struct segment s) = \let n = s.jobs.count;
      0 <= n <= MAX_JOBS && readable_jobs(s.jobs) && \valid_read(s.margin + (0 .. n - 1)) &&
      summable(s.jobs.length, n) && summable(s.jobs.weight, n) &&
      0 <= s.start && 0 <= s.width <= MAX_TOTAL && 0 <= s.allowance <= 0xffffffff &&
      \forall integer j; 0 <= j < n ==> s.start <= s.jobs.due[j] <= MAX_TOTAL;

    predicate within_limits_at(struct segment s, \list<integer> x, integer j) =
      0 <= gain(s.jobs.length, x, j) <= s.width && (0 < j ==> s.start + gain(s.jobs.length, x, j) <= s.jobs.due[j - 1]) &&
      0 <= gain(s.jobs.weight, x, j) <= gain(s.jobs.weight, x, s.jobs.count) <= MAX_TOTAL &&
      0 <= loss(s.margin, x, j) <= loss(s.margin, x, s.jobs.count) <= s.allowance;

    // x is on time within the segment, and loses at most the allowance.
    predicate candidate(struct segment s, \list<integer> x) =
      \forall integer j; 0 <= j <= s.jobs.count ==> within_limits_at(s, x, j);

    // No job between a and b, both left out, is in the core.
    predicate decided(struct segment s, integer a, integer b) =
      \forall integer j; a < j < b ==> s.margin[j] < -s.allowance || s.allowance < s.margin[j];

    // Of the jobs from a up to b, x takes this length and this weight, and loses at least `lost`.
    predicate makes(struct segment s, \list<integer> x, integer a, integer b, integer length, integer weight, integer lost) =
      gain(s.jobs.length, x, b) == gain(s.jobs.length, x, a) + length &&
      gain(s.jobs.weight, x, b) == gain(s.jobs.weight, x, a) + weight &&
      loss(s.margin, x, b) >= loss(s.margin, x, a) + lost;

    predicate obeys(struct segment s, \list<integer> x, integer a, integer b, struct step step) =
      gain(s.jobs.length, x, b) <= step.deadline &&
      (makes(s, x, a, b, step.tardy.length, step.tardy.weight, step.tardy.loss) ||
       makes(s, x, a, b, step.taken.length, step.taken.weight, step.taken.loss));
*/

/* The first job of the core after a, or `high` if none comes before that. */
/*@ requires valid_segment(s) && 0 <= a < high <= s.jobs.count;
    terminates \true;
    assigns \nothing;
    ensures a < \result <= high && decided(s, a, \result);
*/
int64_t next_in_core(struct segment s, int64_t a, int64_t high);

/* The last job of the core before b, or `low` if none comes after that. */
/*@ requires valid_segment(s) && 0 <= low < b <= s.jobs.count;
    terminates \true;
    assigns \nothing;
    ensures low <= \result < b && decided(s, \result, b);
*/
int64_t previous_in_core(struct segment s, int64_t low, int64_t b);

/* A stage is job a and the decided jobs after it, up to b. It is one step for a list. */
/*@ requires valid_segment(s) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    terminates \true;
    assigns \nothing;
    ensures limits: small_step(\result) && \result.release == 0 && \result.deadline <= s.width &&
      \result.allowance == s.allowance;
    ensures obeyed: \forall \list<integer> x; candidate(s, x) ==> obeys(s, x, a, b, \result);
*/
struct step stage_step(struct segment s, int64_t a, int64_t b);

#endif
