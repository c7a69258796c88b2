/* Lengths and due dates are whole ticks on one scale. It starts as the file's unit. A tenth, or the
   first H:MM or date, makes it finer, and what has been read is multiplied to match. */
#include "io/jobs/reader.h"

#include <inttypes.h>
#include <string.h>

enum { MILLION = 1000000 };

int64_t due_times(int64_t due, int64_t factor)
{
  int64_t product;
  if (__builtin_mul_overflow(due, factor, &product) || product < -DUE_NEVER)
    return due < 0 ? -DUE_NEVER : DUE_NEVER;
  return product;
}

int64_t due_plus(int64_t due, int64_t shift)
{
  int64_t sum;
  if (due == DUE_NEVER || due == -DUE_NEVER || __builtin_add_overflow(due, shift, &sum) ||
      sum < -DUE_NEVER)
    return due < 0 ? -DUE_NEVER : DUE_NEVER;
  return sum;
}

bool refuse_total(struct reader *reader, enum role role)
{
  return REFUSE_ROW(reader,
                    "the %ss add up to more than 2^62, counted in the file's smallest step: use a "
                    "larger unit, or fewer decimal places",
                    role_names[role]);
}

static bool refine(struct reader *reader, int64_t factor)
{
  struct job_list *jobs = reader->jobs;
  if (reader->total > ONTIME_MAX_TOTAL / factor)
    return refuse_total(reader, ROLE_LENGTH);
  reader->total *= factor;
  jobs->scale.per_unit *= factor;
  jobs->scale.per_second *= factor;
  for (int64_t j = 0; j < jobs->count; j++) {
    jobs->length[j] *= factor;
    jobs->due[j] = due_times(jobs->due[j], factor);
  }
  return true;
}

static bool count_seconds(struct reader *reader)
{
  struct timescale *scale = &reader->jobs->scale;
  if (scale->per_second)
    return true;
  const struct unit *unit = reader->unit ? reader->unit : unit_named("hours");
  if (!unit->microseconds)
    return REFUSE_ROW(reader,
                      "%s have no fixed length, so they do not go with dates or H:MM: "
                      "give the lengths in hours or days",
                      unit->name);
  scale->unit = unit->name;
  int64_t per_unit = scale->per_unit;
  if (unit->microseconds < MILLION) {
    scale->per_second = per_unit * (MILLION / unit->microseconds);
    return true;
  }
  bool refined = refine(reader, unit->microseconds / MILLION);
  scale->per_second = per_unit;
  return refined;
}

/* `per` points to the ticks in one of the number's units. The result stops at DUE_NEVER. */
static bool to_ticks(struct reader *reader, const struct decimal *number, const int64_t *per,
                     int64_t *ticks)
{
  while (*per % denominator(number) != 0)
    if (!refine(reader, 10))
      return false;
  *ticks = number->huge ? DUE_NEVER : due_times(number->digits, *per / denominator(number));
  *ticks = number->negative ? -*ticks : *ticks;
  return true;
}

/* The mark to read 1,250 with: the flag's, or the one shown so far, or the usual one for the
   separator. */
static enum decimal_mark likely_mark(const struct reader *reader)
{
  if (reader->options->decimal)
    return (enum decimal_mark)reader->options->decimal;
  if (reader->shown[DECIMAL_COMMA].line)
    return DECIMAL_COMMA;
  return reader->shown[DECIMAL_POINT].line || reader->layout.separator == ',' ? DECIMAL_POINT
                                                                              : DECIMAL_AUTO;
}

static bool take_cell(struct reader *reader, enum role role, const char *text, struct cell *cell)
{
  static const char *const forms[] = {[ROLE_LENGTH] = "12, 1.5 or 1:30",
                                      [ROLE_DUE] = "12, 1.5, 1:30 or 2027-01-04 13:00",
                                      [ROLE_WEIGHT] = "12 or 1.5"};
  static const enum cell_kind last_allowed[] = {
      [ROLE_LENGTH] = CELL_CLOCK, [ROLE_DUE] = CELL_DATE, [ROLE_WEIGHT] = CELL_NUMBER};
  const char *name = role_names[role];
  *cell = parse_cell(text, likely_mark(reader));
  if (!*skip_blanks(text))
    return REFUSE_ROW(reader, "the job has no %s: fill it in, or remove the row", name);
  if (cell->kind == CELL_TEXT || cell->kind > last_allowed[role])
    return REFUSE_ROW(reader, "cannot read the %s '%.60s': write it like %s", name, text,
                      forms[role]);
  struct decimal *number = &cell->number;
  if (number->negative && role != ROLE_DUE)
    return REFUSE_ROW(reader, "the %s %.60s is negative: it must be 0 or more", name, text);
  if (cell->shown)
    note_first(&reader->shown[cell->shown], reader->record.line, text);
  if (cell->assumed && (reader->layout.separator != ',' || strchr(text, ',')))
    note_first(&reader->assumed[cell->assumed], reader->record.line, text);
  /* Rounding must never let a job seem on time that is not. */
  if (number->inexact) {
    note_first(&reader->rounded, reader->record.line, text);
    number->digits += role != ROLE_DUE || number->negative;
    number->inexact = false;
  }
  return true;
}

bool take_length(struct reader *reader, const char *text, int64_t *length)
{
  struct timescale *scale = &reader->jobs->scale;
  struct cell cell;
  if (!take_cell(reader, ROLE_LENGTH, text, &cell))
    return false;
  if (cell.kind == CELL_CLOCK) {
    scale->clock = true;
    return count_seconds(reader) && to_ticks(reader, &cell.number, &scale->per_second, length);
  }
  if (cell.number.digits)
    note_first(&reader->bare_length, reader->record.line, text);
  return to_ticks(reader, &cell.number, &scale->per_unit, length);
}

static bool check_bare_due(struct reader *reader, const char *text, const struct decimal *number)
{
  if (number->digits)
    note_first(&reader->bare_due, reader->record.line, text);
  if (reader->units_clash)
    return refuse(reader->source.report, reader->layout.header_line,
                  "the columns are in different units, lengths in %s and due dates in %s: convert "
                  "one of them",
                  reader->unit->name, reader->layout.header.unit[ROLE_DUE]->name);
  if (is_serial_date(reader, number))
    return REFUSE_ROW(
        reader,
        "the due date %.60s looks like a date that was saved as a number: write it as "
        "YYYY-MM-DD, or leave out --start",
        text);
  return true;
}

bool take_due(struct reader *reader, const char *text)
{
  struct job_list *jobs = reader->jobs;
  int64_t *due = &jobs->due[jobs->count - 1];
  struct cell cell;
  struct decimal seconds;
  if (!take_cell(reader, ROLE_DUE, text, &cell))
    return false;
  if (cell.kind == CELL_NUMBER)
    return check_bare_due(reader, text, &cell.number) &&
           to_ticks(reader, &cell.number, &jobs->scale.per_unit, due);
  return seconds_from_start(reader, text, &cell, &seconds) && count_seconds(reader) &&
         to_ticks(reader, &seconds, &jobs->scale.per_second, due);
}

bool take_weight(struct reader *reader, const char *text)
{
  struct job_list *jobs = reader->jobs;
  struct cell cell;
  if (!take_cell(reader, ROLE_WEIGHT, text, &cell))
    return false;
  for (; jobs->weight_per_unit < denominator(&cell.number); jobs->weight_per_unit *= 10) {
    if (reader->total_weight > ONTIME_MAX_TOTAL / 10)
      return refuse_total(reader, ROLE_WEIGHT);
    reader->total_weight *= 10;
    for (int64_t j = 0; j < jobs->count - 1; j++)
      jobs->weight[j] *= 10;
  }
  int64_t weight = due_times(cell.number.digits, jobs->weight_per_unit / denominator(&cell.number));
  if (cell.number.huge || weight > ONTIME_MAX_TOTAL - reader->total_weight)
    return refuse_total(reader, ROLE_WEIGHT);
  reader->total_weight += jobs->weight[jobs->count - 1] = weight;
  return true;
}

bool check_release(struct reader *reader, const char *text)
{
  if (!*text)
    return true;
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  const struct decimal *number = &cell.number;
  if (cell.kind == CELL_DATE
          ? is_at_or_before_start(reader, &cell.date)
          : cell.kind != CELL_TEXT && (number->negative || (!number->digits && !number->inexact)))
    return true;
  return REFUSE_ROW(reader,
                    "the job is released at '%.60s', and release dates make a different problem: "
                    "--ignore-release takes every job as ready at the start",
                    text);
}

bool start_ticks(struct reader *reader)
{
  const char *flag = reader->options->unit;
  const struct unit *const *stated = reader->layout.header.unit;
  const struct unit *unit = flag ? unit_named(flag) : stated[ROLE_LENGTH];
  if (flag && !unit)
    return refuse(reader->source.report, 0,
                  "--unit takes seconds, minutes, hours, days, weeks, ms or us, not '%.60s'", flag);
  if (stated[ROLE_LENGTH] && stated[ROLE_LENGTH] != unit)
    return refuse(
        reader->source.report, reader->layout.header_line,
        "the header has lengths in %s, a different unit from --unit %.60s: leave that out",
        stated[ROLE_LENGTH]->name, flag);
  reader->unit_is_lengths = unit;
  reader->units_clash = unit && stated[ROLE_DUE] && stated[ROLE_DUE] != unit;
  reader->unit = unit ? unit : stated[ROLE_DUE];
  reader->jobs->scale.unit = reader->unit ? reader->unit->name : NULL;
  return start_dates(reader);
}

static bool check_decimal_marks(struct reader *reader)
{
  for (int mark = DECIMAL_POINT; mark <= DECIMAL_COMMA && !reader->options->decimal; mark++) {
    const struct first_seen *assumed = &reader->assumed[mark];
    int other = DECIMAL_POINT + DECIMAL_COMMA - mark;
    char separator = reader->layout.separator;
    bool contradicted = reader->shown[other].line || reader->assumed[other].line;
    bool usual = mark == DECIMAL_POINT || separator == ';';
    if (!assumed->line || (reader->shown[mark].line && !contradicted))
      continue;
    if (contradicted || !usual)
      return refuse(
          reader->source.report, assumed->line,
          "'%s' could be thousands or a fraction: give --decimal point or --decimal comma",
          assumed->text);
    if (separator == ';' || separator == ',')
      report_note(reader->source.report,
                  "'%s' on line %" PRId64 " was read with a decimal %s: --decimal %s changes that",
                  assumed->text, assumed->line, decimal_names[mark], decimal_names[other]);
  }
  return true;
}

static bool prints_exactly(const struct job_list *jobs)
{
  int64_t step = jobs->scale.per_unit;
  for (int place = 0; place < MAX_PLACES; place++)
    step /= (step % 2 ? 1 : 2) * (step % 5 ? 1 : 5);
  for (int64_t j = 0; step > 1 && j < jobs->count; j++)
    if (jobs->length[j] % step != 0)
      return false;
  return true;
}

/* 0:20 is no exact decimal of an hour, so such lists are answered in a smaller unit. */
static void choose_printed_unit(struct reader *reader)
{
  static const char *const smaller[] = {"minutes", "seconds"};
  struct timescale *scale = &reader->jobs->scale;
  const char *own = scale->unit;
  for (int i = 0; i < 2 && !prints_exactly(reader->jobs); i++) {
    scale->unit = smaller[i];
    scale->per_unit = scale->per_second * (unit_named(smaller[i])->microseconds / MILLION);
  }
  if (scale->unit != own)
    report_note(reader->source.report, "plain figures are in %s, since in %s they are not exact",
                scale->unit, own);
}

bool finish_ticks(struct reader *reader)
{
  const struct timescale *scale = &reader->jobs->scale;
  const struct first_seen *bare =
      reader->bare_length.line ? &reader->bare_length : &reader->bare_due;
  bool known = reader->bare_length.line ? reader->unit_is_lengths : reader->unit != NULL;
  if (scale->per_second && bare->line && !known)
    return refuse(reader->source.report, bare->line,
                  "beside dates or H:MM times, '%s' needs a unit: give it, like --unit hours",
                  bare->text);
  if (!check_decimal_marks(reader) || !finish_dates(reader))
    return false;
  if (scale->clock)
    choose_printed_unit(reader);
  if (reader->rounded.line)
    report_note(reader->source.report,
                "past six decimal places, as in '%s' on line %" PRId64
                ", lengths are rounded up and due dates down",
                reader->rounded.text, reader->rounded.line);
  return true;
}
