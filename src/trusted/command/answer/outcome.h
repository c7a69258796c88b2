/* The outcome of solving a job list. Its status and its exit code follow from its label. The rest
   of the command holds an outcome as a constant, and passes it to the functions of this folder. */
#ifndef TRUSTED_COMMAND_ANSWER_OUTCOME_H
#define TRUSTED_COMMAND_ANSWER_OUTCOME_H
#include "evidence/record.h"
#include "trusted/command/answer/exit_code.h"
#include "trusted/command/answer/tardy_runs.h"

struct question {
  const char *file;       /* null unless there are several */
  enum exit_code reading; /* EXIT_OK if the input was read. Otherwise nothing is solved. */
  const struct job_list *jobs;
  ontime_problem problem; /* from job_list_problem */
  ontime_options options;
  ontime_observer *observer;
  bool wants_rows;
  bool runs_tardy; /* the rows of the tardy jobs have machines and times */
  bool wants_conflict;
  bool wants_certificate;
};

enum outcome_status {
  OUTCOME_ERROR, /* there is no schedule: `call` or the reading says why */
  OUTCOME_LIMIT,
  OUTCOME_ROUNDED, /* only dropped digits keep the bound from the schedule */
  OUTCOME_OPTIMAL
};

/* By how much the optimum would rise if a tardy job had to be on time. */
struct cost_on_time {
  enum { COST_AT_LEAST, COST_EXACT, COST_IMPOSSIBLE } kind;
  int64_t amount;
};

struct outcome {
  struct question question;
  enum outcome_status status;
  ontime_status call; /* what the library returned; result.error has the cause */
  ontime_result result;
  /* True for each job that is on time. Null if rows were not wanted, or there was no memory. */
  bool *is_on_time;
  struct tardy_run *tardy_run;       /* null unless there are rows, and the question runs_tardy */
  struct cost_on_time *cost_on_time; /* for each job, or null */
  ontime_stop costs_stop;            /* the limit that has left some of those costs open */
  /* If `call` is ONTIME_INVALID: true for some jobs that must be on time, and cannot all be. Each is
     needed for that, unless result.stop names a limit. Null if it was not wanted, or not found. */
  bool *in_conflict;
  struct evidence_record record; /* for a certificate: the evidence for result.tardy_bound */
};

struct outcome solve_list(const struct question *question);
void outcome_free(const struct outcome *outcome);

/* For when there is no memory for all that the rows should have. */
void drop_rows(struct outcome *outcome);

/* Whether rows were wanted, and there was no memory to list them. */
bool lacks_rows(const struct outcome *outcome);

enum exit_code outcome_exit_code(const struct outcome *outcome);

/* The answers of one run. Start with the number of files, and zeros. */
struct exit_tally {
  int files, answered;
  enum exit_code worst; /* a fault is worse than a refusal, which is worse than a limit */
};

void exit_tally_add(struct exit_tally *tally, const struct outcome *outcome);

/* EXIT_LIMIT if some file was never reached, and otherwise the worst code. */
enum exit_code exit_tally_code(const struct exit_tally *tally);

#endif
