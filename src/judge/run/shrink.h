/* Takes a failing test case to a minimal one. */
#ifndef JUDGE_RUN_SHRINK_H
#define JUDGE_RUN_SHRINK_H
#include "judge/cases/test_case.h"

enum trial {
  TRIAL_PASSES,
  TRIAL_FAILS,
  TRIAL_STOP /* the shrinker is to stop with what it has */
};

/* Replaces the test case by smaller valid ones that fail, until no single step gives another: no
   element can go, and no number can move towards zero. */
void shrink(struct test_case *test_case, enum trial (*test)(const struct test_case *, void *),
            void *context);

#endif
