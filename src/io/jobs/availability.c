/* When the machines can work: --hours, --closed and --busy. */
#include "io/hours/hours.h"
#include "io/jobs/moment.h"
#include "io/jobs/quantities.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct report *report_of(const struct quantities *q)
{
  return q->builder->source->report;
}

static enum date_order order_of_dates(const struct quantities *q)
{
  return q->options->date_order ? (enum date_order)q->options->date_order : q->dates.order;
}

static bool read_hours(struct quantities *q)
{
  const struct read_options *options = q->options;
  struct timescale *scale = &q->builder->jobs->scale;
  bool is_open[MINUTES_PER_WEEK];
  struct buffer memory = {0};
  if (!q->dates.start_has_day)
    return refuse(report_of(q), 0,
                  "--%s needs the day on which work starts: give --start \"YYYY-MM-DD HH:MM\"",
                  options->hours ? "hours" : "closed");
  memset(is_open, !options->hours, sizeof is_open);
  for (const struct text_list *hours = options->hours; hours; hours = hours->next)
    if (!parse_weekly_hours(hours->text, is_open, report_of(q)))
      return false;
  if (!source_reserve(q->builder->source, &memory, sizeof *scale->hours))
    return false;
  scale->hours = memory.items;
  if (!read_closures(options->closed, order_of_dates(q), q->builder->source, scale->hours))
    return false;
  settle_hours(scale->hours, is_open);
  return count_seconds(q);
}

/* One --busy MACHINE=TIME. */
struct busy_flag {
  int64_t machine;
  const char *time;
  struct cell cell;
};

static bool parse_busy(const struct quantities *q, const char *text, struct busy_flag *busy)
{
  char *end;
  int32_t machines = q->builder->jobs->machines;
  busy->machine = strtoll(text, &end, 10);
  busy->time = skip_blanks(end + (*end == '='));
  busy->cell = parse_cell(busy->time, (enum decimal_mark)q->options->decimal);
  if (end == text || *end != '=' || busy->cell.kind == CELL_TEXT || busy->cell.number.negative)
    return refuse(report_of(q), 0,
                  "--busy takes a machine's number and the time from which it is free, like 2=5, "
                  "2=13:00 or '2=2027-01-05 10:00', not '%.60s'",
                  text);
  if (busy->machine < 1 || busy->machine > machines || busy->machine > ONTIME_MAX_JOBS)
    return refuse(report_of(q), 0,
                  "--busy %.60s: the machines are numbered from 1 to %" PRId32
                  ", as --machines says",
                  text, machines);
  if (busy->cell.kind == CELL_DATE && !q->dates.start_has_day)
    return refuse(
        report_of(q), 0,
        "--busy %.60s has a date: say when work starts, with --start \"YYYY-MM-DD HH:MM\"", text);
  if (busy->cell.assumed == DECIMAL_COMMA && !q->options->decimal)
    return refuse(report_of(q), 0,
                  "--busy %.60s could be thousands or a fraction: write it with no comma", text);
  return true;
}

static const struct unit *unit_of_busy(const struct busy_flag *busy)
{
  return busy->cell.kind == CELL_NUMBER ? NULL : &units[SECONDS];
}

bool start_availability(struct quantities *q)
{
  ontime_constraints *constraints = &q->builder->jobs->constraints;
  if ((q->options->hours || q->options->closed) && !read_hours(q))
    return false;
  for (const struct text_list *flag = q->options->busy; flag; flag = flag->next) {
    struct busy_flag busy;
    if (!parse_busy(q, flag->text, &busy) || (unit_of_busy(&busy) && !count_seconds(q)) ||
        !make_exact(q->builder, &busy.cell.number, unit_of_busy(&busy)))
      return false;
    if (busy.machine > constraints->busy_count)
      constraints->busy_count = (int32_t)busy.machine;
  }
  return true;
}

/* A number or a duration is an amount of work. Returns null, or else what is wrong with the time. */
static const char *time_of_busy(const struct quantities *q, const struct busy_flag *busy,
                                int64_t *time)
{
  if (busy->cell.kind < CELL_CLOCK)
    return exact_ticks(q->builder, &busy->cell.number, unit_of_busy(busy), time)
               ? NULL
               : "it is too large, or has too many digits";
  char text[HEADER_KEY_SIZE];
  struct moment moment = {0};
  bool is_day = busy->cell.kind == CELL_DATE && !busy->cell.date.has_time;
  snprintf(text, sizeof text, "%s%s", busy->time, is_day ? " 00:00" : "");
  const char *fault = parse_moment(text, &q->builder->jobs->scale, order_of_dates(q), &moment);
  *time = moment.ticks;
  return fault || *time < ONTIME_MAX_TOTAL ? fault : "it is too far from the start";
}

static bool take_busy(struct quantities *q, const struct text_list *flag, int64_t *free_at)
{
  struct busy_flag busy;
  int64_t time;
  if (!parse_busy(q, flag->text, &busy))
    return false;
  const char *fault = time_of_busy(q, &busy, &time);
  if (fault)
    return refuse(report_of(q), 0, "--busy %.60s: %s", flag->text, fault);
  if (free_at[busy.machine - 1] >= 0)
    return refuse(report_of(q), 0, "--busy names machine %" PRId64 " twice", busy.machine);
  if (time < 0)
    report_note(report_of(q), "--busy %.60s is before the start, so that machine is free",
                flag->text);
  free_at[busy.machine - 1] = time < 0 ? 0 : time;
  return true;
}

static bool take_busy_times(struct quantities *q)
{
  ontime_constraints *constraints = &q->builder->jobs->constraints;
  struct buffer memory = {0};
  if (!source_reserve(q->builder->source, &memory,
                      (size_t)constraints->busy_count * sizeof(int64_t)))
    return false;
  int64_t *free_at = memory.items;
  constraints->busy = free_at;
  for (int32_t k = 0; k < constraints->busy_count; k++)
    free_at[k] = -1;
  for (const struct text_list *flag = q->options->busy; flag; flag = flag->next)
    if (!take_busy(q, flag, free_at))
      return false;
  for (int32_t k = 0; k < constraints->busy_count; k++)
    free_at[k] = free_at[k] < 0 ? 0 : free_at[k];
  return true;
}

/* A due date that is too far ahead to be converted must be one that no job can miss. */
static bool may_miss_far_due_date(const struct builder *builder)
{
  const struct job_list *jobs = builder->jobs;
  int64_t last = last_calendar_time(&jobs->scale);
  int64_t spare = working_time(&jobs->scale, last) - builder->time.total;
  bool may_miss = spare < 0;
  for (int32_t k = 0; k < jobs->constraints.busy_count; k++)
    may_miss |= spare < jobs->constraints.busy[k];
  for (int64_t j = 0; may_miss && j < jobs->count; j++)
    if (jobs->due[j] > last)
      return true;
  return false;
}

static bool count_due_dates_in_working_time(struct quantities *q)
{
  struct job_list *jobs = q->builder->jobs;
  const struct unit *unit = q->builder->unit;
  struct buffer memory = {0};
  if (may_miss_far_due_date(q->builder))
    return refuse(
        report_of(q), 0,
        "the work and a due date reach too far ahead to count in working hours: use fewer "
        "decimal places, or leave out --hours and --closed");
  if (!source_reserve(q->builder->source, &memory, (size_t)(jobs->count + 1) * sizeof *jobs->due))
    return false;
  jobs->calendar_due = memory.items;
  for (int64_t j = 0; j < jobs->count; j++) {
    jobs->calendar_due[j] = jobs->due[j];
    jobs->due[j] = working_time(&jobs->scale, jobs->due[j]);
  }
  if (q->bare_due.line)
    report_note(report_of(q),
                "the due date %s is no date, and was counted from the start with the closed hours",
                q->bare_due.text);
  if (q->options->hours && unit > &units[HOURS])
    report_note(report_of(q),
                "a length of one day is 24 working hours: give the lengths in hours if it is less");
  return true;
}

bool finish_availability(struct quantities *q)
{
  return (!q->options->busy || take_busy_times(q)) &&
         (!q->builder->jobs->scale.hours || count_due_dates_in_working_time(q));
}
