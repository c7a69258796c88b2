#include "io/jobs/dates.h"

#include "base/tuning.h"

#include <stdlib.h>

/* A due date that was read day first, while the other order is still possible. */
struct ambiguous_date {
  int64_t job;
  struct decimal month_first; /* seconds from the start */
};

static struct report *report_of(const struct dates *dates)
{
  return dates->builder->source->report;
}

static int64_t current_line(const struct dates *dates)
{
  return dates->builder->table->record.line;
}

/* With --date-order ymd, a date that can be year first is nothing else. */
static struct date in_stated_order(const struct dates *dates, struct date date)
{
  if (dates->options->date_order == YEAR_FIRST && date.can_be_year_first)
    date_settle(&date, date.year_first);
  return date;
}

static bool is_only_year_first(const struct date *date)
{
  return date->can_be_year_first && !date->can_be_day_first && !date->can_be_month_first;
}

int64_t seconds_into_day(int64_t seconds)
{
  return (seconds % SECONDS_PER_DAY + SECONDS_PER_DAY) % SECONDS_PER_DAY;
}

bool start_dates(struct dates *dates)
{
  const char *text = dates->options->start;
  enum date_order stated = (enum date_order)dates->options->date_order;
  dates->order = stated == YEAR_FIRST ? DATE_ORDER_AUTO : stated;
  if (!text)
    return true;
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  cell.date = in_stated_order(dates, cell.date);
  const struct date *date = &cell.date;
  const struct decimal *time = cell.kind == CELL_DATE ? &date->time : &cell.number;
  if ((cell.kind != CELL_DATE && cell.kind != CELL_CLOCK) || time->places || time->negative)
    return refuse(report_of(dates), 0,
                  "--start takes a date, to the second at most, as \"YYYY-MM-DD HH:MM\", not "
                  "'%.60s'",
                  text);
  if (is_ambiguous(date) && !dates->order)
    return refuse(report_of(dates), 0,
                  "--start %.60s could be day or month first: write it as YYYY-MM-DD", text);
  if (is_only_year_first(date) ||
      (!stated && date->can_be_year_first && date->year_first > day_of(date, DATE_ORDER_AUTO)))
    return refuse(report_of(dates), 0, "--start %.60s could be year first: write it as YYYY-MM-DD",
                  text);
  dates->start_has_day = cell.kind == CELL_DATE;
  dates->builder->jobs->scale.has_zone = date->has_zone;
  dates->builder->jobs->scale.zone = date->zone;
  dates->builder->jobs->scale.start = day_of(date, dates->order) + time->digits;
  return true;
}

/* 27-01-04 is in doubt if only the year first keeps it from being overdue at the start. */
static bool check_year_first(struct dates *dates, const char *text, const struct date *date)
{
  int64_t start = dates->builder->jobs->scale.start, usual = day_of(date, dates->order);
  if (!is_only_year_first(date) && (dates->options->date_order || !date->can_be_year_first ||
                                    date->year_first + SECONDS_PER_DAY <= start))
    return true;
  if (is_only_year_first(date) || usual + SECONDS_PER_DAY <= start)
    return REFUSE_ROW(dates->builder->table,
                      "'%.60s' could be year first: give --date-order ymd, dmy or mdy, or write "
                      "YYYY-MM-DD",
                      text);
  if (date->year_first < usual)
    note_first(&dates->perhaps_year_first, current_line(dates), text);
  return true;
}

/* A date that can be read only one way settles the order for the whole file. */
static bool settle_order(struct dates *dates, const char *text, const struct date *date)
{
  if (!allows_order(date, dates->order))
    return REFUSE_ROW(dates->builder->table,
                      "'%.60s' cannot be %s first, as %s: write the dates as YYYY-MM-DD", text,
                      dates->order == DAY_FIRST ? "day" : "month",
                      dates->options->date_order == (int)dates->order ? "--date-order says"
                                                                      : "an earlier date is");
  if (date->can_be_day_first != date->can_be_month_first)
    dates->order = date->can_be_day_first ? DAY_FIRST : MONTH_FIRST;
  return true;
}

static int64_t zone_shift(struct dates *dates, const struct date *date)
{
  struct timescale *scale = &dates->builder->jobs->scale;
  if (date->has_zone && !scale->has_zone) {
    report_note(report_of(dates), "--start has no time zone: it takes the first date's");
    scale->has_zone = true;
    scale->zone = date->zone;
  }
  return date->has_zone ? scale->zone - date->zone : 0;
}

/* The digits that an inexact number lacks add to its size, whatever its sign. */
static struct decimal later_by(const struct decimal *time, int64_t seconds)
{
  int64_t digits =
      (time->negative ? -time->digits - time->inexact : time->digits) + seconds * denominator(time);
  return (struct decimal){.digits = llabs(digits) - (digits < 0 && time->inexact),
                          .places = time->places,
                          .negative = digits < 0,
                          .inexact = time->inexact};
}

static bool keep_other_reading(struct dates *dates, const char *text, struct decimal seconds)
{
  note_first(&dates->first_ambiguous, current_line(dates), text);
  if (!source_reserve(dates->builder->source, &dates->ambiguous,
                      (dates->ambiguous_count + 1) * sizeof(struct ambiguous_date)))
    return false;
  ((struct ambiguous_date *)dates->ambiguous.items)[dates->ambiguous_count++] =
      (struct ambiguous_date){dates->builder->jobs->count - 1, seconds};
  return true;
}

bool seconds_from_start(struct dates *dates, const char *text, const struct cell *cell,
                        struct decimal *seconds)
{
  int64_t start = dates->builder->jobs->scale.start;
  if (cell->kind == CELL_CLOCK) {
    note_first(&dates->time_of_day, current_line(dates), text);
    dates->has_late_clock |= !is_time_of_day(text);
    *seconds = later_by(&cell->number, -seconds_into_day(start));
    return true;
  }
  if (!dates->start_has_day)
    return REFUSE_ROW(dates->builder->table,
                      "the due date '%.60s' is a calendar date: say when work starts, with "
                      "--start \"YYYY-MM-DD HH:MM\"",
                      text);
  struct date date = in_stated_order(dates, cell->date);
  if (!check_year_first(dates, text, &date) || !settle_order(dates, text, &date))
    return false;
  bool is_midnight = date.has_time && date.time.digits == 0 && !date.time.inexact;
  if (is_midnight)
    note_first(&dates->midnight, current_line(dates), text);
  dates->has_other_times |= date.has_time && !is_midnight;
  bool means_whole_day = !date.has_time || (is_midnight && dates->options->end_of_day);
  if (means_whole_day && !date.has_zone && !mark_job(dates->builder, &dates->builder->due_by_day))
    return false;
  int64_t shift = zone_shift(dates, &date) - start + (means_whole_day ? SECONDS_PER_DAY : 0);
  *seconds = later_by(&date.time, day_of(&date, dates->order) + shift);
  return dates->order || !is_ambiguous(&date) ||
         keep_other_reading(dates, text, later_by(&date.time, date.month_first + shift));
}

bool is_at_or_before_start(struct dates *dates, const struct date *written)
{
  const struct date stated = in_stated_order(dates, *written), *date = &stated;
  if (is_only_year_first(date) || (!dates->options->date_order && date->can_be_year_first &&
                                   date->year_first > dates->builder->jobs->scale.start))
    return false;
  enum date_order later = date->day_first > date->month_first ? DAY_FIRST : MONTH_FIRST;
  int64_t seconds = (date->time.digits + denominator(&date->time) - 1) / denominator(&date->time);
  int64_t day = day_of(date, dates->order ? dates->order : later);
  return dates->start_has_day &&
         day + seconds + zone_shift(dates, date) <= dates->builder->jobs->scale.start;
}

/* Whether a number is within so many days of a day since 1970: as a spreadsheet's days, as YYYYMMDD, or as
   the seconds, milliseconds, microseconds or nanoseconds since 1970. */
static bool is_near_day(int64_t number, int64_t day, int64_t days)
{
  bool is_near = llabs(number - SERIAL_OF_1970 - day) < days ||
                 llabs(number / 10000 - 1970 - day / 365) < days / 365;
  for (int64_t since_1970 = number / SECONDS_PER_DAY; since_1970 > 0; since_1970 /= 1000)
    is_near |= llabs(since_1970 - day) < days;
  return is_near;
}

bool is_serial_date(const struct dates *dates, const struct decimal *number)
{
  int64_t day = dates->builder->jobs->scale.start / SECONDS_PER_DAY;
  return dates->start_has_day &&
         is_near_day(number->digits / denominator(number), day, NEARBY_DAYS);
}

bool could_be_serial_date(int64_t number)
{
  enum { DAY_OF_2050 = 29220, HALF_CENTURY = 18263 };
  return number > 0 && is_near_day(number, DAY_OF_2050, HALF_CENTURY);
}

static void note_times(const struct dates *dates)
{
  struct report *report = report_of(dates);
  if (dates->midnight.line && !dates->has_other_times && !dates->options->end_of_day)
    report_note(report,
                "every due date with a time, such as '%s', is at 00:00, which is the start of that "
                "day: --end-of-day gives each job the whole day",
                dates->midnight.text);
  if (dates->options->end_of_day && !dates->midnight.line)
    report_note(report, "--end-of-day is not used: no due date is at 00:00");
  if (dates->time_of_day.line && !dates->has_late_clock && !dates->options->start)
    report_note(report,
                "the due date '%s' was counted from 0:00: if it is a time of day, say when work "
                "starts with --start HH:MM",
                dates->time_of_day.text);
}

bool finish_dates(struct dates *dates, bool counts_seconds)
{
  struct job_list *jobs = dates->builder->jobs;
  if (dates->ambiguous_count && !dates->order)
    return refuse(report_of(dates), dates->first_ambiguous.line,
                  "'%s' could be day or month first: give --date-order dmy or mdy, or write "
                  "YYYY-MM-DD",
                  dates->first_ambiguous.text);
  const struct ambiguous_date *ambiguous_date = dates->ambiguous.items;
  for (size_t i = 0; dates->order == MONTH_FIRST && i < dates->ambiguous_count; i++)
    if (!set_due(dates->builder, ambiguous_date[i].job, &ambiguous_date[i].month_first,
                 &units[SECONDS]))
      return false;
  jobs->scale.calendar = dates->start_has_day && counts_seconds;
  if (dates->options->start && !counts_seconds && jobs->count)
    report_note(report_of(dates), "--start is not used: no due date is a date or a time");
  if (dates->perhaps_year_first.line)
    report_note(report_of(dates), "'%s' was read with its year last: --date-order ymd changes that",
                dates->perhaps_year_first.text);
  note_times(dates);
  return true;
}
