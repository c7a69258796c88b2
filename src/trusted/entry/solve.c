/* Trusted: runs the search, then has the gate certify its schedule for the caller's problem, and
   copies the gate's answer. Once the schedule is checked, other code gets only numbers. */
#include "trusted/entry/solve.h"

#include "proved/gate/conclude.h"
#include "search/review.h"
#include "trusted/gate/state.h"

/* Writes the fields of a result that no proof is about. */
static ontime_status describe(struct diagnosis diagnosis, ontime_result *result)
{
  if (diagnosis.status != ONTIME_OK)
    *result = (ontime_result){.tardy = diagnosis.cost, .tardy_bound = diagnosis.claimed_cost};
  result->algorithm = diagnosis.algorithm;
  result->error = diagnosis.error.text;
  result->error_job = diagnosis.error.job;
  return diagnosis.status;
}

ontime_status solve_and_certify(struct search_request request, ontime_result *result)
{
  struct budget budget;
  budget_start(&budget, &request.options);
  struct diagnosis diagnosis = check_request(request);
  if (diagnosis.status != ONTIME_OK)
    return describe(diagnosis, result);

  struct gate_state gate = gate_open(*request.problem, &budget);
  struct proposal proposal = search(request, &gate, gate.arrays, &budget);
  struct certified checked = gate_certify(&gate, proposal.count);
  bool allow_tested = !request.solver->verifies && !request.options.verified;
  struct conclusion conclusion = conclude(checked, proposal.stop, allow_tested);

  diagnosis = review(request, proposal,
                     (struct findings){.sound = conclusion.sound,
                                       .flaw = checked.flaw,
                                       .flawed_job = checked.flawed_job,
                                       .cost = conclusion.answer.tardy,
                                       .cost_bound = conclusion.answer.tardy_bound});
  if (!conclusion.sound && diagnosis.status == ONTIME_OK)
    diagnosis = (struct diagnosis){.status = ONTIME_FAULT,
                                   .error = {.text = "the answer failed its checks", .job = -1}};
  *result = conclusion.answer;
  gate_close(&gate, diagnosis.status == ONTIME_OK);
  return describe(diagnosis, result);
}
