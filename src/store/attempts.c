/* `auto` settles nearly every instance. It is first stopped almost at once, since the greedy schedule
   that it then takes often meets the quick bound. Next it runs in earnest, and then seeks a
   certificate if one was claimed. But some instances are solved quickly by one algorithm only, and
   some get a certificate only from a solver that a limit stops at a certain point. So at last the
   solvers take turns under the judge's own limits, tier by tier. Work is counted, not timed, so the
   outcome is the same on every run. */
#include "store/attempts.h"

#include "base/tuning.h"
#include "search/certifying/driver.h"

enum { BRIEF_ATTEMPT, AUTO_ATTEMPT, CERTIFYING_ATTEMPT, FIRST_TURN };

/* False once the tiers are used up. The tiers beyond the judge's take seconds, which a missing
   optimum is worth and a higher label is not. */
static bool choose_turn(int turn, ontime_proof reached, struct solver_call *call)
{
  int solver_count = 1; /* for `auto` */
  while (solvers[solver_count])
    solver_count++;
  int tier = turn / solver_count;
  *call = (struct solver_call){.solver = solvers[turn % solver_count], .work = JUDGE_LEAST_EFFORT};
  for (int i = 0; i < tier; i++)
    call->work *= JUDGE_TIER_RATIO;
  if (tier < JUDGE_TIERS) {
    call->memory = (size_t)call->work;
    return true;
  }
  call->verified = true;
  return reached == ONTIME_PROOF_NONE && tier < JUDGE_TIERS + STORE_EXTRA_TIERS;
}

bool next_attempt(void *context, ontime_proof reached, struct attempt *attempt)
{
  struct attempts *attempts = context;
  struct solver_call *call = &attempts->call;
  if (attempts->count == CERTIFYING_ATTEMPT && reached == ONTIME_PROOF_NONE)
    attempts->count = FIRST_TURN;
  if (attempts->count == BRIEF_ATTEMPT)
    *call = (struct solver_call){.solver = &auto_solver, .work = STORE_BRIEF_WORK};
  else if (attempts->count == AUTO_ATTEMPT)
    *call = (struct solver_call){.solver = &auto_solver, .work = STORE_AUTO_WORK, .verified = true};
  else if (attempts->count == CERTIFYING_ATTEMPT)
    *call = (struct solver_call){.solver = &certifying_solver,
                                 .work = STORE_AUTO_WORK + 2 * PRICES_CERTIFYING_WORK};
  else if (!choose_turn(attempts->count - FIRST_TURN, reached, call))
    return false;
  attempts->count++;
  attempts->limiter = (struct limiter){.call = call};
  *attempt = limited_attempt(&attempts->limiter);
  return true;
}
