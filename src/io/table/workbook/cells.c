#include "io/table/workbook/cells.h"

#include "trusted/command/text/utf8.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_COLUMNS = 1 << 14 }; /* up to XFD */

enum cell_type { NUMBER, SHARED_STRING, BOOLEAN, TEXT };

struct cell_reading {
  struct common_parts *parts;
  struct source *source;
  struct cell_grid *grid;
  int64_t enough;
  struct buffer text; /* of the current cell or string */
  size_t size;
  bool phonetic; /* within a guide to how the text is spoken */

  int64_t row, column, style;
  bool row_started, row_hidden;
  int64_t hidden_rows;
  enum cell_type type;
  char formula[NUMBER_SIZE]; /* after an equals sign; or empty */
};

static bool is(const char *name, const char *expected)
{
  return *name == *expected && strcmp(name, expected) == 0;
}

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
    if (code)
      out += utf8_encode(code, out);
    else
      *out++ = *text;
    text += code ? strlen("_x0000_") : 1;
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
static enum cell_type type_named(const char *name)
{
  if (!*name || is(name, "n"))
    return NUMBER;
  if (is(name, "s"))
    return SHARED_STRING;
  return is(name, "b") ? BOOLEAN : TEXT;
}

static bool start_cell(struct cell_reading *reading, const char **attributes)
{
  const char *place = xml_attribute(attributes, "r");
  int64_t column = *place ? 0 : reading->column + 1;
  for (; *place >= 'A' && *place <= 'Z' && column <= MAX_COLUMNS; place++)
    column = 26 * column + (*place - 'A' + 1);
  if (column <= reading->column || column > MAX_COLUMNS || !reading->row)
    return refuse_damaged(reading->source, "a cell is out of place");
  reading->column = column;
  reading->style = xml_number(xml_attribute(attributes, "s"));
  if (reading->style < 0)
    reading->style = 0;
  reading->type = type_named(xml_attribute(attributes, "t"));
  reading->size = 0;
  reading->formula[0] = '\0';
  return true;
}

static bool start_in_sheet(void *context, const char *name, const char **attributes)
{
  struct cell_reading *reading = context;
  reading->phonetic |= is(name, "rPh");
  return is(name, "c") ? start_cell(reading, attributes)
                       : !is(name, "row") || start_row(reading, attributes);
}

static bool add_cell(struct cell_reading *reading, const char *text, bool number)
{
  struct cell_grid *grid = reading->grid;
  if (!*text)
    return true;
  if (!reading->row_started && !grid_add_row(grid, reading->source, reading->row))
    return false;
  reading->hidden_rows += reading->row_hidden && !reading->row_started;
  reading->row_started = true;
  while (grid_row(grid, grid->count - 1)->cells < reading->column - 1)
    if (!grid_add_cell(grid, reading->source, ""))
      return false;
  return (number ? grid_add_number : grid_add_cell)(grid, reading->source, text) &&
         archive_allows(&reading->parts->archive, (int64_t)grid->size);
}

static bool end_cell(struct cell_reading *reading)
{
  const struct common_parts *parts = reading->parts;
  const char *text = text_of(reading);
  char styled[NUMBER_SIZE];
  if (reading->formula[0] && reading->type == NUMBER &&
      (!*text || (parts->uncalculated && is(text, "0"))))
    return add_cell(reading, reading->formula, false);
  if (!*text || reading->type == TEXT)
    return add_cell(reading, text, false);
  if (reading->type == BOOLEAN)
    return add_cell(reading, xml_is_true(text) ? "TRUE" : "FALSE", false);
  if (reading->type == NUMBER)
    return put_styled(styled, &parts->styles, reading->style, text)
               ? add_cell(reading, styled, false)
               : add_cell(reading, text, true);
  int64_t index = xml_number(text);
  return index >= 0 && index < parts->strings.count
             ? add_cell(reading, grid_text(&parts->strings, index), false)
             : refuse_damaged(reading->source, "a shared string is missing");
}

static bool end_in_sheet(void *context, const char *name, const char *text)
{
  struct cell_reading *reading = context;
  if (is(name, "f"))
    stpcpy(stpcpy(reading->formula, "="), *text && strlen(text) < NUMBER_SIZE - 1 ? text : "...");
  if (is(name, "v"))
    return append(reading, text);
  return is(name, "c") ? end_cell(reading) : end_in_string(reading, name, text);
}

bool read_cells(struct common_parts *parts, const char *path, int64_t enough,
                struct cell_grid *grid)
{
  struct cell_reading reading = {
      .parts = parts, .source = parts->archive.source, .grid = grid, .enough = enough};
  bool read = archive_parse(
      &parts->archive, path,
      (struct xml_handler){.start = start_in_sheet, .end = end_in_sheet, .context = &reading});
  buffer_free(&reading.text, reading.source->budget);
  if (reading.hidden_rows)
    report_note(reading.source->report, "hidden rows are read too, and the sheet has %" PRId64,
                reading.hidden_rows);
  return read;
}
