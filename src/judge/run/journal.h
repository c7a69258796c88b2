/* What a run has found, as records. A harness appends them to its spool; `ontime` hands them
   straight to the database. */
#ifndef JUDGE_RUN_JOURNAL_H
#define JUDGE_RUN_JOURNAL_H
#include "judge/checks/judge.h"
#include "judge/support/hash.h"

struct run {
  const char *key; /* records with the same key describe the same run */
  const char *engine, *harness;
  struct optional seed;
  int64_t started; /* microseconds since 1970 */
  int64_t executions;
};

struct journal {
  struct run run;
  struct text records; /* those that are not yet saved */
  struct hash own_key;
  struct text canonical;
  struct test_case sorted;
};

/* A run without a key gets one that no other has. The journal must not move afterwards. */
void journal_start(struct journal *journal, struct run run);
void journal_free(struct journal *journal);

/* The run's counts so far. */
void journal_progress(struct journal *journal, const struct tally *tally);

/* The test case as it is, with nothing known about it. */
struct hash journal_instance(struct journal *journal, const struct test_case *test_case);

/* Does nothing unless proved code established the optimum. Jobs are logged in due-date order, so
   that an instance is one row however it was shuffled. */
void journal_proven(struct journal *journal, const struct test_case *test_case,
                    const struct verdict *verdict);

/* Logs that a solver has failed on these jobs, which are logged as journal_proven logs them. */
void journal_exposure(struct journal *journal, const struct test_case *test_case,
                      const char *solver);

/* Logs a failure, open or fixed as of now, and its test case, whose hash is returned. */
struct hash journal_finding(struct journal *journal, const struct test_case *test_case,
                            const struct verdict *verdict, bool outside, bool fixed);

/* Logs a row of the report of `make prove`, which is overwritten. False if it is not one. */
bool journal_proof(struct journal *journal, char *row);

#endif
