/* Arrays that grow while a file is read, within its budget. */
#ifndef IO_ARRAY_H
#define IO_ARRAY_H
#include "base/budget.h"
#include "io/report.h"

/* All zeros is an empty array. free(items) releases it, without a refund. */
struct array {
  void *items;
  size_t bytes;
};

/* Gives the array exactly that size, above 0. Without the memory it changes nothing. */
bool array_resize(struct array *array, size_t bytes, struct budget *budget);

/* Makes the array at least that large, or else records that the memory limit was reached. */
bool array_reserve(struct array *array, size_t bytes, struct budget *budget, struct report *report);

void array_free(struct array *array, struct budget *budget);

#endif
