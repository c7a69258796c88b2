#include "trusted/command/list/job_list.h"

#include "trusted/command/text/print.h"

#include <stdlib.h>

ontime_problem job_list_problem(const struct job_list *jobs)
{
  return (ontime_problem){.count = jobs->count,
                          .length = jobs->length,
                          .due = jobs->due,
                          .weight = jobs->weight,
                          .machines = jobs->machines,
                          .objective = jobs->objective};
}

const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE])
{
  if (jobs->names && jobs->names[jobs->name_at[job]])
    return jobs->names + jobs->name_at[job];
  put_integer(buffer, job + 1);
  return buffer;
}

int64_t written_due(const struct job_list *jobs, int64_t job)
{
  return jobs->calendar_due ? jobs->calendar_due[job] : jobs->due[job];
}

char *put_due(char *out, const struct job_list *jobs, int64_t job)
{
  struct instant due = {.seconds = jobs->scale.start, .ticks = written_due(jobs, job)};
  if (!jobs->is_due_by_day || !jobs->is_due_by_day[job] || llabs(due.ticks) == DUE_NEVER)
    return put_instant(out, &jobs->scale, due);
  /* The day is that of the last second before it ends. */
  put_date(out, due.seconds - 1, due.ticks, jobs->scale.per_second);
  out = strchrnul(out, ' ');
  *out = '\0';
  return out;
}
