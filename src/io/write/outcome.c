#include "io/write/outcome.h"

#include "base/tuning.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool outcome_list_jobs(struct outcome *outcome)
{
  const ontime_schedule *schedule = &outcome->result.schedule;
  outcome->on_time = calloc((size_t)outcome->jobs->count + 1, 1);
  for (int64_t k = 0; outcome->on_time && k < schedule->count; k++)
    outcome->on_time[schedule->job[k]] = 1;
  return outcome->on_time;
}

bool next_row(const struct outcome *outcome, struct row *row)
{
  const ontime_schedule *schedule = &outcome->result.schedule;
  const struct job_list *jobs = outcome->jobs;
  if (!outcome->on_time || row->index == jobs->count)
    return false;
  int64_t k = row->index++;
  if (k >= schedule->count) {
    while (outcome->on_time[row->next_tardy])
      row->next_tardy++;
    row->job = row->next_tardy++;
    row->machine = 0;
    return true;
  }
  /* Running order jumps about the list, and each jump would wait for memory. */
  if (k + OUTPUT_PREFETCH_ROWS < schedule->count) {
    __builtin_prefetch(&jobs->length[schedule->job[k + OUTPUT_PREFETCH_ROWS]]);
    __builtin_prefetch(&jobs->due[schedule->job[k + OUTPUT_PREFETCH_ROWS]]);
  }
  row->job = schedule->job[k];
  row->machine = schedule->machine[k];
  row->start = schedule->start[k];
  row->end = row->start + jobs->length[row->job];
  return true;
}

char *put_amount(char *out, const struct outcome *outcome, int64_t amount)
{
  const int64_t per_unit[] = {[ONTIME_TIME] = outcome->jobs->scale.per_unit,
                              [ONTIME_WEIGHT] = outcome->jobs->weight_per_unit,
                              [ONTIME_COUNT] = 1};
  return put_decimal(out, amount, per_unit[outcome->problem.objective]);
}

char *put_duration(char *out, const struct timescale *scale, int64_t ticks)
{
  return scale->clock ? put_clock(out, ticks, scale->per_second)
                      : put_decimal(out, ticks, scale->per_unit);
}

char *put_moment(char *out, const struct timescale *scale, int64_t ticks)
{
  if (ticks == DUE_NEVER || ticks == -DUE_NEVER)
    return stpcpy(out, ticks > 0 ? "far ahead" : "long ago");
  if (scale->calendar) {
    out = put_date(out, scale->start, ticks, scale->per_second);
    return scale->has_zone ? put_zone(out, scale->zone) : out;
  }
  int64_t of_day;
  if (scale->per_second && !__builtin_mul_overflow(scale->start, scale->per_second, &of_day) &&
      !__builtin_add_overflow(of_day, ticks, &of_day))
    return put_clock(out, of_day, scale->per_second);
  return put_decimal(out, ticks, scale->per_unit);
}

char *put_amount_with_unit(char *out, const struct outcome *outcome, int64_t amount)
{
  const struct timescale *scale = &outcome->jobs->scale;
  if (outcome->problem.objective != ONTIME_TIME)
    return put_amount(out, outcome, amount);
  out = put_duration(out, scale, amount);
  if (!scale->unit || scale->clock)
    return out;
  out = stpcpy(stpcpy(out, " "), scale->unit) - (amount == scale->per_unit);
  *out = '\0';
  return out;
}

void put_headline(char out[HEADLINE_SIZE], const struct outcome *outcome)
{
  const ontime_result *result = &outcome->result;
  char tardy[NUMBER_SIZE], total[NUMBER_SIZE], machines[NUMBER_SIZE] = "";
  if (outcome->unread) {
    snprintf(out, HEADLINE_SIZE, "Stopped before the whole list was read: no job is scheduled.");
    return;
  }
  put_amount_with_unit(tardy, outcome, result->tardy);
  put_amount_with_unit(total, outcome, result->tardy + result->on_time);
  if (outcome->problem.machines > 1)
    snprintf(machines, sizeof machines, " on %" PRId32 " machines", outcome->problem.machines);
  snprintf(out, HEADLINE_SIZE,
           "%s: tardy %s %s of %s, with %" PRId64 " of %" PRId64 " job%s on time%s.",
           result->proof ? "Optimal" : "Best found", objective_names[outcome->problem.objective],
           tardy, total, result->schedule.count, outcome->jobs->count,
           outcome->jobs->count == 1 ? "" : "s", machines);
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

const char *outcome_status(const struct outcome *outcome)
{
  if (outcome->refused)
    return "error";
  return outcome->result.proof ? "optimal" : outcome->open_by_rounding ? "rounded" : "limit";
}

void put_proof_line(char out[HEADLINE_SIZE], const struct outcome *outcome)
{
  const ontime_result *result = &outcome->result;
  char bound[NUMBER_SIZE];
  put_amount_with_unit(bound, outcome, result->tardy_bound);
  if (result->proof)
    snprintf(out, HEADLINE_SIZE, "Proof: %s (%s). Algorithm: %s.", ontime_proof_name(result->proof),
             proof_meaning(result->proof), result->algorithm);
  else
    snprintf(out, HEADLINE_SIZE,
             "Proof: none (%s). Bound: no schedule has less than %s. Algorithm: %s.",
             outcome->open_by_rounding ? "digits were dropped" : "a limit was reached", bound,
             result->algorithm);
}

int list_summary(const struct outcome *outcome, struct summary_field fields[MAX_SUMMARY_FIELDS])
{
  const ontime_result *result = &outcome->result;
  bool answered = !outcome->refused, whole = answered && !outcome->unread;
  struct summary_field *field = fields;
  if (outcome->file)
    *field++ = (struct summary_field){"file", outcome->file, ""};
  *field++ = (struct summary_field){"status", outcome_status(outcome), ""};
  *field++ = (struct summary_field){"objective", objective_names[outcome->problem.objective], ""};
  *field = (struct summary_field){.name = "machines"};
  put_integer(field++->number, outcome->problem.machines);
  *field++ = (struct summary_field){"algorithm", answered ? result->algorithm : NULL, ""};
  *field++ =
      (struct summary_field){"proof", answered ? ontime_proof_name(result->proof) : NULL, ""};
  const struct {
    const char *name;
    int64_t amount;
    bool known;
  } amounts[] = {{"on_time", result->on_time, answered},
                 {"tardy", result->tardy, whole},
                 {"tardy_bound", result->tardy_bound, answered}};
  for (size_t i = 0; i < sizeof amounts / sizeof *amounts; i++, field++) {
    *field = (struct summary_field){.name = amounts[i].name};
    if (amounts[i].known)
      put_amount(field->number, outcome, amounts[i].amount);
  }
  *field++ = (struct summary_field){"unit", whole ? outcome->jobs->scale.unit : NULL, ""};
  *field = (struct summary_field){.name = "rounded"};
  if (whole)
    stpcpy(field->number, outcome->jobs->rounding.any ? "true" : "false");
  return (int)(field + 1 - fields);
}
