/* Reads a job's cells as quantities: each a number, and the unit that it is in. */
#include "base/tuning.h"
#include "io/jobs/reader.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *cell_at(const struct reader *reader, int field)
{
  return record_field(&reader->table.record, field);
}

static void note_here(const struct reader *reader, struct first_seen *first_seen, const char *text)
{
  note_first(first_seen, reader->table.record.line, text);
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
  static const char *const forms[] = {[ROLE_LENGTH] = "12, 1.5, 1:30 or 2h 30m",
                                      [ROLE_DUE] = "12, 1.5, 1:30, 3 days or 2027-01-04 13:00",
                                      [ROLE_WEIGHT] = "12 or 1.5"};
  static const enum cell_kind last_allowed[] = {
      [ROLE_LENGTH] = CELL_CLOCK, [ROLE_DUE] = CELL_DATE, [ROLE_WEIGHT] = CELL_NUMBER};
  const char *name = role_names[role];
  *cell = parse_cell(text, likely_mark(reader));
  if (!*text)
    return REFUSE_ROW(reader, "the job has no %s: fill it in, or remove the row", name);
  if (*text == '=')
    return REFUSE_ROW(reader,
                      "the %s is the formula '%.60s', with no value: open the file in a "
                      "spreadsheet program, and save it",
                      name, text);
  if (cell->kind == CELL_TEXT || cell->kind > last_allowed[role])
    return REFUSE_ROW(reader, "cannot read the %s '%.60s': write it like %s", name, text,
                      forms[role]);
  if (cell->number.negative && role != ROLE_DUE)
    return REFUSE_ROW(reader, "the %s %.60s is negative: it must be 0 or more", name, text);
  if (cell->shown && (!reader->table.typed || cell->shown == DECIMAL_COMMA))
    note_here(reader, &reader->shown[cell->shown], text);
  if (cell->assumed && (reader->layout.separator != ',' || strchr(text, ',')))
    note_here(reader, &reader->assumed[cell->assumed], text);
  if (cell->denoised && !reader->table.has_margins)
    note_here(reader, &reader->denoised, text);
  return true;
}

/* The row's unit in a column of units, or null. */
static const struct unit *unit_in_row(struct reader *reader, enum role role)
{
  enum role column = role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT;
  struct unit_column *seen = &reader->unit_column[role];
  const char *text = cell_at(reader, reader->layout.header.field[column]);
  const struct unit *unit = *text ? unit_in(text) : NULL;
  if (unit) {
    seen->mixed |= seen->first && seen->first != unit;
    if (!seen->first)
      seen->first = unit;
  } else if (*text) {
    note_here(reader, &seen->unknown, text);
    seen->mixed |= reader->layout.header.match[column] > WEAK &&
                   strncasecmp(text, seen->unknown.text, sizeof seen->unknown.text - 1) != 0;
  }
  return unit;
}

static bool refuse_no_fixed_length(struct reader *reader, const struct unit *unit)
{
  return REFUSE_ROW(reader,
                    "%s have no fixed length, so they do not go with dates, H:MM or other units: "
                    "give the times in hours or days",
                    unit->name);
}

/* Readies the list for a number in that unit. The first unit to be seen becomes the list's. */
static bool admit_unit(struct reader *reader, const struct unit *unit)
{
  if (!reader->unit)
    set_unit(reader, unit);
  if (same_unit(unit, reader->unit))
    return true;
  reader->converted = true;
  return (unit->microseconds && reader->unit->microseconds) ||
         refuse_no_fixed_length(reader, unit->microseconds ? reader->unit : unit);
}

static bool count_seconds(struct reader *reader)
{
  if (reader->counts_seconds)
    return true;
  if (!reader->unit)
    set_unit(reader, &units[HOURS]);
  reader->counts_seconds = true;
  return admit_unit(reader, &units[SECONDS]) && make_whole(reader, &units[SECONDS]);
}

/* `unit` is what the column's header states. */
static bool take_part_of_length(struct reader *reader, int field, const struct unit *unit)
{
  const char *text = cell_at(reader, field);
  struct cell cell;
  if (is_missing(text)) {
    note_here(reader, &reader->empty_part, record_field(&reader->layout.titles, field));
    return true;
  }
  if (!take_cell(reader, ROLE_LENGTH, text, &cell))
    return false;
  if (cell.kind != CELL_NUMBER) {
    reader->jobs->scale.clock = true;
    return count_seconds(reader) && add_length(reader, &cell.number, &units[SECONDS]);
  }
  const struct unit *own = unit_in_row(reader, ROLE_LENGTH);
  if (!own && cell.number.digits)
    note_here(reader, &reader->bare_length, text);
  if (own && (!unit || field == reader->layout.header.field[ROLE_LENGTH]))
    unit = own;
  if (unit &&
      (!admit_unit(reader, unit) || (!same_unit(unit, reader->unit) && !count_seconds(reader))))
    return false;
  reader->mixed_lengths |= unit && !same_unit(unit, reader->unit);
  return add_length(reader, &cell.number, unit);
}

bool take_length(struct reader *reader)
{
  const struct header *header = &reader->layout.header;
  const struct added_columns *added = &header->added[ROLE_LENGTH];
  bool taken = take_part_of_length(reader, header->field[ROLE_LENGTH], header->unit[ROLE_LENGTH]);
  for (int i = 0; taken && i < added->count; i++)
    taken = take_part_of_length(reader, added->field[i], added->unit[i]);
  return taken;
}

static bool take_bare_due(struct reader *reader, const char *text, const struct decimal *number)
{
  const struct unit *unit = unit_in_row(reader, ROLE_DUE);
  if (!unit && number->digits)
    note_here(reader, &reader->bare_due, text);
  unit = unit ? unit : reader->layout.header.unit[ROLE_DUE];
  if (is_serial_date(reader, number))
    return REFUSE_ROW(
        reader,
        "the due date %.60s looks like a date that was saved as a number: write it as "
        "YYYY-MM-DD, or leave out --start",
        text);
  return (!unit || admit_unit(reader, unit)) &&
         set_due(reader, reader->jobs->count - 1, number, unit);
}

/* The text of the due date, joined to its time of day if the time has a column of its own. */
static const char *due_text(const struct reader *reader, char joined[HEADER_KEY_SIZE])
{
  const struct header *header = &reader->layout.header;
  const char *date = cell_at(reader, header->field[ROLE_DUE]);
  const struct added_columns *added = &header->added[ROLE_DUE];
  if (!added->count || is_missing(cell_at(reader, added->field[0])))
    return date;
  snprintf(joined, HEADER_KEY_SIZE, "%s %s", date, cell_at(reader, added->field[0]));
  return joined;
}

bool take_due(struct reader *reader)
{
  char joined[HEADER_KEY_SIZE];
  const char *text = due_text(reader, joined);
  struct cell cell;
  if (!take_cell(reader, ROLE_DUE, text, &cell))
    return false;
  if (text == joined && cell.kind != CELL_DATE)
    return REFUSE_ROW(reader, "'%.60s' is not a date and its time, which is what d=DATE+TIME joins",
                      text);
  if (cell.kind == CELL_NUMBER)
    return take_bare_due(reader, text, &cell.number);
  struct decimal seconds = cell.number;
  return (cell.kind == CELL_DURATION || seconds_from_start(reader, text, &cell, &seconds)) &&
         count_seconds(reader) &&
         set_due(reader, reader->jobs->count - 1, &seconds, &units[SECONDS]);
}

bool take_weight(struct reader *reader)
{
  struct cell cell;
  return take_cell(reader, ROLE_WEIGHT, cell_at(reader, reader->layout.header.field[ROLE_WEIGHT]),
                   &cell) &&
         add_weight(reader, &cell.number);
}

bool check_release(struct reader *reader)
{
  const char *text = cell_at(reader, reader->layout.header.field[ROLE_RELEASE]);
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

bool start_quantities(struct reader *reader)
{
  const struct header *header = &reader->layout.header;
  const struct added_columns *added = &header->added[ROLE_LENGTH];
  const char *flag = reader->options->unit;
  const struct unit *stated = header->unit[ROLE_LENGTH], *unit = flag ? unit_named(flag) : NULL;
  if (flag && !unit)
    return refuse(reader->source.report, 0,
                  "--unit takes seconds, minutes, hours, days, weeks, ms or us, not '%.60s'", flag);
  if (stated && unit && !same_unit(stated, unit) && !added->count)
    return refuse(
        reader->source.report, reader->layout.header_line,
        "the header has lengths in %s, a different unit from --unit %.60s: leave that out",
        stated->name, flag);
  if (header->added[ROLE_DUE].count > 1)
    return refuse(reader->source.report, 0, "d=DATE+TIME joins two columns, and no more");
  unit = unit ? unit : stated;
  for (int i = 0; !unit && i < added->count; i++)
    unit = added->unit[i];
  reader->unit_is_stated = unit;
  if (!unit && header->field[ROLE_LENGTH_UNIT] < 0)
    unit = header->unit[ROLE_DUE];
  if (unit)
    set_unit(reader, unit);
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
                  "'%s' on %s %" PRId64 " was read with a decimal %s: --decimal %s changes that",
                  assumed->text, report_place(reader->source.report), assumed->line,
                  decimal_names[mark], decimal_names[other]);
  }
  return true;
}

static bool check_unit_column(struct reader *reader, enum role role)
{
  const struct unit_column *seen = &reader->unit_column[role];
  const struct layout *layout = &reader->layout;
  enum role column = role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT;
  const char *title = record_field(&layout->titles, layout->header.field[column]);
  if (seen->unknown.line && (seen->first || seen->mixed))
    return refuse(reader->source.report, seen->unknown.line,
                  "'%s' under '%.60s' is no unit of time: write one like minutes, or rename the "
                  "column if it is not the %s",
                  seen->unknown.text, title, role_names[column]);
  if (seen->first && layout->header.match[column] == WEAK)
    report_note(reader->source.report, "the column '%.60s' was taken for the %s", title,
                role_names[column]);
  return true;
}

/* Bare numbers may go without a unit only while all numbers have the same one. */
static bool check_units(struct reader *reader)
{
  const struct header *header = &reader->layout.header;
  const struct unit_column *lengths = &reader->unit_column[ROLE_LENGTH];
  bool several = reader->counts_seconds || reader->converted;
  bool due_is_known = header->unit[ROLE_DUE] || (lengths->first && !lengths->mixed);
  const struct first_seen *bare =
      reader->bare_length.line || due_is_known ? &reader->bare_length : &reader->bare_due;
  if (!check_unit_column(reader, ROLE_LENGTH) || !check_unit_column(reader, ROLE_DUE))
    return false;
  if (several && bare->line && !reader->unit_is_stated)
    return refuse(reader->source.report, bare->line,
                  "beside dates, H:MM times or other units, '%s' needs a unit: give it, like "
                  "--unit hours",
                  bare->text);
  if (reader->bare_length.line && !reader->unit_is_stated && reader->unit)
    report_note(reader->source.report, "lengths with no unit were taken as %s: --unit changes that",
                reader->unit->name);
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++) {
    const char *title = record_field(&reader->layout.titles, header->field[role]);
    if (reader->unit && header->unit[!role] && !header->unit[role] && reader->bare_length.line &&
        reader->bare_due.line && has_unknown_unit(title))
      report_note(reader->source.report, "'%.60s' states no known unit, and was taken as %s", title,
                  reader->unit->name);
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
static void choose_printed_unit(struct reader *reader)
{
  struct timescale *scale = &reader->jobs->scale;
  const struct unit *unit = reader->unit;
  if (reader->mixed_lengths && !reader->unit_is_stated && print_in(scale, &units[HOURS]))
    unit = &units[HOURS];
  for (const struct unit *smaller = &units[MINUTES]; smaller >= &units[SECONDS]; smaller--)
    if (smaller < unit && !prints_exactly(reader->jobs))
      print_in(scale, smaller);
  if (scale->unit != unit->name)
    report_note(reader->source.report, "plain figures are in %s, since in %s they are not exact",
                scale->unit, unit->name);
}

static void note_doubts(const struct reader *reader)
{
  struct report *report = reader->source.report;
  const char *place = report_place(report);
  if (reader->rounded.line)
    report_note(report,
                "not every digit could be kept, first on %s %" PRId64
                ": lengths and weights are rounded up, and due dates down",
                place, reader->rounded.line);
  if (reader->denoised.line)
    report_note(report, "'%s' on %s %" PRId64 " was taken for a float's noise, and shortened",
                reader->denoised.text, place, reader->denoised.line);
  if (reader->empty_part.line)
    report_note(report, "an empty '%s', as on %s %" PRId64 ", adds nothing to the length",
                reader->empty_part.text, place, reader->empty_part.line);
}

bool finish_quantities(struct reader *reader)
{
  bool own_units = reader->jobs->scale.clock || reader->mixed_lengths;
  if (!check_units(reader) || !check_decimal_marks(reader) || !finish_dates(reader) ||
      !finish_scales(reader, own_units))
    return false;
  if (own_units)
    choose_printed_unit(reader);
  note_doubts(reader);
  return true;
}
