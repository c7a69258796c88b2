/* Tables of ways to write a job list, each with what the reader must make of it. A list is spelled
   "name=length/due*weight". A refusal is spelled "line N: ...", of which an example gives the
   start. "+ words" is part of a note, or of the refusal. */
#ifndef TESTS_EXAMPLES_H
#define TESTS_EXAMPLES_H

#include "io/jobs/joblist.h"

struct example {
  const char *text, *expected;
  struct read_options options;
};

/* clang-format off */
#define AS_IS {0}
#define MONDAY .start = "2027-01-04 08:00"
#define IN_HOURS {MONDAY, .unit = "hours"}
#define SKIPPING {.skip_incomplete = true}
#define BY_WEIGHT {.objective = ONTIME_WEIGHT}
#define EXAMPLES(table) {#table, check_examples, .initial_state = (table)}
/* clang-format on */

/* A cmocka test whose state is a table that ends with {0}. It reads each example, also while
   allocations fail and under small limits on memory. */
void check_examples(void **state);

#endif
