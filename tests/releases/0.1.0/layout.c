/* The sizes, offsets and constants of release 0.1.0 on a 64-bit machine. Callers allocate these
   structs, so none can grow. This file compiles only against a header that keeps them all. */
#include <ontime.h>

#define SIZE(type, bytes) _Static_assert(sizeof(type) == (bytes), "the size of " #type)
#define VALUE(name, value) _Static_assert((name) == (value), "the value of " #name)
/* NOLINTBEGIN(bugprone-sizeof-expression) */
#define FIELD(type, field, offset, bytes)                                                          \
  _Static_assert(offsetof(type, field) == (offset) && sizeof(((type *)0)->field) == (bytes),       \
                 "the place of " #field " in " #type)

SIZE(ontime_status, 4);
VALUE(ONTIME_OK, 0);
VALUE(ONTIME_BAD_INPUT, 1);
VALUE(ONTIME_UNSUPPORTED, 2);
VALUE(ONTIME_INVALID, 3);
VALUE(ONTIME_STOPPED, 4);
VALUE(ONTIME_FAULT, 5);

SIZE(ontime_objective, 4);
VALUE(ONTIME_TIME, 0);
VALUE(ONTIME_WEIGHT, 1);
VALUE(ONTIME_COUNT, 2);

SIZE(ontime_proof, 4);
VALUE(ONTIME_PROOF_NONE, 0);
VALUE(ONTIME_PROOF_TESTED, 1);
VALUE(ONTIME_PROOF_VERIFIED, 2);
VALUE(ONTIME_PROOF_CERTIFICATE, 3);

SIZE(ontime_stop, 4);
VALUE(ONTIME_FINISHED, 0);
VALUE(ONTIME_TIME_LIMIT, 1);
VALUE(ONTIME_MEMORY_LIMIT, 2);
VALUE(ONTIME_CANCELLED, 3);

SIZE(ontime_problem, 40);
FIELD(ontime_problem, count, 0, 8);
FIELD(ontime_problem, length, 8, 8);
FIELD(ontime_problem, due, 16, 8);
FIELD(ontime_problem, weight, 24, 8);
FIELD(ontime_problem, machines, 32, 4);
FIELD(ontime_problem, objective, 36, 4);

SIZE(ontime_options, 48);
FIELD(ontime_options, algorithm, 0, 8);
FIELD(ontime_options, verified, 8, 1);
FIELD(ontime_options, time_limit, 16, 8);
FIELD(ontime_options, memory_limit, 24, 8);
FIELD(ontime_options, progress, 32, 8);
FIELD(ontime_options, context, 40, 8);

SIZE(ontime_schedule, 32);
FIELD(ontime_schedule, count, 0, 8);
FIELD(ontime_schedule, job, 8, 8);
FIELD(ontime_schedule, machine, 16, 8);
FIELD(ontime_schedule, start, 24, 8);

SIZE(ontime_result, 88);
FIELD(ontime_result, stop, 0, 4);
FIELD(ontime_result, proof, 4, 4);
FIELD(ontime_result, algorithm, 8, 8);
FIELD(ontime_result, on_time, 16, 8);
FIELD(ontime_result, tardy, 24, 8);
FIELD(ontime_result, tardy_bound, 32, 8);
FIELD(ontime_result, schedule, 40, 32);
FIELD(ontime_result, error, 72, 8);
FIELD(ontime_result, error_job, 80, 8);

SIZE(ontime_vectors, 40);
FIELD(ontime_vectors, a_count, 0, 8);
FIELD(ontime_vectors, b_count, 8, 8);
FIELD(ontime_vectors, a, 16, 8);
FIELD(ontime_vectors, b, 24, 8);
FIELD(ontime_vectors, d, 32, 8);

SIZE(ontime_ilp, 88);
FIELD(ontime_ilp, blocks, 0, 8);
FIELD(ontime_ilp, columns, 8, 8);
FIELD(ontime_ilp, a_rows, 16, 8);
FIELD(ontime_ilp, b_rows, 24, 8);
FIELD(ontime_ilp, a, 32, 8);
FIELD(ontime_ilp, b, 40, 8);
FIELD(ontime_ilp, a_bound, 48, 8);
FIELD(ontime_ilp, b_bound, 56, 8);
FIELD(ontime_ilp, objective, 64, 8);
FIELD(ontime_ilp, items, 72, 8);
FIELD(ontime_ilp, job, 80, 8);

VALUE(ONTIME_MAX_JOBS, 100000000);
VALUE(ONTIME_MAX_TOTAL, 4611686018427387904);
VALUE(ONTIME_MAX_VALUE, 2305843009213693952);
VALUE(ONTIME_UNBOUNDED, 9223372036854775807);
/* NOLINTEND(bugprone-sizeof-expression) */
