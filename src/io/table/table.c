#include "io/table/table.h"

#include <ctype.h>
#include <string.h>

void table_open(struct input_table *table, struct source *source, const struct cell_grid *grid)
{
  static const char in_text[] = {'\t', ';', ',', '|', WIDE_GAP, ' ', '\0'};
  table->source = source;
  table->grid = grid;
  table->next_row = 0;
  stpcpy(table->separators, grid ? "," : in_text);
}

void table_close(struct input_table *table)
{
  struct budget *budget = table->source ? table->source->budget : NULL;
  record_free(&table->record, budget);
  buffer_free(&table->line, budget);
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
  const struct grid_row *row = grid_row(grid, table->next_row++);
  size_t size = (table->next_row < grid->count ? row[1].at : grid->size) - row->at;
  size_t at = row->at;
  if (!source_spend(source, size) || !source_reserve(source, &table->line, 3 * size + 1))
    return false;
  char *line = table->line.items, *out = line;
  for (int i = 0; i < row->cells; i++) {
    const char *cell = (const char *)grid->text.items + at;
    out = put_cell(i ? stpcpy(out, ",") : out, cell, row->cells == 1);
    at += strlen(cell) + 1;
  }
  *out = '\0';
  table->record.line = row->line;
  return record_set_text(&table->record, source, line, (size_t)(out - line));
}

bool table_read(struct input_table *table, char separator)
{
  return table->grid ? read_grid_row(table) : record_read(&table->record, table->source, separator);
}

bool table_split(struct input_table *table, const char *text, char separator)
{
  return record_split(&table->record, table->source, text, separator);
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
  table->next_row = 0;
  if (!table->grid)
    source_rewind(table->source);
}
