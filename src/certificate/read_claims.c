/* Reads a certificate up to its evidence. An answer of the verifier is about the jobs as read here. */
#include "certificate/read.h"
#include "trusted/model/names.h"
#include "trusted/model/relaxation.h"

#include <inttypes.h>

static void read_version(struct scanner *scanner)
{
  if (!scan_optional(scanner, "ontime") || !scan_optional(scanner, "certificate"))
    fail_to_read(scanner, "this is no certificate: it does not start with 'ontime certificate'");
  int64_t version = scan_number(scanner, 1, INT32_MAX);
  if (version > CERTIFICATE_VERSION)
    fail_to_read(scanner, "version %" PRId64 " of the format needs a newer ontime", version);
}

static ontime_objective read_objective(struct scanner *scanner)
{
  scan_word(scanner, "objective");
  for (int objective = 0; objective_names[objective]; objective++)
    if (scan_optional(scanner, objective_names[objective]))
      return (ontime_objective)objective;
  fail_at_word(scanner, "time, weight or count");
  return ONTIME_TIME;
}

/* The problem has its count. Its arrays become one block, which starts with the lengths. */
static void read_jobs(struct scanner *scanner, ontime_problem *problem)
{
  int64_t n = problem->count;
  bool weighted = problem->objective == ONTIME_WEIGHT;
  int64_t *length = budget_alloc(scanner->budget, (weighted ? 3 : 2) * n, sizeof *length);
  problem->length = length;
  if (!length)
    return;
  int64_t *due = length + n;
  int64_t *weight = weighted ? due + n : NULL;
  problem->due = due;
  problem->weight = weight;
  for (int64_t j = 0; j < n && scanner_ok(scanner); j++) {
    length[j] = scan_number(scanner, 0, ONTIME_MAX_TOTAL);
    due[j] = scan_number(scanner, INT64_MIN, INT64_MAX);
    if (weighted)
      weight[j] = scan_number(scanner, 0, ONTIME_MAX_TOTAL);
  }
  const char *error = scanner_ok(scanner) ? problem_error(problem).text : NULL;
  if (error)
    fail_to_read(scanner, "%s", error);
}

static const bool *read_required_jobs(struct scanner *scanner, int64_t jobs)
{
  int64_t count = scan_number(scanner, 0, jobs);
  bool *must = budget_alloc(scanner->budget, jobs, sizeof *must);
  for (int64_t k = 0, last = 0; k < count && scanner_ok(scanner); k++) {
    last = scan_number(scanner, last + 1, jobs);
    if (scanner_ok(scanner))
      must[last - 1] = true;
  }
  return must;
}

static void read_constraints(struct scanner *scanner, const ontime_problem *problem,
                             ontime_constraints *constraints)
{
  if (scan_optional(scanner, "must"))
    constraints->must = read_required_jobs(scanner, problem->count);
  if (!scan_optional(scanner, "busy"))
    return;
  int64_t most = problem->machines < ONTIME_MAX_JOBS ? problem->machines : ONTIME_MAX_JOBS;
  constraints->busy_count = (int32_t)scan_number(scanner, 0, most);
  int64_t *busy = budget_alloc(scanner->budget, constraints->busy_count, sizeof *busy);
  if (busy)
    scan_numbers(scanner, busy, constraints->busy_count, 0, ONTIME_MAX_TOTAL - 1);
  constraints->busy = busy;
}

static void read_penalties(struct scanner *scanner, struct claims *claims)
{
  int64_t count = relaxed_count(&claims->problem, claims->constraints);
  claims->penalty = budget_alloc(scanner->budget, count, sizeof *claims->penalty);
  for (int64_t j = 0; j < count && scanner_ok(scanner); j++)
    if (is_forced(&claims->problem, claims->constraints, j))
      claims->penalty[j] = scan_number(scanner, 0, ONTIME_MAX_TOTAL - 1);
}

static void read_schedule(struct scanner *scanner, int64_t jobs, ontime_schedule *schedule)
{
  schedule->count = scan_field(scanner, "schedule", 0, jobs);
  schedule->job = budget_alloc(scanner->budget, schedule->count, sizeof *schedule->job);
  schedule->machine = budget_alloc(scanner->budget, schedule->count, sizeof *schedule->machine);
  schedule->start = budget_alloc(scanner->budget, schedule->count, sizeof *schedule->start);
  for (int64_t k = 0; k < schedule->count && scanner_ok(scanner); k++) {
    schedule->job[k] = (int32_t)(scan_number(scanner, 0, INT32_MAX) - 1);
    schedule->machine[k] = (int32_t)scan_number(scanner, INT32_MIN, INT32_MAX);
    schedule->start[k] = scan_number(scanner, INT64_MIN, INT64_MAX);
  }
}

static void read_easier_jobs(struct scanner *scanner, const ontime_problem *harder,
                             ontime_problem *easier)
{
  *easier = *harder;
  read_jobs(scanner, easier);
  for (int64_t j = 0; j < easier->count && scanner_ok(scanner); j++)
    if (easier->length[j] > harder->length[j] || easier->due[j] < harder->due[j] ||
        job_weight(easier, j) > job_weight(harder, j))
      fail_to_hold(scanner, "job %" PRId64 " is harder in `easier-jobs` than in `jobs`", j + 1);
}

struct claims read_claims(struct scanner *scanner)
{
  struct claims claims = {0};
  read_version(scanner);
  claims.problem.objective = read_objective(scanner);
  claims.problem.machines = (int32_t)scan_field(scanner, "machines", 1, INT32_MAX);
  claims.tardy = scan_field(scanner, "tardy", INT64_MIN, INT64_MAX);
  claims.tardy_bound = scan_field(scanner, "tardy-bound", 0, INT64_MAX);
  claims.problem.count = scan_field(scanner, "jobs", 0, ONTIME_MAX_JOBS);
  read_jobs(scanner, &claims.problem);
  read_constraints(scanner, &claims.problem, &claims.constraints);
  read_schedule(scanner, claims.problem.count, &claims.schedule);
  claims.rounded = scan_optional(scanner, "easier-jobs");
  if (claims.rounded)
    read_easier_jobs(scanner, &claims.problem, &claims.easier);
  if (scanner_ok(scanner) && is_constrained(&claims.problem, claims.constraints) &&
      scan_optional(scanner, "penalties"))
    read_penalties(scanner, &claims);
  return claims;
}

void claims_free(const struct claims *claims, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, (void *)claims->problem.length, (void *)claims->easier.length,
                  (void *)claims->constraints.must, (void *)claims->constraints.busy,
                  claims->penalty, claims->schedule.job, claims->schedule.machine,
                  claims->schedule.start);
}
