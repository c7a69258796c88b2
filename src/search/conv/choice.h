/* Chooses the kernels of a convolution, and how long each may run. It never sees the vectors. */
#ifndef SEARCH_CONV_CHOICE_H
#define SEARCH_CONV_CHOICE_H
#include "base/budget.h"

enum conv_kernel { CONV_NONE, CONV_PRUNED, CONV_GRID, CONV_QUADRATIC };

struct conv_request {
  const char *algorithm; /* null means "auto" */
  int64_t a_count, b_count;
  int64_t step; /* between grid lines, or 0 for the usual one */
};

/* The kernel to run after `failures` others have stopped early, or CONV_NONE to give up. At 0
   failures, CONV_NONE means that there is no algorithm of that name. */
enum conv_kernel choose_conv_kernel(struct conv_request request, int failures,
                                    struct budget *budget);

#endif
