/* One call of one solver, under limits that strike at the same point on every run. */
#ifndef JUDGE_OUTING_H
#define JUDGE_OUTING_H
#include "judge/judge.h"

struct outing {
  const struct solver *solver;
  double effort; /* it is not called if it might need more */
  int64_t work;  /* it is cancelled after this much; 0 means never */
  size_t memory; /* bytes that it may allocate; 0 means plenty */
  bool verified; /* the option of that name */

  bool answered;  /* the library gave a schedule, and the fields below are set */
  bool took_part; /* the answer was not plain before the solver was called */
  int64_t tardy, bound, work_done;
  ontime_proof proof;
};

/* Makes the call, and checks all that can be checked without knowing the optimum. */
bool go_out(struct judge *judge, const struct specimen *jobs, struct outing *outing);

/* Whether the solver's value on these jobs agrees with its value on ones that are derived from them
   in the given way. `compared` is set if it answered both. */
enum { RELATIONS = 4 };
bool relation_holds(struct judge *judge, const struct specimen *jobs, const struct outing *outing,
                    int relation, bool *compared);

#endif
