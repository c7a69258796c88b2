#include "trusted/command/text/escape.h"

#include "trusted/command/text/utf8.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

uint32_t take_character(const char **text)
{
  uint32_t code = (unsigned char)**text;
  size_t size = code < 0x80 ? 1 : utf8_decode(*text, &code);
  *text += size ? size : 1;
  return size ? code : REPLACEMENT_CHARACTER;
}

static void put(FILE *out, uint32_t code)
{
  char bytes[UTF8_MOST];
  if (code < 0x80)
    putc_unlocked((int)code, out);
  else
    fwrite_unlocked(bytes, 1, utf8_encode(code, bytes), out);
}

bool is_control(uint32_t code)
{
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069);
}

static void spell_out(FILE *out, uint32_t code)
{
  fprintf(out, code < 0x100 ? "\\x%02" PRIx32 : "\\u%04" PRIx32, code);
}

static bool needs_apostrophe(const char *text)
{
  if (text[0] == '-' && text[1] && !text[1 + strspn(text + 1, "0123456789.")])
    return false;
  return text[0] && strchr("=+-@\t\r'", text[0]);
}

void write_csv_text(FILE *out, const char *text)
{
  bool quoted = text[strcspn(text, ",;\t\"\r\n")] || text[0] == '#' || text[0] == ' ' ||
                (text[0] && text[strlen(text) - 1] == ' ');
  if (quoted)
    put(out, '"');
  if (needs_apostrophe(text))
    put(out, '\'');
  while (*text) {
    uint32_t code = take_character(&text);
    if (code == '"')
      put(out, '"');
    if (is_control(code) && isatty(fileno(out)))
      spell_out(out, code);
    else
      put(out, code);
  }
  if (quoted)
    put(out, '"');
}

const char *csv_text_unescaped(const char *field)
{
  return field[0] == '\'' && needs_apostrophe(field + 1) ? field + 1 : field;
}

void write_json_text(FILE *out, const char *text)
{
  put(out, '"');
  while (*text) {
    uint32_t code = take_character(&text);
    if (code == '"' || code == '\\')
      put(out, '\\');
    if (is_control(code))
      fprintf(out, "\\u%04" PRIx32, code);
    else
      put(out, code);
  }
  put(out, '"');
}

void write_xml_text(FILE *out, const char *text)
{
  static const char *const entities[] = {
      ['"'] = "&quot;", ['&'] = "&amp;", ['\''] = "&#39;", ['<'] = "&lt;", ['>'] = "&gt;"};
  while (*text) {
    uint32_t code = take_character(&text);
    if (code <= '>' && entities[code])
      fputs(entities[code], out);
    else if ((is_control(code) && code != '\n' && code != '\t') || code == 0xfffe || code == 0xffff)
      put(out, REPLACEMENT_CHARACTER);
    else
      put(out, code);
  }
}

void write_terminal_text(FILE *out, const char *text)
{
  while (*text) {
    uint32_t code = take_character(&text);
    if (is_control(code))
      spell_out(out, code);
    else
      put(out, code);
  }
}
