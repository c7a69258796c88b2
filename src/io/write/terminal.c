#include "io/write/terminal.h"

#include "trusted/command/text/escape.h"

#include <locale.h>
#include <string.h>
#include <wchar.h>

void write_terminal_lines(FILE *out, const char *margin, char *lines)
{
  while (lines && *lines) {
    const char *line = strsep(&lines, "\n");
    fputs(margin, out);
    write_terminal_text(out, line);
    fputc('\n', out);
  }
}

/* Output is UTF-8 whatever the user's locale, so widths come from a fixed one. */
static size_t width_of(uint32_t code)
{
  static locale_t unicode;
  if (is_control(code))
    return code < 0x100 ? strlen("\\x00") : strlen("\\u0000");
  if (code < 0x300)
    return 1;
  if (!unicode)
    unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
  if (!unicode)
    return 1;
  locale_t before = uselocale(unicode);
  int width = wcwidth((wchar_t)code);
  uselocale(before);
  return width < 0 ? 1 : (size_t)width;
}

size_t terminal_width(const char *text)
{
  size_t width = 0;
  while (*text)
    width += width_of(take_character(&text));
  return width;
}

size_t terminal_prefix(const char *text, size_t columns)
{
  const char *end = text;
  size_t width = 0;
  for (const char *next = text; *next; end = next) {
    width += width_of(take_character(&next));
    if (width > columns)
      break;
  }
  return (size_t)(end - text);
}
