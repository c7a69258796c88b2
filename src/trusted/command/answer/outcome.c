#include "trusted/command/answer/outcome.h"

#include "trusted/command/answer/rounded.h"

#include <stdlib.h>

static void solve_exact_list(struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  outcome->call = ontime_solve_observed(&question->problem, &question->options, question->observer,
                                        &outcome->result);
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
                            .result.algorithm = question->options.algorithm};
  const struct rounding *rounding = &question->jobs->rounding;
  if (question->reading == EXIT_OK && (rounding->length || rounding->weight || rounding->due))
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
  ontime_result_free(&result);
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
