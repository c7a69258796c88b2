/* A schedule as a table or a list of names, in a text or in a workbook. */
#include "io/columns/meaning.h"
#include "io/schedule/reading.h"
#include "io/table/workbook/workbook.h"
#include "trusted/command/text/escape.h"

#include <stdio.h>
#include <string.h>

static bool has_schedule_columns(const struct plan_reading *reading)
{
  bool found = false;
  for (enum key key = ON_TIME; key <= END_AT; key++)
    found |= reading->field[key] >= 0;
  return found;
}

/* Of several columns that name the jobs, the job list's reader would take the strongest. */
static void assign_columns(struct plan_reading *reading)
{
  const struct record *record = &reading->table.record;
  int *field = reading->field;
  for (enum key key = ID; key <= UNKNOWN_KEY; key++)
    field[key] = -1;
  for (int i = 0; i < record->count; i++) {
    enum key key = key_named(record->field[i]);
    if (field[key] < 0 ||
        (key == ID && strcmp(record->field[field[ID]], "id") != 0 &&
         header_meaning(record->field[i]).match > header_meaning(record->field[field[ID]]).match))
      field[key] = i;
  }
}

/* The separator with which the current row is the header of a table of jobs, or NO_SEPARATOR. */
static char find_columns(struct plan_reading *reading)
{
  struct input_table *table = &reading->table;
  for (const char *separator = ",;\t|"; *separator; separator++) {
    if (!table_split(table, table->record.text, *separator))
      break;
    assign_columns(reading);
    if (reading->field[ID] >= 0 &&
        (has_schedule_columns(reading) || reading->field[LIST_COLUMN] >= 0 ||
         reading->field[LENGTH] >= 0))
      return *separator;
  }
  return NO_SEPARATOR;
}

/* What came before the header was its title. */
static void start_table(struct plan_reading *reading)
{
  const struct record *record = &reading->table.record;
  *reading->entries.fault = (struct report){0};
  reading->is_order = !has_schedule_columns(reading);
  for (int i = 0; i < record->count; i++) {
    enum key key = key_named(record->field[i]);
    if (key != ID && key < LENGTH && reading->field[key] != i)
      refuse(reading->source.report, record->line,
             "'%.60s' and '%.60s' are the same column of a schedule: delete one",
             record->field[reading->field[key]], record->field[i]);
    if (key == UNKNOWN_KEY && *record->field[i])
      note_unused_key(&reading->entries, record->field[i]);
  }
}

static bool read_row(struct plan_reading *reading, char separator)
{
  const struct record *record = &reading->table.record;
  struct entries *entries = &reading->entries;
  struct listed_job listed = {.line = record->line};
  if (is_filler(record->text))
    return true;
  if (!table_split(&reading->table, record->text, separator))
    return false;
  for (enum key key = ON_TIME; key < LIST_COLUMN; key++) {
    int column = reading->field[key];
    if (column >= 0 && !set_value(entries, &listed, key, record_field(record, column),
                                  record_type(record, column)))
      return false;
  }
  const char *written = record_field(record, reading->field[ID]);
  const char *name = csv_text_unescaped(written);
  return add_job(entries, &listed, take_job(entries, &listed, name, written), name);
}

/* A sheet's row has been split, and one that is a name alone has it in its last cell. */
static const char *lone_name(struct input_table *table)
{
  struct record *record = &table->record;
  if (!table->grid || (int)strspn(record->text, ",") + 1 != record->filled)
    return trim(record->text);
  return record_field(record, record->filled - 1);
}

static bool read_name(struct plan_reading *reading)
{
  struct entries *entries = &reading->entries;
  struct input_table *table = &reading->table;
  struct listed_job listed = {.line = table->record.line};
  if (table->grid && !table_split(table, table->record.text, ','))
    return false;
  const char *name = lone_name(table);
  if (!*name)
    return true;
  int64_t job = take_job(entries, &listed, name, csv_text_unescaped(name));
  if (job == NO_SUCH_JOB && (*name == '#' || (!entries->count && key_named(name) == ID)))
    return true;
  if (job == NO_SUCH_JOB && (strstr(name, "status,objective,") || strstr(name, ": tardy ")))
    return refuse_summary(&reading->entries);
  return add_job(entries, &listed, job, name);
}

bool read_plan_table(struct plan_reading *reading)
{
  char separator = NO_SEPARATOR;
  reading->is_order = true;
  while (table_read(&reading->table, separator)) {
    if (separator) {
      read_row(reading, separator);
      continue;
    }
    if (!reading->entries.count)
      separator = find_columns(reading);
    if (separator)
      start_table(reading);
    else
      read_name(reading);
  }
  return !report_failed(reading->source.report);
}

static bool load_sheet(struct plan_reading *reading, struct sheets *sheets, int64_t index,
                       int64_t enough)
{
  snprintf(reading->source.report->place, PLACE_SIZE, "sheet '%.124s', row",
           grid_text(&sheets->names, index));
  grid_free(&reading->sheet.grid, reading->source.budget);
  table_open(&reading->table, &reading->source, &reading->sheet.grid);
  return sheets->load(sheets, index, enough, &reading->sheet);
}

static bool has_schedule_header(struct plan_reading *reading)
{
  while (table_read(&reading->table, NO_SEPARATOR))
    if (find_columns(reading))
      return has_schedule_columns(reading);
  return false;
}

/* The schedule is on the only visible sheet that has its columns, or else that has any cells. */
static bool load_schedule_sheet(struct plan_reading *reading, struct sheets *sheets)
{
  struct report *report = reading->source.report;
  int64_t chosen = -1, filled = 0, schedules = 0;
  for (int64_t i = 0; i < sheets->names.count; i++) {
    int notes = report->notes;
    if (is_hidden_sheet(sheets, i))
      continue;
    if (!load_sheet(reading, sheets, i, SHEET_ROWS_TO_JUDGE))
      return false;
    report->notes = notes;
    bool is_schedule = has_schedule_header(reading);
    if (is_schedule || (!schedules && reading->sheet.grid.count))
      chosen = i;
    filled += reading->sheet.grid.count > 0;
    schedules += is_schedule;
  }
  if (schedules != 1 && filled != 1)
    return refuse(
        report, 0,
        "cannot tell which sheet is the schedule: exactly one visible sheet must have a column of "
        "job names, and one of on_time, machine, start or end");
  if (filled > 1)
    report_note(report, "the schedule was read from '%.124s'", grid_text(&sheets->names, chosen));
  return load_sheet(reading, sheets, chosen, INT64_MAX);
}

bool read_plan_workbook(struct plan_reading *reading)
{
  struct workbook workbook;
  bool loaded =
      workbook_open(&workbook, &reading->source) && load_schedule_sheet(reading, &workbook.sheets);
  workbook_close(&workbook);
  return loaded && read_plan_table(reading);
}
