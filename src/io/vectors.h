/* The input of `ontime conv`: a line each for a, b and, unless it is all zeros, d. */
#ifndef IO_VECTORS_H
#define IO_VECTORS_H
#include "base/buffer.h"
#include "io/text/report.h"

#include <stdio.h>

struct vector {
  struct buffer values; /* of int64_t */
  int64_t count;
};

struct vectors {
  struct vector a, b, d;
};

/* Tells whether the vectors were read; if not, the report says why. Free them in every case. */
bool read_vectors(FILE *in, struct budget *budget, struct vectors *vectors, struct report *report);
void vectors_free(struct vectors *vectors, struct budget *budget);

ontime_vectors vectors_view(const struct vectors *vectors);

#endif
