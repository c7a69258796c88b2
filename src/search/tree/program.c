#include "search/tree/program.h"

#include "base/random.h"
#include "base/tuning.h"
#include "proved/model/lengths.h"
#include "search/model/density.h"
#include "search/model/vectors.h"

#include <math.h>
#include <string.h>

/* A variable that is outside its bounds. */
struct violation {
  int32_t variable;
  int32_t row;   /* of a class, or -1 */
  double excess; /* above the upper bound, or negative for the shortfall below the lower one */
};

/* Every class is in a column. The weights are raised a little, so that pivots do not cycle. Short jobs get
   more, since among equally good solutions those with spare time are the easiest to place. */
static void reset_basis(struct program *lp)
{
  struct jobs jobs = lp->cuts->jobs;
  double pmax = (double)find_pmax(jobs.length, jobs.count);
  uint64_t random = 1;
  for (int32_t c = 0; c < lp->columns; c++) {
    int32_t j = lp->cuts->classes.first_job[c];
    double weight = (double)jobs.weight[j];
    double rise = 1 - ((double)jobs.length[j] - random_fraction(&random)) / pmax;
    lp->column_variable[c] = c;
    lp->reduced[c] = weight + PROGRAM_PERTURBATION * rise / (double)jobs.count;
  }
  lp->rows = 0;
  lp->pivots = 0;
}

void program_free_variables(struct program *lp)
{
  for (int32_t v = 0; v <= lp->columns; v++) {
    lp->low[v] = 0;
    lp->high[v] = v < lp->columns ? lp->cuts->classes.size[v] : (int32_t)lp->cuts->jobs.count;
  }
}

bool program_open(struct program *lp, struct cuts *cuts)
{
  int32_t columns = cuts->classes.count;
  *lp = (struct program){.cuts = cuts, .columns = columns};
  lp->low = budget_alloc(cuts->budget, 4 * columns + 2, sizeof *lp->low);
  lp->amount = budget_alloc(cuts->budget, 4 * columns + cuts->room, sizeof *lp->amount);
  lp->ratios = budget_alloc(cuts->budget, columns, sizeof *lp->ratios);
  if (!lp->low || !lp->amount || !lp->ratios)
    return false;
  lp->high = lp->low + columns + 1;
  lp->column_variable = lp->high + columns + 1;
  lp->row_class = lp->column_variable + columns;
  lp->value = lp->amount + columns;
  lp->reduced = lp->value + columns;
  lp->leaving = lp->reduced + columns;
  lp->multiplier = lp->leaving + columns;
  program_free_variables(lp);
  reset_basis(lp);
  return true;
}

void program_close(struct program *lp)
{
  buffer_free(&lp->tableau, lp->cuts->budget);
  BUDGET_FREE_ALL(lp->cuts->budget, lp->low, lp->amount, lp->ratios);
}

static double *tableau_row(const struct program *lp, int32_t row)
{
  return (double *)lp->tableau.items + (int64_t)row * lp->columns;
}

/* The cuts have only an upper bound. */
static bool has_two_bounds(const struct program *lp, int32_t variable)
{
  return variable <= lp->columns + COUNT_OF_JOBS;
}

static double upper_bound(const struct program *lp, int32_t variable)
{
  if (has_two_bounds(lp, variable))
    return lp->high[variable];
  const struct cut *cut = &lp->cuts->cut[variable - lp->columns];
  return (double)cut->limit / cut->divisor;
}

/* Puts each column at the bound that gains most, and computes the classes' amounts. Returns the gain. */
static double compute_solution(struct program *lp)
{
  for (int32_t k = 0; k < lp->columns; k++) {
    int32_t variable = lp->column_variable[k];
    bool is_low = lp->reduced[k] < 0 && has_two_bounds(lp, variable);
    lp->value[k] = is_low ? lp->low[variable] : upper_bound(lp, variable);
    if (variable < lp->columns)
      lp->amount[variable] = lp->value[k];
  }
  for (int32_t i = 0; i < lp->rows; i++)
    lp->amount[lp->row_class[i]] = dot_product(tableau_row(lp, i), lp->value, lp->columns);
  return dot_product(lp->reduced, lp->value, lp->columns);
}

static void keep_if_worse(const struct program *lp, struct violation *worst, int32_t variable,
                          int32_t row, double value)
{
  double excess = fmax(value - upper_bound(lp, variable), 0);
  if (has_two_bounds(lp, variable) && value < lp->low[variable])
    excess = value - lp->low[variable];
  if (fabs(excess) > fmax(fabs(worst->excess), PROGRAM_TOLERANCE))
    *worst = (struct violation){.variable = variable, .row = row, .excess = excess};
}

static void test_cut(const struct program *lp, struct violation *worst, int32_t cut)
{
  budget_spent(lp->cuts->budget, lp->columns / 2);
  double value = cut_value(lp->cuts, &lp->cuts->cut[cut], lp->amount);
  keep_if_worse(lp, worst, lp->columns + cut, -1, value);
}

/* The excess is 0 if the solution is feasible. The classes come first, as they cost least to test. */
static struct violation find_violation(const struct program *lp)
{
  struct violation worst = {0};
  for (int32_t i = 0; i < lp->rows; i++)
    keep_if_worse(lp, &worst, lp->row_class[i], i, lp->amount[lp->row_class[i]]);
  if (worst.excess != 0)
    return worst;
  struct overload overload = greatest_overload(lp->cuts, lp->amount);
  int32_t time_cut = overload.excess > 0 ? cuts_at_time(lp->cuts, overload.time) : -1;
  for (int32_t k = 0; k < lp->cuts->count; k++)
    if (k == time_cut || lp->cuts->cut[k].time < 0)
      test_cut(lp, &worst, k);
  return worst;
}

static void express_in_columns(struct program *lp, struct violation violation)
{
  if (violation.row >= 0) {
    memcpy(lp->leaving, tableau_row(lp, violation.row), (size_t)lp->columns * sizeof *lp->leaving);
    return;
  }
  const double *cut = lp->cuts->cut[violation.variable - lp->columns].row;
  for (int32_t k = 0; k < lp->columns; k++)
    lp->leaving[k] = lp->column_variable[k] < lp->columns ? cut[lp->column_variable[k]] : 0;
  for (int32_t i = 0; i < lp->rows; i++)
    add_multiple(lp->leaving, tableau_row(lp, i), cut[lp->row_class[i]], lp->columns);
}

/* How far the leaving variable's multiplier can rise before each column would rather move. Returns
   the size of their heap, in which the least comes first. */
static int64_t compute_ratios(struct program *lp, double sign)
{
  int64_t size = 0;
  for (int32_t k = 0; k < lp->columns; k++) {
    int32_t variable = lp->column_variable[k];
    bool is_bounded = has_two_bounds(lp, variable);
    bool is_fixed = is_bounded && lp->low[variable] == lp->high[variable];
    double side = is_bounded && lp->reduced[k] < 0 ? -1 : 1;
    double slope = side * sign * lp->leaving[k];
    if (!is_fixed && slope > PROGRAM_LEAST_PIVOT) {
      double ratio = side * lp->reduced[k] > 0 ? side * lp->reduced[k] / slope : 0;
      heap_push(lp->ratios, size++, ~key_of(ratio), (uint32_t)k);
    }
  }
  return size;
}

struct entering_variable {
  int32_t column; /* or -1 if the program is infeasible */
  double ratio;   /* the last that was passed */
  double excess;  /* that is left after the columns which move to their other bounds */
};

/* The long-step rule: a column goes to its other bound, and does not enter, if that is not enough. */
static struct entering_variable choose_entering(struct program *lp, double excess)
{
  struct entering_variable entering = {.excess = fabs(excess)};
  for (int64_t size = compute_ratios(lp, copysign(1, excess)); size > 0; size--) {
    entering.column = (int32_t)lp->ratios[0].id;
    entering.ratio = number_of(~lp->ratios[0].key);
    int32_t variable = lp->column_variable[entering.column];
    if (!has_two_bounds(lp, variable))
      return entering;
    double change = fabs(lp->leaving[entering.column]) * (lp->high[variable] - lp->low[variable]);
    if (change + PROGRAM_TOLERANCE >= entering.excess)
      return entering;
    entering.excess -= change;
    heap_pop(lp->ratios, size);
  }
  entering.column = -1;
  return entering;
}

/* Replaces a column's variable by the leaving one, in a row or in the objective. */
static void substitute(const struct program *lp, double *row, int32_t column)
{
  double factor = row[column] / lp->leaving[column];
  add_multiple(row, lp->leaving, -factor, lp->columns);
  row[column] = factor;
}

static bool pivot(struct program *lp, struct violation violation, int32_t column)
{
  size_t row_bytes = (size_t)lp->columns * sizeof(double);
  if (violation.row >= 0) {
    lp->rows--;
    lp->row_class[violation.row] = lp->row_class[lp->rows];
    memmove(tableau_row(lp, violation.row), tableau_row(lp, lp->rows), row_bytes);
  }
  if (lp->column_variable[column] < lp->columns) {
    if (!buffer_reserve(&lp->tableau, lp->rows + 1, row_bytes, lp->cuts->budget))
      return false;
    double *row = tableau_row(lp, lp->rows);
    memset(row, 0, row_bytes);
    row[column] = 1;
    lp->row_class[lp->rows++] = lp->column_variable[column];
  }
  for (int32_t i = 0; i < lp->rows; i++)
    substitute(lp, tableau_row(lp, i), column);
  substitute(lp, lp->reduced, column);
  /* The sign says at which bound the variable is, so it must be right even for a gain of 0. */
  lp->reduced[column] = copysign(fmax(fabs(lp->reduced[column]), 0x1p-900), violation.excess);
  lp->column_variable[column] = violation.variable;
  lp->pivots++;
  return true;
}

static void set_multiplier(struct program *lp, int32_t variable, double multiplier)
{
  int32_t cut = variable - lp->columns;
  if (cut >= 0 && (multiplier > 0 || has_two_bounds(lp, variable)))
    lp->multiplier[cut] = multiplier / lp->cuts->cut[cut].divisor;
}

/* The multipliers after a step of the violated variable's own, which may be 0. */
static void set_multipliers(struct program *lp, int32_t violated, double step)
{
  memset(lp->multiplier, 0, (size_t)lp->cuts->count * sizeof *lp->multiplier);
  set_multiplier(lp, violated, step);
  for (int32_t k = 0; k < lp->columns; k++)
    set_multiplier(lp, lp->column_variable[k], lp->reduced[k] - step * lp->leaving[k]);
}

bool program_solve(struct program *lp, double least)
{
  if (lp->pivots > PROGRAM_PIVOTS_PER_RESET)
    reset_basis(lp);
  bool is_optimal = false;
  for (int64_t left = PROGRAM_PIVOTS_PER_CLASS * (lp->columns + 1L); left > 0; left--) {
    double gain = compute_solution(lp);
    int64_t work = (int64_t)lp->columns * (PROGRAM_WORK_PER_CLASS + lp->rows);
    if (gain < least - PROGRAM_TOLERANCE * (1 + least) || budget_spent(lp->cuts->budget, work))
      break;
    struct violation violation = find_violation(lp);
    is_optimal = violation.excess == 0;
    if (is_optimal)
      break;
    express_in_columns(lp, violation);
    struct entering_variable entering = choose_entering(lp, violation.excess);
    if (entering.column < 0) {
      double step = entering.ratio + 2 * (fabs(gain - least) + 1) / entering.excess;
      set_multipliers(lp, violation.variable, copysign(step, violation.excess));
      return false;
    }
    if (!pivot(lp, violation, entering.column)) {
      reset_basis(lp);
      break;
    }
  }
  set_multipliers(lp, 0, 0);
  return is_optimal;
}
