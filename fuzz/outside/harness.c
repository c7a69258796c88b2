/* The harness for a user's solver. */
#include "fuzz/harness.h"
#include "base/random.h"
#include "fuzz/outside/input.h"
#include "fuzz/outside/solver.h"
#include "judge/run/child.h"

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
  int64_t jobs, length, due;
};

static void add_if_it_fits(struct test_case *jobs, struct remainder *left, int64_t length,
                           int64_t due)
{
  if (left->jobs < 1 || length < 1 || length > left->length || due > left->due)
    return;
  test_case_add_job(jobs, length, due, 1);
  *left = (struct remainder){
      .jobs = left->jobs - 1, .length = left->length - length, .due = left->due - due};
}

static void decode(const uint8_t *bytes, size_t size, struct test_case *jobs)
{
  static struct test_case drawn;
  struct scope scope = solver_scope();
  struct remainder left = {.jobs = scope.jobs, .length = scope.total, .due = scope.total};
  test_case_reset(jobs, KIND_JOBS);
  jobs->family = "single-jobs";
  for (size_t at = HEADER_BYTES; at + JOB_BYTES <= size; at += JOB_BYTES)
    add_if_it_fits(jobs, &left, number_at(bytes + at, scope.total),
                   number_at(bytes + at + sizeof(uint64_t), scope.total));
  struct choices choices = choices_in(bytes, size < HEADER_BYTES ? size : HEADER_BYTES);
  if (!choose(&choices, 0, 1) && jobs->vector[LENGTH].size > 0)
    return;
  draw_jobs(&choices, &scope, &drawn);
  if (jobs->vector[LENGTH].size == 0)
    jobs->family = drawn.family;
  for (int64_t j = 0; j < drawn.vector[LENGTH].size; j++)
    add_if_it_fits(jobs, &left, drawn.vector[LENGTH].at[j], drawn.vector[DUE].at[j]);
}

/* With no spare entry, so that AddressSanitizer sees a read just past the end. */
static int64_t *exact_copy(const struct series *vector)
{
  size_t bytes = (size_t)vector->size * sizeof *vector->at;
  int64_t *copy = malloc(bytes);
  if (!copy)
    exit_with_errno("cannot copy the jobs");
  return memcpy(copy, vector->at, bytes);
}

static bool judge_solver(struct judge *judge, const struct test_case *jobs)
{
  if (!outside_prepare(judge, ontime_solver_command, jobs))
    return true;
  int64_t *length = exact_copy(&jobs->vector[LENGTH]), *due = exact_copy(&jobs->vector[DUE]);
  judge_count(judge);
  int64_t tardy = least_tardy_time(jobs->vector[LENGTH].size, length, due);
  free(due);
  free(length);
  return outside_compare(judge, tardy);
}

static const struct outside_solver outside = {
    .command = ontime_solver_command, .scope = solver_scope, .judge = judge_solver};
const struct harness harness = {
    .name = "outside", .engine = ENGINE, .decode = decode, .outside = &outside};
