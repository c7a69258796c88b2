/* Anything that the judge can judge, as up to three vectors of numbers: one shrinker, one text form
   and one table then serve every kind. */
#ifndef JUDGE_SPECIMEN_H
#define JUDGE_SPECIMEN_H
#include "judge/text.h"
#include "ontime.h"

enum kind {
  KIND_JOBS,        /* lengths, due dates and, for ONTIME_WEIGHT, weights */
  KIND_CONVOLUTION, /* a, b and d */
  KIND_SUBSET_SUM,  /* the items, and the target alone */
  /* The others are bytes for a parser, all in the first vector. */
  KIND_JOB_LIST,
  KIND_SCHEDULE,
  KIND_VECTORS,
  KIND_CORPUS_FILE,
  KIND_SPOOL,
  KINDS
};

enum { LENGTH, DUE, WEIGHT, VECTORS };

extern const char *const kind_names[KINDS];
extern const char *const measure_names[ONTIME_COUNT + 1];

struct series {
  int64_t *at;
  int64_t size;
  struct buffer buffer; /* behind `at` */
};

/* All zeros is ready for specimen_reset or specimen_copy, which reuse its memory. */
struct specimen {
  enum kind kind;
  ontime_objective objective;
  int32_t machines;
  const char *family; /* where it came from, or null; no part of its identity */
  struct series vector[VECTORS];
};

void series_resize(struct series *vector, int64_t size);
void series_push(struct series *vector, int64_t value);
int64_t series_max(const struct series *vector); /* at least 0 */

/* Of values that are at least 0; INT64_MAX if that is less. */
int64_t series_sum(const struct series *vector);

void specimen_reset(struct specimen *specimen, enum kind kind);
void specimen_copy(struct specimen *copy, const struct specimen *specimen);
void specimen_free(struct specimen *specimen);

/* Ignores the weight unless the objective reads it. */
void specimen_add_job(struct specimen *jobs, int64_t length, int64_t due, int64_t weight);
void specimen_add_bytes(struct specimen *input, const void *bytes, size_t size);

/* What job j costs if it is tardy. */
int64_t specimen_cost(const struct specimen *jobs, int64_t j);

/* By due date, then length, then weight. */
void specimen_sort(struct specimen *jobs);

ontime_problem specimen_problem(const struct specimen *jobs);

/* Whether it is within the limits that the code under test documents. */
bool specimen_valid(const struct specimen *specimen);

/* A number that depends on its contents alone, so that "random" choices about it repeat. */
uint64_t specimen_seed(const struct specimen *specimen);

#endif
