/* Changes to an instance whose effect on the optimum is known, for sizes that no oracle reaches. */
#include "judge/checks/solver_call.h"

#include <inttypes.h>

/* Where the least tardy value must lie. */
struct range {
  int64_t low, high;
};

static struct range reverse(struct test_case *jobs, int64_t tardy)
{
  for (struct series *vector = jobs->vector; vector < jobs->vector + VECTORS; vector++)
    for (int64_t i = 0; i < vector->size / 2; i++) {
      int64_t k = vector->size - 1 - i;
      int64_t value = vector->at[i];
      vector->at[i] = vector->at[k];
      vector->at[k] = value;
    }
  return (struct range){tardy, tardy};
}

/* Lengths times 3, and due dates times 3 plus 2, if they stay within the limits. */
static struct range scale(struct test_case *jobs, int64_t tardy)
{
  const int64_t most = ONTIME_MAX_TOTAL / 3;
  if (series_sum(&jobs->vector[LENGTH]) > most)
    return reverse(jobs, tardy);
  for (int64_t j = 0; j < jobs->vector[LENGTH].size; j++) {
    int64_t *due = &jobs->vector[DUE].at[j];
    jobs->vector[LENGTH].at[j] *= 3;
    if (*due > most)
      *due = INT64_MAX;
    else if (*due >= 0)
      *due = 3 * *due + 2;
  }
  tardy *= jobs->objective == ONTIME_TIME ? 3 : 1;
  return (struct range){tardy, tardy};
}

/* A later due date cannot hurt, and can save only its own job. */
static struct range relax(struct test_case *jobs, int64_t tardy)
{
  int64_t j = jobs->vector[DUE].size / 2, *due = &jobs->vector[DUE].at[j];
  int64_t delay = jobs->vector[LENGTH].at[j] / 2 + 1;
  *due = *due > INT64_MAX - delay ? INT64_MAX : *due + delay;
  return (struct range){tardy - test_case_cost(jobs, j), tardy};
}

static struct range add_tardy_job(struct test_case *jobs, int64_t tardy)
{
  test_case_add_job(jobs, 7, 6, 5);
  tardy += test_case_cost(jobs, jobs->vector[LENGTH].size - 1);
  return (struct range){tardy, tardy};
}

static const struct relation {
  const char *change;
  struct range (*apply)(struct test_case *jobs, int64_t tardy);
} relations[RELATIONS] = {{"reversing the jobs", reverse},
                          {"scaling by 3", scale},
                          {"relaxing the middle job's due date", relax},
                          {"adding the tardy job (7, 6)", add_tardy_job}};

bool relation_holds(struct judge *judge, const struct test_case *jobs,
                    const struct solver_call *call, int relation, bool *compared)
{
  struct test_case related = {0};
  test_case_copy(&related, jobs);
  struct range range = relations[relation].apply(&related, call->tardy);
  struct solver_call again = *call;
  struct optional optimum = judge->verdict.optimum;
  judge->verdict.optimum = UNKNOWN; /* it is not that of the related jobs */
  again.answered = false;
  bool passed = !test_case_valid(&related) || call_solver(judge, &related, &again);
  judge->verdict.optimum = optimum;
  test_case_free(&related);
  if (!passed || !again.answered)
    return passed;
  *compared |= again.proof != ONTIME_PROOF_NONE;
  if (again.tardy >= range.low && again.bound <= range.high)
    return true;
  bool above = again.bound > range.high;
  return judge_fail(judge, FAILED_RELATION, KNOWN(above ? range.high : range.low),
                    KNOWN(above ? again.bound : again.tardy),
                    "after %s, where it had found %" PRId64, relations[relation].change,
                    call->tardy);
}
