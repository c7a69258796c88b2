#include "trusted/command/text/print.h"

#include <endian.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

/* The most places that a list can have, and those that are shown of a fraction that goes on. */
enum { EXACT_PLACES = 18, SHOWN_PLACES = 12 };

static uint64_t magnitude(int64_t value)
{
  return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

static char *put_pair(char *out, uint64_t value)
{
  out[0] = (char)('0' + value / 10);
  out[1] = (char)('0' + value % 10);
  return out + 2;
}

/* Eight digits at once, one per byte, by halving the parts of a word three times. In the ranges
   that occur, x * 10486 >> 20 is x / 100, and x * 103 >> 10 is x / 10. */
static uint64_t eight_digits(uint64_t value)
{
  uint64_t fours = value / 10000 | value % 10000 << 32;
  uint64_t high = fours * 10486 >> 20 & UINT64_C(0x0000007f0000007f);
  uint64_t pairs = high | (fours - 100 * high) << 16;
  high = pairs * 103 >> 10 & UINT64_C(0x000f000f000f000f);
  return high | (pairs - 10 * high) << 8;
}

static char *put_unsigned(char *out, uint64_t value)
{
  const uint64_t block = 100000000;
  if (value >= block)
    out = put_unsigned(out, value / block);
  uint64_t digits = eight_digits(value % block);
  int zeros = value >= block ? 0 : __builtin_ctzll(digits | UINT64_C(1) << 56) / 8;
  digits = htole64((digits | UINT64_C(0x3030303030303030)) >> 8 * zeros);
  memcpy(out, &digits, sizeof digits);
  out += 8 - zeros;
  *out = '\0';
  return out;
}

static char *put_sign(char *out, int64_t value)
{
  *out = '-';
  return out + (value < 0);
}

static char *put_fraction(char *out, uint64_t rest, uint64_t per_unit)
{
  if (rest)
    *out++ = '.';
  for (int place = 0; rest && place < EXACT_PLACES; place++) {
    *out++ = (char)('0' + rest * 10 / per_unit);
    rest = rest * 10 % per_unit;
  }
  out -= rest ? EXACT_PLACES - SHOWN_PLACES : 0;
  *out = '\0';
  return out;
}

char *put_integer(char *out, int64_t value)
{
  return put_unsigned(put_sign(out, value), magnitude(value));
}

char *put_decimal(char *out, int64_t ticks, int64_t per_unit)
{
  if (per_unit == 1)
    return put_integer(out, ticks);
  out = put_unsigned(put_sign(out, ticks), magnitude(ticks) / (uint64_t)per_unit);
  return put_fraction(out, magnitude(ticks) % (uint64_t)per_unit, (uint64_t)per_unit);
}

/* What follows the hour: whole seconds, and the ticks that are left over. */
static char *put_minutes(char *out, uint64_t seconds, uint64_t rest, uint64_t per_second)
{
  *out++ = ':';
  out = put_pair(out, seconds / 60 % 60);
  if (seconds % 60 || rest) {
    *out++ = ':';
    out = put_pair(out, seconds % 60);
  }
  return put_fraction(out, rest, per_second);
}

char *put_clock(char *out, int64_t ticks, int64_t per_second)
{
  uint64_t per = (uint64_t)per_second, seconds = magnitude(ticks) / per;
  out = put_unsigned(put_sign(out, ticks), seconds / 3600);
  return put_minutes(out, seconds, magnitude(ticks) % per, per);
}

char *put_date(char *out, int64_t start, int64_t ticks, int64_t per_second)
{
  const int64_t end_of_9999 = INT64_C(253402300800);
  int64_t rest = ticks % per_second, borrow = rest < 0;
  time_t moment;
  struct tm date;
  if (__builtin_add_overflow(ticks / per_second, start - borrow, &moment) ||
      !gmtime_r(&moment, &date))
    return put_clock(out, ticks, per_second);
  if (moment == end_of_9999 && !rest)
    return stpcpy(out, "9999-12-31 24:00");
  out += sprintf(out, "%04ld-%02d-%02d %02d", date.tm_year + 1900L, date.tm_mon + 1, date.tm_mday,
                 date.tm_hour);
  return put_minutes(out, (uint64_t)date.tm_min * 60 + (uint64_t)date.tm_sec,
                     (uint64_t)(rest + borrow * per_second), (uint64_t)per_second);
}

char *put_zone(char *out, int64_t seconds)
{
  *out++ = seconds < 0 ? '-' : '+';
  return put_minutes(put_pair(out, magnitude(seconds) / 3600), magnitude(seconds), 0, 1);
}
