/* The words for objectives and flaws. ontime.h has those for labels. */
#ifndef TRUSTED_MODEL_NAMES_H
#define TRUSTED_MODEL_NAMES_H
#include "proved/model/check.h"
#include "trusted/model/problem.h"

/* By value, ending with a null pointer. */
extern const char *const objective_names[];

/* A flaw in words. `job` is what the flawed entry gives as its job, and `count` is the number of jobs. */
struct error flaw_error(enum flaw flaw, int64_t job, int64_t count);

#endif
