/* What a workbook or JSON says of a cell, beside its text. A cell of a text file is TYPE_TEXT. */
#ifndef IO_TABLE_CELL_TYPE_H
#define IO_TABLE_CELL_TYPE_H

enum {
  TYPE_TEXT,            /* also a date or a time of day, which is written as ISO 8601 has it */
  TYPE_NUMBER,          /* its point is the decimal mark, whatever the flags say */
  TYPE_HIDDEN_FRACTION, /* a number with a fraction that its format does not show */
  TYPE_DURATION,        /* H:MM:SS, and no time of day */
  TYPE_WITH_UNIT,       /* a number; the index of its unit is added to this */
  TYPE_KIND = 0x1f,     /* the bits of those five */
  TYPE_MERGED = 0x20,   /* it repeats the merged cell above it */
  TYPE_HIDDEN = 0x40    /* its column is hidden */
};

#endif
