#ifndef TRUSTED_ENTRY_CONVOLVE_H
#define TRUSTED_ENTRY_CONVOLVE_H
#include "ontime.h"

/* ontime_convolve with a given distance between grid lines, or 0 for the usual one. A small step
   lets short vectors reach every part of `grid`, and makes `auto` turn to it. */
ontime_status convolve_with_step(const ontime_vectors *vectors, const ontime_options *options,
                                 int64_t step, int64_t *c, ontime_stop *stop);

#endif
