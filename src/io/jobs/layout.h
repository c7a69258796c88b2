/* Finds the table in a file: its separator, its header and its first row. */
#ifndef IO_JOBS_LAYOUT_H
#define IO_JOBS_LAYOUT_H
#include "io/jobs/header.h"

struct layout {
  char separator;
  struct header header;
  int64_t header_line;       /* 0 for bare columns */
  int64_t count, count_line; /* the number of jobs that a leading line states, if there is one */
  bool numbered; /* the first job's name is a number, so "#12" is job 12 commented out */
  bool has_row;  /* the record holds the first row */
};

bool find_layout(struct source *source, struct record *record, const struct column_spec *spec,
                 struct layout *layout);

/* Splits a row. In aligned columns, a cell may hold single spaces. */
bool split_row(struct record *record, struct source *source, const struct layout *layout);

/* A line that starts with #, unless that is a job's number, as in "#12,4,5". */
bool is_comment(const char *text, const struct layout *layout);

#endif
