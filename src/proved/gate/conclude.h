/* Joins a certified answer with the search's account of how it ended. The search can withhold a
   label, but it can give none above `tested`, and it cannot call an answer finished that has none. */
#ifndef PROVED_GATE_CONCLUDE_H
#define PROVED_GATE_CONCLUDE_H
#include "proved/gate/certify.h"

struct conclusion {
  bool sound; /* if not, the answer must be withheld */
  ontime_result answer;
};

/* A `stop` of ONTIME_FINISHED claims that the schedule is optimal. If no bound shows that, the claim
   stands only where `tested` is allowed. */
/*@ requires labelled(checked.answer) || checked.answer.proof == ONTIME_PROOF_NONE;
    terminates \true;
    assigns \nothing;
    ensures sound: \result.sound <==>
      checked.flaw == FLAW_NONE && (stop != ONTIME_FINISHED || labelled(checked.answer) || allow_tested);
    ensures stop: \result.sound ==> ANSWER.stop == stop && (stop == ONTIME_FINISHED <==> ANSWER.proof != ONTIME_PROOF_NONE);
    ensures label: labelled(ANSWER) ==> ANSWER.proof == checked.answer.proof;
    ensures keeps_label: stop == ONTIME_FINISHED && labelled(checked.answer) ==> ANSWER.proof == checked.answer.proof;
    ensures tested: ANSWER.proof == ONTIME_PROOF_TESTED ==> allow_tested && ANSWER.tardy_bound == ANSWER.tardy;
    ensures bound: ANSWER.proof != ONTIME_PROOF_TESTED ==> ANSWER.tardy_bound == checked.answer.tardy_bound;
    ensures schedule: ANSWER.schedule == checked.answer.schedule &&
      ANSWER.tardy == checked.answer.tardy && ANSWER.on_time == checked.answer.on_time;
*/
struct conclusion conclude(struct certified checked, ontime_stop stop, bool allow_tested);

#endif
