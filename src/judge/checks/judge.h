/* The one judge behind the fuzzers, `ontime diff` and `ontime db replay`. */
#ifndef JUDGE_CHECKS_JUDGE_H
#define JUDGE_CHECKS_JUDGE_H
#include "judge/cases/test_case.h"
#include "judge/cases/verdict.h"

/* Comparisons for each solver. A name is one string, which lasts as long as the process. */
struct tally {
  int count;
  struct {
    const char *solver;
    int64_t comparisons;
  } row[32]; /* more than there are solvers and kinds */
};

void tally_add(struct tally *tally, const char *solver, int64_t comparisons);

enum depth {
  SAMPLED, /* expensive checks are chosen at random, seeded by the test case */
  DIRECT,  /* every solver that can be afforded at all is called, once */
  THOROUGH /* every check that SAMPLED could have chosen */
};

struct solver;

/* Holds no pointer to the heap, so that it can be shared with a child process. */
struct judge {
  const struct solver *const *solvers; /* a table that ends with null; null means the usual one */
  enum depth depth;
  int extra_call;       /* an extra call that is made even at the depth DIRECT, or 0 */
  char only[32];        /* the one solver to check, or empty for all */
  bool checks_schedule; /* an outside solver prints one after its value */
  struct tally tally;
  struct verdict verdict;
};

/* dispatch.c. Sets the verdict, and tells whether the test case passed. It must be valid. */
bool judge_case(struct judge *judge, const struct test_case *test_case);

/* Lists in the tally every solver that takes such a test case, so that one which is never compared
   shows as a zero. */
void tally_list_solvers(struct tally *tally, const struct test_case *test_case);

/* For the files that judge one kind each. */

/* Whether the solver is to be checked; if so, it is the one running from now on. */
bool judge_select(struct judge *judge, const char *solver);

/* Counts a comparison for the running solver. */
void judge_count(struct judge *judge);

/* Records a failure of the running solver, and returns false. */
bool judge_fail(struct judge *judge, enum failure failure, struct optional expected,
                struct optional got, const char *format, ...) __attribute__((format(printf, 5, 6)));

bool solver_takes(const struct solver *solver, const struct test_case *jobs);

extern const char *const convolver_names[]; /* ends with a null pointer */

bool judge_jobs(struct judge *judge, const struct test_case *jobs);
bool judge_convolution(struct judge *judge, const struct test_case *vectors);
bool judge_subset_sum(struct judge *judge, const struct test_case *items);
bool judge_parser(struct judge *judge, const struct test_case *input);

#endif
