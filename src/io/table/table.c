#include "io/table/table.h"

#include <ctype.h>
#include <string.h>

void table_open(struct input_table *table, struct source *source, const struct cell_grid *grid)
{
  static const char in_text[] = {'\t', ';', ',', '|', WIDE_GAP, ' ', '\0'};
  table->source = source;
  table->grid = grid;
  table->first_row = 0;
  table->next_row = 0;
  table->skips_gaps = false;
  table->width = 0;
  stpcpy(table->separators, grid ? "," : in_text);
}

void table_close(struct input_table *table)
{
  struct budget *budget = table->source ? table->source->budget : NULL;
  record_free(&table->record, budget);
  buffer_free(&table->line, budget);
  buffer_free(&table->fields, budget);
  buffer_free(&table->types, budget);
}

/* Only a lone cell like "# text" is a comment. */
static char *put_cell(char *out, const char *cell, bool alone)
{
  if (!strpbrk(cell, ",\"\r\n") && (*cell != '#' || (alone && cell[1] == ' ')))
    return stpcpy(out, cell);
  *out++ = '"';
  for (; *cell; cell++) {
    if (*cell == '"')
      *out++ = '"';
    *out++ = *cell;
  }
  *out++ = '"';
  return out;
}

static bool read_grid_row(struct input_table *table)
{
  const struct cell_grid *grid = table->grid;
  struct source *source = table->source;
  if (table->next_row == grid->count || report_failed(source->report))
    return false;
  const struct grid_row *row = grid_row(grid, table->next_row);
  struct cell_cursor cursor = grid_cells(grid, table->next_row++);
  size_t size = 3 * (size_t)(cursor.end - cursor.at) + (table->skips_gaps ? 0 : (size_t)row->cells);
  if (!source_spend(source, size) || !source_reserve(source, &table->line, size + 1))
    return false;
  char *line = table->line.items;
  char *out = line;
  for (int commas = 0, index = 0; next_cell(&cursor); index++) {
    for (; commas < (table->skips_gaps ? index : cursor.cell.column); commas++)
      *out++ = ',';
    out = put_cell(out, cursor.cell.text, row->cells == 1);
  }
  table->line_skips_gaps = table->skips_gaps;
  *out = '\0';
  table->record.line = row->line;
  return record_set_text(&table->record, source, line, (size_t)(out - line));
}

bool table_read(struct input_table *table, char separator)
{
  return table->grid ? read_grid_row(table) : record_read(&table->record, table->source, separator);
}

bool table_skip_lines(struct input_table *table, int64_t lines)
{
  const struct cell_grid *grid = table->grid;
  while (grid && table->next_row < grid->count && grid_row(grid, table->next_row)->line <= lines)
    table->next_row++;
  table->first_row = table->next_row;
  while (!grid && table->source->line <= lines && table_read(table, NO_SEPARATOR))
    continue;
  return !report_failed(table->source->report);
}

/* Empties the fields of the row before, and makes room for so many. */
static bool clear_fields(struct input_table *table, int width)
{
  static char empty[] = "";
  if (!source_reserve(table->source, &table->fields, (size_t)(width + 1) * sizeof(char *)) ||
      !source_reserve(table->source, &table->types, (size_t)width + 1))
    return false;
  char **field = table->fields.items;
  uint8_t *type = table->types.items;
  struct cell_cursor cursor = {0};
  if (table->width > 0)
    cursor = grid_cells(table->grid, table->spread_row);
  while (next_cell(&cursor)) {
    field[cursor.cell.column] = empty;
    type[cursor.cell.column] = TYPE_TEXT;
  }
  for (; table->width < width; table->width++) {
    field[table->width] = empty;
    type[table->width] = TYPE_TEXT;
  }
  return true;
}

/* Gives each field of a grid's line its own column and its type. */
static bool spread_fields(struct input_table *table)
{
  struct record *record = &table->record;
  int64_t row = table->next_row - 1;
  int width = grid_row(table->grid, row)->cells;
  if (!clear_fields(table, width))
    return false;
  char **field = table->fields.items;
  uint8_t *type = table->types.items;
  struct cell_cursor cursor = grid_cells(table->grid, row);
  record->filled = 0;
  for (int index = 0; next_cell(&cursor); index++) {
    int column = cursor.cell.column;
    field[column] = record->field[table->line_skips_gaps ? index : column];
    type[column] = (uint8_t)cursor.cell.type;
    record->filled = *field[column] ? column + 1 : record->filled;
  }
  table->spread_row = row;
  record->field = field;
  record->type = type;
  record->count = width;
  return true;
}

bool table_split(struct input_table *table, const char *text, char separator)
{
  bool is_grid_row = table->grid && text == table->record.text;
  if (!is_grid_row)
    return record_split(&table->record, table->source, text, separator);
  return record_split(&table->record, table->source, text, ',') && spread_fields(table);
}

bool table_takes_separator(struct input_table *table)
{
  const char *text = table->record.text + (table->record.text[0] == '"');
  if (table->grid || strncasecmp(text, "sep=", 4) != 0 ||
      (!ispunct((unsigned char)text[4]) && text[4] != '\t') || text[4] == '"' ||
      !is_filler(text + 5))
    return false;
  table->separators[0] = text[4];
  table->separators[1] = '\0';
  return true;
}

void table_mark(struct input_table *table)
{
  if (!table->grid)
    source_mark(table->source);
}

void table_rewind(struct input_table *table)
{
  table->next_row = table->first_row;
  if (!table->grid)
    source_rewind(table->source);
}
