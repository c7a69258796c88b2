/* Counts due dates from --start, and settles whether days, months or years come first. */
#include "base/tuning.h"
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

/* With --date-order ymd, a date that can be year first is nothing else. */
static struct date in_stated_order(const struct reader *reader, struct date date)
{
  if (reader->options->date_order == YEAR_FIRST && date.can_be_year_first)
    date_settle(&date, date.year_first);
  return date;
}

static bool is_only_year_first(const struct date *date)
{
  return date->can_be_year_first && !date->can_be_day_first && !date->can_be_month_first;
}

bool start_dates(struct reader *reader)
{
  const char *text = reader->options->start;
  enum date_order stated = (enum date_order)reader->options->date_order;
  reader->date_order = stated == YEAR_FIRST ? DATE_ORDER_AUTO : stated;
  if (!text)
    return true;
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  cell.date = in_stated_order(reader, cell.date);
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
  if (is_only_year_first(date) ||
      (!stated && date->can_be_year_first && date->year_first > day_of(date, DATE_ORDER_AUTO)))
    return refuse(reader->source.report, 0,
                  "--start %.60s could be year first: write it as YYYY-MM-DD", text);
  reader->start_has_day = cell.kind == CELL_DATE;
  reader->jobs->scale.has_zone = date->has_zone;
  reader->jobs->scale.zone = date->zone;
  reader->jobs->scale.start = day_of(date, reader->date_order) + time->digits;
  return true;
}

/* 27-01-04 is in doubt if only the year first keeps it from being overdue at the start. */
static bool check_year_first(struct reader *reader, const char *text, const struct date *date)
{
  int64_t start = reader->jobs->scale.start, usual = day_of(date, reader->date_order);
  if (!is_only_year_first(date) && (reader->options->date_order || !date->can_be_year_first ||
                                    date->year_first + SECONDS_PER_DAY <= start))
    return true;
  if (is_only_year_first(date) || usual + SECONDS_PER_DAY <= start)
    return REFUSE_ROW(reader,
                      "'%.60s' could be year first: give --date-order ymd, dmy or mdy, or write "
                      "YYYY-MM-DD",
                      text);
  if (date->year_first < usual)
    note_first(&reader->perhaps_year_first, reader->table.record.line, text);
  return true;
}

/* A date that can be read only one way settles the order for the whole file. */
static bool settle_order(struct reader *reader, const char *text, const struct date *date)
{
  if (!allows(date, reader->date_order))
    return REFUSE_ROW(reader, "'%.60s' cannot be %s first, as %s: write the dates as YYYY-MM-DD",
                      text, reader->date_order == DAY_FIRST ? "day" : "month",
                      reader->options->date_order == (int)reader->date_order
                          ? "--date-order says"
                          : "an earlier date is");
  if (date->can_be_day_first != date->can_be_month_first)
    reader->date_order = date->can_be_day_first ? DAY_FIRST : MONTH_FIRST;
  return true;
}

static int64_t zone_shift(struct reader *reader, const struct date *date)
{
  struct timescale *scale = &reader->jobs->scale;
  if (date->has_zone && !scale->has_zone) {
    report_note(reader->source.report, "--start has no time zone: it takes the first date's");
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

static bool keep_other_reading(struct reader *reader, const char *text, struct decimal seconds)
{
  note_first(&reader->first_ambiguous, reader->table.record.line, text);
  if (!source_reserve(&reader->source, &reader->ambiguous_dates,
                      (reader->ambiguous_count + 1) * sizeof(struct ambiguous_date)))
    return false;
  ((struct ambiguous_date *)reader->ambiguous_dates.items)[reader->ambiguous_count++] =
      (struct ambiguous_date){reader->jobs->count - 1, seconds};
  return true;
}

bool seconds_from_start(struct reader *reader, const char *text, const struct cell *cell,
                        struct decimal *seconds)
{
  int64_t start = reader->jobs->scale.start;
  if (cell->kind == CELL_CLOCK) {
    *seconds =
        later_by(&cell->number, -((start % SECONDS_PER_DAY + SECONDS_PER_DAY) % SECONDS_PER_DAY));
    return true;
  }
  if (!reader->start_has_day)
    return REFUSE_ROW(reader,
                      "the due date '%.60s' is a calendar date: say when work starts, like "
                      "--start \"2027-01-04 08:00\", and what lengths are in, like --unit hours",
                      text);
  struct date date = in_stated_order(reader, cell->date);
  if (!check_year_first(reader, text, &date) || !settle_order(reader, text, &date))
    return false;
  int64_t shift = zone_shift(reader, &date) - start + (date.has_time ? 0 : SECONDS_PER_DAY);
  *seconds = later_by(&date.time, day_of(&date, reader->date_order) + shift);
  return reader->date_order || !is_ambiguous(&date) ||
         keep_other_reading(reader, text, later_by(&date.time, date.month_first + shift));
}

bool is_at_or_before_start(struct reader *reader, const struct date *written)
{
  const struct date stated = in_stated_order(reader, *written), *date = &stated;
  if (is_only_year_first(date) || (!reader->options->date_order && date->can_be_year_first &&
                                   date->year_first > reader->jobs->scale.start))
    return false;
  enum date_order later = date->day_first > date->month_first ? DAY_FIRST : MONTH_FIRST;
  int64_t seconds = (date->time.digits + denominator(&date->time) - 1) / denominator(&date->time);
  int64_t day = day_of(date, reader->date_order ? reader->date_order : later);
  return reader->start_has_day &&
         day + seconds + zone_shift(reader, date) <= reader->jobs->scale.start;
}

/* Spreadsheet days, YYYYMMDD or Unix seconds, within ten years of the start. */
bool is_serial_date(const struct reader *reader, const struct decimal *number)
{
  enum { SERIAL_OF_1970 = 25569 }; /* in days; spreadsheets count from 1900 */
  int64_t start = reader->jobs->scale.start, value = number->digits / denominator(number);
  int64_t days = start / SECONDS_PER_DAY, year = 1970 + days / 365;
  return reader->start_has_day &&
         (llabs(value - SERIAL_OF_1970 - days) < NEARBY_DAYS || llabs(value / 10000 - year) < 10 ||
          llabs(value / SECONDS_PER_DAY - days) < NEARBY_DAYS);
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
  for (size_t i = 0; reader->date_order == MONTH_FIRST && i < reader->ambiguous_count; i++)
    if (!set_due(reader, ambiguous_date[i].job, &ambiguous_date[i].month_first, &units[SECONDS]))
      return false;
  jobs->scale.calendar = reader->start_has_day && reader->counts_seconds;
  if (reader->options->start && !reader->counts_seconds && jobs->count)
    report_note(reader->source.report, "--start is not used: no due date is a date or a time");
  if (reader->perhaps_year_first.line)
    report_note(reader->source.report,
                "'%s' was read with its year last: --date-order ymd changes that",
                reader->perhaps_year_first.text);
  return true;
}
