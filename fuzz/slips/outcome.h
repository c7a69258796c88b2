/* Holds one answer of the library against the oracle. */
#ifndef FUZZ_SLIPS_OUTCOME_H
#define FUZZ_SLIPS_OUTCOME_H
#include "fuzz/slips/cases.h"

/* The first four are right answers, in the order of ontime_stop. */
enum outcome {
  RIGHT,
  RIGHT_AT_TIME_LIMIT,
  RIGHT_AT_MEMORY_LIMIT,
  RIGHT_WHEN_CANCELLED,
  REFUSED,
  FAULT,
  WRONG_TESTED,
  CRASH,
  HANG,
  FALSE_SCHEDULE,
  FALSE_BOUND,
  FALSE_STATUS,
  FALSE_LABEL,
  OUTCOMES
};

extern const char *const outcome_names[OUTCOMES];

enum outcome outcome_of(const struct test_case *test_case, ontime_status status,
                        const ontime_result *result);

#endif
