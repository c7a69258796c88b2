/* Triangle-fold programs as CPLEX LP text, which GLPK, CBC and HiGHS read. */
#ifndef TRUSTED_COMMAND_TEXT_LP_H
#define TRUSTED_COMMAND_TEXT_LP_H
#include "base/budget.h"

#include <stdio.h>

/* Variable xJ_C is column C of block J, both from 1; in a program made from jobs, J is the job's
   position in its list. False if the stream failed, or if the budget ran out; the text then ends
   in a syntax error. */
bool write_lp(FILE *out, const ontime_ilp *ilp, struct budget *budget);

#endif
