#include "io/jobs/moment.h"

#include "base/tuning.h"
#include "io/jobs/dates.h"
#include "trusted/command/text/print.h"

#include <string.h>

/* A spreadsheet keeps a time to the millisecond. */
enum { STEPS_PER_SECOND = 1000 };

static bool parse_number(const char *text, int type, struct decimal *number)
{
  char copy[NUMBER_SIZE];
  size_t size = strlen(text);
  if ((type & TYPE_KIND) != TYPE_TEXT) {
    struct cell cell = parse_typed(text, type, DECIMAL_POINT);
    *number = cell.number;
    return cell.kind == CELL_NUMBER;
  }
  if (size >= sizeof copy)
    return false;
  char *comma = strchr(memcpy(copy, text, size + 1), ',');
  if (comma)
    *comma = '.';
  return parse_decimal(copy, (int64_t)size, false, number);
}

static bool parse_short_ticks(const char *text, int type, int64_t per_unit, int64_t *ticks)
{
  struct decimal number;
  if (!parse_number(text, type, &number) || number.huge || number.inexact)
    return false;
  __int128 scaled = (__int128)number.digits * per_unit;
  __int128 one = denominator(&number);
  __int128 whole = (scaled + one / 2) / one;
  __int128 error = scaled > whole * one ? scaled - whole * one : whole * one - scaled;
  /* A third of an hour has no exact decimal, so its last digit may be off. */
  bool may_be_cut = number.places >= ENDLESS_PLACES && per_unit % 3 == 0;
  *ticks = (int64_t)(number.negative ? -whole : whole);
  return (error == 0 || (may_be_cut && error < per_unit)) && whole < INT64_MAX;
}

/* A number whose digits are too many for 64 bits is read in two parts. */
bool parse_ticks(const char *text, int type, int64_t per_unit, int64_t *ticks)
{
  if (parse_short_ticks(text, type, per_unit, ticks))
    return true;
  char whole[NUMBER_SIZE], fraction[NUMBER_SIZE];
  int64_t fraction_ticks;
  size_t point = strspn(text, "0123456789");
  if (strlen(text) >= NUMBER_SIZE - 1 || text[point] != '.' ||
      text[point + 1 + strspn(text + point + 1, "0123456789")])
    return false;
  *(char *)mempcpy(whole, text, point) = '\0';
  stpcpy(stpcpy(fraction, "0"), text + point);
  if (!parse_short_ticks(whole, type, per_unit, ticks) ||
      !parse_short_ticks(fraction, type, per_unit, &fraction_ticks) ||
      fraction_ticks >= INT64_MAX - *ticks)
    return false;
  *ticks += fraction_ticks;
  return true;
}

/* The moment that is `time` after a day's start, which is `day` seconds after the start of work. */
static const char *count_ticks(int64_t day, const struct decimal *time,
                               const struct timescale *scale, struct moment *moment)
{
  int64_t per_second = scale->per_second;
  __int128 one = denominator(time);
  __int128 scaled = (__int128)time->digits * per_second;
  __int128 nearest = (scaled + one / 2) / one;
  __int128 error = scaled > nearest * one ? scaled - nearest * one : nearest * one - scaled;
  __int128 ticks = (__int128)day * per_second + nearest;
  if (time->huge || time->negative || ticks >= INT64_MAX - 1 || ticks <= -INT64_MAX)
    return "it is too far from the start";
  if (error * STEPS_PER_SECOND >= one * per_second)
    return "it is finer than the job list's times";
  int64_t calendar_time = (int64_t)ticks;
  *moment = (struct moment){.ticks = working_time(scale, calendar_time),
                            .slack = per_second / STEPS_PER_SECOND,
                            .is_closed = working_time(scale, calendar_time - 1) ==
                                         working_time(scale, calendar_time + 1)};
  return NULL;
}

const char *parse_moment(const char *text, const struct timescale *scale, enum date_order order,
                         struct moment *moment)
{
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  const struct date *date = &cell.date;
  if (cell.kind == CELL_CLOCK && scale->per_second)
    return count_ticks(-seconds_into_day(scale->start), &cell.number, scale, moment);
  if (cell.kind != CELL_DATE)
    return "it is neither a number that is no finer than the job list's, nor a date";
  if (!scale->calendar)
    return "it is a date, and the job list's due dates are not";
  if (!date->has_time)
    return "it has no time of day";
  int64_t day;
  if (!day_in_order(date, order, &day))
    return "give the order of its day and month with --date-order, or write YYYY-MM-DD";
  if (date->has_zone && !scale->has_zone)
    return "it has a time zone, and --start has none";
  int64_t zone_shift = date->has_zone ? scale->zone - date->zone : 0;
  return count_ticks(day + zone_shift - scale->start, &date->time, scale, moment);
}

bool is_same_moment(struct moment moment, int64_t ticks)
{
  __int128 difference = (__int128)moment.ticks - ticks;
  return difference <= moment.slack && difference >= -moment.slack;
}
