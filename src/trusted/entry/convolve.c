/* Trusted: meets the preconditions of the convolution's kernels, runs them on the caller's vectors,
   and reports ONTIME_OK only if one ran to its end. The search chooses which kernels run. */
#include "trusted/entry/convolve.h"

#include "oracle/quadratic.h"
#include "proved/conv/grid/grid.h"
#include "proved/conv/pruned.h"
#include "search/conv/choice.h"
#include "search/conv/products.h"

_Static_assert(MAX_ENTRIES == ONTIME_MAX_JOBS && MAX_VALUE == ONTIME_MAX_VALUE,
               "the proofs cover the public limits");

static bool run_grid(struct operands v, int64_t step, int64_t *c, struct budget *budget)
{
  int64_t size = v.na + v.nb;
  struct grid_space space;
  space.ranks = budget_alloc(budget, GRID_RANKS(size), sizeof *space.ranks);
  space.corners = budget_alloc(budget, GRID_POSITIONS(size), sizeof *space.corners);
  space.digits = budget_alloc(budget, GRID_DIGITS(size), sizeof *space.digits);
  bool done = space.ranks && space.corners && space.digits && products_affordable(size, budget) &&
              grid_convolution(v, c, step ? step : grid_step(size), space, budget);
  BUDGET_FREE_ALL(budget, space.digits, space.corners, space.ranks);
  return done;
}

/* One block holds the rankings of a and b, then the peaks of a, and then the peaks of b. */
static bool run_pruned(struct operands v, int64_t *c, struct budget *budget)
{
  int64_t rank_count = RANKING_SIZE(v.na) + RANKING_SIZE(v.nb);
  int64_t a_peak_count = v.na / PEAK_BLOCK + 1;
  int64_t b_peak_count = v.nb / PEAK_BLOCK + 1;
  uint32_t *block = budget_alloc(budget, rank_count + a_peak_count + b_peak_count, sizeof *block);
  int32_t *spare = budget_alloc(budget, v.na + v.nb, sizeof *spare);
  struct rankings both = {.complete = false};
  if (block && spare)
    both = rank_both(v.a, v.na, v.b, v.nb, block, spare, budget);
  budget_free(budget, spare);
  bool done = false;
  if (both.complete) {
    uint32_t *a_peaks = block + rank_count;
    uint32_t *b_peaks = a_peaks + a_peak_count;
    find_peaks(both.a, a_peaks);
    find_peaks(both.b, b_peaks);
    struct peaks peaks = {.a = a_peaks, .b = b_peaks};
    done = pruned_convolution(both.a, both.b, peaks, v.d, c, budget);
  }
  budget_free(budget, block);
  return done;
}

static ontime_status run_kernels(struct operands v, int64_t step, int64_t *c, struct budget *budget)
{
  struct conv_request request = {
      .algorithm = budget->options.algorithm, .a_count = v.na, .b_count = v.nb, .step = step};
  bool done = false;
  for (int failures = 0; !done; failures++) {
    enum conv_kernel kernel = choose_conv_kernel(request, failures, budget);
    if (kernel == CONV_PRUNED)
      done = run_pruned(v, c, budget);
    else if (kernel == CONV_GRID)
      done = run_grid(v, step, c, budget);
    else if (kernel == CONV_QUADRATIC)
      done = quadratic_convolution(v.a, v.na, v.b, v.nb, v.d, c, budget);
    else
      return failures == 0 ? ONTIME_BAD_INPUT : ONTIME_STOPPED;
  }
  return ONTIME_OK;
}

/* Whether the vector exists, does not overlap c, and has entries within the limits. */
static bool is_operand(const int64_t *vector, int64_t count, const int64_t *c, int64_t c_count)
{
  if (!vector)
    return false;
  if ((uintptr_t)vector < (uintptr_t)(c + c_count) && (uintptr_t)c < (uintptr_t)(vector + count))
    return false;
  for (int64_t i = 0; i < count; i++)
    if (vector[i] < -MAX_VALUE || vector[i] > MAX_VALUE)
      return false;
  return true;
}

/* The predicate `operands` of spec/convolution.h, except that d may be missing. */
static bool are_operands(const ontime_vectors *v, const int64_t *c)
{
  if (!v || !c || v->a_count < 1 || v->a_count > MAX_ENTRIES || v->b_count < 1 ||
      v->b_count > MAX_ENTRIES)
    return false;
  int64_t c_count = v->a_count + v->b_count - 1;
  return is_operand(v->a, v->a_count, c, c_count) && is_operand(v->b, v->b_count, c, c_count) &&
         (!v->d || is_operand(v->d, c_count, c, c_count));
}

/* A missing d stands for zeros. */
static ontime_status convolve(const ontime_vectors *given, int64_t step, int64_t *c,
                              struct budget *budget)
{
  struct operands v = {
      .a = given->a, .b = given->b, .d = given->d, .na = given->a_count, .nb = given->b_count};
  int64_t *zeros = NULL;
  if (!v.d) {
    zeros = budget_alloc(budget, v.na + v.nb - 1, sizeof *zeros);
    v.d = zeros;
  }
  ontime_status status = v.d ? run_kernels(v, step, c, budget) : ONTIME_STOPPED;
  budget_free(budget, zeros);
  return status;
}

ontime_status convolve_with_step(const ontime_vectors *vectors, const ontime_options *options,
                                 int64_t step, int64_t *c, ontime_stop *stop)
{
  struct budget budget;
  budget_start(&budget, options);
  budget.phase = "convolving";
  bool valid = are_operands(vectors, c) && step >= 0 && step <= MAX_ENTRIES &&
               budget.options.time_limit >= 0;
  ontime_status status = valid ? convolve(vectors, step, c, &budget) : ONTIME_BAD_INPUT;
  if (stop)
    *stop = budget.stop;
  return status;
}

ontime_status ontime_convolve(const ontime_vectors *vectors, const ontime_options *options,
                              int64_t *c, ontime_stop *stop)
{
  return convolve_with_step(vectors, options, 0, c, stop);
}
