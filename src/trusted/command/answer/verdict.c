#include "trusted/command/answer/verdict.h"

#include "base/budget.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

static void compare_with_best(struct schedule_verdict *verdict, const struct question *question,
                              bool must_be_optimal)
{
  verdict->best = solve_list(question);
  verdict->exit_code = outcome_exit_code(&verdict->best);
  verdict->kind = VERDICT_VALID;
  if (verdict->best.status == OUTCOME_ERROR) {
    verdict->kind = VERDICT_UNSOLVED;
  } else if (verdict->checked.tardy < verdict->best.result.tardy_bound) {
    verdict->kind = VERDICT_BEATS_ANSWER;
    verdict->exit_code = EXIT_FAILED;
  } else if (must_be_optimal && verdict->checked.tardy > verdict->best.result.tardy) {
    verdict->exit_code = EXIT_FAILED;
  }
}

/* The runs are a valid schedule of the same jobs, if those all must be on time and are never due. */
static ontime_status check_all_runs(const struct question *question,
                                    const ontime_schedule *all_runs,
                                    struct schedule_verdict *verdict)
{
  struct budget budget;
  budget_start(&budget, NULL);
  ontime_problem problem = question->problem;
  ontime_constraints constraints = question->jobs->constraints;
  ontime_result checked = {.error = "out of memory"};
  ontime_status status = ONTIME_STOPPED;
  int64_t *never = budget_alloc(&budget, problem.count, sizeof *never + sizeof(bool));
  if (never) {
    for (int64_t j = 0; j < problem.count; j++)
      never[j] = DUE_NEVER;
    problem.due = never;
    constraints.must = memset(never + problem.count, true, (size_t)problem.count);
    status = ontime_check_constrained(&problem, &constraints, all_runs, &checked);
  }
  budget_free(&budget, never);
  verdict->blames_all_runs = status != ONTIME_OK;
  if (verdict->blames_all_runs)
    verdict->checked = checked;
  return status;
}

struct schedule_verdict judge_schedule(const struct question *question,
                                       const ontime_schedule *schedule,
                                       const ontime_schedule *all_runs, const char *objection,
                                       bool must_be_optimal)
{
  struct schedule_verdict verdict = {.kind = VERDICT_UNREAD, .exit_code = question->reading};
  if (question->reading != EXIT_OK)
    return verdict;
  double started = monotonic_seconds();
  ontime_status status = ONTIME_INVALID;
  if (!*objection)
    status = ontime_check_constrained(&question->problem, &question->jobs->constraints, schedule,
                                      &verdict.checked);
  if (status == ONTIME_OK && question->runs_tardy)
    status = check_all_runs(question, all_runs, &verdict);
  if (status == ONTIME_INVALID) {
    verdict.kind = VERDICT_INVALID;
    verdict.exit_code = EXIT_FAILED;
  } else if (status != ONTIME_OK) {
    verdict.kind = VERDICT_UNCHECKED;
    verdict.exit_code = status == ONTIME_STOPPED ? EXIT_LIMIT : EXIT_USAGE;
  } else {
    /* The search gets the time that is left. A limit of 0 would be no limit. */
    struct question rest = *question;
    if (rest.options.time_limit > 0)
      rest.options.time_limit =
          fmax(rest.options.time_limit - (monotonic_seconds() - started), DBL_MIN);
    compare_with_best(&verdict, &rest, must_be_optimal);
  }
  return verdict;
}

static void put_valid_verdict(char out[2 * SENTENCE_SIZE], const struct schedule_verdict *verdict)
{
  const struct question *question = &verdict->best.question;
  const char *objective = objective_names[question->problem.objective];
  int64_t gap = verdict->checked.tardy - verdict->best.result.tardy_bound;
  char tardy[NUMBER_SIZE], bound[NUMBER_SIZE], above[NUMBER_SIZE];
  put_amount_with_unit(tardy, question, verdict->checked.tardy);
  put_amount_with_unit(bound, question, verdict->best.result.tardy_bound);
  put_amount_with_unit(above, question, gap);
  if (gap == 0)
    snprintf(out, SENTENCE_SIZE, "Valid and optimal: tardy %s %s.\n", objective, tardy);
  else if (verdict->best.status == OUTCOME_OPTIMAL)
    snprintf(out, SENTENCE_SIZE,
             "Valid, but not optimal: tardy %s %s is %s above the optimum of %s.\n", objective,
             tardy, above, bound);
  else
    snprintf(out, SENTENCE_SIZE, "Valid: tardy %s %s is at most %s above the optimum.\n", objective,
             tardy, above);
  put_proof_line(out + strlen(out), &verdict->best);
}

void put_verdict(char out[2 * SENTENCE_SIZE], const struct schedule_verdict *verdict)
{
  if (verdict->kind == VERDICT_VALID)
    put_valid_verdict(out, verdict);
  else
    stpcpy(out, verdict->kind == VERDICT_INVALID ? "Invalid" : "");
}

static void add_comparison(struct summary *summary, const struct schedule_verdict *verdict)
{
  const struct outcome *best = &verdict->best;
  const struct question *question = &best->question;
  int64_t tardy = verdict->checked.tardy, bound = best->result.tardy_bound;
  bool beaten = best->result.tardy < tardy;
  add_truth(summary, "optimal", beaten || tardy == bound, !beaten);
  add_amount(summary, "on_time", true, question, verdict->checked.on_time);
  add_amount(summary, "tardy", true, question, tardy);
  add_amount(summary, "best_tardy", true, question, beaten ? best->result.tardy : tardy);
  add_amount(summary, "tardy_bound", true, question, bound);
  add_amount(summary, "gap", true, question, tardy - bound);
  add_word(summary, "status", status_name(best));
  add_word(summary, "proof", ontime_proof_name(best->result.proof));
  if (question->jobs->rounding.any)
    add_truth(summary, "rounded", true, true);
}

struct summary summarise_verdict(const struct schedule_verdict *verdict, const char *cause,
                                 int64_t line)
{
  struct summary summary = {0};
  if (verdict->kind == VERDICT_VALID) {
    add_truth(&summary, "valid", true, true);
    add_comparison(&summary, verdict);
  } else if (verdict->kind == VERDICT_INVALID) {
    add_truth(&summary, "valid", true, false);
    add_word(&summary, "error", cause);
    put_integer(add_word(&summary, "line", NULL)->number, line);
  }
  return summary;
}
