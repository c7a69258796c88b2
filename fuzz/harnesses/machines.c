/* Several machines: mostly two or three, where the exact solvers reach. Half of the inputs have
   the paper's objective. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct choices choices = choices_in(bytes, size);
  int64_t machines = choose(&choices, 0, 7) ? choose(&choices, 2, 3) : choose(&choices, 4, 12);
  static const ontime_objective objectives[] = {ONTIME_TIME, ONTIME_TIME, ONTIME_WEIGHT,
                                                ONTIME_COUNT};
  struct scope scope = widest_scope((int32_t)machines, objectives[choose(&choices, 0, 3)], 200);
  draw_jobs(&choices, &scope, test_case);
}

const struct harness harness = {.name = "machines", .engine = ENGINE, .decode = decode};
