/* The number parser: every digit of a job list passes through here. Each text has a NUL at
   text[size], which ends every scan. */
#ifndef PROVED_NUMBER_NUMBER_H
#define PROVED_NUMBER_NUMBER_H
#include <stdbool.h>
#include <stdint.h>

#define MAX_TEXT (INT64_C(1) << 30) /* above any buffer, and small enough that no index overflows */
#define MAX_PLACES 18               /* the largest power of ten in 64 bits */

/*@ predicate terminated(char *text, integer size) =
      0 <= size <= MAX_TEXT && \valid_read(text + (0 .. size)) && text[size] == 0;

    predicate digit(integer c) = '0' <= c <= '9';

    // The number that n digits spell when they are written after those of `head`.
    logic integer digits_value(integer head, char *text, integer from, integer n) =
      n <= 0 ? head : 10 * digits_value(head, text, from, n - 1) + (text[from + n - 1] - '0');
*/

/* digits / 10^places */
struct decimal {
  int64_t digits;
  int64_t places;
  bool negative;
  bool inexact; /* further digits were left out */
  bool huge;    /* too large for `digits` */
};

/* Tells whether the whole text is like -12, 0.5, .5 or 7.0e+00. With `denoise`, a fraction is
   rounded to 15 significant digits, which is all that a spreadsheet means. */
/*@ requires terminated(text, size) && \valid(number) && \separated(number, text + (0 .. size));
    terminates \true;
    assigns *number;
    ensures in_range: \result ==> 0 <= number->digits && 0 <= number->places <= MAX_PLACES;
*/
bool parse_decimal(const char *text, int64_t size, bool denoise, struct decimal *number);

struct line_format {
  const bool *numeric; /* for each field, whether it is a whole number */
  int64_t fields;
  char separator;
};

/*@ predicate valid_format(struct line_format format) =
      format.separator != 0 && 1 <= format.fields <= MAX_TEXT &&
      \valid_read(format.numeric + (0 .. format.fields - 1));
*/

/* The fast path. Reads lines of exactly `fields` unquoted fields, until a line is not that plain or
   the cells are used up. Each line fills fields + 1 cells: for each field its value if it is
   `numeric`, else where it starts, and then where the next line starts. Returns the cells
   filled. */
/*@ requires input: terminated(text, size) && valid_format(format);
    requires output: 0 <= capacity <= MAX_TEXT && \valid(cell + (0 .. capacity - 1));
    requires apart: \separated(cell + (0 .. capacity - 1), text + (0 .. size)) &&
      \separated(cell + (0 .. capacity - 1), format.numeric + (0 .. format.fields - 1));
    terminates \true;
    assigns cell[0 .. capacity - 1];
    ensures fits: 0 <= \result <= capacity;
    ensures natural: \forall integer k; 0 <= k < \result ==> cell[k] >= 0;
    ensures inside: \result > 0 ==> cell[\result - 1] <= size;
*/
int64_t scan_rows(const char *text, int64_t size, struct line_format format, int64_t *cell,
                  int64_t capacity);

#endif
