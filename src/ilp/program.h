/* What the two families of triangle-fold programs have in common. */
#ifndef ILP_PROGRAM_H
#define ILP_PROGRAM_H
#include "base/budget.h"

/* Allocates the zeroed arrays of a program whose shape is set. False if the budget refuses. */
bool program_alloc(ontime_ilp *ilp, struct budget *budget);

/* The status of building it. A program that a limit cut short is freed. */
ontime_status program_finish(ontime_ilp *ilp, const struct budget *budget);

/* Whether it has the shape that the reduction from Subset Sum gives. */
bool is_reduction(const ontime_ilp *ilp);

/* Solutions mapped both ways. `encode` starts from an x of zeros, and is false if the choice is out
   of range; `decode` is given a feasible x. */
bool schedule_encode(const ontime_ilp *ilp, const int32_t *choice, int64_t *x);
void schedule_decode(const ontime_ilp *ilp, const int64_t *x, int32_t *choice);
bool subset_encode(const ontime_ilp *ilp, const int32_t *choice, int64_t *x);
void subset_decode(const ontime_ilp *ilp, const int64_t *x, int32_t *choice);

#endif
