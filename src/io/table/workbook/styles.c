#include "io/table/workbook/styles.h"

#include "io/text/calendar.h"
#include "io/text/unit.h"
#include "io/text/words.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What a number format shows. */
struct format {
  int64_t id;
  bool year, day, time;
  bool elapsed;            /* hours that do not start again at 24 */
  const struct unit *unit; /* as in 0.0 "h" */
};

struct style_reading {
  struct styles *styles;
  struct source *source;
  struct buffer own; /* the formats that the workbook defines */
  int64_t own_count;
  const char *section;
};

/* The numbers are those of ECMA-376, part 1, with the East Asian ones. */
static struct format built_in(int64_t id)
{
  bool east_asian_time = id == 32 || id == 33;
  bool date = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36 && !east_asian_time) ||
              (id >= 50 && id <= 58);
  bool time = (id >= 18 && id <= 22) || east_asian_time || (id >= 45 && id <= 47);
  return (struct format){.id = id, .year = date, .day = date, .time = time, .elapsed = id == 46};
}

static void add_literal(char literal[NUMBER_SIZE], const char *text, size_t size)
{
  size_t used = strlen(literal);
  snprintf(literal + used, NUMBER_SIZE - used, "%.*s", (int)size, text);
}

/* Takes a quoted text, an escaped character or a bracket. Returns the bytes that it took, or 0. */
static size_t take_special(const char *code, struct format *format, char literal[NUMBER_SIZE])
{
  if (*code == '"' || *code == '[') {
    size_t size = strcspn(code + 1, *code == '"' ? "\"" : "]");
    if (*code == '"')
      add_literal(literal, code + 1, size);
    else
      format->elapsed |= size && strspn(code + 1, "hHmMsS") == size;
    return 1 + size + (code[1 + size] != '\0');
  }
  if (!strchr("\\_*", *code) || !code[1])
    return 0;
  add_literal(literal, code + 1, *code == '\\');
  return 2;
}

/* Reads the first section of a format code, which is the one for positive numbers. */
static struct format parse_format(int64_t id, const char *code)
{
  struct format format = {.id = id};
  char literal[NUMBER_SIZE] = "";
  bool month = false;
  for (size_t size; *code && *code != ';'; code += size ? size : 1) {
    size = take_special(code, &format, literal);
    int letter = size ? 0 : tolower((unsigned char)*code);
    format.year |= letter == 'y';
    format.day |= letter == 'd';
    format.time |= letter == 'h' || letter == 's' || format.elapsed;
    month |= letter == 'm';
  }
  format.day |= format.year || (month && !format.time);
  format.unit = unit_named(trim(literal));
  return format;
}

static bool add_format(struct source *source, struct buffer *formats, int64_t *count,
                       struct format format)
{
  if (!source_reserve(source, formats, (size_t)(*count + 1) * sizeof format))
    return false;
  ((struct format *)formats->items)[(*count)++] = format;
  return true;
}

static struct format format_with(const struct style_reading *reading, int64_t id)
{
  const struct format *own = reading->own.items;
  for (int64_t i = 0; i < reading->own_count; i++)
    if (own[i].id == id)
      return own[i];
  return built_in(id);
}

static bool start_element(void *context, const char *name, const char **attributes)
{
  enum { MAX_FORMATS = 4096, MAX_STYLES = 1 << 17 }; /* over twice what Excel allows */
  struct style_reading *reading = context;
  struct styles *styles = reading->styles;
  int64_t id = xml_number(xml_attribute(attributes, "numFmtId"));
  if (strcmp(name, "numFmts") == 0 || strcmp(name, "cellXfs") == 0)
    reading->section = *name == 'n' ? "numFmt" : "xf";
  if (strcmp(name, reading->section) != 0)
    return true;
  if (reading->own_count > MAX_FORMATS || styles->count > MAX_STYLES)
    return refuse_damaged(reading->source, "too many styles");
  if (*name == 'n')
    return add_format(reading->source, &reading->own, &reading->own_count,
                      parse_format(id, xml_attribute(attributes, "formatCode")));
  return add_format(reading->source, &styles->formats, &styles->count, format_with(reading, id));
}

static bool end_element(void *context, const char *name, const char *text)
{
  (void)text;
  if (strcmp(name, "numFmts") == 0 || strcmp(name, "cellXfs") == 0)
    ((struct style_reading *)context)->section = "";
  return true;
}

bool read_styles(struct styles *styles, struct archive *archive, const char *path)
{
  struct style_reading reading = {.styles = styles, .source = archive->source, .section = ""};
  bool read = archive_parse(
      archive, path,
      (struct xml_handler){.start = start_element, .end = end_element, .context = &reading});
  buffer_free(&reading.own, archive->source->budget);
  return read;
}

/* Day 60 of 1900 is a 29 February that never was. */
static void put_day(char *out, const struct styles *styles, int64_t milliseconds, bool shows_time)
{
  enum { DAY_OF_1970 = 25569, DAY_OF_1904 = 1462, PER_DAY = 1000 * SECONDS_PER_DAY };
  int64_t first = styles->from_1904 ? DAY_OF_1904 : milliseconds / PER_DAY < 60;
  put_date(out, (first - DAY_OF_1970) * SECONDS_PER_DAY, milliseconds, 1000);
  if (!shows_time && milliseconds % PER_DAY == 0)
    *strchrnul(out, ' ') = '\0';
}

/* Times are rounded to milliseconds, which is all that a spreadsheet shows. Within the first year,
   a format with no year is one for durations, like d h:mm. */
bool put_styled(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                const char *number)
{
  enum { FIRST_YEAR = 366, END_OF_9999 = 2958466 }; /* in days */
  if (style < 0 || style >= styles->count)
    return false;
  const struct format *format = (const struct format *)styles->formats.items + style;
  if (!format->day && !format->time)
    return format->unit &&
           snprintf(out, NUMBER_SIZE, "%s %s", number, format->unit->name) < NUMBER_SIZE;
  char *end;
  double days = strtod(number, &end);
  if (*end || !(fabs(days) < END_OF_9999))
    return false;
  int64_t milliseconds = llround(days * 1000 * SECONDS_PER_DAY);
  if (format->elapsed || days < (format->year ? 1 : FIRST_YEAR))
    put_clock(out, milliseconds, 1000);
  else
    put_day(out, styles, milliseconds, format->time);
  return true;
}
