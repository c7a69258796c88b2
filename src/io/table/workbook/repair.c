#include "io/table/workbook/repair.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static size_t two_bytes(const unsigned char *at)
{
  return at[0] | (size_t)at[1] << 8;
}

/* The places are those of PKWARE's APPNOTE.TXT, 4.3.12 and 4.5.3. A value of 4 GiB or more stays as it
   is, and is then refused as too large. */
void repair_zip64_entry(unsigned char *entry, size_t size)
{
  enum { NAME_SIZE = 28, EXTRA_SIZE = 30, NAME = 46, ZIP64 = 1 };
  static const size_t places[] = {24, 20, 42};
  if (size < NAME)
    return;
  size_t at = NAME + two_bytes(entry + NAME_SIZE);
  size_t end = at + two_bytes(entry + EXTRA_SIZE);
  while (end <= size && at + 4 <= end && two_bytes(entry + at) != ZIP64)
    at += 4 + two_bytes(entry + at + 2);
  at += 4;
  for (size_t k = 0; k < sizeof places / sizeof *places && end <= size && at + 8 <= end; k++) {
    if (memcmp(entry + places[k], "\xff\xff\xff\xff", 4) != 0)
      continue;
    if (memcmp(entry + at + 4, "\0\0\0\0", 4) == 0)
      memcpy(entry + places[k], entry + at, 4);
    at += 8;
  }
}

/* The surrogate that REFERENCE_SIZE bytes refer to, or 0. */
static unsigned surrogate_at(const char *xml)
{
  char text[REFERENCE_SIZE + 1] = "";
  char *end;
  memcpy(text, xml, REFERENCE_SIZE);
  unsigned long code = text[2] == 'x' ? strtoul(text + 3, &end, 16) : strtoul(text + 2, &end, 10);
  bool is_reference = text[1] == '#' && end == text + REFERENCE_SIZE - 1 && *end == ';';
  return is_reference && code >= 0xd800 && code <= 0xdfff ? (unsigned)code : 0;
}

size_t repair_surrogates(char *xml, size_t size, size_t *unfinished)
{
  char *out = xml;
  const char *end = xml + size;
  *unfinished = 0;
  for (const char *at = xml; at < end;) {
    const char *mark = memchr(at, '&', (size_t)(end - at));
    bool is_whole = mark && end - mark >= REFERENCE_SIZE;
    unsigned surrogate = is_whole ? surrogate_at(mark) : 0;
    size_t plain = (size_t)((is_whole ? mark + !surrogate : end) - at);
    if (out != at)
      memmove(out, at, plain);
    out += plain;
    at += plain;
    if (surrogate) {
      out += sprintf(out, "_x%04X_", surrogate);
      at += REFERENCE_SIZE;
    } else if (mark && !is_whole) {
      *unfinished = (size_t)(end - mark);
    }
  }
  return (size_t)(out - xml);
}
