/* The fast path: rows of whole numbers and unquoted text, which scan_rows reads in batches. */
#ifndef IO_PLAIN_H
#define IO_PLAIN_H
#include "io/reader.h"

enum { BATCH_CELLS = 1536, MOST_PLAIN_FIELDS = 127 };

struct batch {
  bool numeric[MOST_PLAIN_FIELDS];
  bool halved;  /* read_in_halves has had its turn */
  int64_t rows; /* to try next: few while rows keep needing the slow path */
  int64_t cell[BATCH_CELLS];
};

void start_batch(const struct reader *reader, struct batch *batch);

/* Reads some of the plain rows that come next, perhaps none. False on a failure. */
bool read_plain_rows(struct reader *reader, struct batch *batch);

/* Takes those in the text at hand for which the arrays have room. */
void take_plain_rows(struct reader *reader, struct batch *batch);

/* halves.c: the same for the rest of a large file, on two threads. */
bool worth_halving(const struct reader *reader);
void read_in_halves(struct reader *reader, const struct batch *batch);

#endif
