/* Hours like "Mon-Thu 08:00-12:00 13:00-17:00, Fri 8-12": groups of days, each followed by its periods. */
#include "io/hours/hours.h"

#include <string.h>

enum { EVERY_DAY = 0x7f };

static void skip_gaps(const char **text)
{
  *text += strspn(*text, " \t,;:&");
}

static bool take_dash(const char **text)
{
  const char *rest = skip_blanks(*text);
  if (!take_text(&rest, "-") && !take_text(&rest, "\xe2\x80\x93") && !take_text(&rest, "to"))
    return false;
  *text = skip_blanks(rest);
  return true;
}

/* A bit for each of the days, with Monday as the lowest; or 0. A range may run past Sunday. */
static unsigned take_days(const char **text)
{
  unsigned days = 0;
  for (int first = take_weekday(text); first; first = take_weekday(text)) {
    int last = take_dash(text) ? take_weekday(text) : first;
    if (!last)
      return 0;
    for (int day = first; day != last; day = day % 7 + 1)
      days |= 1U << (day - 1);
    days |= 1U << (last - 1);
    skip_gaps(text);
  }
  return days;
}

/* H or H:MM, up to 24:00. */
static bool take_minute(const char **text, int64_t *minute)
{
  int64_t hour, minutes = 0;
  if (!take_digits(text, 2, &hour) || (take_text(text, ":") && take_digits(text, 2, &minutes) != 2))
    return false;
  *minute = 60 * hour + minutes;
  return minutes < 60 && *minute <= MINUTES_PER_DAY;
}

/* A period that ends before it starts runs into the next day. But "9-5" is more likely to mean a day's
   work, so such a period needs a two-digit hour at its end. Returns null, or else what is wrong. */
static const char *take_period(const char **text, unsigned days, bool is_open[MINUTES_PER_WEEK])
{
  int64_t from, to;
  if (!take_minute(text, &from) || !take_dash(text))
    return "cannot be read";
  bool has_two_digits = strspn(*text, "0123456789") == 2;
  if (!take_minute(text, &to))
    return "cannot be read";
  if (from % MINUTES_PER_DAY == to || from == to)
    return "has a period that ends when it starts; a whole day is 00:00-24:00";
  if (to < from && !has_two_digits)
    return "has a period that ends before it starts; a night is like 22:00-06:00";
  to += to < from ? MINUTES_PER_DAY : 0;
  for (int64_t day = 0; day < 7; day++)
    for (int64_t minute = from; minute < to && (days >> day & 1); minute++)
      is_open[(day * MINUTES_PER_DAY + minute) % MINUTES_PER_WEEK] = true;
  skip_gaps(text);
  return NULL;
}

bool parse_weekly_hours(const char *text, bool is_open[MINUTES_PER_WEEK], struct report *report)
{
  const char *at = skip_blanks(text), *fault = NULL;
  unsigned days = EVERY_DAY;
  do {
    if (*at < '0' || *at > '9')
      days = take_days(&at);
    fault = days ? take_period(&at, days, is_open) : "cannot be read";
  } while (!fault && *at);
  return !fault ||
         refuse(report, 0,
                "--hours '%.100s' %s: write it like 'Mon-Fri 08:00-12:00 13:00-17:00', on "
                "the 24-hour clock",
                text, fault);
}
