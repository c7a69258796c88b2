/* Takes a failing specimen to a minimal one. */
#ifndef JUDGE_SHRINK_H
#define JUDGE_SHRINK_H
#include "judge/specimen.h"

enum trial {
  TRIAL_PASSES,
  TRIAL_FAILS,
  TRIAL_ENOUGH /* the shrinker is to stop with what it has */
};

/* Replaces the specimen by smaller valid ones that fail, until no single step gives another: no
   element can go, and no number can move towards zero. */
void shrink(struct specimen *specimen, enum trial (*test)(const struct specimen *, void *),
            void *context);

#endif
