/* Finds the table in a file: its separator, its header and its first row. */
#ifndef IO_COLUMNS_LAYOUT_H
#define IO_COLUMNS_LAYOUT_H
#include "io/columns/header.h"
#include "io/table/table.h"

struct layout {
  char separator;
  struct header header;
  struct record titles; /* the header's cells, if there are any */
  int64_t header_line;  /* 0 for bare columns */
  int64_t first_row_line;
  int64_t count, count_line; /* the number of jobs that a leading line states, if there is one */
  int64_t incomplete_rows;   /* that lack a length or a due date */
  struct first_seen first_incomplete;
  bool numbered; /* the first job's name is a number, so "#12" is job 12 commented out */
  bool has_row;  /* the table's record holds the first row */
};

/* Empty if the column has no header. */
static inline const char *title_of(const struct layout *layout, int field)
{
  return record_field(&layout->titles, field);
}

/* The layout starts as all zeros, or as a used one. Free its titles in every case. */
bool find_layout(struct input_table *table, const struct column_spec *spec, struct layout *layout);

/* Splits the current row. In aligned columns, a cell may hold single spaces. */
bool split_row(struct input_table *table, const struct layout *layout);

/* A line that starts with #, unless that is a job's number, as in "#12,4,5". */
bool is_comment(const char *text, const struct layout *layout);

/* Whether the current row has nothing in any of the columns of the length, or of the due date. */
bool row_lacks(const struct input_table *table, const struct layout *layout, enum role role);

/* Whether it has neither, as far as the table has columns for them. */
bool row_lacks_both(const struct input_table *table, const struct layout *layout);

/* Whether all that the current row holds lies beside the table's columns, in a sheet's margins. */
bool is_side_note(const struct input_table *table, const struct layout *layout);

/* The whole number that the line holds alone, or -1. */
int64_t lone_count(const char *text);

#endif
