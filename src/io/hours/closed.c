/* Closed periods like 2027-01-06, 2027-03-26..2027-03-29 or "2027-01-08 12:00..2027-01-08 17:00". */
#include "io/columns/cell.h"
#include "io/hours/hours.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { DATE_SIZE = 80 }; /* holds any date */

static const char NO_DATE[] =
    "is no date like 2027-01-06, and no range like 2027-03-26..2027-03-29";

struct closure_reading {
  enum date_order order;
  struct source *source;
  struct buffer closures;
  int64_t count;
};

static bool parse_part(const char *text, size_t size, struct date *date)
{
  char copy[DATE_SIZE];
  if (size >= sizeof copy)
    return false;
  *(char *)mempcpy(copy, text, size) = '\0';
  return parse_date(trim(copy), date);
}

static bool parse_range(const char *text, size_t size, struct date *first, struct date *last)
{
  static const char *const marks[] = {"..", " to ", "--", "\xe2\x80\x93", "-", "/", ":"};
  for (size_t at = 0; at < size; at++)
    for (size_t k = 0; k < sizeof marks / sizeof *marks; k++) {
      size_t after = at + strlen(marks[k]);
      if (after < size && memcmp(text + at, marks[k], after - at) == 0 &&
          parse_part(text, at, first) && parse_part(text + after, size - after, last))
        return true;
    }
  return false;
}

/* A date with no time is closed from its start to its end. Returns null, or else what is wrong. */
static const char *parse_closure(const char *text, size_t size, enum date_order order,
                                 struct closure *closure)
{
  struct date first, last;
  bool is_range = size < 2 * DATE_SIZE && parse_range(text, size, &first, &last);
  if (!is_range && !parse_part(text, size, &first))
    return NO_DATE;
  last = is_range ? last : first;
  if (!day_in_order(&first, order, &closure->from) || !day_in_order(&last, order, &closure->to))
    return "could be another day: give --date-order, or write YYYY-MM-DD";
  if (first.has_zone || last.has_zone || first.time.places || last.time.places)
    return "has a time zone or a fraction of a second: write it as the clock of --start shows it";
  if (!is_range && first.has_time)
    return "is a moment: give a whole day, or a range like '2027-01-08 12:00..2027-01-08 17:00'";
  closure->from += first.time.digits;
  closure->to += last.has_time ? last.time.digits : SECONDS_PER_DAY;
  return closure->to > closure->from ? NULL : "ends before it starts";
}

static bool add_closure(struct closure_reading *reading, struct closure closure)
{
  if (!source_reserve(reading->source, &reading->closures,
                      (size_t)(reading->count + 1) * sizeof closure))
    return false;
  ((struct closure *)reading->closures.items)[reading->count++] = closure;
  return true;
}

/* In a row of a table, one cell may be the closure, if no other holds a date, a time or a number. */
static const char *parse_row(const struct record *row, enum date_order order,
                             struct closure *closure)
{
  const char *fault = NO_DATE;
  int values = 0;
  for (int i = 0; i < row->count; i++) {
    struct closure own;
    const char *own_fault = parse_closure(row->field[i], strlen(row->field[i]), order, &own);
    values += own_fault != NO_DATE || is_value(row->field[i]);
    if (own_fault != NO_DATE)
      fault = own_fault;
    if (!own_fault)
      *closure = own;
  }
  return values == 1 ? fault : NO_DATE;
}

/* A line may end in a comment. Lines with no digit above the first date are titles. */
static bool read_line(struct closure_reading *reading, const char *path, struct record *line,
                      bool has_dates)
{
  struct closure closure;
  *strchrnul(line->text, '#') = '\0';
  const char *text = trim(line->text);
  if (is_filler(text) || (!has_dates && !strpbrk(text, "0123456789")))
    return true;
  const char *fault = parse_closure(text, strlen(text), reading->order, &closure);
  for (const char *separator = ",;\t"; fault == NO_DATE && *separator; separator++) {
    if (!record_split(line, reading->source, text, *separator))
      return false;
    fault = parse_row(line, reading->order, &closure);
  }
  if (fault)
    return refuse(reading->source->report, 0, "--closed %.100s: line %" PRId64 ": '%.60s' %s", path,
                  line->line, text, fault);
  return add_closure(reading, closure);
}

static bool read_file(struct closure_reading *reading, const char *path)
{
  struct report *report = reading->source->report, own;
  struct source file;
  struct record line = {0};
  int64_t before = reading->count;
  bool read = source_open_file(&file, path, (struct encoding){0}, reading->source->budget, &own);
  if (read && file.is_zip)
    read = refuse(&own, 0, "this is a workbook: save the dates as text, one on each line");
  while (read && record_read(&line, &file, NO_SEPARATOR))
    read = read_line(reading, path, &line, reading->count > before);
  record_free(&line, file.budget);
  source_close(&file);
  if (own.stopped)
    return report_stop(report);
  if (*own.error)
    return refuse(report, 0, "--closed %.100s: %.400s", path, own.error);
  if (read && reading->count == before)
    report_note(report, "--closed %.100s has no dates", path);
  return read;
}

static bool read_text(struct closure_reading *reading, const char *text)
{
  struct closure closure;
  const char *fault = parse_closure(text, strlen(text), reading->order, &closure);
  if (!fault)
    return add_closure(reading, closure);
  if (fault == NO_DATE && access(text, F_OK) == 0)
    return read_file(reading, text);
  return refuse(reading->source->report, 0, "--closed '%.100s' %s%s", text, fault,
                fault == NO_DATE ? "; nor is it a file" : "");
}

bool read_closures(const struct text_list *texts, enum date_order order, struct source *source,
                   struct working_hours *hours)
{
  struct closure_reading reading = {.order = order, .source = source};
  while (texts && read_text(&reading, texts->text))
    texts = texts->next;
  hours->closure = reading.closures.items;
  hours->closures = reading.count;
  return !texts;
}
