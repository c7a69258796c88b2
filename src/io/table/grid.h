/* Rows of cells in memory: a sheet, a JSON list, or a table whose rows were its columns. */
#ifndef IO_TABLE_GRID_H
#define IO_TABLE_GRID_H
#include "io/table/source.h"

struct grid_row {
  int64_t line; /* what messages call it */
  size_t at;    /* where its first cell is in the text */
  int cells;
};

/* All zeros is an empty one. */
struct grid {
  struct buffer text, rows; /* the cells, each with a NUL after it; struct grid_row */
  size_t size;              /* of the text */
  int64_t count;            /* of rows */
};

/* These draw on the source's budget, and report to it. */
bool grid_add_row(struct grid *grid, struct source *source, int64_t line);
bool grid_add_cell(struct grid *grid, struct source *source, const char *text);

/* Adds a row with that one cell. */
bool grid_add_text(struct grid *grid, struct source *source, int64_t line, const char *text);

/* For a number with a decimal point, which must not be taken for a mark between thousands. */
bool grid_add_number(struct grid *grid, struct source *source, const char *text);

/* Adds a row for each column of `from`, numbered from 1. */
bool grid_transpose(struct grid *grid, struct source *source, const struct grid *from);

void grid_free(struct grid *grid, struct budget *budget);

static inline struct grid_row *grid_row(const struct grid *grid, int64_t index)
{
  return (struct grid_row *)grid->rows.items + index;
}

/* A row's first cell. */
static inline const char *grid_text(const struct grid *grid, int64_t index)
{
  return (const char *)grid->text.items + grid_row(grid, index)->at;
}

#endif
