#include "io/jobs/cell.h"

#include "io/table/record.h"
#include "io/text/utf8.h"

#include <string.h>

enum { MAX_CELL = 400 }; /* holds any double, written out in full */

static const char DIGITS[] = "0123456789";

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
    code = code == 0x2212 ? '-' : code == 0x2019 ? '\'' : code;
    code = code >= 0xff01 && code <= 0xff5e ? code - 0xff01 + '!' : code;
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
  return c == '.' ? DECIMAL_POINT : c == ',' ? DECIMAL_COMMA : DECIMAL_AUTO;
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
  return parse_decimal(text, (int64_t)strlen(text), true, &cell->number);
}

struct cell parse_cell(const char *text, enum decimal_mark mark)
{
  char ascii[MAX_CELL];
  struct cell cell = {.kind = CELL_NUMBER};
  if (!copy_as_ascii(text, ascii))
    return (struct cell){.kind = CELL_TEXT};
  if (parse_number(ascii, mark, &cell))
    return cell;
  cell = (struct cell){.kind = CELL_TEXT};
  if (parse_clock(ascii, &cell.number))
    cell.kind = CELL_CLOCK;
  else if (parse_date(ascii, &cell.date))
    cell.kind = CELL_DATE;
  return cell;
}
