#include "io/text/calendar.h"

#include <ctype.h>
#include <string.h>
#include <time.h>

/* Nine digits of hours leave space for six places of seconds. */
enum { HOUR_DIGITS = 9, SECOND_PLACES = 6 };

static const char *const MONTH_NAMES[] = {"january",  "february", "march",  "april",     "may",
                                          "june",     "july",     "august", "september", "october",
                                          "november", "december", NULL};
static const char *const WEEKDAYS[] = {"monday", "tuesday",  "wednesday", "thursday",
                                       "friday", "saturday", "sunday",    NULL};

int64_t denominator(const struct decimal *number)
{
  int64_t power = 1;
  for (int64_t place = 0; place < number->places; place++)
    power *= 10;
  return power;
}

bool take_text(const char **text, const char *expected)
{
  if (strncasecmp(*text, expected, strlen(expected)) != 0)
    return false;
  *text += strlen(expected);
  return true;
}

int take_digits(const char **text, int most, int64_t *value)
{
  int count = 0;
  for (*value = 0; count < most && isdigit((unsigned char)**text); count++)
    *value = 10 * *value + (*(*text)++ - '0');
  return count;
}

/* A name, or three letters or more of it. Returns its number from 1, or 0. */
static int take_name(const char **text, const char *const *names)
{
  size_t size = 0;
  while (isalpha((unsigned char)(*text)[size]))
    size++;
  for (int i = 0; size >= 3 && names[i]; i++)
    if (strncasecmp(*text, names[i], size) == 0) {
      *text += size;
      return i + 1;
    }
  return 0;
}

int take_weekday(const char **text)
{
  return take_name(text, WEEKDAYS);
}

static void take_fraction(const char **text, struct decimal *seconds)
{
  if ((**text != '.' && **text != ',') || !isdigit((unsigned char)(*text)[1]))
    return;
  for (++*text; isdigit((unsigned char)**text); ++*text)
    if (seconds->places < SECOND_PLACES) {
      seconds->digits = 10 * seconds->digits + (**text - '0');
      seconds->places++;
    } else if (**text != '0') {
      seconds->inexact = true;
    }
  for (; seconds->places > 0 && !seconds->inexact && seconds->digits % 10 == 0; seconds->places--)
    seconds->digits /= 10;
}

static bool take_sixtieths(const char **text, int64_t *total)
{
  int64_t part;
  if (!take_text(text, ":") || take_digits(text, 2, &part) != 2 || part >= 60)
    return false;
  *total = 60 * *total + part;
  return true;
}

static bool take_clock(const char **text, struct decimal *seconds)
{
  *seconds = (struct decimal){0};
  if (!take_digits(text, HOUR_DIGITS, &seconds->digits) || !take_sixtieths(text, &seconds->digits))
    return false;
  if (**text != ':') {
    seconds->digits *= 60;
    return true;
  }
  if (!take_sixtieths(text, &seconds->digits))
    return false;
  take_fraction(text, seconds);
  return true;
}

bool parse_clock(const char *text, struct decimal *seconds)
{
  bool negative = take_text(&text, "-");
  if (!take_clock(&text, seconds))
    return false;
  seconds->negative = negative && (seconds->digits || seconds->inexact);
  return !*text;
}

static bool take_time_of_day(const char **text, struct decimal *time)
{
  if (!take_clock(text, time))
    return false;
  int64_t hour = 3600 * denominator(time);
  *text += strspn(*text, " ");
  bool morning = take_text(text, "am") || take_text(text, "a.m.");
  if (!morning && !take_text(text, "pm") && !take_text(text, "p.m."))
    return time->digits <= 24 * hour;
  if (time->digits >= 13 * hour)
    return false;
  time->digits = time->digits % (12 * hour) + (morning ? 0 : 12 * hour);
  return true;
}

bool is_time_of_day(const char *text)
{
  struct decimal time;
  return take_time_of_day(&text, &time) && !*text;
}

/* Returns 1 for a plus sign, -1 for a minus sign, and 0 if there is neither. */
static int take_sign(const char **text)
{
  if (take_text(text, "+"))
    return 1;
  return take_text(text, "-") ? -1 : 0;
}

static bool take_zone(const char **text, struct date *date)
{
  *text += strspn(*text, " ");
  date->has_zone = take_text(text, "z") || take_text(text, "utc") || take_text(text, "gmt");
  int64_t sign = take_sign(text);
  int64_t hours, minutes;
  if (!sign)
    return true;
  if (!take_digits(text, 2, &hours))
    return false;
  take_text(text, ":");
  take_digits(text, 2, &minutes);
  date->has_zone = true;
  date->zone = sign * (3600 * hours + 60 * minutes);
  return hours < 24 && minutes < 60;
}

/* The year, month or day of a date. `digits` is 0 for a month that is given by its name. */
struct date_part {
  int64_t value;
  int digits;
};

static bool take_part(const char **text, struct date_part *part)
{
  part->digits = take_digits(text, 5, &part->value);
  if (!part->digits) {
    part->value = take_name(text, MONTH_NAMES);
    return part->value != 0;
  }
  (void)(take_text(text, "st") || take_text(text, "nd") || take_text(text, "rd") ||
         take_text(text, "th"));
  return !isdigit((unsigned char)**text);
}

static bool find_day(struct date_part year, struct date_part month, struct date_part day,
                     int64_t *seconds)
{
  /* The last hours of 9999 fall in 10000 in some time zones. */
  if ((year.digits != 2 && year.digits != 4 && year.value != 10000) || !day.digits)
    return false;
  /* POSIX's rule for years of two digits. */
  int64_t since_1900 = year.digits > 2 ? year.value - 1900 : year.value + (year.value < 69) * 100;
  struct tm time = {
      .tm_year = (int)since_1900, .tm_mon = (int)month.value - 1, .tm_mday = (int)day.value};
  *seconds = timegm(&time);
  return time.tm_mon == month.value - 1 && time.tm_mday == day.value;
}

void date_settle(struct date *date, int64_t day)
{
  date->day_first = day;
  date->month_first = day;
  date->can_be_day_first = true;
  date->can_be_month_first = true;
}

static bool take_day(const char **text, struct date *date)
{
  struct date_part part[3];
  char gap = '\0';
  if (take_weekday(text))
    *text += strspn(*text, "., ");
  for (int i = 0; i < 3; i++) {
    if (!take_part(text, &part[i]))
      return false;
    if (i == 0)
      gap = **text;
    if (i < 2)
      *text += strspn(*text, "-/., ");
  }
  bool numbers = part[0].digits && part[1].digits;
  if (numbers && (gap == ' ' || gap == ','))
    return false;
  if (part[0].digits >= 4) {
    date->can_be_day_first = find_day(part[0], part[1], part[2], &date->day_first);
  } else {
    date->can_be_day_first = find_day(part[2], part[1], part[0], &date->day_first);
    date->can_be_month_first = find_day(part[2], part[0], part[1], &date->month_first);
    date->can_be_year_first =
        part[2].digits <= 2 && find_day(part[0], part[1], part[2], &date->year_first);
  }
  if (!date->can_be_day_first && !date->can_be_month_first)
    return date->can_be_year_first;
  /* A year in front, a month's name, or dots between the numbers leave only one reading. */
  if (part[0].digits >= 4 || !numbers || (gap == '.' && date->can_be_day_first)) {
    date_settle(date, date->can_be_day_first ? date->day_first : date->month_first);
  }
  return true;
}

bool parse_date(const char *text, struct date *date)
{
  *date = (struct date){0};
  if (!take_day(&text, date))
    return false;
  if (!*text)
    return true;
  text += strspn(text, "Tt, ");
  date->has_time = true;
  return take_time_of_day(&text, &date->time) && take_zone(&text, date) && !*text;
}
