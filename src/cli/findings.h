/* The results of a run of the judge, for people, as JSON, and as JUnit's XML. */
#ifndef CLI_FINDINGS_H
#define CLI_FINDINGS_H
#include "judge/checks/judge.h"
#include "judge/support/hash.h"

enum findings_format { FINDINGS_TABLE, FINDINGS_JSON, FINDINGS_JUNIT };

/* By value, ending with a null pointer. */
extern const char *const findings_formats[];

struct described_finding {
  struct verdict verdict;
  struct hash hash;
  bool minimal;
  struct text headline, instance;
  struct text reproduction; /* shell commands */
};

void described_finding_free(struct described_finding *finding);

/* For people. */
void print_finding(const struct described_finding *finding);

struct run_summary {
  int64_t seed;
  int64_t instances; /* that were judged */
  int64_t unsent;    /* that were drawn for an outside solver, but whose optimum is not known */
  double seconds;
  const struct tally *tally;
  const struct described_finding *findings; /* not needed for a table, which has shown them */
  int64_t finding_count;
  const char *error; /* why the run has not passed, if no finding says so; or null */
};

void print_run_summary(const struct run_summary *summary, enum findings_format format);

#endif
