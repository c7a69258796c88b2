#include "trusted/command/answer/outcome.h"

#include "trusted/command/answer/rounded.h"
#include "trusted/entry/constrained.h"

#include <stdlib.h>

static void solve_exact_list(struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  outcome->call = solve_constrained(
      &question->problem, question->jobs->constraints, &question->options, question->observer,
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

void drop_rows(struct outcome *outcome)
{
  free(outcome->is_on_time);
  outcome->is_on_time = NULL;
}

static void list_jobs(struct outcome *outcome)
{
  outcome->is_on_time = mark_on_time_jobs(outcome);
  if (!outcome->is_on_time || !outcome->question.runs_tardy)
    return;
  outcome->tardy_run =
      run_tardy_jobs(outcome->question.jobs, &outcome->result.schedule, outcome->is_on_time);
  if (!outcome->tardy_run)
    drop_rows(outcome);
}

static void find_conflict(struct outcome *outcome, ontime_options options)
{
  const struct question *question = &outcome->question;
  options.algorithm = NULL;
  bool *in_conflict = calloc((size_t)question->jobs->count, sizeof *in_conflict);
  if (in_conflict &&
      ontime_find_conflict(&question->problem, &question->jobs->constraints, &options, in_conflict,
                           &outcome->result.stop) == ONTIME_INVALID)
    outcome->in_conflict = in_conflict;
  else
    free(in_conflict);
}

struct outcome solve_list(const struct question *question)
{
  struct budget budget;
  budget_start(&budget, &question->options);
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
    list_jobs(&outcome);
  if (question->wants_conflict && outcome.call == ONTIME_INVALID)
    find_conflict(&outcome, budget_options_left(&budget));
  return outcome;
}

void outcome_free(const struct outcome *outcome)
{
  ontime_result result = outcome->result;
  struct evidence_record record = outcome->record;
  ontime_result_free(&result);
  evidence_record_free(&record);
  free(outcome->is_on_time);
  free(outcome->in_conflict);
  BUDGET_FREE_ALL(NULL, outcome->tardy_run, outcome->cost_on_time);
}

bool lacks_rows(const struct outcome *outcome)
{
  return outcome->question.wants_rows && outcome->status != OUTCOME_ERROR && !outcome->is_on_time;
}

enum exit_code outcome_exit_code(const struct outcome *outcome)
{
  if (outcome->call == ONTIME_FAULT || outcome->call == ONTIME_INVALID)
    return EXIT_FAILED;
  if (outcome->status == OUTCOME_ERROR)
    return outcome->call == ONTIME_STOPPED ? EXIT_LIMIT : EXIT_USAGE;
  bool is_whole = !lacks_rows(outcome) && outcome->costs_stop == ONTIME_FINISHED;
  return outcome->status != OUTCOME_LIMIT && is_whole ? EXIT_OK : EXIT_LIMIT;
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
