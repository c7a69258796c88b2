/* An .xlsx workbook: Office Open XML, as ECMA-376 describes it. */
#ifndef IO_TABLE_WORKBOOK_WORKBOOK_H
#define IO_TABLE_WORKBOOK_WORKBOOK_H
#include "io/table/sheets.h"
#include "io/table/workbook/cells.h"

struct workbook {
  struct sheets sheets; /* a name's second cell is the sheet's path in the archive */
  struct common_parts parts;
};

/* For a source that is a zip archive. Close the workbook in every case. */
bool workbook_open(struct workbook *workbook, struct source *source);
void workbook_close(struct workbook *workbook);

#endif
