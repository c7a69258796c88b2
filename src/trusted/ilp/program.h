/* The memory of a triangle-fold program, whatever it was made from. */
#ifndef TRUSTED_ILP_PROGRAM_H
#define TRUSTED_ILP_PROGRAM_H
#include "base/budget.h"

/* Allocates the zeroed arrays of a program whose shape is set. False if the budget refuses, or
   if a side is longer than MAX_SIDE. */
bool program_alloc(ontime_ilp *ilp, struct budget *budget);

/* The status of building it. A program that was not built to the end is freed. */
ontime_status program_finish(ontime_ilp *ilp, bool built, const struct budget *budget);

/* Whether the shape is within the checker's limits, and no array that it would read is null. */
bool program_is_checkable(const ontime_ilp *ilp, const int64_t *x);

#endif
