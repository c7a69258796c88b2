#include "io/columns/cell.h"

#include "base/tuning.h"
#include "io/text/unit.h"
#include "io/text/words.h"
#include "trusted/command/text/utf8.h"

#include <ctype.h>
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

/* Like 2h 30m, "1 day, 4:00:00" or PT2H. It overwrites the text. */
static bool parse_duration(char *ascii, enum decimal_mark mark, struct cell *cell)
{
  const struct unit *last = units + UNITS;
  bool negative = *ascii == '-';
  struct decimal clock;
  if (toupper(ascii[negative]) == 'P' && !remove_iso_marks(ascii + negative))
    return false;
  const char *text = skip_blanks(ascii + negative);
  do {
    if (!take_amount(&text, mark, &last, cell))
      return false;
    if (strcmp(text, ".") == 0)
      text++;
    text += strspn(text, ", ");
    if (strncmp(text, "and ", 4) == 0)
      text += 4;
    if (last == &units[DAYS] && !negative && parse_clock(text, &clock))
      return !clock.negative && add_seconds(&cell->number, clock, &units[SECONDS]);
  } while (*text);
  cell->number.negative = negative && cell->number.digits;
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
  return parse_duration(ascii, mark, &cell) ? cell : (struct cell){.kind = CELL_TEXT};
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
                    is_among(text, "- -- – — ? n/a #n/a na nan nat none null tba tbc tbd"));
}
