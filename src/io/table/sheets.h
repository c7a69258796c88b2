/* The tables of a file that may hold several: a workbook's sheets, or the lists in some JSON. */
#ifndef IO_TABLE_SHEETS_H
#define IO_TABLE_SHEETS_H
#include "io/table/grid.h"
#include "io/text/unit.h"

enum { MAX_SHEETS = 1000 }; /* docs/input.md states it */

/* All zeros at first. */
struct sheet {
  struct cell_grid grid;
  const struct unit *unit; /* of its times, if the file states one beside the table */
};

/* The first member of each format's own struct. */
struct sheets {
  struct source *source;
  struct cell_grid names; /* a row for each, whose first cell is its name */
  bool is_workbook;
  /* Adds the rows of one sheet to an empty one. It may stop after `enough` of them. */
  bool (*load)(struct sheets *sheets, int64_t index, int64_t enough, struct sheet *sheet);
};

/* As the `line` of a name: the sheet is read only if it is asked for. */
enum { HIDDEN_SHEET = -1 };

static inline bool is_hidden_sheet(const struct sheets *sheets, int64_t index)
{
  return grid_row(&sheets->names, index)->line == HIDDEN_SHEET;
}

#endif
