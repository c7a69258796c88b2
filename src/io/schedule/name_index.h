/* Finds jobs by name, each job once. Names may repeat. */
#ifndef IO_SCHEDULE_NAME_INDEX_H
#define IO_SCHEDULE_NAME_INDEX_H
#include "io/jobs/joblist.h"

struct name_index {
  const struct job_list *jobs;
  struct budget *budget;
  unsigned char *taken;
  /* A hash table of the first job with each name, and a chain of the others with that name, all
     counted from 1. They are built only when a position does not identify the job. */
  int32_t *first, *next;
  size_t slots;
  /* The jobs that share a name, by name, length and due date. Built when a length must tell them apart. */
  struct namesake *namesakes;
  int64_t namesake_count;
};

/* What is known of a job beside its name. Each is -1 if it is not known. */
struct hints {
  int64_t position, length, end;
  bool tardy;
};

enum {
  NO_SUCH_JOB = -1,
  TAKEN_ALREADY = -2,
  AMBIGUOUS_NAME = -3,    /* a tardy job that shares its name, so that none is taken yet */
  NAME_INDEX_STOPPED = -4 /* the budget says why */
};

bool name_index_open(struct name_index *name_index, const struct job_list *jobs,
                     struct budget *budget);
void name_index_close(struct name_index *name_index);

/* The job's index, or one of the values above. */
int64_t name_index_take(struct name_index *name_index, const char *name, struct hints hints);

#endif
