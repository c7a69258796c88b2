/* The cells of a workbook's sheet, and the strings that they share. */
#ifndef IO_TABLE_WORKBOOK_CELLS_H
#define IO_TABLE_WORKBOOK_CELLS_H
#include "io/table/grid.h"
#include "io/table/workbook/styles.h"

/* What the sheets of one workbook have in common. */
struct common_parts {
  struct archive archive;
  struct styles styles;
  struct cell_grid strings; /* a row for each */
  bool uncalculated; /* its writer did not work out the formulas, and may have put 0 for them */
  bool calculated_by_hand; /* and not before it was saved */
};

bool read_shared_strings(struct common_parts *parts, const char *path);

/* Adds the rows that are not empty, and stops after `enough` of them. A formula with no value is
   given as it is written, after an equals sign. */
bool read_cells(struct common_parts *parts, const char *path, int64_t enough,
                struct cell_grid *grid);

#endif
