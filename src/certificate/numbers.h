/* Reads the numbers of each kind of evidence, and lays them out as its method takes them. */
#ifndef CERTIFICATE_NUMBERS_H
#define CERTIFICATE_NUMBERS_H
#include "base/buffer.h"
#include "certificate/scanner.h"
#include "proved/model/jobs.h"

/* Limits of the format, so that a short file cannot ask for any amount of memory. */
enum { CERTIFICATE_MOST_CELLS = 1 << 27, CERTIFICATE_MOST_LINES = 1 << 26 };

/* What will be the start of the workspace's arrays i64 and i32. */
struct number_reader {
  struct scanner *scanner;
  struct buffer buffer;
  int64_t *numbers; /* in the buffer, and so they move when more are added */
  int64_t size;
  int32_t *margin; /* null unless the evidence has margins */
};

/* Adds zeros at the end. False if memory has run out, or anything else has failed. */
bool add_zeros(struct number_reader *reader, int64_t count);

/* Adds numbers from the file at the end. None may be negative. */
void add_numbers(struct number_reader *reader, int64_t count);

void number_reader_free(struct number_reader *reader);

/* Each of these adds one kind of numbers, for reduced jobs that have passed the gate's check. */
void read_time_prices(struct number_reader *reader, int64_t jobs, bool with_margins);
void read_tree(struct number_reader *reader, struct jobs jobs, int64_t known);

/* If `weights` is not 0, the numbers from that place on stand for the weights of the jobs. */
void read_job_prices(struct number_reader *reader, struct jobs jobs, int64_t weights,
                     bool with_states);

#endif
