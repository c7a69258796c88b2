/* Shared by the files that judge parsers. A function that returns text returns what is wrong with
   the parser, or null. */
#ifndef JUDGE_INPUT_H
#define JUDGE_INPUT_H
#include "base/budget.h"
#include "io/report.h"
#include "judge/text.h"

void start_reading(struct budget *budget);
const char *refusal_fault(const struct report *report, bool read);

const char *examine_job_list(const struct text *input);
const char *examine_schedule(const struct text *input);

#endif
