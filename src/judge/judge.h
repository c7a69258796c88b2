/* The one judge behind the fuzzers, `ontime diff` and `ontime db replay`. */
#ifndef JUDGE_JUDGE_H
#define JUDGE_JUDGE_H
#include "judge/specimen.h"

enum failure {
  PASSED,
  FAILED_WRONG,    /* a value that differs from the right one */
  FAILED_INVALID,  /* a schedule or solution that does not hold up */
  FAILED_BOUND,    /* after a limit, a bound on the wrong side of the optimum */
  FAILED_RELATION, /* values on two related instances that cannot both be right */
  FAILED_CRASH,
  FAILED_HANG,
  FAILED_GARBAGE, /* an outside solver's first line is not a number */
  FAILURES
};

extern const char *const failure_names[FAILURES];

/* A number that may be missing. */
struct figure {
  bool known;
  int64_t value;
};

#define FIGURE(number) ((struct figure){true, (number)})
#define NO_FIGURE ((struct figure){false, 0})

struct verdict {
  enum failure failure;
  const char *solver; /* the one at fault; until then, the one that is running */
  struct figure expected, got;
  char detail[400];
  bool unrunnable;       /* the shell could not start an outside solver */
  int recall;            /* the further call of the solver at which it failed, from 1, or else 0 */
  struct figure optimum; /* the least tardy value */
  ontime_proof proof;    /* why it can be believed */
};

/* Comparisons for each solver. A name is one string, which lasts as long as the process. */
struct tally {
  int count;
  struct {
    const char *solver;
    int64_t comparisons;
  } row[32];
};

void tally_add(struct tally *tally, const char *solver, int64_t comparisons);

enum depth {
  SAMPLED, /* costly checks are drawn by lot, the specimen being the seed */
  DIRECT,  /* every solver that can be afforded at all is called, once */
  THOROUGH /* every check that a sampled hearing could have drawn */
};

struct solver;

/* Holds no pointer to the heap, so that it can be shared with a child process. */
struct judge {
  const struct solver *const *solvers; /* a table that ends with null; null means the usual one */
  enum depth depth;
  int recall;    /* a further call that even a direct hearing makes, or 0 */
  char only[32]; /* the one solver to hear, or empty for all */
  struct tally tally;
  struct verdict verdict;
};

/* Sets the verdict, and tells whether the specimen passed. It must be valid. */
bool judge_specimen(struct judge *judge, const struct specimen *specimen);

/* Lists in the tally every solver that takes such a specimen, so that one which is never compared
   shows as a zero. */
void judge_summon(struct tally *tally, const struct specimen *specimen);

/* For the files that judge one kind each. */

/* Whether the solver is to be heard; if so, it is the one running from now on. */
bool judge_calls(struct judge *judge, const char *solver);

/* Counts a comparison for the running solver. */
void judge_count(struct judge *judge);

/* Convicts the running solver, and returns false. */
bool judge_fail(struct judge *judge, enum failure failure, struct figure expected,
                struct figure got, const char *format, ...) __attribute__((format(printf, 5, 6)));

bool solver_takes(const struct solver *solver, const struct specimen *jobs);

extern const char *const convolver_names[]; /* ends with a null pointer */

bool judge_jobs(struct judge *judge, const struct specimen *jobs);
bool judge_convolution(struct judge *judge, const struct specimen *vectors);
bool judge_subset_sum(struct judge *judge, const struct specimen *items);
bool judge_input(struct judge *judge, const struct specimen *input);

#endif
