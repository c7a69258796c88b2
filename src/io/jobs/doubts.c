/* What only the whole list can show: whether its numbers were read in the way that was meant. */
#include "base/tuning.h"
#include "io/jobs/quantities.h"

#include <inttypes.h>

static struct report *report_of(const struct quantities *q)
{
  return q->builder->source->report;
}

static bool check_decimal_marks(struct quantities *q)
{
  for (int mark = DECIMAL_POINT; mark <= DECIMAL_COMMA && !q->options->decimal; mark++) {
    const struct first_seen *assumed = &q->assumed[mark];
    int other = DECIMAL_POINT + DECIMAL_COMMA - mark;
    char separator = q->layout->separator;
    bool contradicted = q->shown[other].line || q->assumed[other].line;
    bool usual = mark == DECIMAL_POINT || separator == ';';
    if (!assumed->line || (q->shown[mark].line && !contradicted))
      continue;
    if (contradicted || !usual)
      return refuse(
          report_of(q), assumed->line,
          "'%s' could be thousands or a fraction: give --decimal point or --decimal comma",
          assumed->text);
    if (separator == ';' || separator == ',')
      report_note(report_of(q),
                  "'%s' on %s %" PRId64 " was read with a decimal %s: --decimal %s changes that",
                  assumed->text, report_place(report_of(q)), assumed->line, decimal_names[mark],
                  decimal_names[other]);
  }
  return true;
}

static bool check_unit_column(struct quantities *q, enum role role)
{
  const struct unit_column *seen = &q->unit_column[role];
  const struct layout *layout = q->layout;
  enum role column = role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT;
  const char *title = record_field(&layout->titles, layout->header.field[column]);
  if (seen->unknown.line && (seen->first || seen->mixed))
    return refuse(report_of(q), seen->unknown.line,
                  "'%s' under '%.60s' is no unit of time: write one like minutes, or rename the "
                  "column if it is not the %s",
                  seen->unknown.text, title, role_names[column]);
  if (seen->first && layout->header.match[column] == WEAK)
    report_note(report_of(q), "the column '%.60s' was taken for the %s", title, role_names[column]);
  return true;
}

/* Bare numbers may go without a unit only while all numbers have the same one. */
static bool check_units(struct quantities *q)
{
  const struct header *header = &q->layout->header;
  const struct unit_column *lengths = &q->unit_column[ROLE_LENGTH];
  bool several = q->counts_seconds || q->converted;
  bool due_is_known = header->unit[ROLE_DUE] || (lengths->first && !lengths->mixed);
  const struct first_seen *bare =
      q->bare_length.line || due_is_known ? &q->bare_length : &q->bare_due;
  if (!check_unit_column(q, ROLE_LENGTH) || !check_unit_column(q, ROLE_DUE))
    return false;
  const struct first_seen *fraction = several ? &q->hidden_fraction : &q->day_fraction;
  if (fraction->line && !q->unit_is_stated)
    return refuse(
        report_of(q), fraction->line,
        "'%s' needs a unit, and looks like a fraction of a day, which is how pandas saves a "
        "duration: if it is, give --unit days",
        fraction->text);
  if (several && bare->line && !q->unit_is_stated)
    return refuse(report_of(q), bare->line,
                  "beside dates, H:MM times or other units, '%s' needs a unit: give --unit with "
                  "seconds, minutes, hours, days or weeks",
                  bare->text);
  if (q->bare_length.line && !q->unit_is_stated && q->builder->unit)
    report_note(report_of(q), "lengths with no unit were taken as %s: --unit changes that",
                q->builder->unit->name);
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++) {
    const char *title = record_field(&q->layout->titles, header->field[role]);
    if (q->builder->unit && header->unit[!role] && !header->unit[role] && q->bare_length.line &&
        q->bare_due.line && has_unknown_unit(title))
      report_note(report_of(q), "'%.60s' states no known unit, and was taken as %s", title,
                  q->builder->unit->name);
  }
  return true;
}

static bool prints_exactly(const struct job_list *jobs)
{
  int64_t step = jobs->scale.per_unit;
  for (int place = 0; place < SURE_PLACES; place++)
    step /= (step % 2 ? 1 : 2) * (step % 5 ? 1 : 5);
  for (int64_t j = 0; step > 1 && j < jobs->count; j++)
    if (jobs->length[j] % step != 0)
      return false;
  return true;
}

static bool print_in(struct timescale *scale, const struct unit *unit)
{
  int64_t seconds = unit->microseconds / units[SECONDS].microseconds;
  if (scale->per_second > FINEST / seconds)
    return false;
  scale->unit = unit->name;
  scale->per_unit = scale->per_second * seconds;
  return true;
}

/* Lengths with units of their own are answered in hours, unless a unit is stated. But 0:20 is not an
   exact decimal of an hour, so such lists are answered in a smaller unit. */
static void choose_printed_unit(struct quantities *q)
{
  struct timescale *scale = &q->builder->jobs->scale;
  const struct unit *unit = q->builder->unit;
  if (q->mixed_lengths && !q->unit_is_stated && print_in(scale, &units[HOURS]))
    unit = &units[HOURS];
  for (const struct unit *smaller = &units[MINUTES]; smaller >= &units[SECONDS]; smaller--)
    if (smaller < unit && !prints_exactly(q->builder->jobs))
      print_in(scale, smaller);
  if (scale->unit != unit->name)
    report_note(report_of(q), "plain figures are in %s, since in %s they are not exact",
                scale->unit, unit->name);
}

static void note_doubts(const struct quantities *q)
{
  struct report *report = report_of(q);
  const char *place = report_place(report);
  if (q->builder->rounded_line)
    report_note(report,
                "not every digit could be kept, first on %s %" PRId64
                ": lengths and weights are rounded up, and due dates down",
                place, q->builder->rounded_line);
  if (q->denoised.line)
    report_note(report, "'%s' on %s %" PRId64 " was taken for a float's noise, and shortened",
                q->denoised.text, place, q->denoised.line);
  if (q->empty_part.line)
    report_note(report, "an empty '%s', as on %s %" PRId64 ", adds nothing to the length",
                q->empty_part.text, place, q->empty_part.line);
  if (q->hidden_fraction.line)
    report_note(report,
                "'%s' on %s %" PRId64 " is shown as a whole number: if it is a fraction of a day, "
                "which is how pandas saves a duration, give --unit days",
                q->hidden_fraction.text, place, q->hidden_fraction.line);
  if (q->clock_under_minutes.line)
    report_note(report,
                "'%s' was read as hours and minutes: for minutes and seconds, write '%s min'",
                q->clock_under_minutes.text, q->clock_under_minutes.text);
}

static bool is_any_job_feasible(const struct job_list *jobs)
{
  for (int64_t j = 0; j < jobs->count; j++)
    if (jobs->length[j] <= jobs->due[j])
      return true;
  return false;
}

static bool are_all_serial_dates(const struct job_list *jobs, int64_t per_unit)
{
  for (int64_t j = 0; j < jobs->count; j++)
    if (!could_be_serial_date(jobs->due[j] / per_unit))
      return false;
  return true;
}

/* A due date near the end of 64 bits is meant as never. */
static bool are_all_due_after(const struct job_list *jobs, int64_t time)
{
  for (int64_t j = 0; j < jobs->count; j++)
    if (jobs->due[j] <= time || jobs->due[j] > ONTIME_MAX_TOTAL)
      return false;
  return true;
}

/* An answer that no job is on time, or that all are with ages to spare, usually comes of a misreading. */
static void note_implausible(const struct quantities *q)
{
  const struct job_list *jobs = q->builder->jobs;
  const struct scale *time = &q->builder->time;
  const char *title = record_field(&q->layout->titles, q->layout->header.field[ROLE_DUE]);
  if (jobs->count == 0)
    return;
  if (!is_any_job_feasible(jobs)) {
    report_note(report_of(q), "no job can be on time, even by itself: are the columns, the units "
                              "and the start right?");
    return;
  }
  if (!q->bare_due.line || time->total == 0)
    return;
  if ((are_all_due_after(jobs, time->total) || header_has_phrase(title, "date")) &&
      are_all_serial_dates(jobs, time->per_unit))
    report_note(report_of(q),
                "the due date %s looks like a date that was saved as a number, and was taken as a "
                "time from 0: write the dates as YYYY-MM-DD, and give --start",
                q->bare_due.text);
  else if (time->total < INT64_MAX / FAR_DUE_RATIO &&
           are_all_due_after(jobs, FAR_DUE_RATIO * time->total))
    report_note(report_of(q),
                "every due date is over %d times the total length: are they in the same unit?",
                FAR_DUE_RATIO);
}

bool finish_quantities(struct quantities *q)
{
  bool own_units = q->builder->jobs->scale.clock || q->mixed_lengths;
  if (!start_availability(q) || !check_units(q) || !check_decimal_marks(q) ||
      !finish_dates(&q->dates, q->counts_seconds) ||
      !finish_scales(q->builder, own_units, q->counts_seconds) || !finish_availability(q))
    return false;
  if (own_units)
    choose_printed_unit(q);
  note_must_column(q);
  note_doubts(q);
  note_implausible(q);
  return true;
}
