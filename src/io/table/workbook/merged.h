/* Merged cells. A sheet lists them after its rows, and the cells that they cover may still hold values
   that nobody sees. */
#ifndef IO_TABLE_WORKBOOK_MERGED_H
#define IO_TABLE_WORKBOOK_MERGED_H
#include "io/table/grid.h"
#include "io/table/workbook/archive.h"

/* Rows are lines, and columns count from 0. Both ends belong to the range. */
struct merged_range {
  int64_t top, bottom;
  int left, right;
};

/* Empties the covered cells. In a range's first column, each row of the grid then repeats the range's own
   cell, with TYPE_MERGED. The ranges are sorted. */
bool apply_merged_ranges(struct cell_grid *grid, struct merged_range *ranges, size_t count,
                         struct archive *archive);

#endif
