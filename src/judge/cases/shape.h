/* Instances in the shapes that break solvers, drawn from a fuzzer's bytes or from a seed. */
#ifndef JUDGE_CASES_SHAPE_H
#define JUDGE_CASES_SHAPE_H
#include "judge/cases/test_case.h"

/* Choices come from the bytes while they last, and then from the generator. So a few bytes can
   stand for hundreds of jobs, and more bytes steer them one by one. */
struct choices {
  const uint8_t *bytes;
  size_t left;
  uint64_t state;
};

/* From low to high, both included. They differ by less than 2^63. */
int64_t choose(struct choices *choices, int64_t low, int64_t high);

/* From 1 to `most`, each order of magnitude being as likely. */
int64_t choose_size(struct choices *choices, int64_t most);

/* What a solver can be asked. */
struct scope {
  int32_t machines;
  ontime_objective objective;
  int64_t jobs;    /* at most this many */
  int64_t total;   /* of the lengths, of the weights and, below ONTIME_MAX_TOTAL, of the dates */
  bool degenerate; /* lengths and weights of 0, negative due dates, and no jobs at all */
};

/* What a textbook's solver can take, and so what someone else's gets by default. */
extern const struct scope textbook_scope;

bool scope_holds(const struct scope *scope, const struct test_case *jobs);

/* For a convolution, `jobs` bounds the lengths of a and b, `total` bounds each entry's magnitude,
   and `degenerate` lets a and b differ in length. */
bool scope_holds_convolution(const struct scope *scope, const struct test_case *vectors);

/* Shortens the vectors and clamps their entries until the scope holds. */
void fit_convolution(const struct scope *scope, struct test_case *vectors);

void draw_jobs(struct choices *choices, const struct scope *scope, struct test_case *jobs);

/* Few and short jobs, so that every solver can take them. Where the scope allows it, each can be on
   time alone. */
void draw_easy_jobs(struct choices *choices, const struct scope *scope, struct test_case *jobs);

void draw_convolution(struct choices *choices, struct test_case *vectors);
void draw_subset_sum(struct choices *choices, struct test_case *items);

#endif
