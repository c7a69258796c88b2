#include "trusted/command/list/timescale.h"

#include "trusted/command/text/print.h"

#include <string.h>

int64_t last_calendar_time(const struct timescale *scale)
{
  bool fits = LAST_MOMENT < DUE_NEVER / scale->per_second;
  return (fits ? LAST_MOMENT * scale->per_second : DUE_NEVER) - 1;
}

int64_t working_time(const struct timescale *scale, int64_t calendar_time)
{
  if (!scale->hours || calendar_time < 0 || calendar_time > last_calendar_time(scale))
    return calendar_time;
  int64_t moment = scale->start + calendar_time / scale->per_second;
  return working_seconds(scale->hours, scale->start, moment) * scale->per_second +
         working_seconds(scale->hours, moment, moment + 1) * (calendar_time % scale->per_second);
}

struct instant last_instant(const struct timescale *scale, int64_t time)
{
  if (!scale->hours || time < 0 || time == DUE_NEVER)
    return (struct instant){.seconds = scale->start, .ticks = time};
  int64_t end = moment_after_work(scale->hours, scale->start, time / scale->per_second + 1);
  return (struct instant){.seconds = end - 1,
                          .ticks = end == LAST_MOMENT ? DUE_NEVER : time % scale->per_second};
}

struct instant first_instant(const struct timescale *scale, int64_t time)
{
  if (time <= 0 || time == DUE_NEVER)
    return (struct instant){.seconds = scale->start, .ticks = time};
  struct instant instant = last_instant(scale, time - 1);
  instant.ticks += instant.ticks != DUE_NEVER;
  return instant;
}

char *put_duration(char *out, const struct timescale *scale, int64_t ticks)
{
  return scale->clock ? put_clock(out, ticks, scale->per_second)
                      : put_decimal(out, ticks, scale->per_unit);
}

char *put_instant(char *out, const struct timescale *scale, struct instant instant)
{
  int64_t ticks = instant.ticks;
  if (ticks == DUE_NEVER || ticks == -DUE_NEVER)
    return stpcpy(out, ticks > 0 ? "far ahead" : "long ago");
  if (scale->calendar) {
    out = put_date(out, instant.seconds, ticks, scale->per_second);
    return scale->has_zone ? put_zone(out, scale->zone) : out;
  }
  int64_t of_day;
  if (scale->per_second && !__builtin_mul_overflow(instant.seconds, scale->per_second, &of_day) &&
      !__builtin_add_overflow(of_day, ticks, &of_day))
    return put_clock(out, of_day, scale->per_second);
  return put_decimal(out, ticks, scale->per_unit);
}

char *put_moment(char *out, const struct timescale *scale, int64_t time)
{
  return put_instant(out, scale, first_instant(scale, time));
}
