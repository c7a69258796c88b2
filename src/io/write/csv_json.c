/* CSV and JSON. Each row is put together in a buffer, since printf would take longer than
   solving. */
#include "io/write/outcome.h"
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
  at = put_decimal(PUT(at, ","), jobs->length[row->job], scale->per_unit);
  at = put_csv_due(PUT(at, ","), scale, jobs->due[row->job]);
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
  const struct job_list *jobs = outcome->jobs;
  fprintf(out, "id,on_time,machine,start,end,length,due,position%s%s%s\n",
          jobs->weight ? ",weight" : "", jobs->scale.calendar ? ",start_at,end_at" : "",
          jobs->rounding.any ? ",rounded" : "");
  for (struct row row = {0}; !ferror_unlocked(out) && next_row(outcome, &row);) {
    char line[LINE_SIZE], *at = line;
    if (jobs->names)
      write_csv_text(out, job_name(jobs, row.job, line));
    else
      at = put_integer(at, row.job + 1);
    flush_line(out, line, put_csv_row(at, jobs, &row));
  }
}

void write_csv_summary(FILE *out, const struct outcome *outcome, bool header)
{
  struct summary_field fields[MAX_SUMMARY_FIELDS];
  int count = list_summary(outcome, fields);
  for (int i = 0; header && i < count; i++)
    fprintf(out, "%s%c", fields[i].name, i + 1 < count ? ',' : '\n');
  for (int i = 0; i < count; i++) {
    write_csv_text(out, fields[i].word ? fields[i].word : fields[i].number);
    fputc(i + 1 < count ? ',' : '\n', out);
  }
}

void write_json_fields(FILE *out, const struct summary_field *fields, int count)
{
  for (int i = 0; i < count; i++) {
    fprintf(out, "%s\"%s\": ", i ? ", " : "", fields[i].name);
    if (fields[i].word)
      write_json_text(out, fields[i].word);
    else
      fputs(fields[i].number[0] ? fields[i].number : "null", out);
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

static void write_json_jobs(FILE *out, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->jobs;
  fputs(",\n \"jobs\": [", out);
  for (struct row row = {0}; !ferror_unlocked(out) && next_row(outcome, &row);) {
    char line[LINE_SIZE], *at = PUT(row.index > 1 ? PUT(line, ",") : line, "\n  {\"id\": ");
    if (jobs->names) {
      flush_line(out, line, at);
      write_json_text(out, job_name(jobs, row.job, line));
      at = line;
    } else {
      at = PUT(put_integer(PUT(at, "\""), row.job + 1), "\"");
    }
    flush_line(out, line, put_json_row(at, jobs, &row));
  }
  fputs("]", out);
}

void write_json(FILE *out, const struct outcome *outcome)
{
  struct summary_field fields[MAX_SUMMARY_FIELDS];
  int count = list_summary(outcome, fields);
  /* The last two, the unit and whether digits were dropped, are left out if they say nothing. */
  int kept = outcome->file ? count : count - 2;
  if (!outcome->file && fields[count - 2].word)
    kept++;
  if (!outcome->file && outcome->jobs->rounding.any)
    fields[kept++] = fields[count - 1];
  fputc('{', out);
  write_json_fields(out, fields, kept);
  if (outcome->on_time)
    write_json_jobs(out, outcome);
  fputc('}', out);
}
