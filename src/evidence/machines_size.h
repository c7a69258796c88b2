/* The workspace of the paper's program for several machines. proved/machines/trail.h says what a try
   and a move are. */
#ifndef EVIDENCE_MACHINES_SIZE_H
#define EVIDENCE_MACHINES_SIZE_H
#include "base/budget.h"
#include "proved/model/workspace.h"

/* An estimate of the tries that the program can need at worst. */
double machines_most_tries(struct jobs in, int64_t pmax);

/* A workspace for the tries, each of which adds at most one row and one move. If memory is
   short, the workspace is the largest that there is room for. */
struct workspace_size machines_size(struct jobs in, int64_t pmax, double tries,
                                    struct budget *budget);

#endif
