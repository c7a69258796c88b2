#include "io/table/grid.h"

#include <string.h>

bool grid_add_row(struct cell_grid *grid, struct source *source, int64_t line)
{
  if (!source_reserve(source, &grid->rows, (size_t)(grid->count + 1) * sizeof(struct grid_row)))
    return false;
  *grid_row(grid, grid->count++) = (struct grid_row){.line = line, .at = grid->size, .cells = 0};
  return true;
}

bool grid_add_cell(struct cell_grid *grid, struct source *source, const char *text)
{
  size_t size = strlen(text) + 1;
  if (!source_spend(source, size) || !source_reserve(source, &grid->text, grid->size + size))
    return false;
  memcpy((char *)grid->text.items + grid->size, text, size);
  grid->size += size;
  grid_row(grid, grid->count - 1)->cells++;
  return true;
}

bool grid_add_text(struct cell_grid *grid, struct source *source, int64_t line, const char *text)
{
  return grid_add_row(grid, source, line) && grid_add_cell(grid, source, text);
}

/* 1.125 becomes 1.1250. */
bool grid_add_number(struct cell_grid *grid, struct source *source, const char *text)
{
  char longer[sizeof "-123.4560"];
  const char *point = strchr(text, '.');
  if (!point || point - text > 4 || strspn(point + 1, "0123456789") != 3 || point[4])
    return grid_add_cell(grid, source, text);
  stpcpy(stpcpy(longer, text), "0");
  return grid_add_cell(grid, source, longer);
}

bool grid_transpose(struct cell_grid *grid, struct source *source, const struct cell_grid *from)
{
  struct buffer places = {0};
  bool added = source_reserve(source, &places, (size_t)from->count * sizeof(char *));
  const char **next = places.items;
  int width = 0;
  for (int64_t i = 0; added && i < from->count; i++) {
    next[i] = grid_text(from, i);
    width = grid_row(from, i)->cells > width ? grid_row(from, i)->cells : width;
  }
  for (int column = 0; added && column < width; column++) {
    added = grid_add_row(grid, source, column + 1);
    for (int64_t i = 0; added && i < from->count; i++) {
      bool present = column < grid_row(from, i)->cells;
      added = grid_add_cell(grid, source, present ? next[i] : "");
      next[i] += present ? strlen(next[i]) + 1 : 0;
    }
  }
  buffer_free(&places, source->budget);
  return added;
}

void grid_free(struct cell_grid *grid, struct budget *budget)
{
  buffer_free(&grid->text, budget);
  buffer_free(&grid->rows, budget);
  *grid = (struct cell_grid){0};
}
