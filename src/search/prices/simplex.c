#include "search/prices/simplex.h"

#include "base/random.h"
#include "base/tuning.h"
#include "search/model/vectors.h"

#include <math.h>
#include <string.h>

bool simplex_open(struct simplex *lp, int32_t classes, int32_t jobs, struct budget *budget)
{
  int32_t rows = classes + 2;
  int32_t columns = SIMPLEX_COLUMNS_PER_ROW * rows;
  *lp = (struct simplex){.classes = classes, .rows = rows, .most_columns = columns};
  lp->column = budget_alloc(budget, columns, sizeof *lp->column);
  lp->members = budget_alloc(budget, (int64_t)columns * jobs, sizeof *lp->members);
  lp->basis = budget_alloc(budget, rows, sizeof *lp->basis);
  lp->inverse = budget_alloc(budget, (int64_t)rows * (rows + 6), sizeof *lp->inverse);
  if (!lp->column || !lp->members || !lp->basis || !lp->inverse)
    return false;
  double **vectors[] = {&lp->amount, &lp->limit, &lp->low, &lp->high, &lp->dual, &lp->direction};
  for (int64_t k = 0; k < 6; k++)
    *vectors[k] = lp->inverse + rows * (rows + k);
  for (int64_t k = 0; k < columns; k++)
    lp->column[k].member = lp->members + k * jobs;
  return true;
}

void simplex_close(struct simplex *lp, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, lp->column, lp->members, lp->basis, lp->inverse);
  *lp = (struct simplex){0};
}

static double *inverse_column(const struct simplex *lp, int64_t row)
{
  return lp->inverse + row * lp->rows;
}

static void reset_basis(struct simplex *lp)
{
  memset(lp->inverse, 0, (size_t)lp->rows * (size_t)lp->rows * sizeof *lp->inverse);
  for (int32_t i = 0; i < lp->rows; i++) {
    inverse_column(lp, i)[i] = 1;
    lp->basis[i] = -1 - 2 * i;
    lp->amount[i] = lp->limit[i];
  }
  for (int32_t k = 0; k < lp->columns; k++)
    lp->column[k].basic = false;
  lp->pivots = 0;
}

void simplex_restart(struct simplex *lp, uint64_t *random)
{
  for (int32_t i = 0; i < lp->classes; i++)
    lp->limit[i] += SIMPLEX_PERTURBATION * random_fraction(random);
  reset_basis(lp);
}

static double reduced_gain(const struct simplex *lp, const struct lp_column *column)
{
  double sums[2] = {lp->dual[lp->classes], lp->dual[lp->classes + 1] * column->size};
  int32_t k = 0;
  for (; k + 1 < column->size; k += 2) {
    sums[0] += lp->dual[column->member[k]];
    sums[1] += lp->dual[column->member[k + 1]];
  }
  return column->gain - sums[0] - sums[1] - (k < column->size ? lp->dual[column->member[k]] : 0);
}

/* Drops the columns outside the basis that would add no more than their mean, and at least one. */
static void drop_columns(struct simplex *lp)
{
  double sum = 0;
  double count = 0;
  double least = INFINITY;
  for (int32_t k = 0; k < lp->columns; k++)
    if (!lp->column[k].basic) {
      double gain = reduced_gain(lp, &lp->column[k]);
      sum += gain;
      count++;
      least = fmin(least, gain);
    }
  double threshold = fmax(sum / count, least);
  int32_t kept = 0;
  for (int32_t k = 0; k < lp->columns; k++) {
    struct lp_column column = lp->column[k];
    if (!column.basic && !(reduced_gain(lp, &column) > threshold))
      continue;
    for (int32_t i = 0; column.basic && i < lp->rows; i++)
      lp->basis[i] = lp->basis[i] == k ? kept : lp->basis[i];
    lp->column[k] = lp->column[kept];
    lp->column[kept++] = column;
  }
  lp->columns = kept;
}

void simplex_add(struct simplex *lp, const struct lp_column *column)
{
  if (lp->columns == lp->most_columns)
    drop_columns(lp);
  struct lp_column *own = &lp->column[lp->columns++];
  *own = (struct lp_column){
      .gain = column->gain, .member = own->member, .size = column->size, .basic = false};
  memcpy(own->member, column->member, (size_t)column->size * sizeof *own->member);
}

void simplex_keep(struct simplex *lp, const int32_t *rename, const int64_t *weight, int32_t classes)
{
  for (struct lp_column *column = lp->column; column < lp->column + lp->columns; column++) {
    int32_t size = 0;
    for (int32_t k = 0; k < column->size; k++)
      if (rename[column->member[k]] >= 0)
        column->member[size++] = rename[column->member[k]];
      else
        column->gain -= (double)weight[column->member[k]];
    column->size = size;
  }
  lp->classes = classes;
  lp->rows = classes + 2;
}

static double gain_of(const struct simplex *lp, int32_t variable)
{
  if (variable >= 0)
    return lp->column[variable].gain;
  return variable % 2 ? lp->low[(-1 - variable) / 2] : -lp->high[(-1 - variable) / 2];
}

static void compute_duals(struct simplex *lp)
{
  double *gain = lp->direction;
  for (int32_t i = 0; i < lp->rows; i++)
    gain[i] = gain_of(lp, lp->basis[i]);
  for (int32_t k = 0; k < lp->rows; k++)
    lp->dual[k] = dot_product(gain, inverse_column(lp, k), lp->rows);
}

struct entering {
  int32_t variable;
  double gain;
  int64_t work;
};

static struct entering choose_entering(const struct simplex *lp)
{
  struct entering best = {.variable = 0, .gain = 0, .work = lp->rows};
  for (int32_t i = 0; i < lp->rows; i++) {
    if (lp->low[i] - lp->dual[i] > best.gain) {
      best.variable = -1 - 2 * i;
      best.gain = lp->low[i] - lp->dual[i];
    }
    if (lp->dual[i] - lp->high[i] > best.gain) {
      best.variable = -2 - 2 * i;
      best.gain = lp->dual[i] - lp->high[i];
    }
  }
  for (int32_t k = 0; k < lp->columns; k++) {
    if (lp->column[k].basic)
      continue;
    double gain = reduced_gain(lp, &lp->column[k]);
    best.work += 6 + lp->column[k].size / 2;
    if (gain > best.gain) {
      best.variable = k;
      best.gain = gain;
    }
  }
  return best;
}

static void find_direction(struct simplex *lp, int32_t variable)
{
  memset(lp->direction, 0, (size_t)lp->rows * sizeof *lp->direction);
  if (variable < 0) {
    add_multiple(lp->direction, inverse_column(lp, (-1 - variable) / 2), variable % 2 ? 1 : -1,
                 lp->rows);
    return;
  }
  const struct lp_column *column = &lp->column[variable];
  for (int32_t k = 0; k < column->size; k++)
    add_multiple(lp->direction, inverse_column(lp, column->member[k]), 1, lp->rows);
  add_multiple(lp->direction, inverse_column(lp, lp->classes), 1, lp->rows);
  add_multiple(lp->direction, inverse_column(lp, lp->classes + 1), column->size, lp->rows);
}

/* Returns -1 if rounding errors have made the program look unbounded. */
static int32_t choose_leaving(const struct simplex *lp)
{
  int32_t best = -1;
  double least = INFINITY;
  for (int32_t i = 0; i < lp->rows; i++) {
    double amount = (lp->amount[i] > 0 ? lp->amount[i] : 0) + SIMPLEX_RATIO_SLACK;
    if (lp->direction[i] > SIMPLEX_LEAST_PIVOT && amount < least * lp->direction[i]) {
      best = i;
      least = amount / lp->direction[i];
    }
  }
  return best;
}

/* Returns the work done. */
static int64_t pivot(struct simplex *lp, struct entering entering, int32_t leaving)
{
  double size = lp->direction[leaving];
  double step = fmax(lp->amount[leaving], 0) / size;
  add_multiple(lp->amount, lp->direction, -step, lp->rows);
  lp->amount[leaving] = step;
  int64_t work = 0;
  for (int32_t k = 0; k < lp->rows; k++) {
    double *column = inverse_column(lp, k);
    double factor = column[leaving] / size;
    if (fabs(factor) > SIMPLEX_NEGLIGIBLE_FACTOR) {
      add_multiple(column, lp->direction, -factor, lp->rows);
      lp->dual[k] += entering.gain * factor;
      work += lp->rows / 4;
    }
    column[leaving] = factor;
  }
  if (lp->basis[leaving] >= 0)
    lp->column[lp->basis[leaving]].basic = false;
  if (entering.variable >= 0)
    lp->column[entering.variable].basic = true;
  lp->basis[leaving] = entering.variable;
  lp->pivots++;
  return work + 8 * (int64_t)lp->rows;
}

void simplex_solve(struct simplex *lp, double tolerance, struct budget *budget)
{
  int64_t most_pivots = (int64_t)SIMPLEX_PIVOTS_PER_ROW * lp->rows;
  if (lp->pivots > SIMPLEX_SOLVES_PER_RESET * most_pivots)
    reset_basis(lp);
  compute_duals(lp);
  int64_t work = (int64_t)lp->rows * lp->rows / 3;
  for (int64_t k = 0; k < most_pivots && !budget_spent(budget, work); k++) {
    struct entering entering = choose_entering(lp);
    if (entering.gain <= tolerance)
      break;
    find_direction(lp, entering.variable);
    int32_t leaving = choose_leaving(lp);
    if (leaving < 0) {
      reset_basis(lp);
      compute_duals(lp);
    } else
      work = entering.work + pivot(lp, entering, leaving);
  }
}
