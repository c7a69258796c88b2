#include "search/tree/sampled.h"

#include "base/tuning.h"
#include "evidence/tree_lines.h"
#include "search/solver/greedy.h"
#include "search/solver/prove.h"
#include "search/tree/program.h"

#include <math.h>

/* A tree of one leaf, which has a term for the weights and one for each time cut. */
struct leaf {
  struct jobs jobs;
  int64_t scale;
  int64_t cuts;
  int64_t time[SAMPLED_MOST_CUTS];
  int64_t factor[SAMPLED_MOST_CUTS];
  int64_t gain_bound;
};

/* Every stride-th job, with its due date divided by the stride. The arrays have SAMPLED_JOBS entries each. */
static struct jobs draw_sample(struct jobs all, int64_t stride, int64_t *arrays)
{
  int64_t *length = arrays;
  int64_t *due = length + SAMPLED_JOBS;
  int64_t *weight = due + SAMPLED_JOBS;
  int64_t count = 0;
  for (int64_t j = all.count - 1 - (all.count - 1) / stride * stride; j < all.count; j += stride) {
    length[count] = all.length[j];
    due[count] = all.due[j] / stride;
    weight[count] = all.weight[j];
    count += length[count] <= due[count];
  }
  return (struct jobs){
      .length = length, .due = due, .weight = weight, .count = count, .machines = all.machines};
}

static void round_multipliers(const struct program *lp, int64_t stride, const struct instance *in,
                              struct leaf *leaf)
{
  const struct cuts *cuts = lp->cuts;
  double size = (double)in->total_weight + 1;
  for (int32_t k = COUNT_OF_JOBS + 1; k < cuts->count; k++)
    size += lp->multiplier[k] * ((double)in->total + (double)cuts->cut[k].limit * (double)stride);
  leaf->scale = scale_for_size(size);
  for (int32_t k = COUNT_OF_JOBS + 1; k < cuts->count; k++) {
    leaf->time[leaf->cuts] = cuts->cut[k].time * stride;
    leaf->factor[leaf->cuts] = (int64_t)(lp->multiplier[k] * (double)leaf->scale);
    leaf->cuts += leaf->factor[leaf->cuts] > 0;
  }
}

/* Leaves the scale 0 if it fails. */
static void solve_sample(const struct instance *in, int32_t most_cuts, struct leaf *leaf,
                         struct budget *budget)
{
  int64_t stride = in->count / SAMPLED_JOBS + 1;
  int64_t *arrays = budget_alloc(budget, 3L * SAMPLED_JOBS, sizeof *arrays);
  if (!arrays)
    return;
  struct cuts cuts;
  struct program lp = {.cuts = &cuts};
  if (cuts_open(&cuts, draw_sample(leaf->jobs, stride, arrays), most_cuts, budget) &&
      program_open(&lp, &cuts) && program_solve(&lp, 0))
    round_multipliers(&lp, stride, in, leaf);
  program_close(&lp);
  cuts_close(&cuts);
  budget_free(budget, arrays);
}

/* A job's weight less the price of its work, times the scale. */
static int64_t margin(const struct leaf *leaf, int64_t j)
{
  int64_t margin = leaf->scale * leaf->jobs.weight[j];
  for (int64_t k = 0; k < leaf->cuts; k++)
    margin -= leaf->factor[k] * work_by_time(leaf->jobs, j, leaf->time[k]);
  return margin;
}

static void offer_jobs(const struct leaf *leaf, const struct instance *in, struct budget *budget,
                       struct answer *answer)
{
  int32_t *marks = budget_alloc(budget, in->count, sizeof *marks);
  for (int64_t j = 0; marks && j < in->count; j++)
    marks[j] = margin(leaf, j) > 0;
  if (marks)
    offer_in_order(in, marks, budget, answer);
  budget_free(budget, marks);
}

static int64_t leaf_bound(const struct leaf *leaf)
{
  int64_t sum = 0;
  for (int64_t k = 0; k < leaf->cuts; k++)
    sum += leaf->factor[k] * leaf->jobs.machines * leaf->time[k];
  for (int64_t j = 0; j < leaf->jobs.count; j++) {
    int64_t own = margin(leaf, j);
    sum += own > 0 ? own : 0;
  }
  return sum / leaf->scale;
}

/* After the lines come the coefficients of each cut, and then the terms. */
static int64_t terms_place(const struct leaf *leaf)
{
  return lines_size(leaf->cuts + 2) + leaf->cuts * leaf->jobs.count;
}

static void write_leaf(const void *context, struct workspace w)
{
  const struct leaf *leaf = context;
  int64_t lines = leaf->cuts + 2;
  int64_t *terms = w.i64 + terms_place(leaf);
  int64_t *factors = terms + leaf->cuts + 2;
  write_first_line(w.i64, lines, leaf->gain_bound);
  write_line(w.i64, lines - 1, (struct tree_line){.kind = LINE_LEAF, .detail = terms_place(leaf)});
  terms[0] = leaf->cuts + 1;
  factors[0] = leaf->scale;
  for (int64_t k = 0; k < leaf->cuts; k++) {
    struct tree_line cut = {.kind = LINE_TIME_CUT,
                            .vector = lines_size(lines) + k * leaf->jobs.count,
                            .limit = leaf->jobs.machines * leaf->time[k],
                            .end = lines,
                            .detail = leaf->time[k]};
    write_line(w.i64, k + 1, cut);
    for (int64_t j = 0; j < leaf->jobs.count; j++)
      w.i64[cut.vector + j] = work_by_time(leaf->jobs, j, leaf->time[k]);
    terms[k + 2] = k + 1;
    factors[k + 1] = leaf->factor[k];
  }
}

void improve_by_sample(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct leaf leaf = {.jobs = instance_jobs(in)};
  double room =
      (double)budget_available(budget) / (double)sizeof(int64_t) / (double)(in->count + 1);
  solve_sample(in, (int32_t)fmax(1, fmin(room, SAMPLED_MOST_CUTS)), &leaf, budget);
  if (leaf.scale == 0)
    return;
  offer_jobs(&leaf, in, budget, answer);
  leaf.gain_bound = leaf_bound(&leaf);
  struct proved_run run = {.call = {.method = METHOD_TREE, .known = leaf.gain_bound},
                           .size = {.i64 = terms_place(&leaf) + 2 * leaf.cuts + 3},
                           .fill = write_leaf,
                           .context = &leaf};
  if (leaf.gain_bound < answer->gain_bound)
    answer_prove_bound(in, budget, answer, run);
}
