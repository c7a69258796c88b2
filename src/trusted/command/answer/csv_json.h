/* An answer's rows for programs. In these formats a value's place gives it its meaning, so the
   layout is trusted too. */
#ifndef TRUSTED_COMMAND_ANSWER_CSV_JSON_H
#define TRUSTED_COMMAND_ANSWER_CSV_JSON_H
#include "trusted/command/answer/outcome.h"

#include <stdio.h>

/* A header, and a line for each job. */
void write_csv(FILE *out, const struct outcome *outcome);

/* The member "jobs" of a JSON object, after a comma. Writes nothing if the jobs are not listed. */
void write_json_jobs(FILE *out, const struct outcome *outcome);

#endif
