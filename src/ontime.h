/* libontime: which jobs should run on time, so that the least work is late?
   Calls return a status. They never abort, print or keep global state. */
#ifndef ONTIME_H
#define ONTIME_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

#define ONTIME_VERSION "0.1.0"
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

/* Runs the proved checker on any schedule. Sets on_time and tardy, or the error. */
ontime_status ontime_check(const ontime_problem *problem, const ontime_schedule *schedule,
                           ontime_result *result);

const char *ontime_proof_name(ontime_proof proof);
const char *ontime_version(void);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
