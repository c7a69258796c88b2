/* Trusted: a program's arrays have the lengths that its shape says, and only a program that was built
   to the end is handed out. ontime_ilp_check meets the checker's preconditions, and gives its
   verdict. */
#include "trusted/ilp/program.h"

#include "proved/ilp/checker.h"

static bool is_side(int64_t size)
{
  return size >= 0 && size <= MAX_SIDE;
}

static bool is_shaped(const ontime_ilp *ilp)
{
  return is_side(ilp->blocks) && is_side(ilp->columns) && is_side(ilp->blocks * ilp->columns) &&
         is_side(ilp->a_rows) && is_side(ilp->b_rows);
}

static bool has_rows(const ontime_ilp *ilp, const int64_t *matrix, const int64_t *bound,
                     int64_t rows)
{
  return rows == 0 || ilp->blocks == 0 || (bound && (matrix || ilp->columns == 0));
}

bool program_is_checkable(const ontime_ilp *ilp, const int64_t *x)
{
  return ilp && is_shaped(ilp) && has_rows(ilp, ilp->a, ilp->a_bound, ilp->a_rows) &&
         has_rows(ilp, ilp->b, ilp->b_bound, ilp->b_rows) &&
         (ilp->blocks * ilp->columns == 0 || (ilp->objective && x));
}

bool program_alloc(ontime_ilp *ilp, struct budget *budget)
{
  if (!is_shaped(ilp)) { /* its objective alone would take 16 GiB */
    budget->stop = ONTIME_MEMORY_LIMIT;
    return false;
  }
  struct program_size size = array_sizes(*ilp);
  ilp->a = budget_alloc(budget, size.a, sizeof *ilp->a);
  ilp->b = budget_alloc(budget, size.b, sizeof *ilp->b);
  ilp->a_bound = budget_alloc(budget, size.a_bound, sizeof *ilp->a_bound);
  ilp->b_bound = budget_alloc(budget, size.b_bound, sizeof *ilp->b_bound);
  ilp->objective = budget_alloc(budget, size.objective, sizeof *ilp->objective);
  return ilp->a && ilp->b && ilp->a_bound && ilp->b_bound && ilp->objective;
}

ontime_status program_finish(ontime_ilp *ilp, bool built, const struct budget *budget)
{
  if (built)
    return ONTIME_OK;
  ontime_ilp_free(ilp);
  return budget->stop == ONTIME_FINISHED ? ONTIME_FAULT : ONTIME_STOPPED;
}

void ontime_ilp_free(ontime_ilp *ilp)
{
  if (!ilp)
    return;
  BUDGET_FREE_ALL(NULL, ilp->a, ilp->b, ilp->a_bound, ilp->b_bound, ilp->objective, ilp->job);
  *ilp = (ontime_ilp){0};
}

ontime_status ontime_ilp_check(const ontime_ilp *ilp, const int64_t *x, int64_t *value)
{
  if (!program_is_checkable(ilp, x))
    return ONTIME_BAD_INPUT;
  struct ilp_outcome outcome = check_triangle_fold(*ilp, x);
  if (outcome.verdict != ILP_FEASIBLE)
    return outcome.verdict == ILP_VIOLATED ? ONTIME_INVALID : ONTIME_BAD_INPUT;
  if (value)
    *value = outcome.value;
  return ONTIME_OK;
}
