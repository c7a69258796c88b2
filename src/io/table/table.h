/* The rows of any format, one at a time. A grid's rows arrive as lines of CSV, so that one reader
   serves them all. */
#ifndef IO_TABLE_TABLE_H
#define IO_TABLE_TABLE_H
#include "io/table/grid.h"
#include "io/table/record.h"

struct input_table {
  struct source *source;
  const struct cell_grid *grid; /* null if the rows are the source's lines */
  int64_t next_row;             /* of the grid */
  bool typed;           /* it has numbers that are not text, and say nothing of decimal marks */
  bool has_margins;     /* it is a sheet, which may have notes beside and below the table */
  char separators[8];   /* those that it may have, likeliest first */
  struct record record; /* the current row */
  struct buffer line;
};

/* Starts a table that is all zeros, or starts a used one afresh. The grid may be null. */
void table_open(struct input_table *table, struct source *source, const struct cell_grid *grid);
void table_close(struct input_table *table);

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
