/* Trusted: each objective, label and flaw has its own name. */
#include "trusted/model/names.h"

const char *const objective_names[] = {"time", "weight", "count", NULL};

const char *ontime_proof_name(ontime_proof proof)
{
  switch (proof) {
  case ONTIME_PROOF_TESTED:
    return "tested";
  case ONTIME_PROOF_VERIFIED:
    return "verified";
  case ONTIME_PROOF_CERTIFICATE:
    return "certificate";
  default:
    return "none";
  }
}

struct error flaw_error(enum flaw flaw, int64_t job, int64_t count)
{
  static const char *const texts[] = {
      [FLAW_NUMBERS] = "the lengths or the weights are outside their limits",
      [FLAW_JOB] = "a job is scheduled twice",
      [FLAW_MACHINE] = "a job is on a machine that does not exist, or is listed out of turn",
      [FLAW_START] = "a job starts before time 0",
      [FLAW_OVERLAP] = "a job starts before the one before it has ended",
      [FLAW_LATE] = "a job ends after its due date",
  };
  if (flaw == FLAW_NONE || flaw == FLAW_NUMBERS)
    return (struct error){.text = texts[flaw], .job = -1};
  if (job < 0 || job >= count)
    return (struct error){.text = "the schedule has a job that does not exist", .job = -1};
  return (struct error){.text = texts[flaw], .job = job};
}
