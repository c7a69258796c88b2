/* The structs that release 0.4.0 added, on a 64-bit machine. */
#include <ontime.h>

_Static_assert(sizeof(ontime_constraints) == 24 && offsetof(ontime_constraints, busy_count) == 8 &&
                   offsetof(ontime_constraints, busy) == 16,
               "the layout of ontime_constraints");
_Static_assert(sizeof(ontime_verification) == 304 && offsetof(ontime_verification, machines) == 4 &&
                   offsetof(ontime_verification, tardy) == 8 &&
                   offsetof(ontime_verification, tardy_bound) == 16 &&
                   offsetof(ontime_verification, proof) == 24 &&
                   offsetof(ontime_verification, evidence) == 32 &&
                   offsetof(ontime_verification, stop) == 40 &&
                   offsetof(ontime_verification, error) == 44,
               "the layout of ontime_verification");
