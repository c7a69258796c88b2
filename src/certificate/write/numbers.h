/* Writes the numbers of each kind of evidence, from the layout in which its method took them. */
#ifndef CERTIFICATE_WRITE_NUMBERS_H
#define CERTIFICATE_WRITE_NUMBERS_H
#include "evidence/record.h"

#include <stdio.h>

/* The reduced jobs, as far as the layouts depend on them. */
struct dimensions {
  int64_t jobs, machines;
};

/* A line with a name and a number. */
void write_field(FILE *out, const char *name, int64_t number);

/* Entry k of a list of `count` numbers, after its indentation or a space, and before any line end. */
void write_entry(FILE *out, int64_t number, int64_t k, int64_t count);

void write_time_prices(FILE *out, struct saved_numbers saved, int64_t jobs);
void write_job_prices(FILE *out, const int64_t *numbers, struct dimensions size, bool with_states);

/* False if memory ran out. */
bool write_tree(FILE *out, const int64_t *numbers, struct dimensions size);

#endif
