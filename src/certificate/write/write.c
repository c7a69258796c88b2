#include "certificate/write/write.h"

#include "certificate/write/numbers.h"
#include "trusted/model/names.h"
#include "trusted/model/relaxation.h"

#include <inttypes.h>
#include <stdlib.h>

struct claims claims_of(const ontime_problem *problem, ontime_constraints constraints,
                        const ontime_result *result)
{
  return (struct claims){.problem = *problem,
                         .constraints = constraints,
                         .schedule = result->schedule,
                         .tardy = result->tardy,
                         .tardy_bound = result->tardy_bound};
}

static void write_jobs(FILE *out, const ontime_problem *problem)
{
  bool weighted = problem->objective == ONTIME_WEIGHT;
  fprintf(out, "  # length, due date%s\n", weighted ? ", weight" : "");
  for (int64_t j = 0; j < problem->count; j++) {
    fprintf(out, "  %" PRId64 " %" PRId64, problem->length[j], problem->due[j]);
    if (weighted)
      fprintf(out, " %" PRId64, problem->weight[j]);
    fputc('\n', out);
  }
}

static void write_constraints(FILE *out, int64_t jobs, ontime_constraints constraints)
{
  int64_t required = 0;
  for (int64_t j = 0; j < jobs; j++)
    required += must_be_on_time(constraints, j);
  if (required)
    write_field(out, "must", required);
  for (int64_t j = 0, k = 0; k < required; j++)
    if (must_be_on_time(constraints, j))
      write_entry(out, j + 1, k++, required);
  if (constraints.busy_count)
    write_field(out, "busy", constraints.busy_count);
  for (int64_t k = 0; k < constraints.busy_count; k++)
    write_entry(out, constraints.busy[k], k, constraints.busy_count);
}

static void write_penalties(FILE *out, const struct claims *claims, const int64_t *penalty)
{
  fputs("penalties\n", out);
  for (int64_t j = 0; j < relaxed_count(&claims->problem, claims->constraints); j++)
    if (is_forced(&claims->problem, claims->constraints, j))
      fprintf(out, "  %" PRId64 "\n", penalty[j]);
}

static void write_claims(FILE *out, const struct claims *claims)
{
  const ontime_schedule *schedule = &claims->schedule;
  write_field(out, "ontime certificate", CERTIFICATE_VERSION);
  fprintf(out, "objective %s\n", objective_names[claims->problem.objective]);
  write_field(out, "machines", machine_count(&claims->problem));
  write_field(out, "tardy", claims->tardy);
  write_field(out, "tardy-bound", claims->tardy_bound);
  fprintf(out, "jobs %" PRId64, claims->problem.count);
  write_jobs(out, &claims->problem);
  write_constraints(out, claims->problem.count, claims->constraints);
  fprintf(out, "schedule %" PRId64 "  # job, machine, start\n", schedule->count);
  for (int64_t k = 0; k < schedule->count; k++)
    fprintf(out, "  %" PRId32 " %" PRId32 " %" PRId64 "\n", schedule->job[k] + 1,
            schedule->machine[k], schedule->start[k]);
  if (claims->rounded) {
    fputs("easier-jobs", out);
    write_jobs(out, &claims->easier);
  }
}

static void write_reduction(FILE *out, const struct evidence_record *record,
                            ontime_objective objective)
{
  struct reduction_numbers reduction = record->evidence.reduction;
  if (reduction.divisor > 1)
    write_field(out, "time-divisor", reduction.divisor);
  if (objective == ONTIME_WEIGHT && reduction.unit > 1)
    write_field(out, "weight-divisor", reduction.unit);
  write_field(out, "order", reduction.count);
  for (int64_t k = 0; k < reduction.count; k++)
    write_entry(out, record->order[k] + 1, k, reduction.count);
}

static bool write_method(FILE *out, const struct evidence_record *record, int64_t machines)
{
  const struct evidence_kind *kind = recorded_kind(record);
  struct saved_numbers saved = record->saved;
  struct dimensions size = {.jobs = record->evidence.reduction.count,
                            .machines = saved.pooled_due ? 1 : machines};
  if (saved.pooled_due)
    fputs("pooled-due-dates\n", out);
  for (int64_t j = 0; saved.pooled_due && j < size.jobs; j++)
    write_entry(out, saved.pooled_due[j], j, size.jobs);
  if (kind->takes_known_gain)
    write_field(out, "known-gain", record->evidence.call.known);
  if (kind->numbers == MODULUS)
    write_field(out, "modulus", saved.numbers[0]);
  else if (kind->numbers == TIME_PRICES || kind->numbers == TIME_PRICES_WITH_MARGINS)
    write_time_prices(out, saved, size.jobs);
  else if (kind->numbers == JOB_PRICES || kind->numbers == JOB_PRICES_WITH_STATES)
    write_job_prices(out, saved.numbers, size, kind->numbers == JOB_PRICES_WITH_STATES);
  return kind->numbers != TREE_LINES || write_tree(out, saved.numbers, size);
}

bool write_certificate(FILE *out, const struct claims *claims, const struct evidence_record *record)
{
  write_claims(out, claims);
  if (record->penalty)
    write_penalties(out, claims, record->penalty);
  fprintf(out, "evidence %s\n", recorded_kind(record)->name);
  if (record->reduced) {
    write_reduction(out, record, record->penalty ? ONTIME_WEIGHT : claims->problem.objective);
    if (!write_method(out, record, machine_count(&claims->problem)))
      return false;
  }
  fputs("end\n", out);
  return true;
}

char *certificate_text(const struct claims *claims, const struct evidence_record *record)
{
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  if (!out)
    return NULL;
  bool written = write_certificate(out, claims, record) && !ferror(out);
  if (fclose(out) == 0 && written)
    return text;
  free(text);
  return NULL;
}
