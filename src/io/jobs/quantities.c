#include "io/jobs/quantities.h"

#include "base/tuning.h"

#include <stdio.h>
#include <string.h>

static const char *cell_at(const struct quantities *q, int field)
{
  return record_field(&q->builder->table->record, field);
}

static void note_here(const struct quantities *q, struct first_seen *first_seen, const char *text)
{
  note_first(first_seen, q->builder->table->record.line, text);
}

/* The mark to read 1,250 with: the flag's, or the one shown so far, or the usual one for the
   separator. */
static enum decimal_mark likely_mark(const struct quantities *q)
{
  if (q->options->decimal)
    return (enum decimal_mark)q->options->decimal;
  if (q->shown[DECIMAL_COMMA].line)
    return DECIMAL_COMMA;
  return q->shown[DECIMAL_POINT].line || q->layout->separator == ',' ? DECIMAL_POINT : DECIMAL_AUTO;
}

static int type_at(const struct quantities *q, int field)
{
  return record_type(&q->builder->table->record, field);
}

static bool take_cell(struct quantities *q, enum role role, const char *text, int type,
                      struct cell *cell)
{
  static const char *const forms[] = {[ROLE_LENGTH] = "12, 1.5, 1:30 or 2h 30m",
                                      [ROLE_DUE] = "12, 1.5, 1:30, 3 days or 2027-01-04 13:00",
                                      [ROLE_WEIGHT] = "12 or 1.5"};
  static const enum cell_kind last_allowed[] = {
      [ROLE_LENGTH] = CELL_CLOCK, [ROLE_DUE] = CELL_DATE, [ROLE_WEIGHT] = CELL_NUMBER};
  const char *name = role_names[role];
  *cell = parse_typed(text, type, likely_mark(q));
  if (!*text)
    return REFUSE_ROW(q->builder->table, "the job has no %s: fill it in, or remove the row", name);
  if (*text == '=')
    return REFUSE_ROW(q->builder->table,
                      "the %s is the formula '%.60s', with no value: open the file in a "
                      "spreadsheet program, and save it",
                      name, text);
  if (cell->kind == CELL_TEXT || cell->kind > last_allowed[role])
    return REFUSE_ROW(q->builder->table, "cannot read the %s '%.60s': write it like %s", name, text,
                      forms[role]);
  if (cell->number.negative && role != ROLE_DUE)
    return REFUSE_ROW(q->builder->table, "the %s %.60s is negative: it must be 0 or more", name,
                      text);
  if (cell->shown)
    note_here(q, &q->shown[cell->shown], text);
  if (cell->assumed && (q->layout->separator != ',' || strchr(text, ',')))
    note_here(q, &q->assumed[cell->assumed], text);
  if (cell->denoised && !q->builder->table->has_margins)
    note_here(q, &q->denoised, text);
  return true;
}

/* A workbook stores a duration as a fraction of a day, and pandas gives that a format which shows a whole
   number. `unit` is the one that the cell is taken to be in, or null. */
static void settle_day_fraction(struct quantities *q, int field, const struct unit *unit,
                                struct cell *cell)
{
  int kind = type_at(q, field) & TYPE_KIND;
  struct cell duration;
  if (kind == TYPE_TEXT || !q->builder->table->has_margins)
    return;
  bool is_time = is_fraction_of_day(cell, &duration);
  if (unit == &units[DAYS]) {
    *cell = is_time ? duration : *cell;
  } else if (kind == TYPE_HIDDEN_FRACTION) {
    note_here(q, &q->hidden_fraction, cell_at(q, field));
    if (is_time && !unit)
      note_here(q, &q->day_fraction, cell_at(q, field));
  }
}

/* The row's unit in a column of units, or null. */
static const struct unit *unit_in_row(struct quantities *q, enum role role)
{
  enum role column = role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT;
  struct unit_column *seen = &q->unit_column[role];
  const char *text = cell_at(q, q->layout->header.field[column]);
  const struct unit *unit = *text ? unit_in(text) : NULL;
  if (unit) {
    seen->mixed |= seen->first && seen->first != unit;
    if (!seen->first)
      seen->first = unit;
  } else if (*text) {
    note_here(q, &seen->unknown, text);
    seen->mixed |= q->layout->header.match[column] > WEAK &&
                   strncasecmp(text, seen->unknown.text, sizeof seen->unknown.text - 1) != 0;
  }
  return unit;
}

static bool refuse_no_fixed_length(struct quantities *q, const struct unit *unit)
{
  return REFUSE_ROW(q->builder->table,
                    "%s have no fixed length, so they do not go with dates, H:MM or other units: "
                    "give the times in hours or days",
                    unit->name);
}

/* Readies the list for a number in that unit. The first unit to be seen becomes the list's. */
static bool admit_unit(struct quantities *q, const struct unit *unit)
{
  if (!q->builder->unit)
    set_unit(q->builder, unit);
  if (same_unit(unit, q->builder->unit))
    return true;
  q->converted = true;
  return (unit->microseconds && q->builder->unit->microseconds) ||
         refuse_no_fixed_length(q, unit->microseconds ? q->builder->unit : unit);
}

bool count_seconds(struct quantities *q)
{
  if (q->counts_seconds)
    return true;
  if (!q->builder->unit)
    set_unit(q->builder, &units[HOURS]);
  q->counts_seconds = true;
  return admit_unit(q, &units[SECONDS]) && make_whole(q->builder, &units[SECONDS]);
}

static bool states_minutes(const struct quantities *q, int field, const struct unit *unit)
{
  const char *title = record_field(&q->layout->titles, field);
  return unit == &units[MINUTES] || (strcasestr(title, "m:s") && !strcasestr(title, "h:m"));
}

/* `unit` is what the column's header states. The field is -1 for the text of --length. */
static bool take_part_of_length(struct quantities *q, int field, const struct unit *unit)
{
  const char *text = field < 0 ? q->options->length : cell_at(q, field);
  struct cell cell;
  if (is_missing(text)) {
    note_here(q, &q->empty_part, record_field(&q->layout->titles, field));
    return true;
  }
  if (!take_cell(q, ROLE_LENGTH, text, type_at(q, field), &cell))
    return false;
  const struct unit *own = cell.unit;
  if (cell.kind == CELL_NUMBER && !own)
    own = unit_in_row(q, ROLE_LENGTH);
  if (own && (!unit || field == q->layout->header.field[ROLE_LENGTH]))
    unit = own;
  settle_day_fraction(q, field, unit ? unit : q->builder->unit, &cell);
  if (cell.kind == CELL_CLOCK && strchr(text, ':') == strrchr(text, ':') &&
      !q->builder->table->has_margins && states_minutes(q, field, unit))
    note_here(q, &q->clock_under_minutes, text);
  if (cell.kind != CELL_NUMBER) {
    q->builder->jobs->scale.clock = true;
    return count_seconds(q) && add_length(q->builder, &cell.number, &units[SECONDS]);
  }
  if (!own && cell.number.digits)
    note_here(q, &q->bare_length, text);
  if (unit && (!admit_unit(q, unit) || (!same_unit(unit, q->builder->unit) && !count_seconds(q))))
    return false;
  q->mixed_lengths |= unit && !same_unit(unit, q->builder->unit);
  return add_length(q->builder, &cell.number, unit);
}

bool take_length(struct quantities *q)
{
  const struct header *header = &q->layout->header;
  const struct added_columns *added = &header->added[ROLE_LENGTH];
  bool taken = take_part_of_length(q, header->field[ROLE_LENGTH], header->unit[ROLE_LENGTH]);
  for (int i = 0; taken && i < added->count; i++)
    taken = take_part_of_length(q, added->field[i], added->unit[i]);
  return taken;
}

static bool take_seconds_as_due(struct quantities *q, const struct decimal *seconds)
{
  return count_seconds(q) &&
         set_due(q->builder, q->builder->jobs->count - 1, seconds, &units[SECONDS]);
}

static bool take_bare_due(struct quantities *q, const char *text, struct cell cell)
{
  const struct decimal *number = &cell.number;
  const struct unit *own = cell.unit ? cell.unit : unit_in_row(q, ROLE_DUE);
  const struct unit *unit = own ? own : q->layout->header.unit[ROLE_DUE];
  settle_day_fraction(q, q->layout->header.field[ROLE_DUE], unit ? unit : q->builder->unit, &cell);
  if (cell.kind == CELL_DURATION)
    return take_seconds_as_due(q, number);
  if (!own && number->digits)
    note_here(q, &q->bare_due, text);
  if (is_serial_date(&q->dates, number))
    return REFUSE_ROW(
        q->builder->table,
        "the due date %.60s looks like a date that was saved as a number: write it as "
        "YYYY-MM-DD; only if it is no date, leave out --start",
        text);
  return (!unit || admit_unit(q, unit)) &&
         set_due(q->builder, q->builder->jobs->count - 1, number, unit);
}

/* The text of the due date, joined to its time of day if the time has a column of its own. */
static const char *due_text(const struct quantities *q, char joined[HEADER_KEY_SIZE])
{
  const struct header *header = &q->layout->header;
  const char *date = cell_at(q, header->field[ROLE_DUE]);
  const struct added_columns *added = &header->added[ROLE_DUE];
  if (!added->count || is_missing(cell_at(q, added->field[0])))
    return date;
  snprintf(joined, HEADER_KEY_SIZE, "%s %s", date, cell_at(q, added->field[0]));
  return joined;
}

bool take_due(struct quantities *q)
{
  char joined[HEADER_KEY_SIZE];
  const char *text = due_text(q, joined);
  int type = text == joined ? TYPE_TEXT : type_at(q, q->layout->header.field[ROLE_DUE]);
  struct cell cell;
  if (!take_cell(q, ROLE_DUE, text, type, &cell))
    return false;
  if (text == joined && cell.kind != CELL_DATE)
    return REFUSE_ROW(q->builder->table,
                      "'%.60s' is not a date and its time, which is what d=DATE+TIME joins", text);
  if (cell.kind == CELL_NUMBER)
    return take_bare_due(q, text, cell);
  struct decimal seconds = cell.number;
  return (cell.kind == CELL_DURATION || seconds_from_start(&q->dates, text, &cell, &seconds)) &&
         take_seconds_as_due(q, &seconds);
}

bool take_weight(struct quantities *q)
{
  struct cell cell;
  int field = q->layout->header.field[ROLE_WEIGHT];
  return take_cell(q, ROLE_WEIGHT, cell_at(q, field), type_at(q, field), &cell) &&
         add_weight(q->builder, &cell.number);
}

bool check_release(struct quantities *q)
{
  int field = q->layout->header.field[ROLE_RELEASE];
  const char *text = cell_at(q, field);
  if (!*text)
    return true;
  struct cell cell = parse_typed(text, type_at(q, field), DECIMAL_AUTO);
  const struct decimal *number = &cell.number;
  if (cell.kind == CELL_DATE
          ? is_at_or_before_start(&q->dates, &cell.date)
          : cell.kind != CELL_TEXT && (number->negative || (!number->digits && !number->inexact)))
    return true;
  return REFUSE_ROW(q->builder->table,
                    "the job is released at '%.60s', and release dates make a different problem: "
                    "--ignore-release takes every job as ready at the start",
                    text);
}

bool start_quantities(struct quantities *q)
{
  const struct header *header = &q->layout->header;
  const struct added_columns *added = &header->added[ROLE_LENGTH];
  const char *flag = q->options->unit;
  const struct unit *stated = header->unit[ROLE_LENGTH], *unit = flag ? unit_named(flag) : NULL;
  if (flag && !unit)
    return refuse(q->builder->source->report, 0,
                  "--unit takes seconds, minutes, hours, days, weeks, ms or us, not '%.60s'", flag);
  if (stated && unit && !same_unit(stated, unit) && !added->count)
    return refuse(
        q->builder->source->report, q->layout->header_line,
        "the header has lengths in %s, a different unit from --unit %.60s: leave that out",
        stated->name, flag);
  if (header->added[ROLE_DUE].count > 1)
    return refuse(q->builder->source->report, 0, "d=DATE+TIME joins two columns, and no more");
  unit = unit ? unit : stated;
  for (int i = 0; !unit && i < added->count; i++)
    unit = added->unit[i];
  q->unit_is_stated = unit;
  if (!unit && header->field[ROLE_LENGTH_UNIT] < 0)
    unit = header->unit[ROLE_DUE];
  if (unit)
    set_unit(q->builder, unit);
  return start_dates(&q->dates);
}
