/* Trusted: counts working time exactly. Since all machines share their hours, and a job pauses outside
   them, a job is on time by the calendar exactly if it is on time in working time. */
#include "trusted/command/list/working_hours.h"

#include <stdlib.h>

enum { SECONDS_PER_WEEK = 60 * MINUTES_PER_WEEK, FIRST_MONDAY = 4 * 60 * MINUTES_PER_DAY };

/* By the week alone, counted from the first Monday of 1970. */
static int64_t weekly_seconds(const struct working_hours *hours, int64_t moment)
{
  int64_t since = moment - FIRST_MONDAY;
  int64_t weeks = since / SECONDS_PER_WEEK - (since % SECONDS_PER_WEEK < 0);
  int64_t second = since - weeks * SECONDS_PER_WEEK;
  const int32_t *before = &hours->open_before[second / 60];
  return 60 * (weeks * hours->open_before[MINUTES_PER_WEEK] + before[0]) +
         (before[1] - before[0]) * (second % 60);
}

static int64_t lost_until(const struct working_hours *hours, const struct closure *closure,
                          int64_t moment)
{
  int64_t end = moment < closure->to ? moment : closure->to;
  return closure->lost_before + weekly_seconds(hours, end) - weekly_seconds(hours, closure->from);
}

static int compare_closures(const void *left, const void *right)
{
  const struct closure *a = left, *b = right;
  return (a->from > b->from) - (a->from < b->from);
}

void settle_hours(struct working_hours *hours, const bool is_open[MINUTES_PER_WEEK])
{
  hours->open_before[0] = 0;
  for (int minute = 0; minute < MINUTES_PER_WEEK; minute++)
    hours->open_before[minute + 1] = hours->open_before[minute] + is_open[minute];
  if (hours->closures == 0)
    return;
  qsort(hours->closure, (size_t)hours->closures, sizeof *hours->closure, compare_closures);
  struct closure *last = hours->closure;
  last->lost_before = 0;
  for (int64_t k = 1; k < hours->closures; k++) {
    struct closure next = hours->closure[k];
    next.lost_before = lost_until(hours, last, last->to);
    if (next.from > last->to)
      *++last = next;
    else if (next.to > last->to)
      last->to = next.to;
  }
  hours->closures = last - hours->closure + 1;
}

static int64_t worked_until(const struct working_hours *hours, int64_t moment)
{
  int64_t begun = 0;
  for (int64_t high = hours->closures; begun < high;) {
    int64_t middle = begun + (high - begun) / 2;
    if (hours->closure[middle].from < moment)
      begun = middle + 1;
    else
      high = middle;
  }
  int64_t lost = begun > 0 ? lost_until(hours, &hours->closure[begun - 1], moment) : 0;
  return weekly_seconds(hours, moment) - lost;
}

int64_t working_seconds(const struct working_hours *hours, int64_t from, int64_t to)
{
  return worked_until(hours, to) - worked_until(hours, from);
}

int64_t moment_after_work(const struct working_hours *hours, int64_t from, int64_t seconds)
{
  int64_t before = worked_until(hours, from);
  int64_t low = from;
  for (int64_t high = LAST_MOMENT; low < high;) {
    int64_t middle = low + (high - low) / 2;
    if (worked_until(hours, middle) - before < seconds)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}
