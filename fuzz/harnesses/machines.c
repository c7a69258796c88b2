/* Several machines: mostly two or three, where the exact solvers reach. */
#include "fuzz/harness.h"

static void decode(const uint8_t *bytes, size_t size, struct test_case *test_case)
{
  struct choices choices = choices_in(bytes, size);
  int64_t machines = choose(&choices, 0, 7) ? choose(&choices, 2, 3) : choose(&choices, 4, 12);
  struct scope scope = widest_scope((int32_t)machines, ONTIME_TIME, 200);
  draw_jobs(&choices, &scope, test_case);
}

const struct harness harness = {"machines", ENGINE, decode};
