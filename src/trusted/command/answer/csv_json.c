/* Each row is put together in a buffer, since printf would take longer than solving. */
#include "trusted/command/answer/csv_json.h"

#include "trusted/command/answer/rows.h"
#include "trusted/command/answer/summary.h"
#include "trusted/command/text/escape.h"

#include <string.h>

enum { LINE_SIZE = 16 * NUMBER_SIZE }; /* more than the numbers and keys of any row */

#define PUT(out, literal) ((char *)mempcpy(out, literal, sizeof(literal) - 1))

static void flush_line(FILE *out, const char *line, const char *end)
{
  fwrite_unlocked(line, 1, (size_t)(end - line), out);
}

static char *put_truth(char *out, bool truth)
{
  return truth ? PUT(out, "true") : PUT(out, "false");
}

/* Without working hours, programs rely on a date that always has its time. */
static char *put_csv_due(char *out, const struct job_list *jobs, const struct row *row)
{
  if (row->due == DUE_NEVER || row->due == -DUE_NEVER)
    return stpcpy(out, row->due > 0 ? "1e99" : "-1e99");
  if (jobs->scale.hours)
    return put_due(out, jobs, row->job);
  return jobs->scale.calendar ? put_moment(out, &jobs->scale, row->due)
                              : put_decimal(out, row->due, jobs->scale.per_unit);
}

static char *put_start(char *out, const struct timescale *scale, const struct row *row)
{
  return put_instant(out, scale, start_instant(scale, row->start, row->length));
}

static char *put_csv_cost(char *at, const struct outcome *outcome, const struct row *row)
{
  const struct cost_on_time *cost = cost_of_row(outcome, row);
  at = PUT(at, ",");
  if (cost && cost->kind != COST_IMPOSSIBLE)
    at = put_amount(at, &outcome->question, cost->amount);
  at = PUT(at, ",");
  return cost ? put_truth(at, cost->kind == COST_AT_LEAST) : at;
}

static char *put_csv_row(char *at, const struct outcome *outcome, const struct row *row)
{
  const struct job_list *jobs = outcome->question.jobs;
  const struct timescale *scale = &jobs->scale;
  at = put_truth(PUT(at, ","), row->on_time);
  if (row->machine) {
    at = put_integer(PUT(at, ","), row->machine);
    at = put_decimal(PUT(at, ","), row->start, scale->per_unit);
    at = put_decimal(PUT(at, ","), row->end, scale->per_unit);
  } else {
    at = PUT(at, ",,,");
  }
  at = put_decimal(PUT(at, ","), row->length, scale->per_unit);
  at = put_csv_due(PUT(at, ","), jobs, row);
  at = put_integer(PUT(at, ","), row->job + 1);
  if (jobs->weight)
    at = put_decimal(PUT(at, ","), jobs->weight[row->job], jobs->weight_per_unit);
  if (scale->calendar && row->machine)
    at = put_moment(PUT(put_start(PUT(at, ","), scale, row), ","), scale, row->end);
  else if (scale->calendar)
    at = PUT(at, ",,");
  if (jobs->rounding.any)
    at = PUT(at, ",true");
  return outcome->cost_on_time ? put_csv_cost(at, outcome, row) : at;
}

/* Ends the line. */
static void write_csv_cells(FILE *out, int count, const char *cell)
{
  for (int i = 0; i < count; i++) {
    putc_unlocked(',', out);
    write_csv_text(out, cell + 1);
    cell = next_kept_cell(cell);
  }
  putc_unlocked('\n', out);
}

void write_csv(FILE *out, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->question.jobs;
  fprintf(out, "id,on_time,machine,start,end,length,due,position%s%s%s%s",
          jobs->weight ? ",weight" : "", jobs->scale.calendar ? ",start_at,end_at" : "",
          jobs->rounding.any ? ",rounded" : "",
          outcome->cost_on_time ? ",cost_on_time,cost_is_bound" : "");
  write_csv_cells(out, jobs->kept.count, jobs->kept.cells);
  for (struct rows rows = all_rows(outcome); rows_left(&rows) && !ferror_unlocked(out);) {
    const struct row *row = next_row(&rows);
    char line[LINE_SIZE], *at = line;
    if (jobs->names)
      write_csv_text(out, job_name(jobs, row->job, line));
    else
      at = put_integer(at, row->job + 1);
    flush_line(out, line, put_csv_row(at, outcome, row));
    write_csv_cells(out, jobs->kept.count, kept_cells_of(jobs, row->job));
  }
}

static char *put_json_cost(char *at, const struct question *question,
                           const struct cost_on_time *cost)
{
  at = PUT(at, ", \"cost_on_time\": ");
  at = cost->kind == COST_IMPOSSIBLE ? PUT(at, "null") : put_amount(at, question, cost->amount);
  return put_truth(PUT(at, ", \"cost_is_bound\": "), cost->kind == COST_AT_LEAST);
}

/* Names may repeat, so named jobs also carry their position. */
static char *put_json_row(char *at, const struct outcome *outcome, const struct row *row)
{
  const struct job_list *jobs = outcome->question.jobs;
  const struct timescale *scale = &jobs->scale;
  at = put_truth(PUT(at, ", \"on_time\": "), row->on_time);
  if (row->machine) {
    at = put_integer(PUT(at, ", \"machine\": "), row->machine);
    at = put_decimal(PUT(at, ", \"start\": "), row->start, scale->per_unit);
    at = put_decimal(PUT(at, ", \"end\": "), row->end, scale->per_unit);
  }
  if (row->machine && scale->calendar) {
    at = put_start(PUT(at, ", \"start_at\": \""), scale, row);
    at = PUT(put_moment(PUT(at, "\", \"end_at\": \""), scale, row->end), "\"");
  }
  if (jobs->names)
    at = put_integer(PUT(at, ", \"position\": "), row->job + 1);
  const struct cost_on_time *cost = cost_of_row(outcome, row);
  return cost ? put_json_cost(at, &outcome->question, cost) : at;
}

static void write_json_cells(FILE *out, const struct job_list *jobs, int64_t job)
{
  const char *title = jobs->kept.cells, *cell = kept_cells_of(jobs, job);
  for (int i = 0; i < jobs->kept.count; i++) {
    fputs_unlocked(i ? ", " : ", \"columns\": {", out);
    write_json_text(out, title + 1);
    fputs_unlocked(": ", out);
    if (*cell == KEPT_NUMBER)
      fputs_unlocked(cell + 1, out);
    else
      write_json_text(out, cell + 1);
    title = next_kept_cell(title);
    cell = next_kept_cell(cell);
  }
  putc_unlocked('}', out);
}

void write_json_jobs(FILE *out, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->question.jobs;
  if (!outcome->is_on_time)
    return;
  fputs(",\n \"jobs\": [", out);
  for (struct rows rows = all_rows(outcome); rows_left(&rows) && !ferror_unlocked(out);) {
    const struct row *row = next_row(&rows);
    char line[LINE_SIZE], *at = PUT(rows.index > 1 ? PUT(line, ",") : line, "\n  {\"id\": ");
    if (jobs->names) {
      flush_line(out, line, at);
      write_json_text(out, job_name(jobs, row->job, line));
      at = line;
    } else {
      at = PUT(put_integer(PUT(at, "\""), row->job + 1), "\"");
    }
    flush_line(out, line, put_json_row(at, outcome, row));
    if (jobs->kept.count)
      write_json_cells(out, jobs, row->job);
    putc_unlocked('}', out);
  }
  fputs("]", out);
}
