/* What `ontime check` says of someone's schedule. */
#ifndef TRUSTED_COMMAND_ANSWER_VERDICT_H
#define TRUSTED_COMMAND_ANSWER_VERDICT_H
#include "trusted/command/answer/summary.h"

enum verdict_kind {
  VERDICT_UNREAD,       /* the list or the schedule was not read */
  VERDICT_UNCHECKED,    /* the checker did not run: checked.error says why */
  VERDICT_UNSOLVED,     /* the list has no answer to compare with */
  VERDICT_BEATS_ANSWER, /* a bug: the schedule is valid, and costs less than the answer's bound */
  VERDICT_INVALID,
  VERDICT_VALID
};

struct schedule_verdict {
  enum verdict_kind kind;
  enum exit_code exit_code;
  ontime_result checked; /* from ontime_check */
  bool blames_all_runs;  /* the flaw is in the schedule that has the tardy jobs too */
  struct outcome best;   /* for outcome_free */
};

/* Checks the schedule and, if it is valid, solves the list to compare. If the question
   runs_tardy, `all_runs` has the tardy jobs too, and must run every job. `objection` is empty, or the
   reader's reason why the file is no schedule of these jobs. With `must_be_optimal`, the exit code
   is EXIT_FAILED also if a better schedule was found. */
struct schedule_verdict judge_schedule(const struct question *question,
                                       const ontime_schedule *schedule,
                                       const ontime_schedule *all_runs, const char *objection,
                                       bool must_be_optimal);

/* The sentences on a valid schedule, each on its line. For an invalid schedule the text is the word
   that goes before the cause, and for any other verdict it is empty. */
void put_verdict(char out[2 * SENTENCE_SIZE], const struct schedule_verdict *verdict);

/* The cause and the line are those of an invalid schedule. Only the verdicts on a valid or an
   invalid schedule have fields. */
struct summary summarise_verdict(const struct schedule_verdict *verdict, const char *cause,
                                 int64_t line);

#endif
