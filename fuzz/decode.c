/* From bytes to test cases. The structure is all in judge/cases/shape.h, so that the engines' own
   byte mutations always give a valid instance, and a small mutation mostly gives a small change. */
#include "fuzz/harness.h"

struct choices choices_in(const uint8_t *bytes, size_t size)
{
  struct choices choices = {.bytes = bytes, .left = size};
  choices.state = (uint64_t)choose(&choices, 0, UINT16_MAX);
  return choices;
}

struct scope widest_scope(int32_t machines, ontime_objective objective, int64_t jobs)
{
  return (struct scope){.machines = machines,
                        .objective = objective,
                        .jobs = jobs,
                        .total = ONTIME_MAX_TOTAL,
                        .degenerate = true};
}

void decode_input(enum kind kind, const uint8_t *bytes, size_t size, struct test_case *input)
{
  test_case_reset(input, kind);
  test_case_add_bytes(input, bytes, size);
}
