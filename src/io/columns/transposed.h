/* Tables with one job a column. */
#ifndef IO_COLUMNS_TRANSPOSED_H
#define IO_COLUMNS_TRANSPOSED_H
#include "io/columns/header.h"
#include "io/table/table.h"

/* Looks at the start of a table that has not been read. If its rows are labelled as a length and a
   due date, or if `forced`, the table is opened afresh on the grid, which then has one job a row.
   False on a failure. */
bool turn_if_transposed(struct input_table *table, const struct column_spec *spec, bool forced,
                        struct cell_grid *grid);

#endif
