/* What the convolution's drivers offer inside the project. */
#ifndef CONV_CONVOLVE_H
#define CONV_CONVOLVE_H
#include "base/budget.h"
#include "conv/grid.h"

/* For vectors with `size` entries between them. Free the space whatever the outcome. */
bool grid_space_alloc(struct grid_space *space, int64_t size, struct budget *budget);
void grid_space_free(struct grid_space *space, struct budget *budget);

/* ontime_convolve with a given distance between grid lines, or 0 for the usual one. A small step
   lets short vectors reach every part of `grid`. */
ontime_status convolve_with_step(const ontime_vectors *vectors, const ontime_options *options,
                                 int64_t step, int64_t *c, ontime_stop *stop);

#endif
