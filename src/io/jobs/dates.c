#include "io/jobs/reader.h"

#include <stdlib.h>

static bool is_ambiguous(const struct date *date)
{
  return date->can_be_day_first && date->can_be_month_first && date->day_first != date->month_first;
}

static bool allows(const struct date *date, enum date_order order)
{
  return order == DATE_ORDER_AUTO ||
         (order == DAY_FIRST ? date->can_be_day_first : date->can_be_month_first);
}

static int64_t day_of(const struct date *date, enum date_order order)
{
  bool month_first = date->can_be_month_first && (order == MONTH_FIRST || !date->can_be_day_first);
  return month_first ? date->month_first : date->day_first;
}

bool start_dates(struct reader *reader)
{
  const char *text = reader->options->start;
  reader->date_order = (enum date_order)reader->options->date_order;
  if (!text)
    return true;
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  const struct date *date = &cell.date;
  const struct decimal *time = cell.kind == CELL_DATE ? &date->time : &cell.number;
  if ((cell.kind != CELL_DATE && cell.kind != CELL_CLOCK) || time->places || time->negative)
    return refuse(reader->source.report, 0,
                  "--start takes a date, to the second at most, like \"2027-01-04 08:00\", not "
                  "'%.60s'",
                  text);
  if (is_ambiguous(date) && !reader->date_order)
    return refuse(reader->source.report, 0,
                  "--start %.60s could be day or month first: write it as YYYY-MM-DD", text);
  reader->start_has_day = cell.kind == CELL_DATE;
  reader->has_zone = date->has_zone;
  reader->zone = date->zone;
  reader->jobs->scale.start = day_of(date, reader->date_order) + time->digits;
  return true;
}

/* A date that can be read only one way settles the order for the whole file. */
static bool settle_order(struct reader *reader, const char *text, const struct date *date)
{
  if (!allows(date, reader->date_order))
    return REFUSE_ROW(reader, "'%.60s' cannot be %s first, as %s: write the dates as YYYY-MM-DD",
                      text, reader->date_order == DAY_FIRST ? "day" : "month",
                      reader->options->date_order ? "--date-order says" : "an earlier date is");
  if (date->can_be_day_first != date->can_be_month_first)
    reader->date_order = date->can_be_day_first ? DAY_FIRST : MONTH_FIRST;
  if (reader->date_order || !is_ambiguous(date))
    return true;
  note_first(&reader->first_ambiguous, reader->record.line, text);
  if (!source_reserve(&reader->source, &reader->ambiguous_dates,
                      (reader->ambiguous_count + 1) * sizeof(struct ambiguous_date)))
    return false;
  ((struct ambiguous_date *)reader->ambiguous_dates.items)[reader->ambiguous_count++] =
      (struct ambiguous_date){reader->jobs->count - 1, date->month_first - date->day_first};
  return true;
}

static int64_t zone_shift(struct reader *reader, const struct date *date)
{
  if (date->has_zone && !reader->has_zone) {
    report_note(reader->source.report, "--start has no time zone: it takes the first date's");
    reader->has_zone = true;
    reader->zone = date->zone;
  }
  return date->has_zone ? reader->zone - date->zone : 0;
}

bool seconds_from_start(struct reader *reader, const char *text, const struct cell *cell,
                        struct decimal *seconds)
{
  const struct date *date = &cell->date;
  int64_t start = reader->jobs->scale.start;
  int64_t midnight = -((start % SECONDS_PER_DAY + SECONDS_PER_DAY) % SECONDS_PER_DAY);
  *seconds = cell->kind == CELL_DATE ? date->time : cell->number;
  if (cell->kind == CELL_DATE) {
    if (!reader->start_has_day)
      return REFUSE_ROW(reader,
                        "the due date '%.60s' is a calendar date: say when work starts, like "
                        "--start \"2027-01-04 08:00\", and what lengths are in, like --unit hours",
                        text);
    if (!settle_order(reader, text, date))
      return false;
    midnight = day_of(date, reader->date_order) + zone_shift(reader, date) - start +
               (date->has_time ? 0 : SECONDS_PER_DAY);
  }
  /* Digits past the last place only ever make a due date later, so they can be dropped. */
  int64_t digits = (seconds->negative ? -seconds->digits - seconds->inexact : seconds->digits) +
                   midnight * denominator(seconds);
  if (seconds->inexact)
    note_first(&reader->rounded, reader->record.line, text);
  *seconds = (struct decimal){llabs(digits), seconds->places, .negative = digits < 0};
  return true;
}

bool is_at_or_before_start(struct reader *reader, const struct date *date)
{
  enum date_order later = date->day_first > date->month_first ? DAY_FIRST : MONTH_FIRST;
  int64_t seconds = (date->time.digits + denominator(&date->time) - 1) / denominator(&date->time);
  return reader->start_has_day && day_of(date, reader->date_order ? reader->date_order : later) +
                                          seconds + zone_shift(reader, date) <=
                                      reader->jobs->scale.start;
}

/* Spreadsheet days, YYYYMMDD or Unix seconds, within ten years of the start: a span that is chosen,
   not measured. */
bool is_serial_date(const struct reader *reader, const struct decimal *number)
{
  enum { SERIAL_OF_1970 = 25569, TEN_YEARS = 3653 }; /* in days; spreadsheets count from 1900 */
  int64_t start = reader->jobs->scale.start, value = number->digits / denominator(number);
  int64_t days = start / SECONDS_PER_DAY, year = 1970 + days / 365;
  return reader->start_has_day &&
         (llabs(value - SERIAL_OF_1970 - days) < TEN_YEARS || llabs(value / 10000 - year) < 10 ||
          llabs(value / SECONDS_PER_DAY - days) < TEN_YEARS);
}

bool finish_dates(struct reader *reader)
{
  struct job_list *jobs = reader->jobs;
  if (reader->ambiguous_count && !reader->date_order)
    return refuse(reader->source.report, reader->first_ambiguous.line,
                  "'%s' could be day or month first: give --date-order dmy or mdy, or write "
                  "YYYY-MM-DD",
                  reader->first_ambiguous.text);
  const struct ambiguous_date *ambiguous_date = reader->ambiguous_dates.items;
  for (size_t i = 0; reader->date_order == MONTH_FIRST && i < reader->ambiguous_count; i++) {
    int64_t *due = &jobs->due[ambiguous_date[i].job];
    *due = due_plus(*due, due_times(ambiguous_date[i].seconds_later, jobs->scale.per_second));
  }
  jobs->scale.calendar = reader->start_has_day && jobs->scale.per_second;
  if (reader->options->start && !jobs->scale.per_second && jobs->count)
    report_note(reader->source.report, "--start is not used: no due date is a date or a time");
  return true;
}
