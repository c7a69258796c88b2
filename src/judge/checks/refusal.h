/* Shared by the checks of parsers. */
#ifndef JUDGE_CHECKS_REFUSAL_H
#define JUDGE_CHECKS_REFUSAL_H
#include "base/budget.h"
#include "io/text/report.h"

/* Starts the budget that a parser runs under. */
void start_reading(struct budget *budget);

/* A parser must report a failure exactly if it did not read. Returns what is wrong, or null. */
const char *refusal_fault(const struct report *report, bool read);

#endif
