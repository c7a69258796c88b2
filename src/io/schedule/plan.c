#include "io/schedule/plan.h"

#include "io/columns/meaning.h"
#include "io/schedule/entries.h"
#include "io/table/json/stream.h"
#include "io/table/table.h"
#include "io/table/workbook/workbook.h"
#include "trusted/command/text/escape.h"

#include <stdio.h>
#include <string.h>

struct plan_reading {
  struct source source;
  struct entries entries;
  struct input_table table;
  struct sheet sheet;
  int field[UNKNOWN_KEY + 1]; /* the column of each key, or -1 */
  bool is_order;              /* the file gives nothing but the order of the jobs */
  bool has_unused_key;
};

static void note_unused(struct plan_reading *reading, const char *name)
{
  report_note(reading->source.report, "'%.60s' is no part of a schedule, and was not checked",
              name);
}

static bool read_json_job(struct plan_reading *reading, struct json *json, struct buffer *name)
{
  struct source *source = &reading->source;
  struct listed_job listed = {0};
  bool had_unused_key = reading->has_unused_key;
  for (int64_t members = 0; json_next(json, '{', &members);) {
    enum key key = key_named(json->text.items);
    if (!listed.line)
      listed.line = source->line;
    if (key == UNKNOWN_KEY && !had_unused_key)
      note_unused(reading, json->text.items);
    reading->has_unused_key |= key == UNKNOWN_KEY;
    bool is_skipped =
        key >= LIST_COLUMN || (key == ID && listed.has[ID] && strcmp(json->text.items, "id") != 0);
    const char *text = is_skipped ? NULL : json_scalar(json);
    if (is_skipped) {
      json_skip(json);
    } else if (text && key != ID) {
      set_value(&reading->entries, &listed, key, text, TYPE_TEXT);
    } else if (text && source_reserve(source, name, strlen(text) + 1)) {
      memcpy(name->items, text, strlen(text) + 1);
      listed.has[ID] = true;
    }
  }
  if (report_failed(source->report) || !listed.has[ID])
    return refuse(source->report, source->line, "a job has no \"id\"");
  int64_t job = take_job(&reading->entries, &listed, name->items, name->items);
  return add_job(&reading->entries, &listed, job, name->items);
}

static bool refuse_summary(struct plan_reading *reading)
{
  return refuse(reading->source.report, 0,
                "this is a summary or a table, not a schedule: write one with --format csv or "
                "--format json, and without --summary");
}

static bool read_json(struct plan_reading *reading)
{
  struct json json = {.source = &reading->source};
  struct buffer name = {0};
  bool has_jobs = false;
  for (int64_t members = 0; json_next(&json, '{', &members);) {
    if (strcmp(json.text.items, "jobs") != 0) {
      json_skip(&json);
      continue;
    }
    has_jobs = true;
    for (int64_t jobs = 0; json_next(&json, '[', &jobs) && read_json_job(reading, &json, &name);)
      continue;
  }
  bool read = json_end(&json) && (has_jobs || refuse_summary(reading));
  buffer_free(&json.text, reading->source.budget);
  buffer_free(&name, reading->source.budget);
  return read;
}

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
      note_unused(reading, record->field[i]);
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
    return refuse_summary(reading);
  return add_job(entries, &listed, job, name);
}

static bool read_table(struct plan_reading *reading)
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

static bool read_any_format(struct plan_reading *reading)
{
  if (!reading->source.is_zip)
    return starts_as_json(&reading->source) ? read_json(reading) : read_table(reading);
  struct workbook workbook;
  bool loaded =
      workbook_open(&workbook, &reading->source) && load_schedule_sheet(reading, &workbook.sheets);
  workbook_close(&workbook);
  return loaded && read_table(reading);
}

static bool read_plan(struct plan_reading *reading, bool opened, const struct job_list *jobs,
                      const struct read_options *options, struct plan *plan)
{
  struct source *source = &reading->source;
  struct entries *entries = &reading->entries;
  struct budget unlimited;
  struct budget *budget = source->budget ? source->budget : &unlimited;
  budget_start(&unlimited, NULL);
  *plan = (struct plan){0};
  *entries = (struct entries){.source = source,
                              .jobs = jobs,
                              .date_order = (enum date_order)options->date_order,
                              .fault = &plan->fault};
  table_open(&reading->table, source, NULL);
  bool read = opened && name_index_open(&entries->name_index, jobs, budget) &&
              read_any_format(reading) &&
              place_entries(entries->items.items, entries->count, jobs,
                            reading->is_order && entries->count == jobs->count, budget, plan);
  if (entries->has_timed_tardy_job)
    report_note(source->report, "the times of jobs whose on_time is false were not checked");
  memcpy(plan->fault.place, source->report->place, PLACE_SIZE);
  name_index_close(&entries->name_index);
  buffer_free(&entries->items, source->budget);
  grid_free(&reading->sheet.grid, source->budget);
  table_close(&reading->table);
  source_report_guess(source);
  source_close(source);
  return read || report_stop(source->report);
}

bool read_plan_file(const char *path, const struct job_list *jobs,
                    const struct read_options *options, struct budget *budget, struct plan *plan,
                    struct report *report)
{
  struct plan_reading reading = {0};
  struct encoding encoding = {.name = options->encoding, .unless_utf8 = true};
  bool opened = source_open_file(&reading.source, path, encoding, budget, report);
  return read_plan(&reading, opened, jobs, options, plan);
}

bool read_plan_memory(const void *bytes, size_t size, const struct job_list *jobs,
                      struct budget *budget, struct plan *plan, struct report *report)
{
  struct plan_reading reading = {0};
  bool opened =
      source_open_memory(&reading.source, bytes, size, (struct encoding){0}, budget, report);
  return read_plan(&reading, opened, jobs, &(struct read_options){0}, plan);
}

void plan_free(struct plan *plan)
{
  budget_free(NULL, plan->line);
  *plan = (struct plan){0};
}
