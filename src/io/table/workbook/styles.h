/* A workbook stores dates and durations as numbers of days. Only a cell's format tells them apart. */
#ifndef IO_TABLE_WORKBOOK_STYLES_H
#define IO_TABLE_WORKBOOK_STYLES_H
#include "io/table/workbook/archive.h"
#include "trusted/command/text/print.h"

/* All zeros at first. */
struct styles {
  struct buffer formats; /* one for each style */
  int64_t count;
  bool from_1904; /* days are counted from then, not from 1900 */
};

bool read_styles(struct styles *styles, struct archive *archive, const char *path);

struct styled_cell {
  int type;
  const char *text; /* what was given, or else `out` */
};

/* The type that a number has in a style. A date is written as YYYY-MM-DD, and a time as H:MM. */
struct styled_cell style_number(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                                const char *number);

/* The same for a date that is stored as ISO 8601, and not as a number. */
struct styled_cell style_iso_date(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                                  const char *text);

#endif
