/* Writes and reads the lines of proved/tree/tree.h. */
#ifndef EVIDENCE_TREE_LINES_H
#define EVIDENCE_TREE_LINES_H
#include "proved/tree/tree.h"

struct tree_line {
  enum line_kind kind;
  int64_t vector, limit, end, detail;
};

/* The greatest factor of the weights with which a leaf's sums stay in range; it may be 0. `size` is the
   most that they would be with a factor of 1. */
static inline int64_t scale_for_size(double size)
{
  return size < 0x1p60 ? (int64_t)(0x1p60 / size) : 0;
}

/* The place after the lines. */
static inline int64_t lines_size(int64_t lines)
{
  return 1 + TREE_ARRAYS * lines;
}

static inline void write_line(int64_t *numbers, int64_t r, struct tree_line line)
{
  int64_t fields[TREE_ARRAYS] = {line.kind, line.vector, line.limit, line.end, line.detail};
  for (int64_t k = 0; k < TREE_ARRAYS; k++)
    numbers[1 + k * numbers[0] + r] = fields[k];
}

static inline struct tree_line read_line(const int64_t *numbers, int64_t r)
{
  int64_t lines = numbers[0];
  const int64_t *at = numbers + 1 + r;
  return (struct tree_line){.kind = (enum line_kind)at[0],
                            .vector = at[lines],
                            .limit = at[2 * lines],
                            .end = at[3 * lines],
                            .detail = at[4 * lines]};
}

/* Writes the number of lines, and the line which supposes that some selection beats the bound. */
static inline void write_first_line(int64_t *numbers, int64_t lines, int64_t gain_bound)
{
  numbers[0] = lines;
  write_line(numbers, 0,
             (struct tree_line){.kind = LINE_AT_LEAST, .limit = gain_bound + 1, .end = lines});
}

#endif
