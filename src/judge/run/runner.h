/* Judges test cases in a child process, shrinks those that fail, and logs them. */
#ifndef JUDGE_RUN_RUNNER_H
#define JUDGE_RUN_RUNNER_H
#include "judge/cases/shape.h"
#include "judge/run/child.h"
#include "judge/run/journal.h"

/* Zero it, set the first group, and call runner_start. */
struct runner {
  const char *command;       /* an outside solver, or null for our own */
  const struct scope *scope; /* what the outside solver can take */
  struct timeout timeout;
  double shrink_seconds;

  struct worker worker;
  struct judge *judge;
  const struct tally *counted; /* the comparisons so far, without the shrinker's */
  struct journal journal;
  double slowest;                   /* of the test cases that passed, in seconds */
  const struct test_case *smallest; /* so far, while one is being shrunk; otherwise null */
  int64_t trials;                   /* of the shrinker, on that test case */
};

struct finding {
  struct test_case test_case;
  struct verdict verdict;
  struct hash hash;
  bool minimal; /* the shrinker finished */
};

void runner_start(struct runner *runner, struct run run);
void runner_end(struct runner *runner);

/* Sets judge->verdict, logs the test case if it was proven, and tells whether it passed. */
bool runner_judge(struct runner *runner, const struct test_case *test_case);

/* Shrinks the test case that has just failed, and logs the result. Free the finding's test case. */
struct finding shrink_and_log(struct runner *runner, const struct test_case *test_case);

#endif
