/* libontime: which jobs should run on time, so that the least work is late?
   Calls return a status. They print nothing and keep no global state. A large solve starts one
   thread, and joins it. The convolutions call GMP, which aborts if its own malloc fails. */
#ifndef ONTIME_H
#define ONTIME_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

#define ONTIME_VERSION "0.4.0"
#define ONTIME_MAX_JOBS 100000000
#define ONTIME_MAX_TOTAL (INT64_C(1) << 62) /* of all lengths, and of all weights */

/* Whether a call worked. Whether its answer is optimal is in the result. */
typedef enum {
  ONTIME_OK,
  ONTIME_BAD_INPUT,   /* a problem or option outside its limits */
  ONTIME_UNSUPPORTED, /* the algorithm does not solve this kind of problem */
  ONTIME_INVALID,     /* the checker rejects the caller's schedule or solution */
  ONTIME_STOPPED,     /* a limit was reached in a call that has no partial answer */
  ONTIME_FAULT        /* a bug: a solver's answer failed its checks, and is withheld */
} ontime_status;

typedef enum { ONTIME_TIME, ONTIME_WEIGHT, ONTIME_COUNT } ontime_objective;

typedef enum {
  ONTIME_PROOF_NONE,       /* a limit was reached: the best schedule found, with a bound */
  ONTIME_PROOF_TESTED,     /* optimality rests on a paper proof and on fuzzing */
  ONTIME_PROOF_VERIFIED,   /* a solver that is proved optimal computed the value */
  ONTIME_PROOF_CERTIFICATE /* the schedule meets a proved bound */
} ontime_proof;

typedef enum {
  ONTIME_FINISHED,
  ONTIME_TIME_LIMIT,
  ONTIME_MEMORY_LIMIT, /* the limit in the options, or an allocation that failed */
  ONTIME_CANCELLED
} ontime_stop;

typedef struct {
  int64_t count;
  const int64_t *length, *due; /* lengths are at least 0; due dates are any number */
  const int64_t *weight;       /* at least 0; read only for ONTIME_WEIGHT */
  int32_t machines;            /* 0 means 1 */
  ontime_objective objective;
} ontime_problem;

/* All zeros, or a null pointer, asks for the defaults. */
typedef struct {
  const char *algorithm; /* null means "auto" */
  bool verified;         /* accept no proof below ONTIME_PROOF_VERIFIED */
  double time_limit;     /* seconds; 0 means none */
  size_t memory_limit;   /* bytes that the call may allocate; 0 means half of what is available */
  /* Called on the caller's thread, every few milliseconds of a long call. Nonzero cancels. */
  int (*progress)(void *context, const char *phase, double seconds);
  void *context;
} ontime_options;

/* The jobs that are on time, machine by machine and in running order. The others are tardy. */
typedef struct {
  int64_t count;
  int32_t *job;     /* index into the problem's arrays */
  int32_t *machine; /* from 1 */
  int64_t *start;
} ontime_schedule;

typedef struct {
  ontime_stop stop; /* ONTIME_FINISHED exactly when proof is not ONTIME_PROOF_NONE */
  ontime_proof proof;
  const char *algorithm;
  int64_t on_time, tardy, tardy_bound; /* in the objective's measure */
  ontime_schedule schedule;
  const char *error; /* the cause of a status other than ONTIME_OK; a constant string */
  int64_t error_job; /* the job that it is about, or -1 */
} ontime_result;

/* Reaching a limit is ONTIME_OK, with the best schedule found. Free the result in every case. */
ontime_status ontime_solve(const ontime_problem *problem, const ontime_options *options,
                           ontime_result *result);
void ontime_result_free(ontime_result *result);

/* ontime_solve, which also tells the observer, unless null, each time that the best value falls or
   the bound rises. The observer runs on the caller's thread, and gets options->context. Its numbers
   are what the search believes: only those of the result are checked. */
typedef void ontime_observer(void *context, int64_t tardy, int64_t tardy_bound);
ontime_status ontime_solve_observed(const ontime_problem *problem, const ontime_options *options,
                                    ontime_observer *observer, ontime_result *result);

/* Runs the proved checker on any schedule. Sets on_time and tardy, or the error. */
ontime_status ontime_check(const ontime_problem *problem, const ontime_schedule *schedule,
                           ontime_result *result);

/* ontime_solve with the option `verified`, which also gives a certificate: a text from which
   ontime_verify confirms the schedule and the bound. Release it with free(). It is null unless the
   status is ONTIME_OK. */
ontime_status ontime_solve_certified(const ontime_problem *problem, const ontime_options *options,
                                     ontime_result *result, char **certificate);

#define ONTIME_ERROR_SIZE 256
typedef struct {
  ontime_objective objective; /* these two are the certificate's, as soon as they are read */
  int32_t machines;
  int64_t tardy, tardy_bound;    /* what it claims, if it holds */
  ontime_proof proof;            /* ONTIME_PROOF_NONE unless it claims that the two are equal */
  const char *evidence;          /* the name of its kind of evidence; a constant string */
  ontime_stop stop;              /* explains ONTIME_STOPPED */
  char error[ONTIME_ERROR_SIZE]; /* the cause of a status other than ONTIME_OK */
} ontime_verification;

/* Has proved code check a certificate, with no search. It must be about `problem`, unless that is
   null. ONTIME_OK means that it holds, ONTIME_INVALID that it does not, and ONTIME_BAD_INPUT that the
   text is no certificate. */
ontime_status ontime_verify(const ontime_problem *problem, const char *certificate,
                            const ontime_options *options, ontime_verification *verification);

/* What a schedule must meet beside the due dates. All zeros, or a null pointer, asks for nothing. */
typedef struct {
  const bool *must;    /* for each job, whether it must be on time; null if none must */
  int32_t busy_count;  /* at most the number of machines; the other machines are free from 0 */
  const int64_t *busy; /* machine k + 1 is free from busy[k] on, which is at least 0 */
} ontime_constraints;

/* ontime_solve among the schedules that meet the constraints, or ontime_solve_certified unless
   `certificate` is null. ONTIME_INVALID means that there is no such schedule, and ONTIME_STOPPED that
   a limit was reached before one was found. */
ontime_status ontime_solve_constrained(const ontime_problem *problem,
                                       const ontime_constraints *constraints,
                                       const ontime_options *options, ontime_result *result,
                                       char **certificate);

/* ONTIME_OK if the jobs that must be on time can all be. With ONTIME_INVALID, in_conflict[j] is true
   for some of them that cannot. Without any one of those the others can, unless `stop` says that a
   limit was reached. */
ontime_status ontime_find_conflict(const ontime_problem *problem,
                                   const ontime_constraints *constraints,
                                   const ontime_options *options, bool *in_conflict,
                                   ontime_stop *stop);

/* ontime_check and ontime_verify, for a problem with constraints. */
ontime_status ontime_check_constrained(const ontime_problem *problem,
                                       const ontime_constraints *constraints,
                                       const ontime_schedule *schedule, ontime_result *result);
ontime_status ontime_verify_constrained(const ontime_problem *problem,
                                        const ontime_constraints *constraints,
                                        const char *certificate, const ontime_options *options,
                                        ontime_verification *verification);

/* Max-min skewed convolution: c[k] = max over i + j = k of min(a[i], b[j] + d[k]). */
#define ONTIME_MAX_VALUE (INT64_C(1) << 61) /* of an entry's magnitude */
typedef struct {
  int64_t a_count, b_count; /* from 1 to ONTIME_MAX_JOBS */
  const int64_t *a, *b, *d; /* d, like c, has a_count + b_count - 1 entries; null means zeros */
} ontime_vectors;

/* The algorithm is "auto", "grid" or "quadratic". `stop`, unless null, explains ONTIME_STOPPED. */
ontime_status ontime_convolve(const ontime_vectors *vectors, const ontime_options *options,
                              int64_t *c, ontime_stop *stop);

/* A triangle-fold program: maximise objective . x over integers x >= 0, in blocks x_1 ... x_n,
   where A_1 x_1 + ... + A_i x_i <= a_bound_i and B_i x_i <= b_bound_i for every i. */
#define ONTIME_UNBOUNDED INT64_MAX
typedef struct {
  int64_t blocks, columns, a_rows, b_rows; /* n, and the shape of each A_i and B_i */
  int64_t *a, *b;                          /* (A_1 ... A_n) and (B_1 ... B_n), row by row */
  int64_t *a_bound, *b_bound;              /* row by row, one for each block */
  int64_t *objective;
  int64_t items; /* how many jobs or numbers it was made from */
  int32_t *job;  /* the job of each block; null for Subset Sum */
} ontime_ilp;

/* Free the program in every case. The numbers' sum and the target are from 0 to 2^61. */
ontime_status ontime_ilp_from_jobs(const ontime_problem *problem, const ontime_options *options,
                                   ontime_ilp *ilp);
ontime_status ontime_ilp_from_subset_sum(const int64_t *numbers, int64_t count, int64_t target,
                                         const ontime_options *options, ontime_ilp *ilp);
void ontime_ilp_free(ontime_ilp *ilp);

/* Runs the proved checker on any program. A sum beyond 64 bits is ONTIME_BAD_INPUT. */
ontime_status ontime_ilp_check(const ontime_ilp *ilp, const int64_t *x, int64_t *value);

/* Map solutions of the two programs above. choice[j] is job j's machine, or 1 if number j is in
   the subset, and otherwise 0. Both return the checker's verdict on x. */
ontime_status ontime_ilp_encode(const ontime_ilp *ilp, const int32_t *choice, int64_t *x);
ontime_status ontime_ilp_decode(const ontime_ilp *ilp, const int64_t *x, int32_t *choice);

const char *ontime_proof_name(ontime_proof proof);
const char *ontime_version(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
