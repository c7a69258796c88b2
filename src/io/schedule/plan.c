#include "io/schedule/plan.h"

#include "io/schedule/name_index.h"
#include "io/schedule/placing.h"
#include "io/table/json.h"
#include "io/table/record.h"
#include "io/text/calendar.h"
#include "trusted/command/text/escape.h"
#include "trusted/command/text/print.h"

#include <string.h>

enum key { ID, ON_TIME, MACHINE, START, END, POSITION, KEYS };

static const char *const KEY_NAMES[KEYS] = {"id", "on_time", "machine", "start", "end", "position"};

/* What the file says of one job. */
struct listed_job {
  int64_t line;
  bool has[KEYS];
  int64_t value[KEYS];
};

struct plan_reading {
  struct source source;
  struct record record;
  struct name_index name_index;
  struct buffer entries;
  int64_t count;
  bool names_only;
  const struct job_list *jobs;
  struct plan *plan;
};

static enum key key_named(const char *name)
{
  enum key key = 0;
  while (key < KEYS && strcasecmp(name, KEY_NAMES[key]) != 0)
    key++;
  return is_among(name, "job name") ? ID : key;
}

/* Every digit counts here, and the number must be a whole number of ticks. */
static bool parse_ticks(const char *text, int64_t per_unit, int64_t *ticks)
{
  char copy[NUMBER_SIZE];
  struct decimal number;
  size_t size = strlen(text);
  if (size >= sizeof copy)
    return false;
  char *comma = strchr(memcpy(copy, text, size + 1), ',');
  if (comma)
    *comma = '.';
  if (!parse_decimal(copy, (int64_t)size, false, &number) || number.huge || number.inexact)
    return false;
  __int128 scaled = (__int128)number.digits * per_unit, whole = scaled / denominator(&number);
  *ticks = (int64_t)(number.negative ? -whole : whole);
  return scaled % denominator(&number) == 0 && whole < NO_START;
}

static bool set_value(struct plan_reading *reading, struct listed_job *listed, enum key key,
                      const char *text)
{
  struct report *report = reading->source.report;
  int64_t *value = &listed->value[key];
  listed->has[key] = *text != '\0';
  if (!listed->has[key])
    return true;
  if (key == ON_TIME) {
    *value = is_among(text, "true yes 1");
    return *value || is_among(text, "false no 0") ||
           refuse(report, listed->line, "on_time is true or false, not '%.60s'", text);
  }
  if (key == START || key == END)
    return parse_ticks(text, reading->jobs->scale.per_unit, value) ||
           refuse(report, listed->line,
                  "cannot read the %s '%.60s': it is a number, no finer than the job list's",
                  KEY_NAMES[key], text);
  return (parse_ticks(text, 1, value) && *value >= INT32_MIN && *value <= INT32_MAX) ||
         refuse(report, listed->line, "the %s is a whole number, not '%.60s'", KEY_NAMES[key],
                text);
}

static struct hints hints_of(const struct listed_job *listed)
{
  const int64_t *value = listed->value;
  bool timed = listed->has[START] && listed->has[END] && value[START] >= 0 && value[END] >= 0;
  return (struct hints){.position = listed->has[POSITION] ? value[POSITION] : -1,
                        .length = timed ? value[END] - value[START] : -1,
                        .end = timed ? value[END] : -1,
                        .tardy = listed->has[ON_TIME] && !value[ON_TIME]};
}

static void check_end(struct plan_reading *reading, const struct listed_job *listed, int64_t job,
                      const char *name)
{
  char length[NUMBER_SIZE];
  int64_t taken;
  if (!listed->has[START] || !listed->has[END] ||
      (!__builtin_sub_overflow(listed->value[END], listed->value[START], &taken) &&
       taken == reading->jobs->length[job]))
    return;
  put_decimal(length, reading->jobs->length[job], reading->jobs->scale.per_unit);
  refuse(&reading->plan->fault, listed->line,
         "job '%.60s' has length %s, which is not its end less its start", name, length);
}

static bool add_job(struct plan_reading *reading, const struct listed_job *listed, int64_t job,
                    const char *name)
{
  struct source *source = &reading->source;
  if (job == NAME_INDEX_STOPPED)
    return report_stop(source->report);
  if (job == NO_SUCH_JOB)
    refuse(&reading->plan->fault, listed->line, "the list has no job '%.60s'", name);
  if (job == TAKEN_ALREADY)
    refuse(&reading->plan->fault, listed->line, "job '%.60s' is listed twice", name);
  if (job < 0 || hints_of(listed).tardy)
    return true;
  check_end(reading, listed, job, name);
  if (!source_reserve(source, &reading->entries,
                      (size_t)(reading->count + 1) * sizeof(struct plan_entry)))
    return false;
  ((struct plan_entry *)reading->entries.items)[reading->count++] =
      (struct plan_entry){.job = (int32_t)job,
                          .machine = (int32_t)listed->value[MACHINE],
                          .has_machine = listed->has[MACHINE],
                          .start = listed->has[START] ? listed->value[START] : NO_START,
                          .line = listed->line};
  return true;
}

/* Tries the name, then its other spelling. */
static int64_t take_job(struct plan_reading *reading, const struct listed_job *listed,
                        const char *name, const char *other)
{
  int64_t job = name_index_take(&reading->name_index, name, hints_of(listed));
  return job == NO_SUCH_JOB ? name_index_take(&reading->name_index, other, hints_of(listed)) : job;
}

static bool read_json_job(struct plan_reading *reading, struct json *json, struct buffer *name)
{
  struct source *source = &reading->source;
  struct listed_job listed = {0};
  for (int64_t members = 0; json_next(json, '{', &members);) {
    enum key key = key_named(json->text.items);
    if (!listed.line)
      listed.line = source->line;
    const char *text = key < KEYS ? json_scalar(json) : NULL;
    if (key == KEYS) {
      json_skip(json);
    } else if (text && key != ID) {
      set_value(reading, &listed, key, text);
    } else if (text && source_reserve(source, name, strlen(text) + 1)) {
      memcpy(name->items, text, strlen(text) + 1);
      listed.has[ID] = true;
    }
  }
  if (report_failed(source->report) || !listed.has[ID])
    return refuse(source->report, source->line, "a job has no \"id\"");
  int64_t job = name_index_take(&reading->name_index, name->items, hints_of(&listed));
  return add_job(reading, &listed, job, name->items);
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

/* The separator with which the record is a header of a schedule, or NO_SEPARATOR. */
static char find_columns(struct plan_reading *reading, int field[KEYS + 1])
{
  struct record *record = &reading->record;
  for (const char *separator = ",;\t"; *separator; separator++) {
    if (!record_split(record, &reading->source, record->text, *separator))
      break;
    for (enum key key = 0; key < KEYS; key++)
      field[key] = -1;
    for (int i = record->count - 1; i >= 0; i--)
      field[key_named(record->field[i])] = i;
    if (field[ID] >= 0 && (field[ON_TIME] >= 0 || field[START] >= 0 || field[MACHINE] >= 0))
      return *separator;
  }
  return NO_SEPARATOR;
}

static bool read_csv_row(struct plan_reading *reading, char separator, const int field[KEYS])
{
  struct record *record = &reading->record;
  struct listed_job listed = {.line = record->line};
  if (is_filler(record->text))
    return true;
  if (!record_split(record, &reading->source, record->text, separator))
    return false;
  for (enum key key = ON_TIME; key < KEYS; key++)
    if (!set_value(reading, &listed, key, record_field(record, field[key])))
      return false;
  const char *written = record_field(record, field[ID]), *name = csv_text_unescaped(written);
  return add_job(reading, &listed, take_job(reading, &listed, name, written), name);
}

static bool read_name(struct plan_reading *reading)
{
  struct listed_job listed = {.line = reading->record.line};
  const char *name = trim(reading->record.text);
  if (!*name)
    return true;
  int64_t job = take_job(reading, &listed, name, csv_text_unescaped(name));
  if (job == NO_SUCH_JOB && (*name == '#' || (!reading->count && key_named(name) == ID)))
    return true;
  if (job == NO_SUCH_JOB && (strstr(name, "status,objective,") || strstr(name, ": tardy ")))
    return refuse_summary(reading);
  return add_job(reading, &listed, job, name);
}

static bool read_lines(struct plan_reading *reading)
{
  struct record *record = &reading->record;
  int field[KEYS + 1];
  char separator = NO_SEPARATOR;
  while (record_read(record, &reading->source, separator)) {
    if (separator) {
      read_csv_row(reading, separator, field);
      continue;
    }
    if (!reading->count)
      separator = find_columns(reading, field);
    if (!separator)
      read_name(reading);
  }
  reading->names_only = !separator;
  return !report_failed(reading->source.report);
}

static bool read_plan(struct plan_reading *reading, bool opened, const struct job_list *jobs,
                      int32_t machines, struct plan *plan)
{
  struct source *source = &reading->source;
  struct budget unlimited;
  struct budget *budget = source->budget ? source->budget : &unlimited;
  budget_start(&unlimited, NULL);
  *plan = (struct plan){0};
  reading->jobs = jobs;
  reading->plan = plan;
  bool read = opened && name_index_open(&reading->name_index, jobs, budget) &&
              (starts_as_json(source) ? read_json(reading) : read_lines(reading)) &&
              place_entries(reading->entries.items, reading->count, jobs, machines ? machines : 1,
                            reading->names_only && reading->count == jobs->count, budget, plan);
  name_index_close(&reading->name_index);
  buffer_free(&reading->entries, source->budget);
  record_free(&reading->record, source->budget);
  source_report_guess(source);
  source_close(source);
  return read || report_stop(source->report);
}

bool read_plan_file(const char *path, const struct job_list *jobs, int32_t machines,
                    struct budget *budget, struct plan *plan, struct report *report)
{
  struct plan_reading reading = {0};
  struct encoding encoding = {.name = jobs->encoding, .unless_utf8 = true};
  bool opened = source_open_file(&reading.source, path, encoding, budget, report);
  return read_plan(&reading, opened, jobs, machines, plan);
}

bool read_plan_memory(const void *bytes, size_t size, const struct job_list *jobs, int32_t machines,
                      struct budget *budget, struct plan *plan, struct report *report)
{
  struct plan_reading reading = {0};
  struct encoding encoding = {.name = jobs->encoding, .unless_utf8 = true};
  bool opened = source_open_memory(&reading.source, bytes, size, encoding, budget, report);
  return read_plan(&reading, opened, jobs, machines, plan);
}

void plan_free(struct plan *plan)
{
  budget_free(NULL, plan->line);
  *plan = (struct plan){0};
}
