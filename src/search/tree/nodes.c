#include "search/tree/nodes.h"

#include "base/tuning.h"
#include "evidence/tree_lines.h"
#include "proved/model/scan.h"

#include <math.h>
#include <stdlib.h>

static void add_term(struct nodes *nodes, int32_t source, int64_t factor)
{
  struct term *terms = nodes->term.items;
  if (factor != 0)
    terms[nodes->term_count++] = (struct term){.factor = llabs(factor), .source = source};
}

bool nodes_open(struct nodes *nodes, struct program *lp)
{
  struct budget *budget = lp->cuts->budget;
  *nodes = (struct nodes){.lp = lp};
  nodes->low_source = budget_alloc(budget, 2 * (lp->columns + 1L), sizeof *nodes->low_source);
  nodes->net = budget_alloc(budget, lp->columns, sizeof *nodes->net);
  if (!nodes->low_source || !nodes->net ||
      !buffer_reserve(&nodes->node, 1, sizeof(struct node), budget) ||
      !buffer_reserve(&nodes->term, 1, sizeof(struct term), budget))
    return false;
  nodes->high_source = nodes->low_source + lp->columns + 1;
  nodes->total_weight = checked_total(lp->cuts->jobs.weight, lp->cuts->jobs.count);
  *node_at(nodes, nodes->count++) = (struct node){.gain_bound = nodes->total_weight, .terms = 1};
  add_term(nodes, 0, 1);
  return true;
}

void nodes_close(struct nodes *nodes)
{
  struct budget *budget = nodes->lp->cuts->budget;
  buffer_free(&nodes->node, budget);
  buffer_free(&nodes->term, budget);
  BUDGET_FREE_ALL(budget, nodes->low_source, nodes->net);
}

/* The lowest node that bounds a variable has its tightest bound. */
void nodes_enter(struct nodes *nodes, int32_t number)
{
  struct program *lp = nodes->lp;
  program_free_variables(lp);
  for (int32_t v = 0; v <= lp->columns; v++) {
    nodes->low_source[v] = 0;
    nodes->high_source[v] = 0;
  }
  for (; number > 0; number = node_at(nodes, number)->parent) {
    const struct node *node = node_at(nodes, number);
    int32_t *source = bounds_from_above(number) ? nodes->high_source : nodes->low_source;
    int32_t *bound = bounds_from_above(number) ? lp->high : lp->low;
    if (source[node->variable] == 0) {
      source[node->variable] = number;
      bound[node->variable] = node->limit;
    }
  }
}

static int64_t choose_scale(const struct nodes *nodes)
{
  const struct program *lp = nodes->lp;
  double size = (double)nodes->total_weight + 1;
  for (int32_t k = 0; k < lp->cuts->count; k++) {
    const struct cut *cut = &lp->cuts->cut[k];
    size += fabs(lp->multiplier[k]) * (cut->total + (double)cut->limit);
  }
  return scale_for_size(size);
}

/* Adds the term for the bound at which a variable gains most, unless the gate knows that bound.
   Returns the gain there. */
static int64_t add_bound(struct nodes *nodes, int32_t variable, int64_t factor)
{
  int32_t source = factor > 0 ? nodes->high_source[variable] : nodes->low_source[variable];
  if (source > 0)
    add_term(nodes, source, factor);
  return factor * (factor > 0 ? nodes->lp->high[variable] : nodes->lp->low[variable]);
}

/* Adds the terms, and returns their bound on the gain times the scale. Where no node bounds the number
   of jobs, its term is left out, which does not raise the bound. */
static int64_t add_terms(struct nodes *nodes, int64_t scale)
{
  const struct program *lp = nodes->lp;
  const struct cuts *cuts = lp->cuts;
  const int32_t *first_job = cuts->classes.first_job;
  int64_t sum = 0;
  add_term(nodes, 0, scale);
  for (int32_t c = 0; c < lp->columns; c++)
    nodes->net[c] = scale * cuts->jobs.weight[first_job[c]];
  for (int32_t k = 0; k < cuts->count; k++) {
    int64_t factor = (int64_t)(lp->multiplier[k] * (double)scale);
    const int32_t *source = factor > 0 ? nodes->high_source : nodes->low_source;
    if (factor == 0 || (k == COUNT_OF_JOBS && source[lp->columns] == 0))
      continue;
    for (int32_t c = 0; c < lp->columns; c++)
      nodes->net[c] -= factor * cuts->cut[k].coefficient[first_job[c]];
    if (k == COUNT_OF_JOBS) {
      sum += add_bound(nodes, lp->columns, factor);
    } else {
      add_term(nodes, -k, factor);
      sum += factor * cuts->cut[k].limit;
    }
  }
  for (int32_t c = 0; c < lp->columns; c++)
    sum += add_bound(nodes, c, nodes->net[c]);
  return sum;
}

bool nodes_bound(struct nodes *nodes, int32_t number)
{
  const struct program *lp = nodes->lp;
  int64_t first = nodes->term_count;
  int64_t room = first + lp->columns + lp->cuts->count + 1;
  budget_spent(lp->cuts->budget, (int64_t)lp->columns * (PROGRAM_WORK_PER_CLASS + lp->rows));
  if (!buffer_reserve(&nodes->term, room, sizeof(struct term), lp->cuts->budget))
    return false;
  int64_t scale = choose_scale(nodes);
  if (scale == 0)
    return true;
  int64_t sum = add_terms(nodes, scale);
  int64_t gain_bound = sum < 0 ? -1 : sum / scale;
  struct node *node = node_at(nodes, number);
  if (gain_bound >= node->gain_bound) {
    nodes->term_count = first;
    return true;
  }
  node->gain_bound = gain_bound;
  node->first_term = first;
  node->terms = (int32_t)(nodes->term_count - first);
  return true;
}

bool nodes_branch(struct nodes *nodes, int32_t number, int32_t variable, int32_t limit)
{
  if (!buffer_reserve(&nodes->node, nodes->count + 2L, sizeof(struct node),
                      nodes->lp->cuts->budget))
    return false;
  struct node child = *node_at(nodes, number);
  child.parent = number;
  child.variable = variable;
  node_at(nodes, number)->first_child = nodes->count;
  for (child.limit = limit; child.limit <= limit + 1; child.limit++)
    *node_at(nodes, nodes->count++) = child;
  return true;
}

int64_t nodes_gain_bound(const struct nodes *nodes)
{
  int64_t greatest = 0;
  for (int32_t k = 0; k < nodes->count; k++)
    if (node_at(nodes, k)->first_child == 0 && node_at(nodes, k)->gain_bound > greatest)
      greatest = node_at(nodes, k)->gain_bound;
  return greatest;
}
