/* The lines are the weights, the cuts that some leaf uses, and then the nodes in preorder. A node
   whose own bound is low enough is written as a leaf, and the nodes below it are left out. */
#include "search/tree/evidence.h"

#include "evidence/tree_lines.h"
#include "search/prices/evidence.h"

#include <string.h>

struct evidence_layout {
  const struct nodes *nodes;
  const struct cuts *cuts;
  struct budget *budget;
  int64_t gain_bound;
  int64_t lines;
  int64_t size;       /* of all the evidence */
  int64_t *cut_line;  /* for each cut; 0 if it is not used */
  int64_t *node_line; /* for each node; the root has the line before its first */
  int64_t *node_end;  /* the line after those below the node */
  int64_t *vector;    /* for each variable, where its coefficients are; 0 if no node bounds it */
  int64_t first_free; /* the place after those vectors */
};

static const struct term *terms_of(const struct nodes *nodes, const struct node *node)
{
  return (const struct term *)nodes->term.items + node->first_term;
}

static struct job_price_evidence prices_of(const struct cut *cut)
{
  return (struct job_price_evidence){.gain = &cut->pricing, .gain_shape = cut->shape};
}

/* The first of a node's two children in the evidence, or 0. */
static int32_t first_child(const struct evidence_layout *l, int32_t k)
{
  const struct node *node = node_at(l->nodes, k);
  return node->gain_bound > l->gain_bound ? node->first_child : 0;
}

/* No node has a greater bound than its parent, so the parent alone decides. */
static bool is_written(const struct evidence_layout *l, int32_t k)
{
  return k == 0 || first_child(l, node_at(l->nodes, k)->parent) > 0;
}

static bool is_leaf(const struct evidence_layout *l, int32_t k)
{
  return is_written(l, k) && first_child(l, k) == 0;
}

static void number_cuts(struct evidence_layout *l)
{
  for (int32_t k = 0; k < l->nodes->count; k++) {
    const struct node *node = node_at(l->nodes, k);
    const struct term *terms = terms_of(l->nodes, node);
    for (int32_t i = 0; is_leaf(l, k) && i < node->terms; i++)
      if (terms[i].source < 0 && l->cut_line[-terms[i].source] == 0)
        l->cut_line[-terms[i].source] = l->lines++;
  }
}

/* Children have greater numbers than their parents. The ends first hold the number of lines. */
static void number_nodes(struct evidence_layout *l)
{
  for (int32_t k = l->nodes->count - 1; k >= 0; k--) {
    int32_t child = first_child(l, k);
    l->node_end[k] = 1 + (child ? l->node_end[child] + l->node_end[child + 1] : 1);
  }
  l->node_line[0] = l->lines - 1;
  for (int32_t k = 0; k < l->nodes->count; k++) {
    int32_t child = first_child(l, k);
    l->node_end[k] += l->node_line[k];
    if (child) {
      l->node_line[child] = l->node_line[k] + 1;
      l->node_line[child + 1] = l->node_line[child] + l->node_end[child];
    }
  }
  l->lines = l->node_end[0];
}

static void measure(struct evidence_layout *l)
{
  int64_t n = l->cuts->jobs.count;
  l->size = lines_size(l->lines);
  for (int32_t k = 1; k < l->nodes->count; k++) {
    int64_t *vector = &l->vector[node_at(l->nodes, k)->variable];
    if (*vector == 0 && is_written(l, k)) {
      *vector = l->size;
      l->size += n;
    }
  }
  l->first_free = l->size;
  for (int32_t k = 0; k < l->cuts->count; k++) {
    const struct cut *cut = &l->cuts->cut[k];
    if (l->cut_line[k])
      l->size += n + (cut->time < 0 ? price_evidence_size(prices_of(cut), cut->states) : 0);
  }
  for (int32_t k = 0; k < l->nodes->count; k++)
    if (is_leaf(l, k))
      l->size += 1 + 2 * node_at(l->nodes, k)->terms;
}

/* Each of these two writes from the place `at` on, and returns the next place that is free. */
static int64_t write_cut(const struct evidence_layout *l, int32_t k, int64_t *numbers, int64_t at)
{
  const struct cut *cut = &l->cuts->cut[k];
  int64_t n = l->cuts->jobs.count;
  struct tree_line line = {.kind = cut->time < 0 ? LINE_PRICE_CUT : LINE_TIME_CUT,
                           .vector = at,
                           .limit = cut->limit,
                           .end = l->lines,
                           .detail = cut->time < 0 ? at + n : cut->time};
  write_line(numbers, l->cut_line[k], line);
  memcpy(numbers + at, cut->coefficient, (size_t)n * sizeof *numbers);
  if (cut->time >= 0)
    return at + n;
  write_price_search(prices_of(cut), cut->states, cut->limit, numbers + at + n, l->budget);
  return at + n + price_evidence_size(prices_of(cut), cut->states);
}

static int64_t write_leaf(const struct evidence_layout *l, int32_t k, int64_t *numbers, int64_t at)
{
  const struct node *node = node_at(l->nodes, k);
  const struct term *terms = terms_of(l->nodes, node);
  write_line(numbers, l->node_line[k] + 1, (struct tree_line){.kind = LINE_LEAF, .detail = at});
  numbers[at++] = node->terms;
  for (int32_t i = 0; i < node->terms; i++) {
    int32_t source = terms[i].source;
    numbers[at + i] = source > 0 ? l->node_line[source] : l->cut_line[-source];
    numbers[at + node->terms + i] = terms[i].factor;
  }
  return at + 2L * node->terms;
}

static void write_branch(const struct evidence_layout *l, int32_t k, int64_t *numbers)
{
  const struct node *node = node_at(l->nodes, k);
  struct tree_line line = {.kind = bounds_from_above(k) ? LINE_AT_MOST : LINE_AT_LEAST,
                           .vector = l->vector[node->variable],
                           .limit = node->limit,
                           .end = l->node_end[k]};
  write_line(numbers, l->node_line[k], line);
}

static void write_vectors(const struct evidence_layout *l, int64_t *numbers)
{
  const struct classes *classes = &l->cuts->classes;
  int64_t all = l->vector[classes->count + COUNT_OF_JOBS];
  for (int64_t j = 0; j < l->cuts->jobs.count; j++) {
    int64_t own = l->vector[classes->of_job[j]];
    if (own)
      numbers[own + j] = 1;
    if (all)
      numbers[all + j] = 1;
  }
}

static void write_tree(const void *context, struct workspace w)
{
  const struct evidence_layout *l = context;
  write_first_line(w.i64, l->lines, l->gain_bound);
  write_vectors(l, w.i64);
  int64_t at = l->first_free;
  for (int32_t k = 0; k < l->cuts->count; k++)
    if (l->cut_line[k])
      at = write_cut(l, k, w.i64, at);
  for (int32_t k = 0; k < l->nodes->count; k++) {
    if (k > 0 && is_written(l, k))
      write_branch(l, k, w.i64);
    if (is_leaf(l, k))
      at = write_leaf(l, k, w.i64, at);
  }
}

void submit_tree(const struct nodes *nodes, int64_t gain_bound, const struct instance *instance,
                 struct budget *budget, struct answer *answer)
{
  const struct cuts *cuts = nodes->lp->cuts;
  struct evidence_layout l = {
      .nodes = nodes, .cuts = cuts, .budget = budget, .gain_bound = gain_bound, .lines = 1};
  int64_t count = cuts->count + 2L * nodes->count + cuts->classes.count + 1;
  l.cut_line = budget_alloc(budget, count, sizeof *l.cut_line);
  if (!l.cut_line)
    return;
  l.node_line = l.cut_line + cuts->count;
  l.node_end = l.node_line + nodes->count;
  l.vector = l.node_end + nodes->count;
  number_cuts(&l);
  number_nodes(&l);
  measure(&l);
  struct proved_run run = {.call = {.method = METHOD_TREE, .known = gain_bound},
                           .size = {.i64 = l.size},
                           .fill = write_tree,
                           .context = &l};
  answer_prove_bound(instance, budget, answer, run);
  budget_free(budget, l.cut_line);
}
