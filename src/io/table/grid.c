#include "io/table/grid.h"

#include <limits.h>
#include <string.h>

/* In a cell's type: cells were left out before it, so its column follows. */
enum { HAS_COLUMN = 0x80 };

bool grid_add_row(struct cell_grid *grid, struct source *source, int64_t line)
{
  if (!source_reserve(source, &grid->rows, (size_t)(grid->count + 1) * sizeof(struct grid_row)))
    return false;
  *grid_row(grid, grid->count++) = (struct grid_row){.line = line, .at = grid->size, .cells = 0};
  return true;
}

bool grid_put(struct cell_grid *grid, struct source *source, struct grid_cell cell)
{
  struct grid_row *row = grid_row(grid, grid->count - 1);
  size_t size = strlen(cell.text) + 1;
  if (!source_spend(source, size) ||
      !source_reserve(source, &grid->bytes, grid->size + 1 + sizeof cell.column + size))
    return false;
  char *start = grid->bytes.items;
  char *out = start + grid->size;
  bool follows = cell.column == row->cells;
  *out++ = (char)(follows ? cell.type : cell.type | HAS_COLUMN);
  if (!follows)
    out = mempcpy(out, &cell.column, sizeof cell.column);
  out = mempcpy(out, cell.text, size);
  grid->size = (size_t)(out - start);
  row->cells = cell.column + 1;
  return true;
}

bool grid_add_cell(struct cell_grid *grid, struct source *source, const char *text)
{
  int column = grid_row(grid, grid->count - 1)->cells;
  return grid_put(grid, source, (struct grid_cell){.column = column, .text = text});
}

bool grid_add_text(struct cell_grid *grid, struct source *source, int64_t line, const char *text)
{
  return grid_add_row(grid, source, line) && grid_add_cell(grid, source, text);
}

struct cell_cursor grid_cells(const struct cell_grid *grid, int64_t index)
{
  const char *bytes = grid->bytes.items ? grid->bytes.items : "";
  size_t end = index + 1 < grid->count ? grid_row(grid, index + 1)->at : grid->size;
  return (struct cell_cursor){
      .at = bytes + grid_row(grid, index)->at, .end = bytes + end, .cell.column = -1};
}

bool next_cell(struct cell_cursor *cursor)
{
  struct grid_cell *cell = &cursor->cell;
  if (cursor->at == cursor->end) {
    cell->column = INT_MAX;
    return false;
  }
  int type = (unsigned char)*cursor->at++;
  cell->column++;
  if (type & HAS_COLUMN) {
    memcpy(&cell->column, cursor->at, sizeof cell->column);
    cursor->at += sizeof cell->column;
  }
  cell->type = type & ~HAS_COLUMN;
  cell->text = cursor->at;
  cursor->at += strlen(cell->text) + 1;
  return true;
}

bool grid_transpose(struct cell_grid *grid, struct source *source, const struct cell_grid *from)
{
  struct buffer cursors = {0};
  bool added = source_reserve(source, &cursors, (size_t)from->count * sizeof(struct cell_cursor));
  struct cell_cursor *next = cursors.items;
  int width = 0;
  for (int64_t i = 0; added && i < from->count; i++) {
    next[i] = grid_cells(from, i);
    next_cell(&next[i]);
    width = grid_row(from, i)->cells > width ? grid_row(from, i)->cells : width;
  }
  for (int column = 0; added && column < width; column++) {
    added = grid_add_row(grid, source, column + 1);
    for (int i = 0; added && i < from->count; i++) {
      struct grid_cell cell = {.text = ""};
      if (next[i].cell.column == column) {
        cell = next[i].cell;
        next_cell(&next[i]);
      }
      cell.column = i;
      added = grid_put(grid, source, cell);
    }
  }
  buffer_free(&cursors, source->budget);
  return added;
}

void grid_free(struct cell_grid *grid, struct budget *budget)
{
  buffer_free(&grid->bytes, budget);
  buffer_free(&grid->rows, budget);
  *grid = (struct cell_grid){0};
}
