/* ontime_convolve: checks the vectors, allocates, and runs the kernel that was asked for. */
#include "trusted/entry/convolve.h"

#include "base/tuning.h"
#include "oracle/quadratic.h"
#include "proved/conv/boolean.h"
#include "proved/conv/grid.h"
#include "proved/conv/pruned.h"

#include <string.h>

_Static_assert(MAX_ENTRIES == ONTIME_MAX_JOBS && MAX_VALUE == ONTIME_MAX_VALUE,
               "the proofs cover the public limits");

bool products_affordable(int64_t size, struct budget *budget)
{
  void *block = budget_alloc(budget, BOOLEAN_HEAP(size), 1);
  budget_free(budget, block);
  return block != NULL;
}

static bool run_grid(struct operands v, int64_t step, int64_t *c, struct budget *budget)
{
  int64_t size = v.na + v.nb;
  struct grid_space w = {budget_alloc(budget, GRID_RANKS(size), sizeof *w.ranks),
                         budget_alloc(budget, GRID_POSITIONS(size), sizeof *w.corners),
                         budget_alloc(budget, GRID_DIGITS(size), 1)};
  bool done = w.ranks && w.corners && w.digits && products_affordable(size, budget) &&
              grid_convolution(v, c, step ? step : grid_step(size), w, budget);
  budget_free(budget, w.digits);
  budget_free(budget, w.corners);
  budget_free(budget, w.ranks);
  return done;
}

static bool run_pruned(struct operands v, int64_t *c, struct budget *budget)
{
  int64_t ranks = RANKING_SIZE(v.na) + RANKING_SIZE(v.nb), blocks_a = v.na / PEAK_BLOCK + 1;
  uint32_t *block = budget_alloc(budget, ranks + blocks_a + v.nb / PEAK_BLOCK + 1, sizeof *block);
  int32_t *spare = budget_alloc(budget, v.na + v.nb, sizeof *spare);
  struct rankings both = {.complete = false};
  if (block && spare)
    both = rank_both(v.a, v.na, v.b, v.nb, block, spare, budget);
  budget_free(budget, spare);
  bool done = both.complete;
  if (done) {
    uint32_t *peak_a = block + ranks, *peak_b = peak_a + blocks_a;
    find_peaks(both.a, peak_a);
    find_peaks(both.b, peak_b);
    done = pruned_convolution(both.a, both.b, (struct peaks){peak_a, peak_b}, v.d, c, budget);
  }
  budget_free(budget, block);
  return done;
}

/* Pruning first. If that takes too much work on long vectors, `grid`; and if there is not the
   memory for `grid`, pruning to the end. */
static bool run_auto(struct operands v, int64_t step, int64_t *c, struct budget *budget)
{
  if (!step && (v.na < CONV_LONG_VECTOR || v.nb < CONV_LONG_VECTOR))
    return run_pruned(v, c, budget);
  int64_t size = v.na + v.nb;
  budget_attempt(budget, size * (step ? step : grid_step(size)) / CONV_PRUNING_DIVISOR);
  bool done = run_pruned(v, c, budget);
  if (budget_end_attempt(budget) && !done) {
    budget->phase = "convolving with grid";
    budget_attempt(budget, INT64_MAX);
    done = run_grid(v, step, c, budget);
    budget->phase = "convolving";
    if (budget_end_attempt(budget) && !done)
      done = run_pruned(v, c, budget);
  }
  return done;
}

static ontime_status run_named(const char *name, struct operands v, int64_t step, int64_t *c,
                               struct budget *budget)
{
  bool done;
  if (!name || strcmp(name, "auto") == 0)
    done = run_auto(v, step, c, budget);
  else if (strcmp(name, "grid") == 0)
    done = run_grid(v, step, c, budget);
  else if (strcmp(name, "quadratic") == 0)
    done = quadratic_convolution(v.a, v.na, v.b, v.nb, v.d, c, budget);
  else
    return ONTIME_BAD_INPUT;
  return done ? ONTIME_OK : ONTIME_STOPPED;
}

static bool is_operand(const int64_t *v, int64_t count, const int64_t *c, int64_t c_count)
{
  if (!v || ((uintptr_t)v < (uintptr_t)(c + c_count) && (uintptr_t)c < (uintptr_t)(v + count)))
    return false;
  for (int64_t i = 0; i < count; i++)
    if (v[i] < -MAX_VALUE || v[i] > MAX_VALUE)
      return false;
  return true;
}

/* The predicate `operands` of spec/convolution.h, but for d, which may be missing. */
static bool are_operands(const ontime_vectors *v, const int64_t *c)
{
  if (!v || !c || v->a_count < 1 || v->a_count > MAX_ENTRIES || v->b_count < 1 ||
      v->b_count > MAX_ENTRIES)
    return false;
  int64_t n = v->a_count + v->b_count - 1;
  return is_operand(v->a, v->a_count, c, n) && is_operand(v->b, v->b_count, c, n) &&
         (!v->d || is_operand(v->d, n, c, n));
}

ontime_status convolve_with_step(const ontime_vectors *vectors, const ontime_options *options,
                                 int64_t step, int64_t *c, ontime_stop *stop)
{
  struct budget budget;
  budget_start(&budget, options);
  budget.phase = "convolving";
  ontime_status status = ONTIME_BAD_INPUT;
  if (are_operands(vectors, c) && step >= 0 && step <= MAX_ENTRIES &&
      budget.options.time_limit >= 0) {
    struct operands v = {vectors->a, vectors->b, vectors->d, vectors->a_count, vectors->b_count};
    int64_t *zeros = v.d ? NULL : budget_alloc(&budget, v.na + v.nb - 1, sizeof *zeros);
    v.d = v.d ? v.d : zeros;
    status = v.d ? run_named(budget.options.algorithm, v, step, c, &budget) : ONTIME_STOPPED;
    budget_free(&budget, zeros);
  }
  if (stop)
    *stop = budget.stop;
  return status;
}

ontime_status ontime_convolve(const ontime_vectors *vectors, const ontime_options *options,
                              int64_t *c, ontime_stop *stop)
{
  return convolve_with_step(vectors, options, 0, c, stop);
}
