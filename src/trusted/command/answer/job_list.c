#include "trusted/command/answer/job_list.h"

#include "trusted/command/text/print.h"

#include <string.h>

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

char *put_duration(char *out, const struct timescale *scale, int64_t ticks)
{
  return scale->clock ? put_clock(out, ticks, scale->per_second)
                      : put_decimal(out, ticks, scale->per_unit);
}

char *put_moment(char *out, const struct timescale *scale, int64_t ticks)
{
  if (ticks == DUE_NEVER || ticks == -DUE_NEVER)
    return stpcpy(out, ticks > 0 ? "far ahead" : "long ago");
  if (scale->calendar) {
    out = put_date(out, scale->start, ticks, scale->per_second);
    return scale->has_zone ? put_zone(out, scale->zone) : out;
  }
  int64_t of_day;
  if (scale->per_second && !__builtin_mul_overflow(scale->start, scale->per_second, &of_day) &&
      !__builtin_add_overflow(of_day, ticks, &of_day))
    return put_clock(out, of_day, scale->per_second);
  return put_decimal(out, ticks, scale->per_unit);
}
