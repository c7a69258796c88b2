/* What a user's file defines. It is included ahead of that file, so that C++ needs no extern "C". */
#ifndef FUZZ_OUTSIDE_SOLVER_H
#define FUZZ_OUTSIDE_SOLVER_H
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
int64_t least_tardy_time(int64_t n, const int64_t *p, const int64_t *d);
#ifdef __cplusplus
}
#endif

#endif
