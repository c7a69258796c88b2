/* What the search gives the gate, and the bounds that the gate makes of it. The gate trusts none of
   the evidence. */
#ifndef PROVED_GATE_EVIDENCE_H
#define PROVED_GATE_EVIDENCE_H
#include <stdbool.h>
#include <stdint.h>

/* The proved solvers and bounds that the gate can run. methods.c has a line for each. */
enum method {
  METHOD_NONE,
  METHOD_BITSET,
  METHOD_CONVOLUTION,
  METHOD_EXHAUSTIVE,
  METHOD_INTERVALS,
  METHOD_JOB_PRICE_BOUND,
  METHOD_JOB_PRICE_SEARCH,
  METHOD_LISTS,
  METHOD_LOAD_TABLE,
  METHOD_MACHINES,
  METHOD_NARROW_TABLE,
  METHOD_PMAX,
  METHOD_PRICE_BOUND,
  METHOD_RESIDUE_BOUND,
  METHOD_TREE,
  METHOD_VECTOR_TABLE,
  METHOD_WEIGHT_TABLE,
  METHOD_WINDOW
};

struct method_call {
  enum method method;
  int64_t known; /* the gain of some selection, or -1; a method may skip whatever gains no more */
  bool pooled;   /* the method runs on the machines pooled into one: see pooling.h */
};

/* How the reduced jobs come from the caller's. */
struct reduction_numbers {
  int64_t count;   /* of the reduced jobs; negative if there is no reduction */
  int64_t divisor; /* of the times */
  int64_t unit;    /* the divisor of the weights */
};

/* A method that needs more, such as prices, finds that in its workspace. */
struct evidence {
  struct reduction_numbers reduction;
  struct method_call call;
};

/* No schedule of the caller's jobs costs less than either number. */
struct cost_bounds {
  int64_t without_search; /* a schedule that meets this is a `certificate` */
  int64_t with_search;    /* a schedule that meets only this is `verified` */
};

struct bound_result {
  struct cost_bounds cost_bounds;
  bool reduced;       /* the reduction passed its check */
  int64_t gain_bound; /* what the method returned for the reduced jobs, or -1 */
};

#endif
