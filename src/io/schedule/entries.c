#include "io/schedule/entries.h"

#include "trusted/command/text/print.h"

#include <string.h>

/* Whether the text is how `solve` writes the date of the number in that column. */
static bool is_date_of(const struct entries *entries, const struct listed_job *listed, enum key key,
                       const char *text)
{
  const struct timescale *scale = &entries->jobs->scale;
  char written[NUMBER_SIZE];
  if (!listed->has[key] || !scale->calendar)
    return false;
  put_instant(written, scale, first_instant(scale, listed->value[key].ticks));
  if (strcmp(text, written) == 0)
    return true;
  put_instant(written, scale, last_instant(scale, listed->value[key].ticks));
  return strcmp(text, written) == 0;
}

/* After a busy time, `solve` may have cut a number off at twelve places, which can be coarser than a tick. */
static int64_t slack_of_numbers(const struct job_list *jobs)
{
  const int64_t eleven_places = 100000000000;
  return jobs->constraints.busy_count ? jobs->scale.per_unit / eleven_places : 0;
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
  moment->slack = slack_of_numbers(entries->jobs);
  if (is_number && !is_date_column)
    return true;
  const char *cause = is_number ? "it is a number, and no date"
                                : parse_moment(text, scale, entries->date_order, moment);
  return !cause || refuse(entries->source->report, listed->line, "cannot read the %s '%.60s': %s",
                          key_name(key), text, cause);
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
         refuse(report, listed->line, "the %s is a whole number, not '%.60s'", key_name(key), text);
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
         name, key_name(date), by_date, key_name(number), by_number);
}

static void check_open(struct entries *entries, const struct listed_job *listed, const char *name)
{
  for (enum key key = START; key <= END_AT; key++)
    if (listed->has[key] && listed->value[key].is_closed)
      refuse(entries->fault, listed->line, "the %s of job '%.60s' is outside the working hours",
             key_name(key), name);
}

/* By how much the start may be off, because it has few digits. */
static int64_t slack_of(const struct listed_job *listed)
{
  static const enum key by_rank[] = {START, START_AT, END, END_AT};
  for (size_t k = 0; k < sizeof by_rank / sizeof *by_rank; k++)
    if (listed->has[by_rank[k]])
      return listed->value[by_rank[k]].slack;
  return 0;
}

/* The job's start, or NO_START. Every time that the file gives must agree with it. */
static int64_t checked_start(struct entries *entries, const struct listed_job *listed, int64_t job,
                             const char *name)
{
  int64_t length = entries->jobs->length[job];
  int64_t start = time_in(listed, START, START_AT);
  check_open(entries, listed, name);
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
    refuse(entries->fault, listed->line, "job '%.60s' has length %s, which is not %s", name, text,
           entries->jobs->scale.hours ? "the working time from its start to its end"
                                      : "its end less its start");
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
  bool is_timed =
      time_in(listed, START, START_AT) != NO_START || time_in(listed, END, END_AT) != NO_START;
  bool is_run = !is_tardy(listed) || (is_timed && entries->runs_tardy);
  entries->has_unchecked_times |= is_timed && !is_run;
  if (job < 0 || !is_run)
    return true;
  if (!source_reserve(entries->source, &entries->items,
                      (size_t)(entries->count + 1) * sizeof(struct plan_entry)))
    return false;
  ((struct plan_entry *)entries->items.items)[entries->count++] =
      (struct plan_entry){.job = (int32_t)job,
                          .machine = (int32_t)listed->value[MACHINE].ticks,
                          .has_machine = listed->has[MACHINE],
                          .start = checked_start(entries, listed, job, name),
                          .slack = slack_of(listed),
                          .is_tardy = is_tardy(listed),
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
