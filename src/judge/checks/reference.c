#include "judge/checks/reference.h"

#include "base/tuning.h"
#include "oracle/exhaustive.h"
#include "oracle/lawler_moore_machines.h"
#include "oracle/lawler_moore_weighted.h"

#include <math.h>
#include <stdlib.h>

/* Keeps the jobs that take time and can be on time, in order, with costs as weights. Returns the
   cost of all but those that are on time for nothing. */
static int64_t prepare(const struct test_case *jobs, struct test_case *kept)
{
  int64_t total_cost = 0;
  test_case_reset(kept, KIND_JOBS);
  kept->objective = ONTIME_WEIGHT;
  for (int64_t j = 0; j < jobs->vector[LENGTH].size; j++) {
    int64_t length = jobs->vector[LENGTH].at[j], due = jobs->vector[DUE].at[j];
    if (length > 0 && length <= due)
      test_case_add_job(kept, length, due, test_case_cost(jobs, j));
    if (length > 0 || due < 0)
      total_cost += test_case_cost(jobs, j);
  }
  int64_t total = series_sum(&kept->vector[LENGTH]);
  for (int64_t *due = kept->vector[DUE].at, j = 0; j < kept->vector[DUE].size; j++)
    due[j] = due[j] < total ? due[j] : total;
  test_case_sort(kept);
  return total_cost;
}

static int64_t by_search(const ontime_problem *kept, int64_t machines)
{
  uint64_t *busy = allocate_or_exit(machines + 1, sizeof *busy);
  int64_t gain =
      exhaustive(kept->length, kept->due, kept->weight, kept->count, machines, busy, NULL);
  free(busy);
  return gain;
}

static int64_t by_weighted_table(const ontime_problem *kept, int64_t cells)
{
  uint64_t *best = allocate_or_exit(cells, sizeof *best);
  int64_t gain =
      lawler_moore_weighted(kept->length, kept->due, kept->weight, kept->count, best, NULL);
  free(best);
  return gain;
}

static int64_t by_table(const ontime_problem *kept, int64_t machines)
{
  int64_t cells = checked_power(kept->due[kept->count - 1] + 1, machines);
  int32_t *stamp = allocate_or_exit(cells, sizeof *stamp);
  const int64_t *p = kept->length, *d = kept->due;
  int64_t gain =
      machines == 1 ? lawler_moore(p, d, kept->count, stamp, NULL)
                    : lawler_moore_machines(p, d, kept->count, machines, stamp, cells, NULL).volume;
  free(stamp);
  return gain;
}

/* The most that can be gained, or -1. Search is preferred wherever it is cheap, being simplest.
   The costs are rough estimates in nanoseconds, not measured. */
static int64_t most_gain(const struct test_case *jobs, const ontime_problem *kept, double effort)
{
  if (kept->count == 0)
    return 0;
  int64_t machines = jobs->machines < kept->count ? jobs->machines : kept->count;
  double cells = pow((double)kept->due[kept->count - 1] + 1, (double)machines);
  double search = 8 * pow((double)machines + 1, (double)kept->count);
  double table = cells * (double)((kept->count + 8) * machines) / 2;
  if (search <= effort && (search < 1e4 || search < table || machines > 1))
    return by_search(kept, machines);
  if (table > effort || (jobs->objective != ONTIME_TIME && machines > 1))
    return -1;
  if (jobs->objective != ONTIME_TIME)
    return by_weighted_table(kept, llround(cells));
  return by_table(kept, machines);
}

bool consult_oracles(const struct test_case *jobs, double effort, struct verdict *verdict)
{
  struct test_case kept = {0};
  int64_t total_cost = prepare(jobs, &kept);
  ontime_problem problem = test_case_problem(&kept);
  int64_t gain = most_gain(jobs, &problem, effort);
  test_case_free(&kept);
  if (gain >= 0) {
    verdict->optimum = KNOWN(total_cost - gain);
    verdict->proof = ONTIME_PROOF_TESTED;
  }
  return gain >= 0;
}

/* Counts polls rather than seconds, so that the same instances are given up on every run. A poll
   is about a millisecond. */
static int stop_after_polls(void *context, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  return ++*(int *)context > REFERENCE_MILLISECONDS;
}

bool establish_optimum(const struct test_case *jobs, struct verdict *verdict)
{
  consult_oracles(jobs, REFERENCE_MILLISECONDS * 1e6, verdict);
  int polls = 0;
  ontime_options options = {
      .verified = true, .memory_limit = 64 << 20, .progress = stop_after_polls, .context = &polls};
  ontime_problem problem = test_case_problem(jobs);
  ontime_result result;
  if (ontime_solve(&problem, &options, &result) == ONTIME_OK &&
      result.proof >= ONTIME_PROOF_VERIFIED &&
      (!verdict->optimum.known || verdict->optimum.value == result.tardy)) {
    verdict->optimum = KNOWN(result.tardy);
    verdict->proof = result.proof;
  }
  ontime_result_free(&result);
  return verdict->optimum.known;
}

static const char *fault_in(const struct test_case *jobs, const ontime_schedule *schedule,
                            bool *on_time)
{
  const int64_t *length = jobs->vector[LENGTH].at, *due = jobs->vector[DUE].at;
  int64_t machine = 1, free_from = 0;
  for (int64_t k = 0; k < schedule->count; k++) {
    int64_t j = schedule->job[k], start = schedule->start[k];
    if (j < 0 || j >= jobs->vector[LENGTH].size || on_time[j])
      return "a job is unknown, or runs twice";
    if (schedule->machine[k] < machine || schedule->machine[k] > jobs->machines)
      return "a machine is unknown, or out of order";
    if (start < (schedule->machine[k] == machine ? free_from : 0))
      return "jobs overlap";
    if (start > due[j] || length[j] > due[j] - start)
      return "a job ends after its due date";
    on_time[j] = true;
    machine = schedule->machine[k];
    free_from = start + length[j];
  }
  return NULL;
}

struct optional reference_check(const struct test_case *jobs, const ontime_schedule *schedule,
                                const char **cause)
{
  int64_t count = jobs->vector[LENGTH].size, tardy = 0;
  bool *on_time = allocate_or_exit(count, sizeof *on_time);
  *cause = fault_in(jobs, schedule, on_time);
  for (int64_t j = 0; j < count; j++)
    tardy += on_time[j] ? 0 : test_case_cost(jobs, j);
  free(on_time);
  return *cause ? UNKNOWN : KNOWN(tardy);
}

int64_t reference_convolution(const struct test_case *vectors, int64_t k)
{
  const struct series *a = vectors->vector, *b = a + 1, *d = a + 2;
  int64_t best = INT64_MIN;
  for (int64_t i = k < b->size ? 0 : k - b->size + 1; i <= k && i < a->size; i++) {
    int64_t skewed = b->at[k - i] + d->at[k];
    int64_t least = a->at[i] < skewed ? a->at[i] : skewed;
    best = least > best ? least : best;
  }
  return best;
}
