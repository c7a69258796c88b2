#include "trusted/command/answer/outcome.h"

#include "trusted/command/answer/rounded.h"
#include "trusted/entry/solve.h"

#include <stdlib.h>

static void solve_exact_list(struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  outcome->call =
      solve_recorded(&question->problem, &question->options, question->observer,
                     question->wants_certificate ? &outcome->record : NULL, &outcome->result);
}

static bool *mark_on_time_jobs(const struct outcome *outcome)
{
  const ontime_schedule *schedule = &outcome->result.schedule;
  bool *is_on_time = calloc((size_t)outcome->question.jobs->count + 1, sizeof *is_on_time);
  for (int64_t k = 0; is_on_time && k < schedule->count; k++)
    is_on_time[schedule->job[k]] = true;
  return is_on_time;
}

struct outcome solve_list(const struct question *question)
{
  struct outcome outcome = {.question = *question,
                            .status = OUTCOME_LIMIT,
                            .result.algorithm = question->options.algorithm,
                            .record.keeps_arrays = true};
  if (question->reading == EXIT_OK && lost_digits(question->jobs))
    solve_rounded_list(&outcome);
  else if (question->reading == EXIT_OK)
    solve_exact_list(&outcome);
  if (outcome.call != ONTIME_OK || question->reading == EXIT_USAGE)
    outcome.status = OUTCOME_ERROR;
  else if (outcome.result.proof != ONTIME_PROOF_NONE)
    outcome.status = OUTCOME_OPTIMAL;
  if (question->wants_rows && outcome.status != OUTCOME_ERROR)
    outcome.is_on_time = mark_on_time_jobs(&outcome);
  return outcome;
}

void outcome_free(const struct outcome *outcome)
{
  ontime_result result = outcome->result;
  struct evidence_record record = outcome->record;
  ontime_result_free(&result);
  evidence_record_free(&record);
  free(outcome->is_on_time);
}

bool lacks_rows(const struct outcome *outcome)
{
  return outcome->question.wants_rows && outcome->status != OUTCOME_ERROR && !outcome->is_on_time;
}

enum exit_code outcome_exit_code(const struct outcome *outcome)
{
  if (outcome->status == OUTCOME_ERROR)
    return outcome->call == ONTIME_FAULT ? EXIT_FAILED : EXIT_USAGE;
  return outcome->status == OUTCOME_LIMIT || lacks_rows(outcome) ? EXIT_LIMIT : EXIT_OK;
}

void exit_tally_add(struct exit_tally *tally, const struct outcome *outcome)
{
  enum exit_code code = outcome_exit_code(outcome);
  if (tally->worst == EXIT_OK || (code != EXIT_OK && code < tally->worst))
    tally->worst = code;
  tally->answered++;
}

enum exit_code exit_tally_code(const struct exit_tally *tally)
{
  return tally->answered < tally->files ? EXIT_LIMIT : tally->worst;
}
