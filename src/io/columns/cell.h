/* What one cell of a table holds: a number, a length of time or a date. */
#ifndef IO_COLUMNS_CELL_H
#define IO_COLUMNS_CELL_H
#include "io/table/record.h"
#include "io/text/calendar.h"
#include "io/text/unit.h"

enum decimal_mark { DECIMAL_AUTO, DECIMAL_POINT, DECIMAL_COMMA };

/* A duration states its units, as 2h 30m and PT2H do. A clock is H:MM, and may be a time of day. */
enum cell_kind { CELL_TEXT, CELL_NUMBER, CELL_DURATION, CELL_CLOCK, CELL_DATE };

struct cell {
  enum cell_kind kind;
  struct decimal number; /* seconds, for CELL_DURATION and CELL_CLOCK */
  struct date date;
  enum decimal_mark shown;   /* the decimal mark that this number proves, if any */
  enum decimal_mark assumed; /* the mark that an ambiguous number, like 1,250, was read with */
  const struct unit *unit;   /* of a number whose format shows a unit of no fixed length */
  bool denoised;             /* a number like 2.2000000000000002 was shortened */
};

/* `mark` decides a number like 1,250; DECIMAL_AUTO takes its one mark for the decimal mark. */
struct cell parse_cell(const char *text, enum decimal_mark mark);

/* The same for a cell that has a type, and for a record's field. */
struct cell parse_typed(const char *text, int type, enum decimal_mark mark);
struct cell parse_field(const struct record *record, int index, enum decimal_mark mark);

/* Whether a number with no end to its digits would be whole seconds if it were days, as 0.04166666666666666
   is an hour. If so, `duration` has those seconds. */
bool is_fraction_of_day(const struct cell *cell, struct cell *duration);

/* Whether the cell holds a number, a length of time or a date. */
bool is_value(const char *text);

int count_values(const struct record *record);

/* Whether the cell is empty, or says so with a word like n/a. */
bool is_missing(const char *text);

#endif
