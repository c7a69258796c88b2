/* Each row is put together in a buffer, since printf would take longer than solving. */
#include "trusted/command/answer/csv_json.h"

#include "trusted/command/answer/rows.h"
#include "trusted/command/text/escape.h"

#include <string.h>

enum { LINE_SIZE = 12 * NUMBER_SIZE }; /* more than the numbers and keys of any row */

#define PUT(out, literal) ((char *)mempcpy(out, literal, sizeof(literal) - 1))

static void flush_line(FILE *out, const char *line, const char *end)
{
  fwrite_unlocked(line, 1, (size_t)(end - line), out);
}

static char *put_csv_due(char *out, const struct timescale *scale, int64_t due)
{
  if (due == DUE_NEVER || due == -DUE_NEVER)
    return stpcpy(out, due > 0 ? "1e99" : "-1e99");
  return scale->calendar ? put_moment(out, scale, due) : put_decimal(out, due, scale->per_unit);
}

static char *put_csv_row(char *at, const struct job_list *jobs, const struct row *row)
{
  const struct timescale *scale = &jobs->scale;
  if (row->machine) {
    at = put_integer(PUT(at, ",true,"), row->machine);
    at = put_decimal(PUT(at, ","), row->start, scale->per_unit);
    at = put_decimal(PUT(at, ","), row->end, scale->per_unit);
  } else {
    at = PUT(at, ",false,,,");
  }
  at = put_decimal(PUT(at, ","), row->length, scale->per_unit);
  at = put_csv_due(PUT(at, ","), scale, row->due);
  at = put_integer(PUT(at, ","), row->job + 1);
  if (jobs->weight)
    at = put_decimal(PUT(at, ","), jobs->weight[row->job], jobs->weight_per_unit);
  if (scale->calendar && row->machine)
    at = put_moment(PUT(put_moment(PUT(at, ","), scale, row->start), ","), scale, row->end);
  else if (scale->calendar)
    at = PUT(at, ",,");
  return jobs->rounding.any ? PUT(at, ",true\n") : PUT(at, "\n");
}

void write_csv(FILE *out, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->question.jobs;
  fprintf(out, "id,on_time,machine,start,end,length,due,position%s%s%s\n",
          jobs->weight ? ",weight" : "", jobs->scale.calendar ? ",start_at,end_at" : "",
          jobs->rounding.any ? ",rounded" : "");
  for (struct rows rows = all_rows(outcome); rows_left(&rows) && !ferror_unlocked(out);) {
    const struct row *row = next_row(&rows);
    char line[LINE_SIZE], *at = line;
    if (jobs->names)
      write_csv_text(out, job_name(jobs, row->job, line));
    else
      at = put_integer(at, row->job + 1);
    flush_line(out, line, put_csv_row(at, jobs, row));
  }
}

/* Names may repeat, so named jobs also carry their position. */
static char *put_json_row(char *at, const struct job_list *jobs, const struct row *row)
{
  const struct timescale *scale = &jobs->scale;
  if (row->machine) {
    at = put_integer(PUT(at, ", \"on_time\": true, \"machine\": "), row->machine);
    at = put_decimal(PUT(at, ", \"start\": "), row->start, scale->per_unit);
    at = put_decimal(PUT(at, ", \"end\": "), row->end, scale->per_unit);
  } else {
    at = PUT(at, ", \"on_time\": false");
  }
  if (row->machine && scale->calendar) {
    at = put_moment(PUT(at, ", \"start_at\": \""), scale, row->start);
    at = PUT(put_moment(PUT(at, "\", \"end_at\": \""), scale, row->end), "\"");
  }
  if (jobs->names)
    at = put_integer(PUT(at, ", \"position\": "), row->job + 1);
  return PUT(at, "}");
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
    flush_line(out, line, put_json_row(at, jobs, row));
  }
  fputs("]", out);
}
