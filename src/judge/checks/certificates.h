/* Judges certificates: those that a solver's answer comes with, and any text at all. */
#ifndef JUDGE_CHECKS_CERTIFICATES_H
#define JUDGE_CHECKS_CERTIFICATES_H
#include "evidence/record.h"
#include "judge/cases/test_case.h"

/* Each returns what is wrong, or null. */

/* The answer's certificate must hold, and have at least the answer's label. */
const char *check_answer_certificate(const ontime_problem *problem, const ontime_result *result,
                                     const struct evidence_record *record);

/* The verifier must refuse the text with a cause, or else its claims must be true. */
const char *check_verifier(const struct text *text);

#endif
