/* Judges each way to convolve, the vectorised oracle included, against the definition. */
#include "base/tuning.h"
#include "judge/checks/judge.h"
#include "judge/checks/reference.h"
#include "trusted/entry/convolve.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

struct convolution_check {
  struct judge *judge;
  ontime_vectors vectors;
  int64_t count, *expected, *got;
};

/* A step of 0 is the algorithm's own. */
static bool compare(struct convolution_check *comparison, const char *name, int64_t step)
{
  struct judge *judge = comparison->judge;
  ontime_options options = {.algorithm = name + strlen("conv-"), .memory_limit = JUDGE_MEMORY};
  ontime_stop stop;
  memset(comparison->got, 0x55, (size_t)comparison->count * sizeof *comparison->got);
  ontime_status status =
      step ? convolve_with_step(&comparison->vectors, &options, step, comparison->got, &stop)
           : ontime_convolve(&comparison->vectors, &options, comparison->got, &stop);
  if (status != ONTIME_OK)
    return judge_fail(judge, FAILED_INVALID, UNKNOWN, UNKNOWN, "status %d", (int)status);
  for (int64_t k = 0; k < comparison->count; k++)
    if (comparison->got[k] != comparison->expected[k])
      return judge_fail(judge, FAILED_WRONG, KNOWN(comparison->expected[k]),
                        KNOWN(comparison->got[k]), "at c[%" PRId64 "]%s%.0" PRId64, k,
                        step ? ", with step " : "", step);
  return true;
}

/* Grid's own strips are wider than short vectors, so narrow ones are forced on it as well. */
static bool compare_all(struct convolution_check *comparison, uint64_t random)
{
  struct judge *judge = comparison->judge;
  for (const char *const *name = convolver_names; *name; name++) {
    if (!judge_select(judge, *name))
      continue;
    judge_count(judge);
    if (!compare(comparison, *name, 0))
      return false;
    for (int64_t step = 1; step <= JUDGE_STRIP_WIDTHS && strcmp(*name, "conv-grid") == 0; step++) {
      int64_t width = step * (1 + comparison->count / 32);
      if ((judge->depth != SAMPLED || (int64_t)(random % JUDGE_STRIP_WIDTHS) + 1 == step) &&
          !compare(comparison, *name, width))
        return false;
    }
  }
  return true;
}

bool judge_convolution(struct judge *judge, const struct test_case *vectors)
{
  const struct series *a = vectors->vector, *b = a + 1, *d = a + 2;
  int64_t *expected = allocate_or_exit(d->size, sizeof *expected);
  int64_t *got = allocate_or_exit(d->size, sizeof *got);
  struct convolution_check comparison = {
      .judge = judge,
      .vectors = {.a_count = a->size, .b_count = b->size, .a = a->at, .b = b->at, .d = d->at},
      .count = d->size,
      .expected = expected,
      .got = got};
  bool skewed = false;
  for (int64_t k = 0; k < d->size; k++) {
    expected[k] = reference_convolution(vectors, k);
    skewed |= d->at[k] != 0;
  }
  if (!skewed)
    comparison.vectors.d = NULL;
  bool passed = compare_all(&comparison, test_case_seed(vectors));
  free(got);
  free(expected);
  return passed;
}
