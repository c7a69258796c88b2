/* The check that every instance passes just before the regression database stores it. */
#ifndef TRUSTED_PROVEN_ROW_H
#define TRUSTED_PROVEN_ROW_H
#include "search/solver/solver.h"

/* The columns of an instance, in the order of db/records/instance.sql. */
enum {
  ROW_RUN,
  ROW_HASH,
  ROW_KIND,
  ROW_FAMILY,
  ROW_JOBS,
  ROW_MACHINES,
  ROW_OBJECTIVE,
  ROW_PMAX,
  ROW_OPTIMUM,
  ROW_PROOF,
  ROW_TEXT,
  ROW_COLUMNS
};

enum claim_outcome {
  CLAIM_ABSENT,       /* the row states no optimum */
  CLAIM_PROVED,       /* the gate gave the stated optimum, with the stated label or a higher one */
  CLAIM_RELABELLED,   /* the gate gave the stated optimum, but only as `verified` */
  CLAIM_WRONG,        /* the gate gave another optimum */
  CLAIM_UNPROVED,     /* no solver had the gate give a label within the limits */
  CLAIM_MISDESCRIBED, /* the text is no list of jobs, or the other columns do not fit it */
  CLAIM_NO_MEMORY
};

/* What it took to prove an optimum. */
struct effort {
  const char *algorithm;
  const char *evidence; /* the name of its kind */
  int64_t work;         /* of the attempts up to the first that gave a label */
};

struct claim_check {
  enum claim_outcome outcome;
  int64_t optimum; /* the gate's, after CLAIM_WRONG */
  /* These two are set if the optimum stays in the row. */
  int64_t total_length;
  struct effort effort;
};

struct attempt {
  struct solver solver;
  ontime_options options;
};

/* Makes the attempt, as solve_and_certify describes. The record may be null. */
ontime_status solve_attempt(const struct attempt *attempt, const ontime_problem *problem,
                            double most_effort, struct evidence_record *record,
                            ontime_result *result);

/* Chooses the solvers and their limits, and sees neither the row nor a result. `next` is told the
   label that has been reached so far, and returns false to give up. */
struct attempt_source {
  bool (*next)(void *context, ontime_proof reached, struct attempt *attempt);
  void *context;
};

/* Treats the row's optimum and label as a claim, and solves the jobs in the row's text again.
   Afterwards those two columns are either null or borne out by the gate, whatever the outcome.
   A null pointer stands for SQL's NULL. */
struct claim_check prove_row(const char *row[static ROW_COLUMNS], struct attempt_source attempts);

#endif
