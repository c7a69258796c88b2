#include "io/table/workbook/format.h"

#include "io/text/words.h"
#include "trusted/command/text/print.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each range has a code of the same kind as its formats, which vary with the language. Formats 34, 35, 55
   and 56 are dates in some languages and times in others, so a number below 1 is taken for a time. */
struct number_format built_in_format(int64_t id)
{
  static const struct {
    int first, last;
    const char *code;
  } ranges[] = {{1, 1, "0"},   {14, 17, "y"}, {18, 21, "h"},   {22, 22, "y h"}, {27, 31, "y"},
                {32, 33, "h"}, {34, 36, "y"}, {45, 47, "[h]"}, {50, 58, "y"},   {59, 59, "0"},
                {71, 74, "y"}, {75, 76, "h"}, {77, 77, "y h"}, {78, 80, "[h]"}, {81, 81, "y"}};
  for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++)
    if (ranges[i].first <= id && id <= ranges[i].last)
      return parse_format(ranges[i].code);
  return parse_format("General");
}

struct section_reading {
  struct format_section section;
  bool hour, second, month_or_minute;
  bool scaled;             /* as a percentage, or in thousands */
  char after[NUMBER_SIZE]; /* the literal text after the last digit */
};

static void add_literal(struct section_reading *reading, const char *text, size_t size)
{
  size_t used = strlen(reading->after);
  snprintf(reading->after + used, NUMBER_SIZE - used, "%.*s", (int)size, text);
}

/* A bracket holds a condition, an elapsed time, a colour or a language. */
static void take_bracket(struct format_section *section, const char *text, size_t size)
{
  size_t signs = strspn(text, "<=>");
  section->elapsed |= size && strspn(text, "hHmMsS") == size;
  if (signs == 0)
    return;
  section->below = memchr(text, '<', signs);
  section->equal = memchr(text, '=', signs);
  section->above = memchr(text, '>', signs);
  section->threshold = strtod(text + signs, NULL);
}

/* Takes a quoted text, an escaped character or a bracket. Returns the bytes that it took, or 0. */
static size_t take_special(struct section_reading *reading, const char *code)
{
  if (*code == '"' || *code == '[') {
    size_t size = strcspn(code + 1, *code == '"' ? "\"" : "]");
    if (*code == '"')
      add_literal(reading, code + 1, size);
    else
      take_bracket(&reading->section, code + 1, size);
    return 1 + size + (code[1 + size] != '\0');
  }
  if (!strchr("\\_*", *code) || !code[1])
    return 0;
  add_literal(reading, code + 1, *code == '\\');
  return 2;
}

/* Returns the bytes that it took. */
static size_t take_symbol(struct section_reading *reading, const char *code)
{
  struct format_section *section = &reading->section;
  bool general = strncasecmp(code, "General", strlen("General")) == 0;
  int letter = tolower((unsigned char)*code);
  if (general || strchr("0#?", letter)) {
    section->digits = true;
    *reading->after = '\0';
  } else if (letter >= 0x80) {
    add_literal(reading, code, 1);
  }
  section->places |= general || letter == '.' || letter == '/';
  section->year |= letter == 'y';
  section->day |= letter == 'd';
  reading->hour |= letter == 'h';
  reading->second |= letter == 's';
  reading->month_or_minute |= letter == 'm';
  reading->scaled |=
      letter == '%' || (letter == ',' && !isdigit((unsigned char)code[1]) && code[1] != '#');
  return general ? strlen("General") : 1;
}

/* Reads up to a semicolon, and moves there. */
static struct format_section take_section(const char **code)
{
  struct section_reading reading = {0};
  struct format_section *section = &reading.section;
  while (**code && **code != ';') {
    size_t size = take_special(&reading, *code);
    *code += size ? size : take_symbol(&reading, *code);
  }
  section->time = reading.hour || reading.second || section->elapsed;
  section->day |= section->year || (reading.month_or_minute && !section->time);
  section->elapsed |= reading.second && !reading.hour && !section->day;
  section->places |= reading.scaled;
  if (section->digits && !reading.scaled)
    section->unit = unit_named(trim(reading.after));
  return *section;
}

static bool has_condition(const struct format_section *section)
{
  return section->below || section->equal || section->above;
}

/* Without conditions, the sections are for positive numbers, for negative ones, and for 0. */
struct number_format parse_format(const char *code)
{
  struct number_format format = {0};
  do
    format.section[format.sections++] = take_section(&code);
  while (*code++ && format.sections < FORMAT_SECTIONS);
  struct format_section *section = format.section;
  if (format.sections > 1 && !has_condition(&section[0])) {
    section[0].above = true;
    section[0].equal = format.sections == 2;
  }
  if (format.sections > 2 && !has_condition(&section[1]))
    section[1].below = true;
  return format;
}

static bool applies(const struct format_section *section, double number)
{
  if (number == section->threshold)
    return section->equal;
  return number < section->threshold ? section->below : section->above;
}

static bool shows_number(const struct format_section *section)
{
  return section->digits || section->day || section->time;
}

const struct format_section *section_for(const struct number_format *format, double number)
{
  const struct format_section *section = format->section;
  const struct format_section *last = section + format->sections - 1;
  while (section < last && !applies(section, number))
    section++;
  for (const struct format_section *other = format->section; other <= last; other++)
    if (!shows_number(section) && shows_number(other))
      section = other;
  return section;
}
