/* One machine. Most solvers take only the paper's objective, so most inputs have that. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct specimen *specimen)
{
  struct choices choices = choices_in(bytes, size);
  int64_t lot = choose(&choices, 0, 7);
  ontime_objective objective = lot == 6 ? ONTIME_WEIGHT : lot == 7 ? ONTIME_COUNT : ONTIME_TIME;
  struct scope scope = widest_scope(1, objective, 1000);
  draw_jobs(&choices, &scope, specimen);
}

const struct harness harness = {"solvers", ENGINE, decode};
