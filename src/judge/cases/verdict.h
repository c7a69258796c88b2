/* What the judge found on one test case. */
#ifndef JUDGE_CASES_VERDICT_H
#define JUDGE_CASES_VERDICT_H
#include "judge/support/text.h"
#include "ontime.h"

enum failure {
  PASSED,
  FAILED_WRONG,    /* a value that differs from the right one */
  FAILED_INVALID,  /* a schedule or solution that is not valid */
  FAILED_BOUND,    /* after a limit, a bound on the wrong side of the optimum */
  FAILED_RELATION, /* values on two related instances that cannot both be right */
  FAILED_CRASH,
  FAILED_HANG,
  FAILED_GARBAGE, /* an outside solver's first line is not a number */
  FAILURES
};

extern const char *const failure_names[FAILURES];

/* A number that may be missing. */
struct optional {
  bool known;
  int64_t value;
};

#define KNOWN(number) ((struct optional){true, (number)})
#define UNKNOWN ((struct optional){false, 0})

struct verdict {
  enum failure failure;
  const char *solver; /* the one at fault; until then, the one that is running */
  struct optional expected, got;
  char detail[400];
  bool unrunnable;         /* the shell could not start an outside solver */
  bool unsent;             /* the right answer is unknown, so an outside solver was not asked */
  int extra_call;          /* which of the solver's extra calls failed, from 1, or else 0 */
  struct optional optimum; /* the least tardy value */
  ontime_proof proof;      /* why it can be believed */
};

/* Nothing, unless the text is or starts with a whole number. */
struct optional parse_optional(const char *text);

/* FAILED_WRONG, unless the name is that of another. */
enum failure failure_named(const char *name);

/* Appends a line such as "window: wrong: expected 4, got 5 (...)", without its end. */
void describe_verdict(struct text *text, const struct verdict *verdict);

#endif
