/* What one cell of a table holds: a number, an H:MM time or a date. */
#ifndef IO_JOBS_CELL_H
#define IO_JOBS_CELL_H
#include "io/jobs/joblist.h"
#include "io/text/calendar.h"

enum cell_kind { CELL_TEXT, CELL_NUMBER, CELL_CLOCK, CELL_DATE };

struct cell {
  enum cell_kind kind;
  struct decimal number; /* seconds, for CELL_CLOCK */
  struct date date;
  enum decimal_mark shown;   /* the decimal mark that this number proves, if any */
  enum decimal_mark assumed; /* the one that it was read with, if it is like 1,250 */
};

/* `mark` decides a number like 1,250; DECIMAL_AUTO takes its one mark for the decimal mark. */
struct cell parse_cell(const char *text, enum decimal_mark mark);

#endif
