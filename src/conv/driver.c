/* ontime_convolve: checks the vectors, allocates, and runs the kernel that was asked for. */
#include "conv/convolve.h"

#include "conv/pruned.h"
#include "oracle/quadratic.h"

#include <string.h>

_Static_assert(MAX_ENTRIES == ONTIME_MAX_JOBS && MAX_VALUE == ONTIME_MAX_VALUE,
               "the proofs cover the public limits");

bool grid_space_alloc(struct grid_space *space, int64_t size, struct budget *budget)
{
  *space = (struct grid_space){.order_a = budget_alloc(budget, size, sizeof(uint32_t)),
                               .rank_a = budget_alloc(budget, size, sizeof(uint32_t)),
                               .order_b = budget_alloc(budget, size, sizeof(uint32_t)),
                               .rank_b = budget_alloc(budget, size, sizeof(uint32_t)),
                               .mask_a = budget_alloc(budget, size, 1),
                               .mask_b = budget_alloc(budget, size, 1),
                               .hit = budget_alloc(budget, size, 1),
                               .corner = budget_alloc(budget, size, sizeof(struct corner)),
                               .scratch = budget_alloc(budget, BOOLEAN_SCRATCH(size), 1)};
  /* GMP aborts when malloc fails, so find out now whether there is room for it. */
  budget_free(budget, budget_alloc(budget, BOOLEAN_HEAP(size), 1));
  return budget->stop == ONTIME_FINISHED;
}

void grid_space_free(struct grid_space *space, struct budget *budget)
{
  void *blocks[] = {space->order_a, space->rank_a, space->order_b, space->rank_b, space->mask_a,
                    space->mask_b,  space->hit,    space->corner,  space->scratch};
  for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
    budget_free(budget, blocks[i]);
}

static bool run_grid(const ontime_vectors *v, int64_t step, int64_t *c, struct budget *budget)
{
  int64_t size = v->a_count + v->b_count;
  struct grid_space space;
  bool done = grid_space_alloc(&space, size, budget) &&
              grid_convolution(v->a, v->a_count, v->b, v->b_count, v->d, c,
                               step ? step : grid_step(size), space, budget);
  grid_space_free(&space, budget);
  return done;
}

/* One block holds a vector's order, its ranks and its peaks. */
static struct ranking ranking_alloc(const int64_t *value, int64_t count, struct budget *budget)
{
  uint32_t *block = budget_alloc(budget, 2 * count + count / PEAK_BLOCK + 1, sizeof *block);
  return (struct ranking){value, count, block, block ? block + count : NULL};
}

static bool run_pruned(const ontime_vectors *v, int64_t *c, struct budget *budget)
{
  struct ranking a = ranking_alloc(v->a, v->a_count, budget);
  struct ranking b = ranking_alloc(v->b, v->b_count, budget);
  bool done = a.order && b.order && rank_both(a, b, budget);
  if (done) {
    uint32_t *peak_a = a.rank + a.count, *peak_b = b.rank + b.count;
    find_peaks(a, peak_a);
    find_peaks(b, peak_b);
    done = pruned_convolution(a, peak_a, b, peak_b, v->d, c, budget);
  }
  budget_free(budget, a.order);
  budget_free(budget, b.order);
  return done;
}

static ontime_status run_named(const char *name, const ontime_vectors *v, int64_t step, int64_t *c,
                               struct budget *budget)
{
  bool done;
  if (!name || strcmp(name, "auto") == 0)
    done = run_pruned(v, c, budget);
  else if (strcmp(name, "grid") == 0)
    done = run_grid(v, step, c, budget);
  else if (strcmp(name, "quadratic") == 0)
    done = quadratic_convolution(v->a, v->a_count, v->b, v->b_count, v->d, c, budget);
  else
    return ONTIME_BAD_INPUT;
  return done ? ONTIME_OK : budget->stop != ONTIME_FINISHED ? ONTIME_STOPPED : ONTIME_FAULT;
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
    ontime_vectors v = *vectors;
    int64_t *zeros = v.d ? NULL : budget_alloc(&budget, v.a_count + v.b_count - 1, sizeof *zeros);
    v.d = v.d ? v.d : zeros;
    status = v.d ? run_named(budget.options.algorithm, &v, step, c, &budget) : ONTIME_STOPPED;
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
