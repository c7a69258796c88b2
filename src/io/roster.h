/* Finds jobs by name, each job once. Names may repeat. */
#ifndef IO_ROSTER_H
#define IO_ROSTER_H
#include "io/joblist.h"

struct roster {
  const struct job_list *jobs;
  struct budget *budget;
  unsigned char *taken;
  /* A hash table of the first job with each name, and the chain of its namesakes, all counted from
     1. They are built only when a position does not settle the matter. */
  int32_t *first, *next;
  size_t slots;
};

/* What is known of a job beside its name. Each is -1 if it is not known. */
struct clues {
  int64_t position, length, end;
  bool tardy;
};

enum {
  NO_SUCH_JOB = -1,
  TAKEN_ALREADY = -2,
  SOME_NAMESAKE = -3, /* of a tardy job: which one is left open, for the others' sake */
  ROSTER_STOPPED = -4 /* the budget says why */
};

bool roster_open(struct roster *roster, const struct job_list *jobs, struct budget *budget);
void roster_close(struct roster *roster);

/* The job's index, or one of the values above. */
int64_t roster_take(struct roster *roster, const char *name, struct clues clues);

#endif
