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

/* Writes a date as YYYY-MM-DD, a time as H:MM, and a number with the unit that its format shows.
   False if the style leaves it a plain number. */
bool put_styled(char out[NUMBER_SIZE], const struct styles *styles, int64_t style,
                const char *number);

#endif
