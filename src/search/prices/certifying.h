#ifndef SEARCH_PRICES_CERTIFYING_H
#define SEARCH_PRICES_CERTIFYING_H
#include "search/solver/solver.h"

/* `auto`, which then goes on for the sake of the label `certificate`. It is not among `solvers`. */
extern const struct solver certifying_solver;

#endif
