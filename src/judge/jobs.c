/* Judges a scheduling instance: every solver against the oracles, or else against the others and
   against itself on related instances; and then under limits. */
#include "base/random.h"
#include "judge/hash.h"
#include "judge/outing.h"
#include "judge/reference.h"
#include "solve/solver.h"

#include <math.h>
#include <string.h>

enum {
  MOST_SOLVERS = 24,
  /* One instance in TIER_RATIO is allowed that many times more effort, and so on. Each tier then
     costs the same, and slow solvers still meet large instances. */
  TIERS = 4,
  TIER_RATIO = 8,
  LEAST_EFFORT = 100000,
  LIMITS = 16
};

/* The further calls of a solver. */
enum {
  FIRST_RELATION = 1,
  FIRST_LIMIT = FIRST_RELATION + RELATIONS,
  VERIFIED = FIRST_LIMIT + LIMITS
};

struct hearing {
  struct judge *judge;
  const struct specimen *jobs;
  uint64_t seed, lots;
  double effort;
  int count;
  struct outing outing[MOST_SOLVERS];
};

/* True one time in so many, and always beyond a sampled hearing. */
static bool by_lot(struct hearing *hearing, int64_t times)
{
  return hearing->judge->depth != SAMPLED || random_between(&hearing->lots, 1, times) == 1;
}

/* A solver's lots must not depend on which others are heard. */
static void open_lots(struct hearing *hearing, const struct solver *solver, uint64_t stage)
{
  hearing->lots = hearing->seed + stage + hash_of(solver->name, strlen(solver->name)).low;
}

static bool agrees(struct judge *judge, const struct outing *outing, struct figure least)
{
  if (!outing->answered || !least.known ||
      (outing->bound <= least.value && least.value <= outing->tardy))
    return true;
  judge->verdict.solver = outing->solver->name;
  if (outing->tardy < least.value)
    return judge_fail(judge, FAILED_WRONG, least, FIGURE(outing->tardy),
                      "its schedule is valid, and beats the oracle");
  if (outing->proof == ONTIME_PROOF_NONE)
    return judge_fail(judge, FAILED_BOUND, least, FIGURE(outing->bound),
                      "stopped by a limit, it gave a bound that a schedule beats");
  return judge_fail(judge, FAILED_WRONG, least, FIGURE(outing->tardy), "a better schedule exists");
}

/* `effort` is for the worst case, and many solvers do far better. So one that it rules out is now
   and then let in all the same, and stopped when it has used as much. */
static bool hear_solver(struct hearing *hearing, const struct solver *solver)
{
  struct verdict *verdict = &hearing->judge->verdict;
  open_lots(hearing, solver, 0);
  struct outing *outing = &hearing->outing[hearing->count];
  *outing = (struct outing){.solver = solver, .effort = hearing->effort};
  if (!go_out(hearing->judge, hearing->jobs, outing))
    return false;
  if (!outing->answered && by_lot(hearing, 4)) {
    verdict->recall = FIRST_LIMIT; /* which will stop it in the same way on a smaller instance */
    outing->effort = INFINITY;
    outing->work = (int64_t)hearing->effort;
    outing->memory = (size_t)hearing->effort;
    if (!go_out(hearing->judge, hearing->jobs, outing))
      return false;
  }
  hearing->count += outing->answered;
  if (!agrees(hearing->judge, outing, verdict->optimum))
    return false;
  verdict->recall = 0;
  return true;
}

/* The best valid schedule refutes any bound above it. */
static bool hear_peers(struct hearing *hearing)
{
  struct figure best = NO_FIGURE;
  for (int i = 0; i < hearing->count; i++)
    if (!best.known || hearing->outing[i].tardy < best.value)
      best = FIGURE(hearing->outing[i].tardy);
  for (int i = 0; i < hearing->count; i++)
    if (judge_calls(hearing->judge, hearing->outing[i].solver->name) &&
        !agrees(hearing->judge, &hearing->outing[i], best))
      return false;
  return true;
}

/* Half of the limits cancel after a share of the work; the others starve it of memory. */
static bool hear_limit(struct hearing *hearing, const struct outing *whole, int limit)
{
  struct outing part = *whole;
  if (limit % 2)
    part.memory = (size_t)64 << limit;
  else
    part.work = 1 + whole->work_done / LIMITS * limit;
  struct figure least = hearing->judge->verdict.optimum;
  return go_out(hearing->judge, hearing->jobs, &part) &&
         agrees(hearing->judge, &part, least.known ? least : FIGURE(whole->tardy));
}

static bool hear_verified(struct hearing *hearing, const struct outing *whole)
{
  struct outing strict = *whole;
  strict.verified = true;
  strict.work = (int64_t)hearing->effort;
  strict.memory = (size_t)hearing->effort;
  return go_out(hearing->judge, hearing->jobs, &strict) &&
         agrees(hearing->judge, &strict, FIGURE(whole->tardy));
}

static bool hear_recall(struct hearing *hearing, const struct outing *outing, int recall,
                        bool *compared)
{
  hearing->judge->verdict.recall = recall;
  if (recall < FIRST_LIMIT)
    return relation_holds(hearing->judge, hearing->jobs, outing, recall - FIRST_RELATION, compared);
  if (recall < VERIFIED)
    return hear_limit(hearing, outing, recall - FIRST_LIMIT);
  return outing->proof != ONTIME_PROOF_TESTED || hear_verified(hearing, outing);
}

/* The checks that call a solver again. `compared` is set if one was a comparison of values. */
static bool hear_again(struct hearing *hearing, const struct outing *outing, bool *compared)
{
  struct judge *judge = hearing->judge;
  open_lots(hearing, outing->solver, 1);
  int64_t relations = judge->verdict.optimum.known ? 16 * RELATIONS : RELATIONS;
  int64_t relation = FIRST_RELATION + random_between(&hearing->lots, 0, relations - 1);
  int64_t limit = FIRST_LIMIT + random_between(&hearing->lots, 0, 6 * LIMITS - 1);
  for (int recall = FIRST_RELATION; recall <= VERIFIED; recall++) {
    bool drawn = recall == VERIFIED ? by_lot(hearing, 4)
                                    : recall == (recall < FIRST_LIMIT ? relation : limit);
    if (judge->depth == SAMPLED ? !drawn : judge->depth == DIRECT && recall != judge->recall)
      continue;
    if (!hear_recall(hearing, outing, recall, compared))
      return false;
  }
  return true;
}

static bool conclude(struct hearing *hearing)
{
  struct judge *judge = hearing->judge;
  int finished = 0;
  for (int i = 0; i < hearing->count; i++)
    finished += hearing->outing[i].proof != ONTIME_PROOF_NONE;
  for (int i = 0; i < hearing->count; i++) {
    const struct outing *outing = &hearing->outing[i];
    bool compared = judge->verdict.optimum.known || finished > 1;
    if (outing->proof == ONTIME_PROOF_NONE || !outing->took_part ||
        !judge_calls(judge, outing->solver->name))
      continue;
    if (!hear_again(hearing, outing, &compared))
      return false;
    if (compared)
      judge_count(judge);
  }
  return true;
}

/* Where no proved oracle reached, a certificate or a proved solver establishes the optimum. */
static void adopt_proof(const struct hearing *hearing, struct verdict *verdict)
{
  for (int i = 0; i < hearing->count; i++)
    if (hearing->outing[i].proof > verdict->proof) {
      verdict->optimum = FIGURE(hearing->outing[i].tardy);
      verdict->proof = hearing->outing[i].proof;
    }
}

static bool hear(struct judge *judge, const struct specimen *jobs)
{
  uint64_t seed = specimen_seed(jobs);
  struct hearing hearing = {judge, jobs, seed, seed, LEAST_EFFORT, 0, {{0}}};
  for (int tier = 1; tier < TIERS && by_lot(&hearing, TIER_RATIO); tier++)
    hearing.effort *= TIER_RATIO;
  bool oracle = consult_oracles(jobs, 4 * hearing.effort, &judge->verdict);
  const struct solver *const *table = judge->solvers ? judge->solvers : solvers;
  int rows = 0;
  while (table[rows] && rows < MOST_SOLVERS)
    rows++;
  /* `auto` comes last, so that a fault is put down to the solver that it borrowed it from. */
  while (rows-- > 0) {
    /* With no oracle, the others are needed as witnesses against the one that is to be heard. */
    const struct solver *solver = table[rows];
    bool wanted = solver_takes(solver, jobs) && (judge_calls(judge, solver->name) || !oracle);
    if (wanted && !hear_solver(&hearing, solver))
      return false;
  }
  if (!hear_peers(&hearing) || !conclude(&hearing))
    return false;
  adopt_proof(&hearing, &judge->verdict);
  return true;
}

bool judge_jobs(struct judge *judge, const struct specimen *jobs)
{
  /* With less effort allowed, limits strike elsewhere; a replay must meet those places too. */
  if (judge->depth == THOROUGH) {
    struct tally tally = judge->tally;
    judge->depth = SAMPLED;
    bool passed = hear(judge, jobs);
    judge->depth = THOROUGH;
    if (!passed)
      return false;
    judge->tally = tally;
    judge->verdict = (struct verdict){.solver = "oracle"};
  }
  return hear(judge, jobs);
}
