/* Says why no table was found: which line is the header, and what flags would read the file. */
#ifndef IO_COLUMNS_NO_HEADER_H
#define IO_COLUMNS_NO_HEADER_H
#include "base/tuning.h"
#include "io/columns/header.h"
#include "io/columns/sample.h"
#include "io/table/table.h"

struct kept_line {
  int64_t line; /* 0 if there is none */
  char text[KEPT_LINE_SIZE];
};

void keep_line(struct kept_line *kept, int64_t line, const char *text);

/* The line that looks most like a header, whatever its words: it has no values, and the next has
   the most. All zeros at first. */
struct likely_header {
  struct kept_line header, previous;
  char separator;
  int values;                  /* in the next line */
  struct column_sample sample; /* of the lines below it */
};

/* Updates the likely header with the table's current line. */
void consider_line(struct likely_header *likely, struct input_table *table);

/* `line` is quoted if no line looked like a header. */
bool refuse_no_header(struct input_table *table, const struct column_spec *spec,
                      const struct likely_header *likely, const struct kept_line *line);

/* For a table whose current row, its first, has more values than are known. Reads further rows, to
   choose the advice. */
bool refuse_bare_columns(struct input_table *table, char separator);

/* Refuses the current line if it is a statement in the data file of a modelling language. */
bool check_not_model_data(const struct input_table *table);

#endif
