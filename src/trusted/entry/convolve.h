/* What the convolution's drivers offer inside the project. */
#ifndef TRUSTED_ENTRY_CONVOLVE_H
#define TRUSTED_ENTRY_CONVOLVE_H
#include "base/budget.h"

/* Whether there is the memory that GMP takes for vectors with `size` entries between them. It
   aborts when malloc fails, so this is asked beforehand. */
bool products_affordable(int64_t size, struct budget *budget);

/* ontime_convolve with a given distance between grid lines, or 0 for the usual one. A small step
   lets short vectors reach every part of `grid`, and makes `auto` turn to it. */
ontime_status convolve_with_step(const ontime_vectors *vectors, const ontime_options *options,
                                 int64_t step, int64_t *c, ontime_stop *stop);

#endif
