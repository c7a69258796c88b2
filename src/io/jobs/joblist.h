/* Reading job lists, in the forms that docs/input.md describes. */
#ifndef IO_JOBS_JOBLIST_H
#define IO_JOBS_JOBLIST_H
#include "base/budget.h"
#include "io/columns/cell.h"
#include "io/text/date_order.h"
#include "io/text/report.h"
#include "trusted/command/list/job_list.h"

/* By value, ending with a null pointer. */
extern const char *const decimal_names[];

/* The flags of the same names. All zeros, or a null pointer, asks for the defaults. */
struct read_options {
  const char *columns, *rows, *sheet, *encoding, *start, *unit, *length;
  struct text_list *hours, *closed, *busy;
  int64_t orlib, orlib_jobs, skip_lines;
  int64_t machines;        /* 0 if it is not given */
  int objective;           /* an ontime_objective: weights are read only for ONTIME_WEIGHT */
  int date_order;          /* an enum date_order */
  int decimal;             /* an enum decimal_mark */
  bool objective_is_given; /* so that it overrules a heading */
  bool ignore_release, ignore_must, skip_incomplete, end_of_day, keep_columns, run_tardy;
  bool skip_names;
};

/* These tell whether the list was read; if not, the report says why. The path "-" is standard
   input. The budget, which may be null, is charged for the list. Free the list in every case. */
bool read_jobs_file(const char *path, const struct read_options *options, struct budget *budget,
                    struct job_list *jobs, struct report *report);
bool read_jobs_memory(const void *bytes, size_t size, const struct read_options *options,
                      struct budget *budget, struct job_list *jobs, struct report *report);
void job_list_free(struct job_list *jobs);

#endif
