/* A job list on its way from a file's rows to its arrays. Private to the reader's files. */
#ifndef IO_JOBS_READER_H
#define IO_JOBS_READER_H
#include "io/columns/choice.h"
#include "io/jobs/quantities.h"
#include "io/table/sheets.h"

struct reader {
  const struct read_options *options;
  struct source source;
  struct input_table table;
  struct sheet sheet;          /* the table's rows, if the file is a workbook or JSON */
  struct cell_grid transposed; /* the table's rows, if the file has one job a column */
  struct column_spec spec;
  struct layout layout;
  struct builder builder;
};

/* rows.c */
bool find_table(struct reader *reader); /* finds the header and first row of the open table */
bool read_rows(struct reader *reader);  /* call it after find_table */
void note_unused_weights(struct report *report);

/* sheet_choice.c: opens the table on the sheet that holds the jobs. */
bool load_job_sheet(struct reader *reader, struct sheets *sheets);

/* orlib.c. The path, which may be null, can tell the number of jobs. */
bool read_orlib(struct reader *reader, const char *path);

/* heading.c: takes the machines and the objective from the heading of a corpus file, if there is one. */
bool read_heading(struct reader *reader);

#endif
