#include "io/table/workbook/styles.h"

#include "io/table/cell_type.h"
#include "io/table/workbook/format.h"
#include "io/text/calendar.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { DAY_OF_1904 = 1462, MILLISECONDS_PER_DAY = 1000 * SECONDS_PER_DAY };

/* A format that the workbook defines. */
struct own_format {
  int64_t id;
  struct number_format format;
};

struct style_reading {
  struct styles *styles;
  struct source *source;
  struct buffer own;
  size_t own_count;
  const char *section;
};

static bool add_own_format(struct style_reading *reading, int64_t id, const char *code)
{
  if (!source_reserve(reading->source, &reading->own,
                      (reading->own_count + 1) * sizeof(struct own_format)))
    return false;
  struct own_format *own = reading->own.items;
  own[reading->own_count++] = (struct own_format){.id = id, .format = parse_format(code)};
  return true;
}

static struct number_format format_with(const struct style_reading *reading, int64_t id)
{
  const struct own_format *own = reading->own.items;
  for (size_t i = 0; i < reading->own_count; i++)
    if (own[i].id == id)
      return own[i].format;
  return built_in_format(id);
}

static bool add_style(struct style_reading *reading, int64_t id)
{
  struct styles *styles = reading->styles;
  if (!source_reserve(reading->source, &styles->formats,
                      (size_t)(styles->count + 1) * sizeof(struct number_format)))
    return false;
  ((struct number_format *)styles->formats.items)[styles->count++] = format_with(reading, id);
  return true;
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
  return *name == 'n' ? add_own_format(reading, id, xml_attribute(attributes, "formatCode"))
                      : add_style(reading, id);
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

static const struct number_format *format_of(const struct styles *styles, int64_t style)
{
  return style < styles->count ? (const struct number_format *)styles->formats.items + style : NULL;
}

/* Day 60 of 1900 is a 29 February that never was. */
static void put_day(char *out, const struct styles *styles, int64_t milliseconds, bool shows_time)
{
  int64_t first = styles->from_1904 ? DAY_OF_1904 : milliseconds / MILLISECONDS_PER_DAY < 60;
  put_date(out, (first - SERIAL_OF_1970) * SECONDS_PER_DAY, milliseconds, 1000);
  if (!shows_time && milliseconds % MILLISECONDS_PER_DAY == 0)
    *strchrnul(out, ' ') = '\0';
}

/* Times are rounded to milliseconds, which is all that a spreadsheet shows. Within the first year,
   a format with no year is one for durations, like d h:mm. Returns the cell's type. */
static int put_time(char *out, const struct styles *styles, const struct format_section *section,
                    double days)
{
  enum { FIRST_YEAR = 366 }; /* in days */
  int64_t milliseconds = llround(days * MILLISECONDS_PER_DAY);
  if (!section->elapsed && days >= (section->year ? 1 : FIRST_YEAR)) {
    put_day(out, styles, milliseconds, section->time);
    return TYPE_TEXT;
  }
  put_clock(out, milliseconds, 1000);
  return section->elapsed || (section->day && !section->year) ? TYPE_DURATION : TYPE_TEXT;
}

/* Most formats need no look at the number. */
static bool is_plain(const struct number_format *format)
{
  const struct format_section *first = format->section;
  return format->sections == 1 && first->places && !first->day && !first->time && !first->unit;
}

struct styled_cell style_number(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                                const char *number)
{
  enum { END_OF_9999 = 2958466 }; /* in days */
  struct styled_cell cell = {.type = TYPE_NUMBER, .text = number};
  const struct number_format *format = format_of(styles, style);
  if (!format || is_plain(format))
    return cell;
  char *end;
  double value = strtod(number, &end);
  const struct format_section *section = section_for(format, value);
  if (*end)
    return cell;
  if (section->day || section->time) {
    if (fabs(value) < END_OF_9999)
      cell = (struct styled_cell){.type = put_time(out, styles, section, value), .text = out};
  } else if (section->unit) {
    cell.type = TYPE_WITH_UNIT + (int)(section->unit - units);
  } else if (section->digits && !section->places && value != floor(value)) {
    cell.type = TYPE_HIDDEN_FRACTION;
  }
  return cell;
}

static double seconds_of(const struct decimal *time)
{
  return (double)time->digits / (double)denominator(time);
}

/* Writers give a time of day the date 30 or 31 December 1899, or none. */
struct styled_cell style_iso_date(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                                  const char *text)
{
  struct styled_cell cell = {.type = TYPE_TEXT, .text = text};
  const struct number_format *format = format_of(styles, style);
  struct date date = {.day_first = (int64_t)-SERIAL_OF_1970 * SECONDS_PER_DAY};
  bool is_time = parse_clock(text + (*text == 'T'), &date.time) && !date.time.negative;
  if (!format || (!is_time && (!parse_date(text, &date) || date.zone)))
    return cell;
  double days =
      SERIAL_OF_1970 + ((double)date.day_first + seconds_of(&date.time)) / SECONDS_PER_DAY;
  const struct format_section *section = section_for(format, days);
  if (!section->day && !section->time)
    return cell;
  if (!section->day && !section->elapsed && days < 2)
    days -= floor(days);
  const struct styles from_1900 = {0};
  return (struct styled_cell){.type = put_time(out, &from_1900, section, days), .text = out};
}
