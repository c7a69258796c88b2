#include "trusted/command/answer/rows.h"

#include "base/tuning.h"
#include "trusted/command/answer/summary.h"
#include "trusted/model/constraints.h"

const char *const cell_names[ROW_CELLS] = {
    [ROW_MACHINE] = "machine", [ROW_START] = "start",      [ROW_END] = "end",
    [ROW_LENGTH] = "length",   [ROW_DUE] = "due",          [ROW_WEIGHT] = "weight",
    [ROW_MUST] = "must",       [ROW_COST] = "cost on time"};

static struct rows rows_between(const struct outcome *outcome, const char *heading, int64_t first,
                                int64_t end)
{
  return (struct rows){.outcome = outcome,
                       .heading = heading,
                       .index = first,
                       .end = outcome->is_on_time ? end : first};
}

struct rows on_time_rows(const struct outcome *outcome)
{
  return rows_between(outcome, "On time, in running order", 0, outcome->result.schedule.count);
}

struct rows tardy_rows(const struct outcome *outcome)
{
  return rows_between(outcome, "Tardy", outcome->result.schedule.count,
                      outcome->question.jobs->count);
}

struct rows all_rows(const struct outcome *outcome)
{
  return rows_between(outcome, "Jobs", 0, outcome->question.jobs->count);
}

const struct row *next_row(struct rows *rows)
{
  const ontime_schedule *schedule = &rows->outcome->result.schedule;
  const struct job_list *jobs = rows->outcome->question.jobs;
  struct row *row = &rows->current;
  if (rows->index == rows->end)
    return NULL;
  int64_t k = rows->index++;
  /* Running order jumps about the list, and each jump would wait for memory. */
  if (k + OUTPUT_PREFETCH_ROWS < schedule->count) {
    __builtin_prefetch(&jobs->length[schedule->job[k + OUTPUT_PREFETCH_ROWS]]);
    __builtin_prefetch(&jobs->due[schedule->job[k + OUTPUT_PREFETCH_ROWS]]);
  }
  if (k < schedule->count) {
    *row = (struct row){.job = schedule->job[k],
                        .on_time = true,
                        .machine = schedule->machine[k],
                        .start = schedule->start[k]};
  } else if (rows->outcome->tardy_run) {
    const struct tardy_run *run = &rows->outcome->tardy_run[k - schedule->count];
    *row = (struct row){.job = run->job, .machine = run->machine, .start = run->start};
  } else {
    while (rows->outcome->is_on_time[rows->next_tardy])
      rows->next_tardy++;
    *row = (struct row){.job = rows->next_tardy++};
  }
  row->length = jobs->length[row->job];
  row->due = jobs->due[row->job];
  row->end = row->start + row->length;
  return row;
}

struct instant start_instant(const struct timescale *scale, int64_t start, int64_t length)
{
  return length ? last_instant(scale, start) : first_instant(scale, start);
}

const struct cost_on_time *cost_of_row(const struct outcome *outcome, const struct row *row)
{
  return outcome->cost_on_time && !row->on_time ? &outcome->cost_on_time[row->job] : NULL;
}

static char *put_cost(char *out, const struct question *question, const struct cost_on_time *cost)
{
  if (cost->kind == COST_IMPOSSIBLE)
    return stpcpy(out, "impossible");
  return put_amount_with_unit(cost->kind == COST_AT_LEAST ? stpcpy(out, "at least ") : out,
                              question, cost->amount);
}

size_t put_cell(char out[NUMBER_SIZE], const struct outcome *outcome, const struct row *row,
                enum row_cell cell)
{
  const struct job_list *jobs = outcome->question.jobs;
  char *end = out;
  *out = '\0';
  if (cell == ROW_MACHINE && row->machine && outcome->question.problem.machines > 1)
    end = put_integer(out, row->machine);
  else if (cell == ROW_START && row->machine)
    end = put_instant(out, &jobs->scale, start_instant(&jobs->scale, row->start, row->length));
  else if (cell == ROW_END && row->machine)
    end = put_moment(out, &jobs->scale, row->end);
  else if (cell == ROW_LENGTH)
    end = put_duration(out, &jobs->scale, row->length);
  else if (cell == ROW_DUE)
    end = put_due(out, jobs, row->job);
  else if (cell == ROW_WEIGHT && jobs->weight)
    end = put_decimal(out, jobs->weight[row->job], jobs->weight_per_unit);
  else if (cell == ROW_MUST && must_be_on_time(jobs->constraints, row->job))
    end = stpcpy(out, "yes");
  else if (cell == ROW_COST && cost_of_row(outcome, row))
    end = put_cost(out, &outcome->question, cost_of_row(outcome, row));
  return (size_t)(end - out);
}
