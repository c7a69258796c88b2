/* One machine. Most solvers take only the paper's objective, so most inputs have that. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct choices choices = choices_in(bytes, size);
  int64_t eighth = choose(&choices, 0, 7);
  ontime_objective objective = ONTIME_TIME;
  if (eighth == 6)
    objective = ONTIME_WEIGHT;
  else if (eighth == 7)
    objective = ONTIME_COUNT;
  struct scope scope = widest_scope(1, objective, 1000);
  draw_jobs(&choices, &scope, test_case);
}

const struct harness harness = {.name = "solvers", .engine = ENGINE, .decode = decode};
