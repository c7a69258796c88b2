/* The harness for a user's solver. */
#include "fuzz/harness.h"
#include "base/random.h"
#include "fuzz/outside/input.h"
#include "fuzz/outside/solver.h"
#include "judge/run/child.h"
#include "judge/run/outside_output.h"

#include <stdlib.h>
#include <string.h>

/* fuzz/outside/build defines these. The constants are those that the solver compares with. */
extern const char ontime_solver_command[];
extern const int64_t ontime_solver_constants[], ontime_solver_constant_count;

static struct scope solver_scope(void)
{
  struct scope scope = textbook_scope;
  struct optional jobs = parse_optional(getenv("ONTIME_MAX_JOBS"));
  if (jobs.known && jobs.value >= 1 && jobs.value < scope.jobs)
    scope.jobs = jobs.value;
  scope.machines = asked_machines();
  scope.objective = asked_objective();
  return scope;
}

/* Most mutations give a word that is out of range. It then stands for its lowest byte, or for one of
   the constants. */
static int64_t number_at(const uint8_t *bytes, int64_t most)
{
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  if (word <= (uint64_t)most)
    return (int64_t)word;
  uint64_t state = word;
  int64_t choice =
      random_between(&state, -ontime_solver_constant_count, ontime_solver_constant_count - 1);
  return choice < 0 ? (int64_t)(word % 256) : ontime_solver_constants[choice];
}

struct remainder {
  int64_t jobs, length, due, weight;
};

static void add_if_it_fits(struct test_case *jobs, struct remainder *left, int64_t length,
                           int64_t due, int64_t weight)
{
  if (left->jobs < 1 || length < 1 || length > left->length || due > left->due ||
      weight > left->weight)
    return;
  test_case_add_job(jobs, length, due, weight);
  left->jobs--;
  left->length -= length;
  left->due -= due;
  left->weight -= weight;
}

static void add_single_jobs(const uint8_t *bytes, size_t size, struct test_case *jobs,
                            struct remainder *left, int64_t most)
{
  bool weighted = jobs->objective == ONTIME_WEIGHT;
  size_t job_bytes = (weighted ? 3 : 2) * WORD_BYTES;
  for (size_t at = HEADER_BYTES; at + job_bytes <= size; at += job_bytes) {
    int64_t weight = weighted ? number_at(bytes + at + 2 * WORD_BYTES, most) : 1;
    add_if_it_fits(jobs, left, number_at(bytes + at, most),
                   number_at(bytes + at + WORD_BYTES, most), weight > 0 ? weight : 1);
  }
}

static void decode(const uint8_t *bytes, size_t size, struct test_case *jobs)
{
  static struct test_case drawn;
  struct scope scope = solver_scope();
  struct remainder left = {
      .jobs = scope.jobs, .length = scope.total, .due = scope.total, .weight = scope.total};
  test_case_reset(jobs, KIND_JOBS);
  jobs->machines = scope.machines;
  jobs->objective = scope.objective;
  jobs->family = "single-jobs";
  add_single_jobs(bytes, size, jobs, &left, scope.total);
  struct choices choices = choices_in(bytes, size < HEADER_BYTES ? size : HEADER_BYTES);
  if (!choose(&choices, 0, 1) && jobs->vector[LENGTH].size > 0)
    return;
  draw_jobs(&choices, &scope, &drawn);
  if (jobs->vector[LENGTH].size == 0)
    jobs->family = drawn.family;
  for (int64_t j = 0; j < drawn.vector[LENGTH].size; j++)
    add_if_it_fits(jobs, &left, drawn.vector[LENGTH].at[j], drawn.vector[DUE].at[j],
                   scope.objective == ONTIME_WEIGHT ? drawn.vector[WEIGHT].at[j] : 1);
}

static bool judge_solver(struct judge *judge, const struct test_case *jobs)
{
  if (!outside_prepare(judge, ontime_solver_command, jobs))
    return true;
  const ontime_problem problem = test_case_problem(jobs);
  judge_count(judge);
  return outside_compare(judge, call_users_solver(&problem));
}

static const struct outside_solver outside = {
    .command = ontime_solver_command, .scope = solver_scope, .judge = judge_solver};
const struct harness harness = {
    .name = "outside", .engine = ENGINE, .decode = decode, .outside = &outside};
