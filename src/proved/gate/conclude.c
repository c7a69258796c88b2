#include "proved/gate/conclude.h"

struct conclusion conclude(struct certified checked, ontime_stop stop, bool allow_tested)
{
  ontime_result answer = checked.answer;
  answer.stop = stop;
  if (stop != ONTIME_FINISHED) {
    answer.proof = ONTIME_PROOF_NONE;
  } else if (answer.proof == ONTIME_PROOF_NONE && allow_tested) {
    answer.proof = ONTIME_PROOF_TESTED;
    answer.tardy_bound = answer.tardy;
  }
  bool explained = stop != ONTIME_FINISHED || answer.proof != ONTIME_PROOF_NONE;
  return (struct conclusion){.sound = checked.flaw == FLAW_NONE && explained, .answer = answer};
}
