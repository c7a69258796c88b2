#include "proved/lists/stage.h"

int64_t next_in_core(struct segment s, int64_t a, int64_t high)
{
  int64_t b = a + 1;
  /*@ loop invariant a < b <= high && decided(s, a, b);
      loop assigns b;
      loop variant high - b;
  */
  while (b < high && (s.margin[b] < -s.allowance || s.margin[b] > s.allowance))
    b++;
  return b;
}

int64_t previous_in_core(struct segment s, int64_t low, int64_t b)
{
  int64_t a = b - 1;
  /*@ loop invariant low <= a < b && decided(s, a, b);
      loop assigns a;
      loop variant a;
  */
  while (a > low && (s.margin[a] < -s.allowance || s.margin[a] > s.allowance))
    a--;
  return a;
}

/* What the decided jobs of a stage take and gain, and the latest time at which they can be done. */
struct decided_jobs {
  int64_t length, weight, deadline;
};

/*@ predicate runs(struct segment s, integer a, integer b, struct decided_jobs r) =
      0 <= r.length <= total(s.jobs.length, b) - total(s.jobs.length, a + 1) &&
      0 <= r.weight <= total(s.jobs.weight, b) - total(s.jobs.weight, a + 1) && 0 <= r.deadline &&
      \forall \list<integer> x; candidate(s, x) ==>
        makes(s, x, a + 1, b, r.length, r.weight, 0) && gain(s.jobs.length, x, b) <= r.deadline;
*/

/*@ requires valid_segment(s) && 0 <= a < j < s.jobs.count && runs(s, a, j, r);
    requires s.margin[j] < -s.allowance || s.allowance < s.margin[j];
    assigns \nothing;
    ensures runs(s, a, j + 1, \result);
*/
static struct decided_jobs extend(struct segment s, struct decided_jobs r,
                                  int64_t j) /*@ ghost (int64_t a) */
{
  int64_t length = s.margin[j] > 0 ? s.jobs.length[j] : 0;
  int64_t due = s.jobs.due[j] - s.start;
  int64_t weight = s.margin[j] > 0 ? s.jobs.weight[j] : 0;
  /*@ assert length: 0 <= total(s.jobs.length, a + 1) && 0 <= length <= s.jobs.length[j] &&
        total(s.jobs.length, j) + s.jobs.length[j] == total(s.jobs.length, j + 1) <= MAX_TOTAL; */
  /*@ assert weight: 0 <= total(s.jobs.weight, a + 1) && 0 <= weight <= s.jobs.weight[j] &&
        total(s.jobs.weight, j) + s.jobs.weight[j] == total(s.jobs.weight, j + 1) <= MAX_TOTAL; */
  /*@ assert limits: \forall \list<integer> x; candidate(s, x) ==>
        within_limits_at(s, x, j) && within_limits_at(s, x, j + 1); */
  /*@ assert core_rule: \forall \list<integer> x; candidate(s, x) ==> (\nth(x, j) != 0 <==> 0 < s.margin[j]); */
  /*@ assert sums: \forall \list<integer> x; candidate(s, x) ==>
        makes(s, x, j, j + 1, length, weight, 0) && gain(s.jobs.length, x, j + 1) <= due; */
  return (struct decided_jobs){.length = r.length + length,
                               .weight = r.weight + weight,
                               .deadline = r.deadline < due - length ? r.deadline + length : due};
}

/*@ requires valid_segment(s) && 0 <= a < b <= s.jobs.count && decided(s, a, b);
    assigns \nothing;
    ensures runs(s, a, b, \result);
*/
static struct decided_jobs decided_run(struct segment s, int64_t a, int64_t b)
{
  //@ assert \forall \list<integer> x; candidate(s, x) ==> within_limits_at(s, x, a + 1);
  struct decided_jobs r = {.length = 0, .weight = 0, .deadline = s.jobs.due[a] - s.start};
  /*@ loop invariant a < j <= b && runs(s, a, j, r);
      loop assigns j, r;
      loop variant b - j;
  */
  for (int64_t j = a + 1; j < b; j++)
    r = extend(s, r, j) /*@ ghost (a) */;
  return r;
}

struct step stage_step(struct segment s, int64_t a, int64_t b)
{
  struct decided_jobs r = decided_run(s, a, b);
  int64_t length = s.jobs.length[a];
  int64_t weight = s.jobs.weight[a];
  int64_t margin = s.margin[a];
  /*@ assert length: 0 <= length <= total(s.jobs.length, a + 1) && total(s.jobs.length, b) <= MAX_TOTAL; */
  /*@ assert weight: 0 <= weight <= total(s.jobs.weight, a + 1) && total(s.jobs.weight, b) <= MAX_TOTAL; */
  int64_t if_tardy = margin > 0 ? margin : 0;
  int64_t if_taken = if_tardy - margin;
  int64_t deadline = r.deadline < s.width ? r.deadline : s.width;
  /*@ assert first: \forall \list<integer> x;
        makes(s, x, a, a + 1, 0, 0, if_tardy) || makes(s, x, a, a + 1, length, weight, if_taken); */
  //@ assert limits: \forall \list<integer> x; candidate(s, x) ==> within_limits_at(s, x, b);
  /*@ assert all: \forall \list<integer> x; candidate(s, x) ==> gain(s.jobs.length, x, b) <= deadline &&
        (makes(s, x, a, b, r.length, r.weight, if_tardy) ||
         makes(s, x, a, b, r.length + length, r.weight + weight, if_taken)); */
  return (struct step){.tardy = {.length = (uint64_t)r.length,
                                 .weight = (uint64_t)r.weight,
                                 .loss = (uint64_t)if_tardy},
                       .taken = {.length = (uint64_t)(r.length + length),
                                 .weight = (uint64_t)(r.weight + weight),
                                 .loss = (uint64_t)if_taken},
                       .release = 0,
                       .deadline = (uint64_t)deadline,
                       .allowance = (uint64_t)s.allowance};
}
