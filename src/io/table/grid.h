/* Rows of cells in memory: a sheet, a JSON list, or a table whose rows were its columns. A run of cells
   that are left out takes a few bytes, however long it is. */
#ifndef IO_TABLE_GRID_H
#define IO_TABLE_GRID_H
#include "io/table/cell_type.h"
#include "io/table/source.h"

struct grid_row {
  int64_t line; /* the number by which messages refer to the row */
  size_t at;    /* where its first cell is in the bytes */
  int cells;    /* up to its last, with those that are left out */
};

/* A grid that is all zeros is empty. */
struct cell_grid {
  struct buffer bytes, rows; /* each cell's type, text and a NUL; struct grid_row */
  size_t size;               /* of the bytes */
  int64_t count;             /* of rows */
};

struct grid_cell {
  int column; /* from 0 */
  int type;
  const char *text;
};

/* These draw on the source's budget, and report to it. */
bool grid_add_row(struct cell_grid *grid, struct source *source, int64_t line);

/* Adds a cell to the last row, to the right of those that it has. */
bool grid_put(struct cell_grid *grid, struct source *source, struct grid_cell cell);

/* Adds a text in the next column. */
bool grid_add_cell(struct cell_grid *grid, struct source *source, const char *text);

/* Adds a row with that one text. */
bool grid_add_text(struct cell_grid *grid, struct source *source, int64_t line, const char *text);

/* Adds a row for each column of `from`, numbered from 1. */
bool grid_transpose(struct cell_grid *grid, struct source *source, const struct cell_grid *from);

void grid_free(struct cell_grid *grid, struct budget *budget);

static inline struct grid_row *grid_row(const struct cell_grid *grid, int64_t index)
{
  return (struct grid_row *)grid->rows.items + index;
}

/* The text of a row that grid_add_text made. */
static inline const char *grid_text(const struct cell_grid *grid, int64_t index)
{
  return (const char *)grid->bytes.items + grid_row(grid, index)->at + 1;
}

/* Goes through the cells of a row, other than those that are left out. */
struct cell_cursor {
  const char *at, *end;
  struct grid_cell cell;
};

/* The cursor starts before the first cell. */
struct cell_cursor grid_cells(const struct cell_grid *grid, int64_t index);

/* False after the last cell, and the cell's column is then INT_MAX. */
bool next_cell(struct cell_cursor *cursor);

#endif
