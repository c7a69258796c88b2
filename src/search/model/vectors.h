/* The two operations on which the simplex methods spend their time. */
#ifndef SEARCH_MODEL_VECTORS_H
#define SEARCH_MODEL_VECTORS_H
#include <stdint.h>

void add_multiple(double *restrict sum, const double *restrict vector, double factor,
                  int32_t count);

/* The terms are added in the same order on every processor. */
double dot_product(const double *a, const double *b, int32_t count);

#endif
