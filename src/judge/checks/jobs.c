/* Judges a scheduling instance: every solver against the oracles, or else against the others and
   against itself on related instances; and then under limits. The rates at which checks are sampled
   are chosen, not measured. */
#include "base/random.h"
#include "base/tuning.h"
#include "judge/checks/constraints.h"
#include "judge/checks/reference.h"
#include "judge/checks/solver_call.h"
#include "judge/support/hash.h"
#include "search/solver/solver.h"

#include <math.h>
#include <string.h>

enum { MAX_SOLVERS = 24 };

/* The extra calls of a solver, after the first: on related instances, under limits, verified, and
   for a certificate, with all the work and with half; and, for `auto`, with constraints. */
enum {
  FIRST_RELATION = 1,
  FIRST_LIMIT = FIRST_RELATION + RELATIONS,
  VERIFIED = FIRST_LIMIT + JUDGE_LIMITS,
  CERTIFIED,
  CERTIFIED_AT_LIMIT,
  CONSTRAINED
};

struct comparison {
  struct judge *judge;
  const struct test_case *jobs;
  uint64_t seed, random;
  double effort;
  int count;
  struct solver_call call[MAX_SOLVERS];
};

/* True one time in so many at the depth SAMPLED, and always at the others. */
static bool one_in(struct comparison *comparison, int64_t times)
{
  return comparison->judge->depth != SAMPLED || random_between(&comparison->random, 1, times) == 1;
}

/* A solver's random choices must not depend on which others are called. */
static void seed_random(struct comparison *comparison, const struct solver *solver, uint64_t stage)
{
  comparison->random = comparison->seed + stage + hash_of(solver->name, strlen(solver->name)).low;
}

static bool agrees(struct judge *judge, const struct solver_call *call, struct optional least)
{
  if (!call->answered || !least.known || (call->bound <= least.value && least.value <= call->tardy))
    return true;
  judge->verdict.solver = call->solver->name;
  if (call->tardy < least.value)
    return judge_fail(judge, FAILED_WRONG, least, KNOWN(call->tardy),
                      "its schedule is valid, and beats the oracle");
  if (call->proof == ONTIME_PROOF_NONE)
    return judge_fail(judge, FAILED_BOUND, least, KNOWN(call->bound),
                      "stopped by a limit, it gave a bound that a schedule beats");
  return judge_fail(judge, FAILED_WRONG, least, KNOWN(call->tardy), "a better schedule exists");
}

/* `effort` is for the worst case, and many solvers do far better. So one that it rules out is
   sometimes called anyway, and stopped when it has used as much. */
static bool check_solver(struct comparison *comparison, const struct solver *solver)
{
  struct verdict *verdict = &comparison->judge->verdict;
  seed_random(comparison, solver, 0);
  struct solver_call *call = &comparison->call[comparison->count];
  *call = (struct solver_call){.solver = solver, .effort = comparison->effort};
  if (!call_solver(comparison->judge, comparison->jobs, call))
    return false;
  if (!call->answered && one_in(comparison, 4)) {
    /* While shrinking, this extra call stops the solver in the same way on a smaller instance. */
    verdict->extra_call = FIRST_LIMIT;
    call->effort = INFINITY;
    call->work = (int64_t)comparison->effort;
    call->memory = (size_t)comparison->effort;
    if (!call_solver(comparison->judge, comparison->jobs, call))
      return false;
  }
  comparison->count += call->answered;
  if (!agrees(comparison->judge, call, verdict->optimum))
    return false;
  verdict->extra_call = 0;
  return true;
}

/* The best valid schedule refutes any bound above it. */
static bool check_against_each_other(struct comparison *comparison)
{
  struct optional best = UNKNOWN;
  for (int i = 0; i < comparison->count; i++)
    if (!best.known || comparison->call[i].tardy < best.value)
      best = KNOWN(comparison->call[i].tardy);
  for (int i = 0; i < comparison->count; i++)
    if (judge_select(comparison->judge, comparison->call[i].solver->name) &&
        !agrees(comparison->judge, &comparison->call[i], best))
      return false;
  return true;
}

/* Half of the limits cancel after a share of the work; the others allow it little memory. */
static bool check_limit(struct comparison *comparison, const struct solver_call *unlimited,
                        int limit)
{
  struct solver_call limited = *unlimited;
  if (limit % 2)
    limited.memory = (size_t)64 << limit;
  else
    limited.work = 1 + unlimited->work_done / JUDGE_LIMITS * limit;
  struct optional least = comparison->judge->verdict.optimum;
  return call_solver(comparison->judge, comparison->jobs, &limited) &&
         agrees(comparison->judge, &limited, least.known ? least : KNOWN(unlimited->tardy));
}

static bool check_verified(struct comparison *comparison, const struct solver_call *unlimited,
                           int extra_call)
{
  struct solver_call strict = *unlimited;
  strict.verified = true;
  strict.certifies = extra_call != VERIFIED;
  strict.work =
      extra_call == CERTIFIED_AT_LIMIT ? 1 + unlimited->work_done / 2 : (int64_t)comparison->effort;
  strict.memory = (size_t)comparison->effort;
  return call_solver(comparison->judge, comparison->jobs, &strict) &&
         agrees(comparison->judge, &strict, KNOWN(unlimited->tardy));
}

static bool check_extra_call(struct comparison *comparison, const struct solver_call *call,
                             int extra_call, bool *compared)
{
  comparison->judge->verdict.extra_call = extra_call;
  if (extra_call < FIRST_LIMIT)
    return relation_holds(comparison->judge, comparison->jobs, call, extra_call - FIRST_RELATION,
                          compared);
  if (extra_call < VERIFIED)
    return check_limit(comparison, call, extra_call - FIRST_LIMIT);
  if (extra_call == CONSTRAINED)
    return call->solver != solver_named(NULL) ||
           check_with_constraints(comparison->judge, comparison->jobs);
  if (extra_call == VERIFIED && call->proof != ONTIME_PROOF_TESTED)
    return true;
  return check_verified(comparison, call, extra_call);
}

/* The checks that call a solver again. `compared` is set if one was a comparison of values. */
static bool check_extra_calls(struct comparison *comparison, const struct solver_call *call,
                              bool *compared)
{
  struct judge *judge = comparison->judge;
  seed_random(comparison, call->solver, 1);
  int64_t relations = judge->verdict.optimum.known ? 16 * RELATIONS : RELATIONS;
  int64_t relation = FIRST_RELATION + random_between(&comparison->random, 0, relations - 1);
  int64_t limit = FIRST_LIMIT + random_between(&comparison->random, 0, 6 * JUDGE_LIMITS - 1);
  for (int extra_call = FIRST_RELATION; extra_call <= CONSTRAINED; extra_call++) {
    int64_t drawn = extra_call < FIRST_LIMIT ? relation : limit;
    bool wanted = extra_call == drawn;
    if (extra_call >= VERIFIED)
      wanted = one_in(comparison, extra_call == VERIFIED || extra_call == CONSTRAINED ? 4 : 32);
    if (judge->depth != SAMPLED)
      wanted = judge->depth == THOROUGH || extra_call == judge->extra_call;
    if (wanted && !check_extra_call(comparison, call, extra_call, compared))
      return false;
  }
  return true;
}

static bool check_and_count(struct comparison *comparison)
{
  struct judge *judge = comparison->judge;
  int finished = 0;
  for (int i = 0; i < comparison->count; i++)
    finished += comparison->call[i].proof != ONTIME_PROOF_NONE;
  for (int i = 0; i < comparison->count; i++) {
    const struct solver_call *call = &comparison->call[i];
    bool compared = judge->verdict.optimum.known || finished > 1;
    if (call->proof == ONTIME_PROOF_NONE || !call->was_called ||
        !judge_select(judge, call->solver->name))
      continue;
    if (!check_extra_calls(comparison, call, &compared))
      return false;
    if (compared)
      judge_count(judge);
  }
  return true;
}

/* Takes the optimum from the call with the highest label. The database treats the optimum and the
   label as a claim, and proves them again. */
static void adopt_proof(const struct comparison *comparison, struct verdict *verdict)
{
  for (int i = 0; i < comparison->count; i++)
    if (comparison->call[i].proof > verdict->proof) {
      verdict->optimum = KNOWN(comparison->call[i].tardy);
      verdict->proof = comparison->call[i].proof;
    }
}

static bool compare_solvers(struct judge *judge, const struct test_case *jobs)
{
  uint64_t seed = test_case_seed(jobs);
  struct comparison comparison = {
      .judge = judge, .jobs = jobs, .seed = seed, .random = seed, .effort = JUDGE_LEAST_EFFORT};
  for (int tier = 1; tier < JUDGE_TIERS && one_in(&comparison, JUDGE_TIER_RATIO); tier++)
    comparison.effort *= JUDGE_TIER_RATIO;
  bool oracle = consult_oracles(jobs, 4 * comparison.effort, &judge->verdict);
  const struct solver *const *table = judge->solvers ? judge->solvers : solvers;
  int rows = 0;
  while (table[rows] && rows < MAX_SOLVERS)
    rows++;
  /* `auto` comes last, so that a fault is blamed on the solver that `auto` called. */
  while (rows-- > 0) {
    /* With no oracle, the selected solver is compared with the others. */
    const struct solver *solver = table[rows];
    bool wanted = solver_takes(solver, jobs) && (judge_select(judge, solver->name) || !oracle);
    if (wanted && !check_solver(&comparison, solver))
      return false;
  }
  if (!check_against_each_other(&comparison) || !check_and_count(&comparison))
    return false;
  adopt_proof(&comparison, &judge->verdict);
  return true;
}

bool judge_jobs(struct judge *judge, const struct test_case *jobs)
{
  /* With less effort allowed, limits stop a solver elsewhere; a replay must test those places
     too. */
  if (judge->depth == THOROUGH) {
    struct tally tally = judge->tally;
    judge->depth = SAMPLED;
    bool passed = compare_solvers(judge, jobs);
    judge->depth = THOROUGH;
    if (!passed)
      return false;
    judge->tally = tally;
    judge->verdict = (struct verdict){.solver = "oracle"};
  }
  return compare_solvers(judge, jobs);
}
