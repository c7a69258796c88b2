/* Each feeds the input to a reader, and returns what is wrong with that reader, or null. */
#ifndef JUDGE_CHECKS_JOB_PARSERS_H
#define JUDGE_CHECKS_JOB_PARSERS_H
#include "judge/support/text.h"

const char *check_job_list_reader(const struct text *input);
const char *check_schedule_reader(const struct text *input);

#endif
