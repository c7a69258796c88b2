/* Collects what a schedule's file says of each job, whatever its format. */
#ifndef IO_SCHEDULE_ENTRIES_H
#define IO_SCHEDULE_ENTRIES_H
#include "io/columns/schedule_keys.h"
#include "io/jobs/moment.h"
#include "io/schedule/name_index.h"
#include "io/schedule/placing.h"

/* All zeros at first, but for the line. */
struct listed_job {
  int64_t line;
  bool has[LIST_COLUMN];
  struct moment value[LIST_COLUMN]; /* a value that is no time has no slack */
};

struct entries {
  struct source *source;
  const struct job_list *jobs;
  enum date_order date_order;
  struct name_index name_index;
  struct report *fault; /* the plan's */
  struct buffer items;  /* of struct plan_entry */
  int64_t count;
  bool runs_tardy; /* the times of tardy jobs count */
  bool has_unchecked_times;
};

/* For a key between ID and LIST_COLUMN. The type is that of a cell. */
bool set_value(struct entries *entries, struct listed_job *listed, enum key key, const char *text,
               int type);

/* The job of that name, or else of its other spelling, as name_index_take returns it. */
int64_t take_job(struct entries *entries, const struct listed_job *listed, const char *name,
                 const char *other);

/* `job` is from take_job. False at a limit. */
bool add_job(struct entries *entries, const struct listed_job *listed, int64_t job,
             const char *name);

void note_unused_key(struct entries *entries, const char *name);

/* For output of `solve` that has no jobs in a form that can be read. */
bool refuse_summary(struct entries *entries);

#endif
