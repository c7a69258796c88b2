/* Jobs with the same length, due date and weight form a class. A linear program needs only one variable
   or row for each class, and a search need not tell its jobs apart. */
#ifndef SEARCH_MODEL_EQUAL_H
#define SEARCH_MODEL_EQUAL_H
#include "base/budget.h"
#include "proved/model/jobs.h"

/* The classes are numbered in the order of their first jobs. */
struct classes {
  int32_t count;
  int32_t *of_job;
  int32_t *first_job, *size; /* for each class */
};

/* Allocates for so many jobs. Close the classes whatever this returns. */
bool classes_open(struct classes *classes, int64_t jobs, struct budget *budget);
void classes_close(struct classes *classes, struct budget *budget);

/* Finds the classes of the jobs from `first` to `end` - 1, and numbers those jobs from 0. Each job is
   compared with the classes of its due date. */
void classes_find(struct classes *classes, struct jobs jobs, int64_t first, int64_t end);

#endif
