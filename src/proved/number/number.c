/* Proved: all of it is safe on any text. `scan_digits` gives exactly the number that the digits
   spell, and stops only at a non-digit or where a further digit might not fit. `parse_decimal`
   gives non-negative digits and 0 to 18 places; that the point, the exponent and the rounding give
   the right value is tested, not proved. `scan_rows` writes only inside its cells, makes no cell
   negative, and never passes the end of the text. */
#include "proved/number/number.h"

#define FITS_ANOTHER_DIGIT ((INT64_MAX - 9) / 10)
#define SIXTEEN_DIGITS INT64_C(1000000000000000)

struct scan {
  int64_t end, value;
};

/*@ terminates \true;
    assigns \nothing;
    ensures \result <==> digit(c);
*/
static inline bool is_digit(char c)
{
  return c >= '0' && c <= '9';
}

/* Appends digits to `head`, for as long as they fit. */
/*@ requires terminated(text, size) && 0 <= from <= size && 0 <= head;
    terminates \true;
    assigns \nothing;
    ensures inside: from <= \result.end <= size && 0 <= \result.value;
    ensures digits: \forall integer k; from <= k < \result.end ==> digit(text[k]);
    ensures exact: \result.value == digits_value(head, text, from, \result.end - from);
    ensures longest: !digit(text[\result.end]) || \result.value > FITS_ANOTHER_DIGIT;
*/
static inline struct scan scan_digits(const char *text, int64_t size, int64_t from, int64_t head)
{
  (void)size;
  int64_t at = from;
  int64_t value = head;
  /*@ loop invariant from <= at <= size && 0 <= value;
      loop invariant \forall integer k; from <= k < at ==> digit(text[k]);
      loop invariant value == digits_value(head, text, from, at - from);
      loop assigns at, value;
      loop variant size - at;
  */
  for (; is_digit(text[at]) &&
         (value <= FITS_ANOTHER_DIGIT || (value == INT64_MAX / 10 && text[at] <= '7'));
       at++)
    value = 10 * value + (text[at] - '0');
  return (struct scan){at, value};
}

/* Passes the digits that did not fit. The value is 0 if all of them are. */
/*@ requires terminated(text, size) && 0 <= from <= size;
    terminates \true;
    assigns \nothing;
    ensures inside: from <= \result.end <= size;
*/
static struct scan skip_digits(const char *text, int64_t size, int64_t from)
{
  (void)size;
  int64_t at = from;
  int64_t value = 0;
  /*@ loop invariant from <= at <= size;
      loop assigns at, value;
      loop variant size - at;
  */
  for (; is_digit(text[at]); at++)
    value = text[at] == '0' ? value : 1;
  return (struct scan){at, value};
}

/* Ends where it began if there is no exponent. Past twice MAX_TEXT, all have the same effect. */
/*@ requires terminated(text, size) && 0 <= from <= size;
    terminates \true;
    assigns \nothing;
    ensures bounded: -2 * MAX_TEXT <= \result.value <= 2 * MAX_TEXT;
*/
static struct scan scan_exponent(const char *text, int64_t size, int64_t from)
{
  if (text[from] != 'e' && text[from] != 'E')
    return (struct scan){from, 0};
  char sign = text[from + 1];
  int64_t first = sign == '-' || sign == '+' ? from + 2 : from + 1;
  struct scan power = scan_digits(text, size, first, 0);
  int64_t value = power.value < 2 * MAX_TEXT ? power.value : 2 * MAX_TEXT;
  return (struct scan){power.end > first ? power.end : from, sign == '-' ? -value : value};
}

/*@ requires \valid(number) && 0 <= number->digits && -4 * MAX_TEXT <= number->places;
    terminates \true;
    assigns number->digits, number->places, number->huge;
    ensures 0 <= number->digits && 0 <= number->places;
*/
static void multiply_out(struct decimal *number)
{
  int64_t digits = number->digits, places = number->places;
  /*@ loop invariant 0 <= digits;
      loop assigns digits, places;
      loop variant -places;
  */
  for (; places < 0 && digits > 0 && digits <= FITS_ANOTHER_DIGIT; places++)
    digits *= 10;
  number->huge = places < 0 && digits > 0;
  number->digits = digits;
  number->places = places < 0 ? 0 : places;
}

/* Never touches a digit before the point. */
/*@ requires \valid(number) && 0 <= number->digits && 0 <= number->places;
    terminates \true;
    assigns number->digits, number->places, number->inexact;
    ensures 0 <= number->digits && 0 <= number->places;
*/
static void round_noise(struct decimal *number)
{
  int64_t digits = number->digits;
  int64_t places = number->places;
  int64_t last = 0;
  /*@ loop invariant 0 <= digits && 0 <= places && (last >= 5 ==> digits < INT64_MAX);
      loop assigns digits, places, last;
      loop variant places;
  */
  for (; places > 0 && digits >= SIXTEEN_DIGITS; places--) {
    last = digits % 10;
    digits /= 10;
  }
  number->digits = last >= 5 ? digits + 1 : digits;
  number->places = places;
  number->inexact = false;
}

/* Leaves no trailing zero, or else exactly MAX_PLACES places of an inexact number. */
/*@ requires \valid(number) && 0 <= number->digits && 0 <= number->places;
    terminates \true;
    assigns number->digits, number->places, number->inexact;
    ensures 0 <= number->digits && 0 <= number->places <= MAX_PLACES;
*/
static void cut_places(struct decimal *number)
{
  int64_t digits = number->digits, places = number->places;
  bool inexact = number->inexact;
  /*@ loop invariant 0 <= digits && 0 <= places;
      loop assigns digits, places, inexact;
      loop variant places;
  */
  for (; places > MAX_PLACES && digits > 0; places--) {
    inexact = inexact || digits % 10 != 0;
    digits /= 10;
  }
  places = places < MAX_PLACES ? places : MAX_PLACES;
  /*@ loop invariant 0 <= digits && 0 <= places <= MAX_PLACES;
      loop assigns digits, places;
      loop variant places;
  */
  for (; places > 0 && !inexact && digits % 10 == 0; places--)
    digits /= 10;
  number->digits = digits;
  number->places = places;
  number->inexact = inexact;
}

bool parse_decimal(const char *text, int64_t size, bool denoise, struct decimal *number)
{
  bool negative = text[0] == '-';
  int64_t first = negative || text[0] == '+' ? 1 : 0;
  struct scan whole = scan_digits(text, size, first, 0);
  struct scan excess = skip_digits(text, size, whole.end);
  int64_t point = text[excess.end] == '.' ? excess.end + 1 : excess.end;
  struct scan fraction = scan_digits(text, size, point, whole.value);
  struct scan rest = skip_digits(text, size, fraction.end);
  struct scan exponent = scan_exponent(text, size, rest.end);
  if (exponent.end != size || (whole.end == first && rest.end == point))
    return false;
  number->digits = fraction.value;
  number->places = (fraction.end - point) - (excess.end - whole.end) - exponent.value;
  number->negative = negative && fraction.value > 0;
  number->inexact = excess.value != 0 || rest.value != 0;
  multiply_out(number);
  if (denoise)
    round_noise(number);
  cut_places(number);
  return true;
}

/* In the three functions below, an end of -1 says that the line is not plain. */

/*@ requires terminated(text, size) && 0 <= from <= size;
    terminates \true;
    assigns \nothing;
    ensures inside: \result.end == -1 || from <= \result.end <= size;
    ensures natural: 0 <= \result.value;
*/
static inline struct scan scan_number_field(const char *text, int64_t size, int64_t from)
{
  int64_t first = from;
  /*@ loop invariant from <= first <= size;
      loop assigns first;
      loop variant size - first;
  */
  while (text[first] == ' ')
    first++;
  struct scan number = scan_digits(text, size, first, 0);
  return (struct scan){number.end > first ? number.end : -1, number.value};
}

/*@ requires terminated(text, size) && 0 <= from <= size;
    terminates \true;
    assigns \nothing;
    ensures inside: \result.end == -1 || from <= \result.end <= size;
    ensures start: \result.value == from;
*/
static inline struct scan scan_text_field(const char *text, int64_t size, int64_t from,
                                          char separator)
{
  (void)size;
  int64_t at = from;
  /*@ loop invariant from <= at <= size;
      loop assigns at;
      loop variant size - at;
  */
  while (text[at] != separator && text[at] != '"' && (text[at] >= ' ' || text[at] < 0))
    at++;
  bool plain = text[from] != ' ' && text[from] != '#' && text[from] != '`' &&
               (at > from || separator != ' ');
  return (struct scan){plain ? at : -1, from};
}

/* Where the next line starts. A last CR may yet be followed by LF, so it ends nothing. */
/*@ requires terminated(text, size) && 0 <= at <= size;
    terminates \true;
    assigns \nothing;
    ensures inside: \result == -1 || at < \result <= size;
*/
static inline int64_t pass_line_end(const char *text, int64_t size, int64_t at)
{
  if (text[at] == '\n')
    return at + 1;
  if (text[at] != '\r' || at + 1 == size)
    return -1;
  return text[at + 1] == '\n' ? at + 2 : at + 1;
}

/* Fills a cell for each field, from cell[first], and returns where the next line starts, or -1. */
/*@ requires terminated(text, size) && 0 <= from <= size && valid_format(format);
    requires 0 <= first <= MAX_TEXT && \valid(cell + (first .. first + format.fields - 1));
    terminates \true;
    assigns cell[first .. first + format.fields - 1];
    ensures inside: \result == -1 || from < \result <= size;
    ensures natural: \result >= 0 ==>
      \forall integer k; first <= k < first + format.fields ==> cell[k] >= 0;
*/
static inline int64_t scan_row(const char *text, int64_t size, int64_t from,
                               struct line_format format, int64_t *cell, int64_t first)
{
  int64_t at = from;
  /*@ loop invariant from <= at <= size && 0 <= field < format.fields;
      loop invariant \forall integer k; first <= k < first + field ==> cell[k] >= 0;
      loop assigns field, at, cell[first .. first + format.fields - 1];
      loop variant format.fields - field;
  */
  for (int64_t field = 0;; field++) {
    struct scan scan = format.numeric[field] ? scan_number_field(text, size, at)
                                             : scan_text_field(text, size, at, format.separator);
    if (scan.end < 0)
      return -1;
    cell[first + field] = scan.value;
    if (field == format.fields - 1)
      return pass_line_end(text, size, scan.end);
    if (text[scan.end] != format.separator)
      return -1;
    at = scan.end + 1;
  }
}

int64_t scan_rows(const char *text, int64_t size, struct line_format format, int64_t *cell,
                  int64_t capacity)
{
  int64_t at = 0;
  int64_t filled = 0;
  /*@ loop invariant 0 <= at <= size && 0 <= filled <= capacity;
      loop invariant \forall integer k; 0 <= k < filled ==> cell[k] >= 0;
      loop invariant filled > 0 ==> cell[filled - 1] == at;
      loop assigns at, filled, cell[0 .. capacity - 1];
      loop variant capacity - filled;
  */
  for (; filled + format.fields < capacity; filled += format.fields + 1) {
    at = scan_row(text, size, at, format, cell, filled);
    if (at < 0)
      break;
    cell[filled + format.fields] = at;
  }
  return filled;
}
