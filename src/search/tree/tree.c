#include "search/tree/tree.h"

#include "base/tuning.h"
#include "proved/base/heap.h"
#include "proved/base/kernel.h"
#include "search/model/density.h"
#include "search/tree/evidence.h"
#include "search/tree/placing.h"

#include <math.h>

struct tree_search tree_start(const struct instance *in, struct budget *budget,
                              struct answer *answer)
{
  return (struct tree_search){.in = in,
                              .budget = budget,
                              .answer = answer,
                              .price_bound = INT64_MAX,
                              .has_given_up = in->count > TREE_MOST_JOBS};
}

static bool open_parts(struct tree_search *t)
{
  t->trial = budget_alloc(t->budget, 2 * t->in->count, sizeof *t->trial);
  if (!t->trial)
    return false;
  t->left = t->trial + t->in->count;
  t->lp.cuts = &t->cuts;
  t->nodes.lp = &t->lp;
  t->separation.cuts = &t->cuts;
  return cuts_open(&t->cuts, instance_jobs(t->in), TREE_MOST_CUTS, t->budget) &&
         program_open(&t->lp, &t->cuts) && nodes_open(&t->nodes, &t->lp);
}

void tree_close(struct tree_search *t)
{
  if (t->trial) {
    separation_close(&t->separation);
    nodes_close(&t->nodes);
    program_close(&t->lp);
    cuts_close(&t->cuts);
    buffer_free(&t->open, t->budget);
    budget_free(t->budget, t->trial);
  }
  t->trial = NULL;
  t->has_given_up = true;
}

static bool may_beat_schedule(const struct tree_search *t, int32_t node)
{
  return node_at(&t->nodes, node)->gain_bound > t->gain;
}

/* The greatest bound comes first, and then the newest node. */
static void push_open(struct tree_search *t, int32_t node)
{
  const uint64_t node_bits = (1U << 24) - 1;
  if (!may_beat_schedule(t, node) ||
      !buffer_reserve(&t->open, t->open_count + 1, sizeof(struct entry), t->budget))
    return;
  int64_t gap = node_at(&t->nodes, 0)->gain_bound - node_at(&t->nodes, node)->gain_bound;
  uint64_t key = (~key_of((double)gap) & ~node_bits) | ((uint64_t)node & node_bits);
  heap_push(t->open.items, t->open_count++, key, (uint32_t)node);
}

/* The greatest bound of an open node, or the schedule's gain if there is none. */
static int64_t best_open_bound(const struct tree_search *t)
{
  const struct entry *heap = t->open.items;
  return t->open_count > 0 ? node_at(&t->nodes, (int32_t)heap[0].id)->gain_bound : t->gain;
}

static int32_t pop_open(struct tree_search *t)
{
  struct entry *heap = t->open.items;
  int32_t node = (int32_t)heap[0].id;
  heap_pop(heap, t->open_count--);
  return node;
}

static double fractionality(double amount)
{
  return fabs(amount - round(amount));
}

struct branch {
  int32_t variable; /* or -1 if the solution is whole */
  double amount;
};

/* The number of jobs comes first, which gives the counting bound. Then comes the class with the most
   length and weight in doubt. */
static struct branch choose_branch(const struct tree_search *t)
{
  const struct program *lp = &t->lp;
  struct branch branch = {.variable = -1};
  double most = 0;
  for (int32_t i = 0; i < lp->rows; i++) {
    int32_t c = lp->row_class[i];
    int32_t j = t->cuts.classes.first_job[c];
    double doubt = fractionality(lp->amount[c]);
    double score = doubt * (double)t->in->length[j] * (double)(t->in->weight[j] + 1);
    if (doubt > TREE_LEAST_FRACTION && score > most) {
      branch = (struct branch){.variable = c, .amount = lp->amount[c]};
      most = score;
    }
  }
  double count = cut_value(&t->cuts, &t->cuts.cut[COUNT_OF_JOBS], lp->amount);
  if (branch.variable >= 0 && fractionality(count) > TREE_LEAST_FRACTION &&
      t->in->objective != ONTIME_COUNT)
    return (struct branch){.variable = lp->columns + COUNT_OF_JOBS, .amount = count};
  return branch;
}

static void take_trial(struct tree_search *t)
{
  t->gain = answer_take_better(t->answer, t->in, t->trial);
  answer_report(t->answer, t->gain, t->answer->gain_bound);
}

/* Marks the jobs of a whole solution in the trial. */
static void mark_jobs(struct tree_search *t, const double *amount)
{
  const struct classes *classes = &t->cuts.classes;
  for (int32_t c = 0; c < classes->count; c++)
    t->left[c] = (int32_t)lround(amount[c]);
  for (int64_t j = 0; j < t->in->count; j++)
    t->trial[j] = t->left[classes->of_job[j]]-- > 0;
}

static bool place_jobs(struct tree_search *t, const double *amount, int64_t work)
{
  mark_jobs(t, amount);
  bool placed = place_set(t->cuts.jobs, t->trial, work, &t->random, t->budget);
  take_trial(t);
  return placed;
}

/* Tries ever harder to place some jobs that a first try has not placed, or to cut them off. */
static enum set_verdict decide_jobs(struct tree_search *t, const double *amount, int64_t work)
{
  if (separate_by_prices(&t->separation, amount, work))
    return SET_CUT_OFF;
  if (place_jobs(t, amount, work))
    return SET_PLACED;
  enum set_verdict verdict = separate_by_search(&t->separation, amount, work, t->trial);
  if (verdict == SET_PLACED)
    take_trial(t);
  return verdict;
}

/* The jobs with the earliest due dates often fail to fit by themselves, and a few jobs are far easier to
   cut off than all. So this looks for a short start of the solution that it cannot place. */
static bool cut_off_early_jobs(struct tree_search *t, int64_t work)
{
  int32_t classes = t->cuts.classes.count;
  double *amount = budget_alloc(t->budget, classes, sizeof *amount);
  enum set_verdict verdict = SET_PLACED;
  double total = cut_value(&t->cuts, &t->cuts.cut[COUNT_OF_JOBS], t->lp.amount);
  double jobs = 0;
  double tried = 0;
  for (int32_t c = 0; amount && c < classes && jobs < total / 2 && verdict == SET_PLACED; c++) {
    amount[c] = t->lp.amount[c];
    jobs += amount[c];
    if (jobs <= (double)t->in->machines || jobs < tried * TREE_EARLY_JOBS_GROWTH)
      continue;
    tried = jobs;
    if (!place_jobs(t, amount, work / TREE_FIRST_PLACING_DIVISOR))
      verdict = decide_jobs(t, amount, work);
  }
  budget_free(t->budget, amount);
  return verdict == SET_CUT_OFF;
}

/* Places a whole solution, or cuts it off, if it can. True if it has added a cut. */
static bool decide_solution(struct tree_search *t)
{
  int64_t work = t->set_work;
  if (place_jobs(t, t->lp.amount, work / TREE_FIRST_PLACING_DIVISOR))
    return false;
  return cut_off_early_jobs(t, work / 2) || decide_jobs(t, t->lp.amount, work) == SET_CUT_OFF;
}

/* Solves a node's program. True if that has an optimum which may beat the schedule. */
static bool solve_node(struct tree_search *t, int32_t node)
{
  nodes_enter(&t->nodes, node);
  bool solved = program_solve(&t->lp, (double)(t->gain + 1));
  return nodes_bound(&t->nodes, node) && solved && may_beat_schedule(t, node);
}

/* Gives a node its children, and returns the child that is nearer to the solution; or 0 without the
   memory. The other child becomes an open node. */
static int32_t split(struct tree_search *t, int32_t node, struct branch branch)
{
  if (!nodes_branch(&t->nodes, node, branch.variable, (int32_t)branch.amount))
    return 0;
  int32_t child = node_at(&t->nodes, node)->first_child;
  bool rounds_up = round(branch.amount) > branch.amount;
  push_open(t, rounds_up ? child : child + 1);
  return rounds_up ? child + 1 : child;
}

/* Goes down from a node while its bound stays near the best. Only a solution with the best bound is worth
   much work, since a better schedule may yet close the others. A node that stays undecided waits for the
   next run. */
static void descend(struct tree_search *t, int32_t node)
{
  while (solve_node(t, node)) {
    struct branch branch = choose_branch(t);
    int64_t shortfall = best_open_bound(t) - node_at(&t->nodes, node)->gain_bound;
    bool goes_on = false;
    if (branch.variable >= 0) {
      node = split(t, node, branch);
      if (node == 0)
        return;
      goes_on = shortfall <= (best_open_bound(t) - t->gain) / TREE_DESCENT_DIVISOR;
    } else if (shortfall > 0) {
      place_jobs(t, t->lp.amount, 0);
    } else if (decide_solution(t)) {
      goes_on = true;
    } else {
      return;
    }
    if (!goes_on) {
      push_open(t, node);
      return;
    }
  }
}

static void search(struct tree_search *t, int64_t work)
{
  t->gain = answer_gain(t->answer, t->in);
  t->set_work = work / TREE_SETS_PER_RUN;
  t->open_count = 0;
  for (int32_t node = 0; node < t->nodes.count; node++)
    if (node_at(&t->nodes, node)->first_child == 0)
      push_open(t, node);
  int64_t until = t->budget->work + work;
  while (best_open_bound(t) > t->gain && t->gain < t->answer->gain_bound &&
         t->budget->work < until && t->nodes.count < TREE_MOST_NODES && !budget_spent(t->budget, 0))
    descend(t, pop_open(t));
}

static void submit_if_lower(struct tree_search *t)
{
  int64_t gain_bound = nodes_gain_bound(&t->nodes);
  if (gain_bound < t->gain)
    gain_bound = t->gain;
  if (gain_bound < t->answer->gain_bound && !budget_spent(t->budget, 0)) {
    submit_tree(&t->nodes, gain_bound, t->in, t->budget, t->answer);
    REQUIRE(t->answer->gain_bound == gain_bound || budget_spent(t->budget, 0));
  }
}

void tree_run(struct tree_search *t, const struct generation *prices, int64_t work)
{
  if (t->has_given_up)
    return;
  if (t->trial || open_parts(t)) {
    if (prices && prices->scaled_bound < t->price_bound) {
      add_price_cut(&t->cuts, prices->best, prices->shape);
      t->price_bound = prices->scaled_bound;
    }
    search(t, work);
    submit_if_lower(t);
  }
  if (t->budget->stop == ONTIME_MEMORY_LIMIT) {
    tree_close(t);
    budget_end_attempt(t->budget);
  }
}
