/* The fast path. A plain row has only whole numbers and unquoted text, and scan_rows reads such
   rows in batches. */
#ifndef IO_JOBS_FAST_ROWS_H
#define IO_JOBS_FAST_ROWS_H
#include "base/tuning.h"
#include "io/jobs/quantities.h"

struct batch {
  const struct layout *layout;
  bool numeric[BATCH_MOST_FIELDS];
  int64_t rows; /* to try next: few while rows keep needing the slow path */
  int64_t cell[BATCH_CELLS];
};

void start_batch(struct batch *batch, const struct layout *layout, const struct builder *builder);

/* Whether the fast path may be used, for now. */
bool numbers_are_plain(const struct quantities *q);

/* Takes the plain rows at the start of the buffered text for which the arrays have space. */
void take_plain_rows(struct builder *builder, struct batch *batch);

/* parallel_rows.c: takes the plain rows in the rest of a large file, on two threads. */
bool worth_two_threads(const struct builder *builder);
void read_in_parallel(struct builder *builder, const struct batch *batch);

#endif
