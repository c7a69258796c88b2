/* The OR-Library instances wt40 and wt50, and their optima, from the folder that $DATA names. */
#ifndef TESTS_ORLIB_H
#define TESTS_ORLIB_H
#include "search/solver/solver.h"

/* The columns of orlib-optima.csv. */
enum orlib_column { ORLIB_TIME, ORLIB_WEIGHT, ORLIB_COUNT, ORLIB_TWO_MACHINES, ORLIB_COLUMNS };

/* The solver gives all 250 optima of a column. Skips the test if there is no such folder. */
void orlib_expect(const struct solver *solver, enum orlib_column column);

#endif
