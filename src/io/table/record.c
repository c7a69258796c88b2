#include "io/table/record.h"

#include "trusted/command/text/utf8.h"

#include <string.h>

bool is_filler(const char *text)
{
  text = skip_blanks(text);
  if (!text[strspn(text, "-=+:| \t")] && (strstr(text, "--") || strstr(text, "==")))
    return true;
  if (strncmp(text, "```", 3) == 0 && !strpbrk(text, ",;|\t "))
    return true;
  while (*text && strchr(",;|\"\x1a", *text))
    text = skip_blanks(text + 1);
  return !*text;
}

static uint32_t from_windows_1252(unsigned char byte)
{
  static const uint16_t high[32] = {0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
                                    0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
                                    0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                    0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
  return byte >= 0x80 && byte < 0xa0 ? high[byte - 0x80] : byte;
}

/* Fixed-width exports pad with NULs, so those become spaces. */
bool record_set_text(struct record *record, struct source *source, const char *text, size_t size)
{
  bool utf8 = utf8_span(text, size) == size;
  if (!source_reserve(source, &record->text_space, (utf8 ? size : 3 * size) + 1))
    return false;
  source->guessed_bytes |= !utf8;
  record->text = record->text_space.items;
  char *out = record->text;
  for (const char *end = text + size; text < end;) {
    const char *good = utf8 ? end : text + utf8_span(text, (size_t)(end - text));
    for (; text < good; text++)
      *out++ = (char)(*text ? *text : ' ');
    if (text < end)
      out += utf8_encode(from_windows_1252((unsigned char)*text++), out);
  }
  *out = '\0';
  return true;
}

static bool separates(int c, char separator)
{
  if (separator == ANY_SEPARATOR)
    return c == ',' || c == ';' || c == '\t';
  return separator == ' ' ? c == ' ' || c == '\t' : c == separator;
}

enum place { LINE_START, FIELD_START, PLAIN, QUOTED, AFTER_QUOTE, COMMENT };

static enum place next_place(enum place place, int c, char separator)
{
  if (place == COMMENT || (place == LINE_START && c == '#'))
    return COMMENT;
  if (place == QUOTED)
    return c == '"' ? AFTER_QUOTE : QUOTED;
  if (separates(c, separator))
    return FIELD_START;
  if (place == PLAIN || (c == ' ' && place != AFTER_QUOTE))
    return place;
  return c == '"' ? QUOTED : PLAIN;
}

/* The bytes of the line end that starts at that offset, which is 0 at the end of the input. */
static size_t line_end_size(struct source *source, size_t offset)
{
  int c = source_peek(source, offset);
  if (c < 0)
    return 0;
  return c == '\r' && source_peek(source, offset + 1) == '\n' ? 2 : 1;
}

bool record_read(struct record *record, struct source *source, char separator)
{
  enum place place = separator == NO_SEPARATOR ? COMMENT : LINE_START;
  size_t size = 0;
  record->line = source->line;
  if (report_failed(source->report))
    return false;
  if (source->is_zip)
    return refuse(source->report, 0, "this is a workbook or a zip archive, where text is needed");
  for (; size <= MAX_LINE; size++) {
    int c = source_peek(source, size);
    bool line_end = c == '\n' || c == '\r';
    if (c < 0 || (line_end && place != QUOTED))
      break;
    source->line += line_end && (c == '\r' || source->at[size - 1] != '\r');
    place = next_place(place, c, separator);
  }
  if (place == QUOTED)
    return refuse(source->report, record->line,
                  "a quote is not closed within 1 MiB: close it, or write \"\" for a quote mark");
  if (size > MAX_LINE)
    return refuse(source->report, record->line,
                  "the line is longer than 1 MiB: put one job on each line");
  size_t ending = line_end_size(source, size);
  if (size + ending == 0 || report_failed(source->report) ||
      !record_set_text(record, source, source->at, size))
    return false;
  source->at += size + ending;
  source->line++;
  return true;
}

static bool ends_field(const char *text, char separator)
{
  if (separator == WIDE_GAP)
    return !*text || *text == '\t' || (*text == ' ' && (text[1] == ' ' || text[1] == '\t'));
  return !*text || separates(*text, separator);
}

/* Copies a field that is quoted from end to end, and returns what follows it; or else null. */
static const char *copy_quoted(const char *text, char separator, char *out)
{
  if (*text != '"')
    return NULL;
  for (text++; *text && (*text != '"' || text[1] == '"'); text += *text == '"' ? 2 : 1)
    *out++ = *text;
  *out = '\0';
  if (!*text++)
    return NULL;
  if (!ends_field(text, separator))
    text = skip_blanks_but(text, separator);
  return ends_field(text, separator) ? text : NULL;
}

bool record_split(struct record *record, struct source *source, const char *text, char separator)
{
  if (!source_reserve(source, &record->field_space, strlen(text) + 1))
    return false;
  bool gaps = separator == ' ' || separator == WIDE_GAP;
  char *out = record->field_space.items;
  record->type = NULL;
  record->count = 0;
  record->filled = 0;
  do {
    text = gaps ? skip_blanks(text) : skip_blanks_but(text, separator);
    if (gaps && (!*text || (record->count && text[0] == '#' && text[1] == ' ')))
      break;
    if (!source_reserve(source, &record->pointer_space,
                        (size_t)(record->count + 1) * sizeof(char *)))
      return false;
    const char *end = copy_quoted(text, separator, out);
    if (!end) {
      for (end = text; !ends_field(end, separator);)
        end++;
      *(char *)mempcpy(out, text, (size_t)(end - text)) = '\0';
    }
    out = trim(out);
    record->field = record->pointer_space.items;
    record->field[record->count++] = out;
    if (*out)
      record->filled = record->count;
    out += strlen(out) + 1;
    text = end;
  } while (*text++);
  return true;
}

void record_join(struct record *record, int index)
{
  char **field = record->field + index;
  char *end = strchr(field[0], '\0');
  memmove(end + 1, field[1], strlen(field[1]) + 1);
  *end = ' ';
  record->count--;
  memmove(field + 1, field + 2, (size_t)(record->count - index - 1) * sizeof *field);
  if (record->filled > index + 1)
    record->filled--;
}

const char *record_field(const struct record *record, int index)
{
  return index >= 0 && index < record->count ? record->field[index] : "";
}

int record_type(const struct record *record, int index)
{
  return record->type && index >= 0 && index < record->count ? record->type[index] : TYPE_TEXT;
}

void record_free(struct record *record, struct budget *budget)
{
  buffer_free(&record->text_space, budget);
  buffer_free(&record->field_space, budget);
  buffer_free(&record->pointer_space, budget);
}
