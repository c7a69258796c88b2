#include "trusted/command/answer/summary.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

char *put_amount(char *out, const struct question *question, int64_t amount)
{
  const int64_t per_unit[] = {[ONTIME_TIME] = question->jobs->scale.per_unit,
                              [ONTIME_WEIGHT] = question->jobs->weight_per_unit,
                              [ONTIME_COUNT] = 1};
  return put_decimal(out, amount, per_unit[question->problem.objective]);
}

char *put_amount_with_unit(char *out, const struct question *question, int64_t amount)
{
  const struct timescale *scale = &question->jobs->scale;
  if (question->problem.objective != ONTIME_TIME)
    return put_amount(out, question, amount);
  out = put_duration(out, scale, amount);
  if (!scale->unit || scale->clock)
    return out;
  /* One hour loses the s of its unit. */
  int letters = (int)strlen(scale->unit) - (amount == scale->per_unit);
  return out + sprintf(out, " %.*s", letters, scale->unit);
}

void put_headline(char out[SENTENCE_SIZE], const struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  const ontime_result *result = &outcome->result;
  char tardy[NUMBER_SIZE], total[NUMBER_SIZE], machines[NUMBER_SIZE] = "";
  *out = '\0';
  if (outcome->status == OUTCOME_ERROR)
    return;
  if (question->reading != EXIT_OK) {
    snprintf(out, SENTENCE_SIZE, "Stopped before the whole list was read: no job is scheduled.");
    return;
  }
  put_amount_with_unit(tardy, question, result->tardy);
  put_amount_with_unit(total, question, result->tardy + result->on_time);
  if (question->problem.machines > 1)
    snprintf(machines, sizeof machines, " on %" PRId32 " machines", question->problem.machines);
  snprintf(out, SENTENCE_SIZE,
           "%s: tardy %s %s of %s, with %" PRId64 " of %" PRId64 " job%s on time%s.",
           outcome->status == OUTCOME_OPTIMAL ? "Optimal" : "Best found",
           objective_names[question->problem.objective], tardy, total, result->schedule.count,
           question->jobs->count, question->jobs->count == 1 ? "" : "s", machines);
}

void put_proof_line(char out[SENTENCE_SIZE], const struct outcome *outcome)
{
  const ontime_result *result = &outcome->result;
  char bound[NUMBER_SIZE];
  *out = '\0';
  if (outcome->status == OUTCOME_ERROR)
    return;
  put_amount_with_unit(bound, &outcome->question, result->tardy_bound);
  if (outcome->status == OUTCOME_OPTIMAL)
    snprintf(out, SENTENCE_SIZE, "Proof: %s (%s). Algorithm: %s.", ontime_proof_name(result->proof),
             proof_meaning(result->proof), result->algorithm);
  else
    snprintf(out, SENTENCE_SIZE,
             "Proof: none (%s). Bound: no schedule has less than %s. Algorithm: %s.",
             outcome->status == OUTCOME_ROUNDED ? "digits were dropped" : "a limit was reached",
             bound, result->algorithm);
}

void put_best_found(char out[SENTENCE_SIZE], const struct outcome *outcome)
{
  char tardy[NUMBER_SIZE], bound[NUMBER_SIZE];
  *out = '\0';
  if (outcome->status != OUTCOME_LIMIT || outcome->question.reading != EXIT_OK)
    return;
  put_amount_with_unit(tardy, &outcome->question, outcome->result.tardy);
  put_amount_with_unit(bound, &outcome->question, outcome->result.tardy_bound);
  snprintf(out, SENTENCE_SIZE, "the best schedule found has %s tardy, and none has less than %s",
           tardy, bound);
}

const char *proof_meaning(ontime_proof proof)
{
  static const char *const meanings[] = {
      [ONTIME_PROOF_NONE] = "a limit was reached: this is the best found, with a bound",
      [ONTIME_PROOF_TESTED] = "optimality rests on a paper proof and on fuzzing",
      [ONTIME_PROOF_VERIFIED] = "a solver that is proved optimal computed the value",
      [ONTIME_PROOF_CERTIFICATE] = "the schedule meets a proved bound"};
  return meanings[proof];
}

const char *status_name(const struct outcome *outcome)
{
  static const char *const names[] = {[OUTCOME_ERROR] = "error",
                                      [OUTCOME_LIMIT] = "limit",
                                      [OUTCOME_ROUNDED] = "rounded",
                                      [OUTCOME_OPTIMAL] = "optimal"};
  return names[outcome->status];
}

struct field *add_word(struct summary *summary, const char *name, const char *word)
{
  struct field *field = &summary->field[summary->count++];
  *field = (struct field){.name = name, .word = word};
  return field;
}

struct field *add_truth(struct summary *summary, const char *name, bool known, bool truth)
{
  struct field *field = add_word(summary, name, NULL);
  if (known)
    stpcpy(field->number, truth ? "true" : "false");
  return field;
}

struct field *add_amount(struct summary *summary, const char *name, bool known,
                         const struct question *question, int64_t amount)
{
  struct field *field = add_word(summary, name, NULL);
  if (known)
    put_amount(field->number, question, amount);
  return field;
}

struct summary summarise_outcome(const struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  const ontime_result *result = &outcome->result;
  bool answered = outcome->status != OUTCOME_ERROR;
  bool whole = answered && question->reading == EXIT_OK;
  const char *unit = whole ? question->jobs->scale.unit : NULL;
  bool rounded = question->jobs->rounding.any;
  struct summary summary = {0};
  if (question->file)
    add_word(&summary, "file", question->file);
  add_word(&summary, "status", status_name(outcome));
  add_word(&summary, "objective", objective_names[question->problem.objective]);
  put_integer(add_word(&summary, "machines", NULL)->number, question->problem.machines);
  add_word(&summary, "algorithm", answered ? result->algorithm : NULL);
  add_word(&summary, "proof", answered ? ontime_proof_name(result->proof) : NULL);
  add_amount(&summary, "on_time", answered, question, result->on_time);
  add_amount(&summary, "tardy", whole, question, result->tardy);
  add_amount(&summary, "tardy_bound", answered, question, result->tardy_bound);
  add_word(&summary, "unit", unit)->optional = !question->file && !unit;
  add_truth(&summary, "rounded", whole, rounded)->optional = !question->file && !rounded;
  return summary;
}
