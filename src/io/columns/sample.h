/* Judges by their values which columns could be the length and the due date. A message suggests columns
   only on that ground, because people paste what it suggests. */
#ifndef IO_COLUMNS_SAMPLE_H
#define IO_COLUMNS_SAMPLE_H
#include "base/tuning.h"
#include "io/table/record.h"

/* The first rows and columns of a table. All zeros at first. */
struct column_sample {
  int rows, columns;
  int64_t all_rows;                            /* with those that there was no room for */
  unsigned char kind[HINT_ROWS][HINT_COLUMNS]; /* an enum cell_kind */
  float value[HINT_ROWS][HINT_COLUMNS];
};

void sample_row(struct column_sample *sample, const struct record *row);

/* Whether its numbers rise by equal steps, as those of rows or of orders do. */
bool is_numbering(const struct column_sample *sample, int column);

/* Whether most jobs could then be on time by themselves, and yet not all together. */
bool could_be_length_and_due(const struct column_sample *sample, int length, int due);

#endif
