#include "cli/db/certificate.h"

#include "certificate/write/write.h"
#include "store/attempts.h"
#include "trusted/entry/solve.h"

#include <math.h>
#include <stdlib.h>

char *certify_corpus_file(const struct corpus_file *file)
{
  const ontime_problem problem = test_case_problem(&file->test_case);
  struct attempts attempts = {0};
  struct attempt attempt;
  ontime_proof reached = ONTIME_PROOF_NONE;
  char *text = NULL;
  while (reached < file->proof && next_attempt(&attempts, reached, &attempt)) {
    struct evidence_record record = {.keeps_arrays = true};
    ontime_result result;
    if (solve_attempt(&attempt, &problem, INFINITY, &record, &result) == ONTIME_OK &&
        result.proof >= ONTIME_PROOF_VERIFIED && result.tardy == file->optimum.value) {
      const struct claims claims = claims_of(&problem, (ontime_constraints){0}, &result);
      free(text);
      text = certificate_text(&claims, &record);
      reached = result.proof;
    }
    evidence_record_free(&record);
    ontime_result_free(&result);
  }
  return text;
}
