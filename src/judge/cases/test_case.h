/* A test case: an instance or a parser's input, as up to three vectors of numbers. One shrinker,
   one text form and one table then serve every kind. */
#ifndef JUDGE_CASES_TEST_CASE_H
#define JUDGE_CASES_TEST_CASE_H
#include "io/jobs/joblist.h"
#include "judge/support/text.h"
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
  KIND_CERTIFICATE,
  KINDS
};

enum { LENGTH, DUE, WEIGHT, VECTORS };

enum { MAX_ITEMS = 16 }; /* of Subset Sum; few, because the judge tries every subset */

extern const char *const kind_names[KINDS];

struct series {
  int64_t *at;
  int64_t size;
  struct buffer buffer; /* behind `at` */
};

/* All zeros is ready for test_case_reset or test_case_copy, which reuse its memory. */
struct test_case {
  enum kind kind;
  ontime_objective objective;
  int32_t machines;
  const char *family; /* where it came from, or null; no part of its identity */
  struct series vector[VECTORS];
};

void series_resize(struct series *vector, int64_t size);
void series_push(struct series *vector, int64_t value);
int64_t series_max(const struct series *vector); /* at least 0 */

/* The sum of values that are at least 0, or INT64_MAX if the sum would overflow. */
int64_t series_sum(const struct series *vector);

void test_case_reset(struct test_case *test_case, enum kind kind);
void test_case_copy(struct test_case *copy, const struct test_case *test_case);
void test_case_free(struct test_case *test_case);

/* Ignores the weight unless the objective reads it. */
void test_case_add_job(struct test_case *jobs, int64_t length, int64_t due, int64_t weight);
void test_case_add_bytes(struct test_case *input, const void *bytes, size_t size);

/* What job j costs if it is tardy. */
int64_t test_case_cost(const struct test_case *jobs, int64_t j);

/* By due date, then length, then weight. */
void test_case_sort(struct test_case *jobs);

/* Takes sorted jobs out of order: the second, fourth and so on come first, in reverse, and then the
   first, third and so on. So equal due dates come both ways round. */
void test_case_unsort(struct test_case *jobs);

ontime_problem test_case_problem(const struct test_case *jobs);

/* Whether the test case is within the limits that the code under test documents. */
bool test_case_valid(const struct test_case *test_case);

/* A number that depends on the contents alone, so that "random" choices about a test case repeat. */
uint64_t test_case_seed(const struct test_case *test_case);

#endif
