/* The rows of any format, one at a time. A grid's rows arrive as lines of CSV, so that one reader
   serves them all, and splitting such a line gives the cells with their types. */
#ifndef IO_TABLE_TABLE_H
#define IO_TABLE_TABLE_H
#include "io/table/grid.h"
#include "io/table/record.h"

struct input_table {
  struct source *source;
  const struct cell_grid *grid; /* null if the rows are the source's lines */
  int64_t first_row, next_row;  /* of the grid */
  bool has_margins;             /* it is a sheet, which may have notes beside and below the table */
  bool
      skips_gaps; /* the lines from now on may leave out the commas of empty cells, which is faster */
  char separators[8];   /* those that it may have, likeliest first */
  struct record record; /* the current row */
  struct buffer line;
  /* The fields and types of a grid's row, by column. Only those of the row `spread_row` are not empty. */
  struct buffer fields, types;
  int width;
  int64_t spread_row;
  bool line_skips_gaps;
};

/* Starts a table that is all zeros, or starts a used one afresh. The grid may be null. */
void table_open(struct input_table *table, struct source *source, const struct cell_grid *grid);
void table_close(struct input_table *table);

/* Leaves out the lines up to that one, before the first is read. */
bool table_skip_lines(struct input_table *table, int64_t lines);

/* False at the end, and on a failure. */
bool table_read(struct input_table *table, char separator);

/* Sets the record's fields from any text. */
bool table_split(struct input_table *table, const char *text, char separator);

/* Whether the record is a line like sep=; which then leaves only that separator. */
bool table_takes_separator(struct input_table *table);

/* A table that is marked before its first row can be read again from there, once. */
void table_mark(struct input_table *table);
void table_rewind(struct input_table *table);

#endif
