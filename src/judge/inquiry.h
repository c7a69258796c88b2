/* Judges specimens where their failure does no harm, shrinks those that fail, and logs them. */
#ifndef JUDGE_INQUIRY_H
#define JUDGE_INQUIRY_H
#include "judge/child.h"
#include "judge/journal.h"
#include "judge/shape.h"

/* Zero it, set the first group, and call inquiry_start. */
struct inquiry {
  const char *command;       /* an outside solver, or null for our own */
  const struct scope *scope; /* what the outside solver can take */
  struct patience patience;
  double shrink_seconds;

  struct worker worker;
  struct judge *judge;
  const struct tally *counted; /* the comparisons so far, without the shrinker's */
  struct journal journal;
  double slowest; /* of the specimens that passed, in seconds */
};

struct finding {
  struct specimen specimen;
  struct verdict verdict;
  struct hash hash;
  bool minimal; /* the shrinker finished */
};

void inquiry_start(struct inquiry *inquiry, struct run run);
void inquiry_end(struct inquiry *inquiry);

/* Sets judge->verdict, logs the specimen if it was proven, and tells whether it passed. */
bool inquiry_hear(struct inquiry *inquiry, const struct specimen *specimen);

/* Shrinks the specimen that has just failed, and logs the result. Free the finding's specimen. */
struct finding inquiry_pursue(struct inquiry *inquiry, const struct specimen *specimen);

/* Appends a line such as "window: wrong: expected 4, got 5 (...)", without its end. */
void describe_verdict(struct text *text, const struct verdict *verdict);

#endif
