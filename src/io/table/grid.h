/* Rows of cells in memory: a sheet, a JSON list, or a table whose rows were its columns. */
#ifndef IO_TABLE_GRID_H
#define IO_TABLE_GRID_H
#include "io/table/source.h"

struct grid_row {
  int64_t line; /* the number by which messages refer to the row */
  size_t at;    /* where its first cell is in the text */
  int cells;
};

/* A grid that is all zeros is empty. */
struct cell_grid {
  struct buffer text, rows; /* the cells, each with a NUL after it; struct grid_row */
  size_t size;              /* of the text */
  int64_t count;            /* of rows */
};

/* These draw on the source's budget, and report to it. */
bool grid_add_row(struct cell_grid *grid, struct source *source, int64_t line);
bool grid_add_cell(struct cell_grid *grid, struct source *source, const char *text);

/* Adds a row with that one cell. */
bool grid_add_text(struct cell_grid *grid, struct source *source, int64_t line, const char *text);

/* For a number with a decimal point, which must not be taken for a mark between thousands. */
bool grid_add_number(struct cell_grid *grid, struct source *source, const char *text);

/* Adds a row for each column of `from`, numbered from 1. */
bool grid_transpose(struct cell_grid *grid, struct source *source, const struct cell_grid *from);

void grid_free(struct cell_grid *grid, struct budget *budget);

static inline struct grid_row *grid_row(const struct cell_grid *grid, int64_t index)
{
  return (struct grid_row *)grid->rows.items + index;
}

/* A row's first cell. */
static inline const char *grid_text(const struct cell_grid *grid, int64_t index)
{
  return (const char *)grid->text.items + grid_row(grid, index)->at;
}

#endif
