#include "proved/gate/certify.h"

#include "proved/model/bound/hopeless.h"
#include "proved/model/scan.h"

struct certified certify(ontime_problem q, const int64_t *ones, ontime_schedule s,
                         struct cost_bounds bounds, uint8_t *seen)
{
  int64_t best_bound =
      bounds.with_search > bounds.without_search ? bounds.with_search : bounds.without_search;
  struct certified result = {
      .answer = {.tardy_bound = best_bound, .schedule = s}, .flaw = FLAW_NUMBERS, .flawed_job = -1};
  if (!is_well_formed(q, ones))
    return result;
  struct jobs in = jobs_of(q, ones);
  struct check_result check = check_schedule(in, s, seen);
  result.flaw = check.flaw;
  if (check.flaw != FLAW_NONE) {
    if (check.flaw != FLAW_NUMBERS && 0 <= check.at && check.at < s.count)
      result.flawed_job = s.job[check.at];
    return result;
  }
  //@ ghost costs_are_not_negative(in.length, in.due, in.weight, in.count, in.machines);
  //@ assert bound: costs_at_least(in, best_bound);
  result.answer.on_time = check.on_time;
  result.answer.tardy = check.tardy;
  if (check.tardy == best_bound)
    result.answer.proof =
        best_bound == bounds.without_search ? ONTIME_PROOF_CERTIFICATE : ONTIME_PROOF_VERIFIED;
  return result;
}

struct certified all_tardy(ontime_problem q)
{
  if (q.objective != ONTIME_TIME && q.objective != ONTIME_WEIGHT)
    return (struct certified){.answer = {.tardy = q.count}, .flawed_job = -1};
  struct jobs in = jobs_of(q, NULL);
  int64_t whole = is_well_formed(q, NULL) ? checked_weight(in) : -1;
  if (whole < 0)
    return (struct certified){.flaw = FLAW_NUMBERS, .flawed_job = -1};
  int64_t hopeless = hopeless_weight(in);
  return (struct certified){.answer = {.tardy = whole, .tardy_bound = hopeless}, .flawed_job = -1};
}
