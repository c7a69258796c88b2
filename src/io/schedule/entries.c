#include "io/schedule/entries.h"

#include "io/columns/meaning.h"
#include "trusted/command/text/print.h"

#include <string.h>

/* As `solve` writes them, and other spellings without spaces or punctuation. */
static const struct {
  const char *name, *synonyms;
} KEYS[UNKNOWN_KEY] = {
    [ID] = {"id", "id job name"},
    [ON_TIME] = {"on_time", "ontime"},
    [MACHINE] = {"machine", "machine machineid machineno machinenumber"},
    [START] = {"start", "start starts starttime begin begins begintime"},
    [END] = {"end", "end ends endtime finish finishes finishtime completion completiontime"},
    [START_AT] = {"start_at", "startat startsat startdate"},
    [END_AT] = {"end_at", "endat endsat enddate finishdate"},
    [POSITION] = {"position", "position"},
    [LENGTH] = {"length", "length"},
    [LIST_COLUMN] = {"due", "weight rounded"}};

enum key key_named(const char *name)
{
  for (enum key key = ID; key < UNKNOWN_KEY; key++)
    if (strcmp(name, KEYS[key].name) == 0)
      return key;
  for (enum key key = ID; key < UNKNOWN_KEY; key++)
    if (header_is_among(name, KEYS[key].synonyms))
      return key;
  struct meaning meaning = header_meaning(name);
  if (meaning.match && meaning.role == ROLE_NAME)
    return ID;
  return meaning.match && meaning.role <= ROLE_WEIGHT ? LIST_COLUMN : UNKNOWN_KEY;
}

/* Whether the text is how `solve` writes the date of the number in that column. */
static bool is_date_of(const struct entries *entries, const struct listed_job *listed, enum key key,
                       const char *text)
{
  char written[NUMBER_SIZE];
  if (!listed->has[key] || !entries->jobs->scale.calendar)
    return false;
  put_moment(written, &entries->jobs->scale, listed->value[key].ticks);
  return strcmp(text, written) == 0;
}

static bool set_time(struct entries *entries, struct listed_job *listed, enum key key,
                     const char *text, int type)
{
  const struct timescale *scale = &entries->jobs->scale;
  struct moment *moment = &listed->value[key];
  bool is_date_column = key >= START_AT;
  enum key number = key == START_AT ? START : END;
  if (is_date_column && is_date_of(entries, listed, number, text)) {
    *moment = listed->value[number];
    return true;
  }
  bool is_number = parse_ticks(text, type, scale->per_unit, &moment->ticks);
  if (is_number && !is_date_column)
    return true;
  const char *cause = is_number ? "it is a number, and no date"
                                : parse_moment(text, scale, entries->date_order, moment);
  return !cause || refuse(entries->source->report, listed->line, "cannot read the %s '%.60s': %s",
                          KEYS[key].name, text, cause);
}

bool set_value(struct entries *entries, struct listed_job *listed, enum key key, const char *text,
               int type)
{
  struct report *report = entries->source->report;
  int64_t *value = &listed->value[key].ticks;
  listed->has[key] = *text != '\0';
  if (!listed->has[key])
    return true;
  if (key == ON_TIME) {
    *value = is_among(text, "true yes 1");
    return *value || is_among(text, "false no 0") ||
           refuse(report, listed->line, "on_time is true or false, not '%.60s'", text);
  }
  if (key == LENGTH) { /* It only tells jobs of one name apart. */
    listed->has[key] = parse_ticks(text, type, entries->jobs->scale.per_unit, value);
    return true;
  }
  if (key >= START && key <= END_AT)
    return set_time(entries, listed, key, text, type);
  return (parse_ticks(text, type, 1, value) && *value >= INT32_MIN && *value <= INT32_MAX) ||
         refuse(report, listed->line, "the %s is a whole number, not '%.60s'", KEYS[key].name,
                text);
}

/* The time in the first column, or else in the second, or else NO_START. */
static int64_t time_in(const struct listed_job *listed, enum key number, enum key date)
{
  if (listed->has[number])
    return listed->value[number].ticks;
  return listed->has[date] ? listed->value[date].ticks : NO_START;
}

static bool is_tardy(const struct listed_job *listed)
{
  return listed->has[ON_TIME] && !listed->value[ON_TIME].ticks;
}

static struct hints hints_of(const struct listed_job *listed)
{
  struct hints hints = {.position = listed->has[POSITION] ? listed->value[POSITION].ticks : -1,
                        .length = listed->has[LENGTH] ? listed->value[LENGTH].ticks : -1,
                        .end = -1,
                        .tardy = is_tardy(listed)};
  int64_t start = time_in(listed, START, START_AT);
  int64_t end = time_in(listed, END, END_AT);
  bool has_start = start >= 0 && start != NO_START;
  bool has_end = end >= 0 && end != NO_START;
  if (has_start && has_end)
    hints.length = end - start;
  if (has_end)
    hints.end = end;
  else if (has_start && hints.length >= 0 && hints.length < NO_START - start)
    hints.end = start + hints.length;
  return hints;
}

int64_t take_job(struct entries *entries, const struct listed_job *listed, const char *name,
                 const char *other)
{
  struct hints hints = hints_of(listed);
  int64_t job = name_index_take(&entries->name_index, name, hints);
  return job == NO_SUCH_JOB ? name_index_take(&entries->name_index, other, hints) : job;
}

static void check_date(struct entries *entries, const struct listed_job *listed, enum key number,
                       enum key date, const char *name)
{
  const struct timescale *scale = &entries->jobs->scale;
  if (!listed->has[number] || !listed->has[date] ||
      is_same_moment(listed->value[date], listed->value[number].ticks))
    return;
  char by_date[NUMBER_SIZE], by_number[NUMBER_SIZE];
  put_moment(by_date, scale, listed->value[date].ticks);
  put_moment(by_number, scale, listed->value[number].ticks);
  refuse(entries->fault, listed->line,
         "the dates and numbers disagree: job '%.60s' has %s %s, but its %s means %s; correct one "
         "column, or delete it",
         name, KEYS[date].name, by_date, KEYS[number].name, by_number);
}

/* The job's start, or NO_START. Every time that the file gives must agree with it. */
static int64_t checked_start(struct entries *entries, const struct listed_job *listed, int64_t job,
                             const char *name)
{
  int64_t length = entries->jobs->length[job];
  int64_t start = time_in(listed, START, START_AT);
  check_date(entries, listed, START, START_AT, name);
  check_date(entries, listed, END, END_AT, name);
  if (!listed->has[END] && !listed->has[END_AT])
    return start;
  struct moment end = listed->value[listed->has[END] ? END : END_AT];
  if (start == NO_START)
    return end.ticks > length - INT64_MAX ? end.ticks - length : -INT64_MAX;
  if (start > INT64_MAX - length || !is_same_moment(end, start + length)) {
    char text[NUMBER_SIZE];
    put_decimal(text, length, entries->jobs->scale.per_unit);
    refuse(entries->fault, listed->line,
           "job '%.60s' has length %s, which is not its end less its start", name, text);
  }
  return start;
}

bool add_job(struct entries *entries, const struct listed_job *listed, int64_t job,
             const char *name)
{
  if (job == NAME_INDEX_STOPPED)
    return report_stop(entries->source->report);
  if (job == NO_SUCH_JOB)
    refuse(entries->fault, listed->line, "the list has no job '%.60s'", name);
  if (job == TAKEN_ALREADY)
    refuse(entries->fault, listed->line, "job '%.60s' is listed twice", name);
  entries->has_timed_tardy_job |= is_tardy(listed) && time_in(listed, START, START_AT) != NO_START;
  if (job < 0 || is_tardy(listed))
    return true;
  if (!source_reserve(entries->source, &entries->items,
                      (size_t)(entries->count + 1) * sizeof(struct plan_entry)))
    return false;
  ((struct plan_entry *)entries->items.items)[entries->count++] =
      (struct plan_entry){.job = (int32_t)job,
                          .machine = (int32_t)listed->value[MACHINE].ticks,
                          .has_machine = listed->has[MACHINE],
                          .start = checked_start(entries, listed, job, name),
                          .line = listed->line};
  return true;
}

void note_unused_key(struct entries *entries, const char *name)
{
  report_note(entries->source->report, "'%.60s' is no part of a schedule, and was not checked",
              name);
}

bool refuse_summary(struct entries *entries)
{
  return refuse(entries->source->report, 0,
                "this is a summary or a table, not a schedule: write one with --format csv or "
                "--format json, and without --summary");
}
