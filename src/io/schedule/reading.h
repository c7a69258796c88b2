/* A schedule on its way from a file to its entries. Private to this folder. */
#ifndef IO_SCHEDULE_READING_H
#define IO_SCHEDULE_READING_H
#include "io/schedule/entries.h"
#include "io/table/sheets.h"
#include "io/table/table.h"

struct plan_reading {
  struct source source;
  struct entries entries;
  struct input_table table;
  struct sheet sheet;
  int field[UNKNOWN_KEY + 1]; /* the column of each key, or -1 */
  bool is_order;              /* the file gives nothing but the order of the jobs */
  bool has_unused_key;
};

bool read_plan_json(struct plan_reading *reading);
bool read_plan_table(struct plan_reading *reading); /* the lines of a text */
bool read_plan_workbook(struct plan_reading *reading);

#endif
