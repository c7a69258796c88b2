#ifndef SEARCH_CERTIFYING_DRIVER_H
#define SEARCH_CERTIFYING_DRIVER_H
#include "search/solver/solver.h"

/* `auto`, which then goes on for the sake of the label `certificate`. It is not among `solvers`. */
extern const struct solver certifying_solver;

#endif
