#include "io/columns/cell.h"

#include "base/tuning.h"
#include "io/text/words.h"
#include "trusted/command/text/utf8.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum {
  MAX_CELL = 400,    /* holds any double, written out in full */
  DOUBLE_DIGITS = 15 /* that survive a trip through a double */
};

static const char DIGITS[] = "0123456789";

static uint32_t ascii_equivalent(uint32_t code)
{
  enum { MINUS_SIGN = 0x2212, TYPOGRAPHIC_APOSTROPHE = 0x2019 };
  if (code == MINUS_SIGN)
    return '-';
  if (code == TYPOGRAPHIC_APOSTROPHE)
    return '\'';
  return without_full_width(code);
}

/* Full-width forms, the minus sign and typographic blanks have ASCII equivalents. */
static bool copy_as_ascii(const char *text, char out[MAX_CELL])
{
  size_t size = 0;
  for (text = skip_blanks(text); *text; size++) {
    uint32_t code = ' ';
    const char *next = skip_blanks(text);
    if (next == text)
      next += utf8_decode(text, &code);
    else if (!*next)
      break;
    code = ascii_equivalent(code);
    if (code >= 0x80 || size == MAX_CELL - 1)
      return false;
    out[size] = (char)code;
    text = next;
  }
  out[size] = '\0';
  return true;
}

/* The size of a start like 12,345,678, in which one character separates the thousands; or 0. */
static size_t grouped_size(const char *text)
{
  size_t first = strspn(text, DIGITS), size = first;
  if (first < 1 || first > 3 || *text == '0' || !text[first] || !strchr(",. '", text[first]))
    return 0;
  while (text[size] == text[first] && strspn(text + size + 1, DIGITS) == 3)
    size += 4;
  return size > first ? size : 0;
}

static enum decimal_mark mark_of(char c)
{
  if (c == '.')
    return DECIMAL_POINT;
  return c == ',' ? DECIMAL_COMMA : DECIMAL_AUTO;
}

/* Takes out the marks between thousands, if that is what they are. */
static void ungroup(char *text, enum decimal_mark mark, struct cell *cell)
{
  size_t size = grouped_size(text);
  if (!size || text[size] == 'e' || text[size] == 'E')
    return;
  char group = text[size - 4];
  enum decimal_mark own = mark_of(group);
  if (own && size < 8 && !text[size]) {
    cell->assumed = mark ? mark : own;
    if (cell->assumed == own)
      return;
  } else if (text[size] && (text[size] == group || !mark_of(text[size]))) {
    return;
  } else if (own) {
    cell->shown = own == DECIMAL_POINT ? DECIMAL_COMMA : DECIMAL_POINT;
  }
  char *out = text;
  for (size_t at = 0; text[at]; at++)
    if (at >= size || text[at] != group)
      *out++ = text[at];
  *out = '\0';
}

/* 2.2000000000000002 is how a double prints 2.2, but 0.6666666666666666 means all of its digits. */
static void remove_noise(const char *text, struct cell *cell)
{
  struct decimal rounded;
  size_t size = strlen(text);
  if (size <= DOUBLE_DIGITS || cell->number.inexact ||
      !parse_decimal(text, (int64_t)size, true, &rounded) || rounded.places > SHORT_NUMBER_PLACES ||
      rounded.digits >= denominator(&(struct decimal){.places = SHORT_NUMBER_DIGITS}))
    return;
  cell->denoised = rounded.places != cell->number.places;
  cell->number = rounded;
}

static bool parse_number(const char *ascii, enum decimal_mark mark, struct cell *cell)
{
  char text[MAX_CELL];
  memcpy(text, ascii, strlen(ascii) + 1);
  ungroup(text + (*text == '-' || *text == '+'), mark, cell);
  char *point = strpbrk(text, ".,");
  if (point) {
    cell->shown = cell->assumed ? DECIMAL_AUTO : mark_of(*point);
    *point = '.';
  }
  if (!parse_decimal(text, (int64_t)strlen(text), false, &cell->number))
    return false;
  remove_noise(text, cell);
  return true;
}

/* Adds an amount of some unit to a sum in seconds. False if the sum then has too many digits. */
static bool add_seconds(struct decimal *sum, struct decimal amount, const struct unit *unit)
{
  int64_t factor = unit->microseconds;
  for (amount.places += 6; amount.places > 0 && factor % 10 == 0; amount.places--)
    factor /= 10;
  __int128 digits = (__int128)amount.digits * factor, before = sum->digits;
  for (; sum->places < amount.places && before <= INT64_MAX; sum->places++)
    before *= 10;
  for (; amount.places < sum->places && digits <= INT64_MAX; amount.places++)
    digits *= 10;
  sum->digits = (int64_t)(before + digits);
  return before + digits <= INT64_MAX && sum->places <= MAX_PLACES && !amount.inexact &&
         !amount.huge;
}

/* Copies the first `size` bytes of the text, and moves past them and any spaces after them. */
static void take_span(const char **text, size_t size, char out[MAX_CELL])
{
  *(char *)mempcpy(out, *text, size) = '\0';
  *text += size + strspn(*text + size, " ");
}

/* An amount and its unit, which must be smaller than *last. The 30 of 1h30 is minutes. */
static bool take_amount(const char **text, enum decimal_mark mark, const struct unit **last,
                        struct cell *cell)
{
  char digits[MAX_CELL], word[MAX_CELL];
  struct cell amount = {0};
  size_t letters = 0;
  take_span(text, strspn(*text, "0123456789.,"), digits);
  while (isalpha((unsigned char)(*text)[letters]))
    letters++;
  take_span(text, letters, word);
  bool minutes = !*word && *last == &units[HOURS] && strlen(digits) == 2 && *digits < '6';
  const struct unit *unit = minutes ? &units[MINUTES] : unit_named(word);
  if (!unit || !unit->microseconds || unit >= *last || !parse_number(digits, mark, &amount))
    return false;
  *last = unit;
  cell->shown = amount.shown ? amount.shown : cell->shown;
  cell->assumed = amount.assumed ? amount.assumed : cell->assumed;
  return add_seconds(&cell->number, amount.number, unit);
}

/* ISO 8601's P1DT2H30M, as "1D 2H30M". Before the T, an M stands for months. */
static bool remove_iso_marks(char *text)
{
  char *time = strpbrk(text, "Tt"), *months = strpbrk(text, "Mm");
  if (months && (!time || months < time))
    return false;
  *text = ' ';
  if (time)
    *time = ' ';
  return true;
}

/* The time after a number of days, which is in `sum` and may be negative. Python and pandas then count the
   time forwards, as in "-1 days +22:00:00", and PostgreSQL gives it a minus sign of its own. */
static bool add_time_to_days(struct decimal *sum, struct decimal time)
{
  if (sum->negative == time.negative)
    return add_seconds(sum, time, &units[SECONDS]);
  if (!sum->negative)
    return false;
  time.digits = -time.digits;
  bool added = add_seconds(sum, time, &units[SECONDS]) && sum->digits >= 0;
  sum->negative = sum->digits > 0;
  return added;
}

/* Like 2h 30m or "1 day, 4:00:00". */
static bool parse_amounts(const char *text, enum decimal_mark mark, struct cell *cell)
{
  const struct unit *last = units + UNITS;
  struct decimal clock;
  cell->number.negative = *text == '-';
  text = skip_blanks(text + cell->number.negative);
  do {
    if (!take_amount(&text, mark, &last, cell))
      return false;
    if (strcmp(text, ".") == 0)
      text++;
    bool is_signed = !cell->number.negative || (*text && strchr(",+-", *text));
    text += strspn(text, ", ");
    if (strncmp(text, "and ", 4) == 0)
      text += 4;
    if (last == &units[DAYS] && is_signed && parse_clock(text + (*text == '+'), &clock))
      return add_time_to_days(&cell->number, clock);
  } while (*text);
  cell->number.negative &= cell->number.digits != 0;
  return true;
}

/* Like PT2H, -P1D, or pandas' P-1DT22H0M0S. It overwrites the text. */
static bool parse_iso_duration(char *text, enum decimal_mark mark, struct cell *cell)
{
  char *time = strpbrk(text, "Tt");
  bool has_negative_days = *text != '-' && text[1] == '-' && time;
  if (!remove_iso_marks(text + (*text == '-')))
    return false;
  if (!has_negative_days)
    return parse_amounts(skip_blanks(text), mark, cell);
  struct cell rest = {0};
  *time = '\0';
  return parse_amounts(text + 1, mark, cell) && parse_amounts(time + 1, mark, &rest) &&
         add_time_to_days(&cell->number, rest.number);
}

/* Like "18:25 min" or "1:30 h": the unit is that of the first number. */
static bool parse_clock_with_unit(const char *text, struct decimal *seconds)
{
  size_t size = strspn(text, "-0123456789:.,");
  const struct unit *unit = unit_named(skip_blanks(text + size));
  bool has_one_colon = strchr(text, ':') == strrchr(text, ':');
  char clock[MAX_CELL];
  snprintf(clock, sizeof clock, "%.*s", (int)size, text);
  if ((unit != &units[HOURS] && (unit != &units[MINUTES] || !has_one_colon)) ||
      !parse_clock(clock, seconds))
    return false;
  seconds->digits /= unit == &units[MINUTES] ? 60 : 1;
  return true;
}

struct cell parse_cell(const char *text, enum decimal_mark mark)
{
  char ascii[MAX_CELL];
  struct cell cell = {.kind = CELL_NUMBER};
  if (!copy_as_ascii(text, ascii) || !strpbrk(ascii, DIGITS))
    return (struct cell){.kind = CELL_TEXT};
  if (parse_number(ascii, mark, &cell))
    return cell;
  cell = (struct cell){.kind = CELL_CLOCK};
  if (parse_clock(ascii, &cell.number))
    return cell;
  cell = (struct cell){.kind = CELL_DATE};
  if (parse_date(ascii, &cell.date))
    return cell;
  cell = (struct cell){.kind = CELL_DURATION};
  if (parse_clock_with_unit(ascii, &cell.number))
    return cell;
  cell = (struct cell){.kind = CELL_DURATION};
  bool is_iso = toupper(ascii[*ascii == '-']) == 'P';
  bool parsed = is_iso ? parse_iso_duration(ascii, mark, &cell) : parse_amounts(ascii, mark, &cell);
  return parsed ? cell : (struct cell){.kind = CELL_TEXT};
}

/* A double that needs all its digits, such as a third of an hour, is rounded to fewer of them. */
static struct cell as_duration(struct cell cell, const struct unit *unit)
{
  struct cell duration = {.kind = CELL_DURATION};
  bool is_short = cell.number.digits < denominator(&(struct decimal){.places = DOUBLE_DIGITS - 1});
  if (!is_short || !add_seconds(&duration.number, cell.number, unit)) {
    char text[MAX_CELL];
    double amount = (double)cell.number.digits / (double)denominator(&cell.number);
    int size = snprintf(text, sizeof text, "%.*g", DOUBLE_DIGITS - 2,
                        amount * (double)unit->microseconds / 1e6);
    parse_decimal(text, size, false, &duration.number);
  }
  duration.number.huge |= cell.number.huge;
  duration.number.negative = cell.number.negative;
  return duration;
}

struct cell parse_typed(const char *text, int type, enum decimal_mark mark)
{
  int kind = type & TYPE_KIND;
  if (kind == TYPE_TEXT)
    return parse_cell(text, mark);
  struct cell cell = {.kind = kind == TYPE_DURATION ? CELL_DURATION : CELL_NUMBER};
  if (kind == TYPE_DURATION ? !parse_clock(text, &cell.number)
                            : !parse_decimal(text, (int64_t)strlen(text), false, &cell.number))
    return parse_cell(text, mark);
  if (kind == TYPE_DURATION)
    return cell;
  remove_noise(text, &cell);
  cell.unit = kind >= TYPE_WITH_UNIT ? &units[kind - TYPE_WITH_UNIT] : NULL;
  return cell.unit && cell.unit->microseconds ? as_duration(cell, cell.unit) : cell;
}

struct cell parse_field(const struct record *record, int index, enum decimal_mark mark)
{
  return parse_typed(record_field(record, index), record_type(record, index), mark);
}

bool is_fraction_of_day(const struct cell *cell, struct cell *duration)
{
  double days = (double)cell->number.digits / (double)denominator(&cell->number);
  if (cell->kind != CELL_NUMBER || cell->number.places < ENDLESS_PLACES)
    return false;
  double seconds = days * SECONDS_PER_DAY;
  *duration =
      (struct cell){.kind = CELL_DURATION,
                    .number = {.digits = llround(seconds), .negative = cell->number.negative}};
  return duration->number.digits > 0 && fabs(seconds - round(seconds)) < 1e-6;
}

bool is_value(const char *text)
{
  return parse_cell(text, DECIMAL_AUTO).kind != CELL_TEXT;
}

int count_values(const struct record *record)
{
  int values = 0;
  for (int i = 0; i < record->count; i++)
    values += is_value(record->field[i]);
  return values;
}

bool is_missing(const char *text)
{
  return !*text || (!isdigit((unsigned char)*text) &&
                    is_among(text, "- -- – — ? n/a #n/a na nan nat none null tba tbc tbd unknown "
                                   "ongoing on-going continuous variable varies"));
}
