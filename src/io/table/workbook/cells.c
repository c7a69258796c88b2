#include "io/table/workbook/cells.h"

#include "io/table/workbook/merged.h"
#include "trusted/command/text/utf8.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COLUMNS = 1 << 14 }; /* up to XFD */

/* How a cell is stored. */
enum storage { NUMBER, ISO_DATE, SHARED_STRING, BOOLEAN, TEXT };

struct cell_reading {
  struct common_parts *parts;
  struct source *source;
  struct cell_grid *grid;
  int64_t enough;
  struct buffer text; /* of the current cell or string */
  size_t size;
  bool phonetic; /* within a guide to how the text is spoken */

  int64_t row, style;
  int column; /* from 1 */
  bool row_started, row_hidden;
  enum storage storage;
  bool has_value, has_inline_string;
  char formula[NUMBER_SIZE]; /* after an equals sign; or empty */

  int64_t hidden_rows;
  bool has_formulas;
  bool hidden_column[MAX_COLUMNS + 1];
  struct buffer merged;
  size_t merged_count;
};

static bool is(const char *name, const char *expected)
{
  return *name == *expected && strcmp(name, expected) == 0;
}

enum { ESCAPE_SIZE = sizeof "_x000D_" - 1 };

/* The character of an escape like _x000D_, or 0. */
static uint32_t escaped(const char *text)
{
  bool is_escape = text[0] == '_' && text[1] == 'x' &&
                   strspn(text + 2, "0123456789abcdefABCDEF") == 4 && text[6] == '_';
  return is_escape ? (uint32_t)strtoul(text + 2, NULL, 16) : 0;
}

static bool append(struct cell_reading *reading, const char *text)
{
  size_t most = reading->size + strlen(text);
  if (most > MAX_LINE)
    return refuse_damaged(reading->source, "a text of over 1 MiB");
  if (!source_reserve(reading->source, &reading->text, most + 1))
    return false;
  char *start = reading->text.items, *out = start + reading->size;
  while (*text) {
    uint32_t code = escaped(text);
    uint32_t pair = code ? surrogate_pair(code, escaped(text + ESCAPE_SIZE)) : 0;
    if (code)
      out += utf8_encode(pair ? pair : code, out);
    else
      *out++ = *text++;
    text += ESCAPE_SIZE * ((code != 0) + (pair != 0));
  }
  *out = '\0';
  reading->size = (size_t)(out - start);
  return true;
}

static const char *text_of(const struct cell_reading *reading)
{
  return reading->size ? reading->text.items : "";
}

/* A string may come in runs, each with its own font. */
static bool end_in_string(struct cell_reading *reading, const char *name, const char *text)
{
  reading->phonetic &= !is(name, "rPh");
  return !is(name, "t") || reading->phonetic || append(reading, text);
}

static bool start_in_strings(void *context, const char *name, const char **attributes)
{
  struct cell_reading *reading = context;
  (void)attributes;
  reading->phonetic |= is(name, "rPh");
  if (is(name, "si"))
    reading->size = 0;
  return true;
}

static bool end_in_strings(void *context, const char *name, const char *text)
{
  struct cell_reading *reading = context;
  return is(name, "si") ? grid_add_text(reading->grid, reading->source, 0, text_of(reading))
                        : end_in_string(reading, name, text);
}

bool read_shared_strings(struct common_parts *parts, const char *path)
{
  struct cell_reading reading = {
      .parts = parts, .source = parts->archive.source, .grid = &parts->strings};
  bool read = archive_parse(
      &parts->archive, path,
      (struct xml_handler){.start = start_in_strings, .end = end_in_strings, .context = &reading});
  buffer_free(&reading.text, reading.source->budget);
  return read;
}

static bool start_row(struct cell_reading *reading, const char **attributes)
{
  int64_t stated = xml_number(xml_attribute(attributes, "r"));
  reading->row = stated > 0 ? stated : reading->row + 1;
  reading->column = 0;
  reading->row_started = false;
  reading->row_hidden = xml_is_true(xml_attribute(attributes, "hidden"));
  return reading->grid->count < reading->enough;
}

/* By the cell's attribute "t". */
static enum storage storage_named(const char *name)
{
  if (!*name || is(name, "n"))
    return NUMBER;
  if (is(name, "s"))
    return SHARED_STRING;
  if (is(name, "d"))
    return ISO_DATE;
  return is(name, "b") ? BOOLEAN : TEXT;
}

/* Takes the letters of a place like AB12. Returns the column from 1, or more than MAX_COLUMNS. */
static int take_column(const char **place)
{
  int column = 0;
  for (; **place >= 'A' && **place <= 'Z' && column <= MAX_COLUMNS; ++*place)
    column = 26 * column + (**place - 'A' + 1);
  return column;
}

static bool start_cell(struct cell_reading *reading, const char **attributes)
{
  const char *place = xml_attribute(attributes, "r");
  int column = *place ? take_column(&place) : reading->column + 1;
  if (column <= reading->column || column > MAX_COLUMNS || !reading->row)
    return refuse_damaged(reading->source, "a cell is out of place");
  reading->column = column;
  reading->style = xml_number(xml_attribute(attributes, "s"));
  if (reading->style < 0)
    reading->style = 0;
  reading->storage = storage_named(xml_attribute(attributes, "t"));
  reading->size = 0;
  reading->has_value = false;
  reading->has_inline_string = false;
  reading->formula[0] = '\0';
  return true;
}

/* A width of 0 hides a column too. */
static bool hide_columns(struct cell_reading *reading, const char **attributes)
{
  const char *width = xml_attribute(attributes, "width");
  int64_t first = xml_number(xml_attribute(attributes, "min"));
  int64_t last = xml_number(xml_attribute(attributes, "max"));
  if (!xml_is_true(xml_attribute(attributes, "hidden")) && (!*width || strtod(width, NULL) > 0))
    return true;
  last = last < MAX_COLUMNS ? last : MAX_COLUMNS;
  if (first > 0 && first <= last)
    memset(reading->hidden_column + first, true, (size_t)(last - first + 1));
  return source_spend(reading->source, MAX_COLUMNS / 16);
}

static bool add_merged_range(struct cell_reading *reading, const char *place)
{
  struct merged_range range = {.left = take_column(&place) - 1};
  char *end;
  range.top = strtoll(place, &end, 10);
  place = end + (*end == ':');
  range.right = take_column(&place) - 1;
  range.bottom = strtoll(place, NULL, 10);
  if (range.left < 0 || range.right < range.left || range.bottom < range.top)
    return true;
  if (!source_reserve(reading->source, &reading->merged,
                      (reading->merged_count + 1) * sizeof range))
    return false;
  ((struct merged_range *)reading->merged.items)[reading->merged_count++] = range;
  return true;
}

static bool start_in_sheet(void *context, const char *name, const char **attributes)
{
  struct cell_reading *reading = context;
  if (is(name, "c"))
    return start_cell(reading, attributes);
  if (is(name, "row"))
    return start_row(reading, attributes);
  if (is(name, "col"))
    return hide_columns(reading, attributes);
  if (is(name, "mergeCell"))
    return add_merged_range(reading, xml_attribute(attributes, "ref"));
  reading->phonetic |= is(name, "rPh");
  if (is(name, "is")) { /* some writers repeat an inline string as a value */
    reading->has_inline_string = true;
    reading->size = 0;
  }
  return true;
}

static bool add_cell(struct cell_reading *reading, struct styled_cell styled)
{
  struct cell_grid *grid = reading->grid;
  if (!*styled.text)
    return true;
  if (!reading->row_started && !grid_add_row(grid, reading->source, reading->row))
    return false;
  reading->hidden_rows += reading->row_hidden && !reading->row_started;
  reading->row_started = true;
  struct grid_cell cell = {.column = reading->column - 1, .type = styled.type, .text = styled.text};
  if (reading->hidden_column[reading->column])
    cell.type |= TYPE_HIDDEN;
  return grid_put(grid, reading->source, cell) &&
         archive_allows(&reading->parts->archive, (int64_t)grid->size);
}

static bool add_text(struct cell_reading *reading, const char *text)
{
  return add_cell(reading, (struct styled_cell){.type = TYPE_TEXT, .text = text});
}

/* A formula may well give the empty text. A writer that calculates nothing puts nothing, or 0. */
static bool lacks_value(const struct cell_reading *reading)
{
  const char *text = text_of(reading);
  if (reading->parts->uncalculated && !text[strspn(text, "0.-")])
    return true;
  return !*text && !(reading->storage == TEXT && reading->has_value);
}

static bool end_cell(struct cell_reading *reading)
{
  const struct common_parts *parts = reading->parts;
  const char *text = text_of(reading);
  char styled[NUMBER_SIZE];
  reading->has_formulas |= reading->formula[0] != '\0';
  if (reading->formula[0] && lacks_value(reading))
    return add_text(reading, reading->formula);
  if (!*text || reading->storage == TEXT)
    return add_text(reading, text);
  if (reading->storage == BOOLEAN)
    return add_text(reading, xml_is_true(text) ? "TRUE" : "FALSE");
  if (reading->storage == NUMBER)
    return add_cell(reading, style_number(styled, &parts->styles, reading->style, text));
  if (reading->storage == ISO_DATE)
    return add_cell(reading, style_iso_date(styled, &parts->styles, reading->style, text));
  int64_t index = xml_number(text);
  return index >= 0 && index < parts->strings.count
             ? add_text(reading, grid_text(&parts->strings, index))
             : refuse_damaged(reading->source, "a shared string is missing");
}

static bool end_in_sheet(void *context, const char *name, const char *text)
{
  struct cell_reading *reading = context;
  if (is(name, "f"))
    stpcpy(stpcpy(reading->formula, "="), *text && strlen(text) < NUMBER_SIZE - 1 ? text : "...");
  if (is(name, "v")) {
    reading->has_value = true;
    return reading->has_inline_string || append(reading, text);
  }
  return is(name, "c") ? end_cell(reading) : end_in_string(reading, name, text);
}

static void note_doubts(const struct cell_reading *reading)
{
  struct report *report = reading->source->report;
  if (reading->hidden_rows)
    report_note(report, "hidden rows are read too, and the sheet has %" PRId64,
                reading->hidden_rows);
  if (reading->has_formulas && reading->parts->calculated_by_hand)
    report_note(report, "the workbook is calculated only by hand, so the saved value of a formula "
                        "may be out of date");
}

bool read_cells(struct common_parts *parts, const char *path, int64_t enough,
                struct cell_grid *grid)
{
  struct cell_reading reading = {
      .parts = parts, .source = parts->archive.source, .grid = grid, .enough = enough};
  bool read = archive_parse(
      &parts->archive, path,
      (struct xml_handler){.start = start_in_sheet, .end = end_in_sheet, .context = &reading});
  if (read && reading.merged_count)
    read = apply_merged_ranges(grid, reading.merged.items, reading.merged_count, &parts->archive);
  buffer_free(&reading.text, reading.source->budget);
  buffer_free(&reading.merged, reading.source->budget);
  note_doubts(&reading);
  return read;
}
