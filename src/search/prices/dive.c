#include "search/prices/dive.h"

#include "base/random.h"
#include "base/tuning.h"
#include "search/prices/beam.h"

#include <string.h>

/* The jobs and machines that are left. */
struct dive {
  struct dive_call call;
  struct pricing rest;
  struct generation generation;
  int64_t *length, *due, *weight;
  int64_t *class_weight; /* scratch */
  int32_t *job;          /* each job's number among all the jobs */
  int32_t *left;    /* for each class, how many of its jobs have no machine; those come first */
  int32_t *rename;  /* scratch, for each class */
  int32_t *machine; /* for all jobs */
  int32_t *beam;    /* what the beam search gives the rest */
  int64_t gain;     /* of the jobs that have a machine */
  struct budget *budget;
};

static bool open_dive(struct dive *d)
{
  const struct generation *root = d->call.root;
  struct jobs all = root->best->jobs;
  int64_t n = all.count;
  d->rest = *root->best;
  d->rest.price = budget_alloc(d->budget, n, sizeof *d->rest.price);
  d->length = budget_alloc(d->budget, 4 * n, sizeof *d->length);
  d->job = budget_alloc(d->budget, 5 * n, sizeof *d->job);
  if (!d->rest.price || !d->length || !d->job)
    return false;
  d->due = d->length + n;
  d->weight = d->due + n;
  d->class_weight = d->weight + n;
  d->left = d->job + n;
  d->rename = d->left + n;
  d->machine = d->rename + n;
  d->beam = d->machine + n;
  d->rest.jobs = (struct jobs){.length = d->length,
                               .due = d->due,
                               .weight = d->weight,
                               .count = n,
                               .machines = all.machines};
  for (int32_t j = 0; j < n; j++) {
    d->length[j] = all.length[j];
    d->due[j] = all.due[j];
    d->weight[j] = all.weight[j];
    d->rest.price[j] = root->best->price[j];
    d->job[j] = j;
  }
  if (!generation_open(&d->generation, &d->rest, root->shape, d->budget))
    return false;
  memcpy(d->left, root->classes.size, (size_t)root->classes.count * sizeof *d->left);
  for (int32_t k = 0; k < root->lp.columns; k++)
    simplex_add(&d->generation.lp, &root->lp.column[k]);
  d->generation.random = d->call.seed;
  return true;
}

/* The last job of a class that has no machine. */
static int32_t last_free_job(const struct dive *d, int32_t class)
{
  const struct classes *classes = &d->generation.classes;
  int32_t j = classes->first_job[class];
  for (int32_t seen = 1; seen < d->left[class]; seen += classes->of_job[j] == class)
    j++;
  return j;
}

/* Gives the last machine a job of each listed class, as far as one is free and on time: with rounded
   times in the table, a column may hold too many. */
static void fill_machine(struct dive *d, const int32_t *member, int32_t count)
{
  int64_t load = 0;
  for (int32_t k = 0; k < count; k++) {
    int32_t j = last_free_job(d, member[k]);
    if (d->left[member[k]] > 0 && load + d->length[j] <= d->due[j]) {
      load += d->length[j];
      d->gain += d->weight[j];
      d->left[member[k]]--;
      d->machine[d->job[j]] = (int32_t)d->rest.jobs.machines;
    }
  }
  d->rest.jobs.machines--;
}

static void keep_machines(struct dive *d)
{
  int32_t *order = d->generation.column;
  int32_t machines = (int32_t)d->rest.jobs.machines;
  for (int32_t i = 0; i < machines; i++)
    order[i] = i + 1;
  for (int32_t i = 0; i < d->call.kept && i < machines; i++) {
    int64_t drawn = random_between(&d->generation.random, i, machines - 1);
    int32_t own = order[drawn];
    int32_t count = 0;
    order[drawn] = order[i];
    for (int32_t j = 0; j < d->rest.jobs.count; j++)
      if (d->call.machine[j] == own)
        d->beam[count++] = d->generation.classes.of_job[j];
    fill_machine(d, d->beam, count);
  }
}

/* Fills a machine for each column that is used in full, or else for a column that is used much. */
static void fill_machines(struct dive *d)
{
  const struct simplex *lp = &d->generation.lp;
  int64_t machines = d->rest.jobs.machines;
  struct lp_column best = {0};
  double most = 0;
  for (int32_t i = 0; i < lp->rows && d->rest.jobs.machines > 1; i++) {
    if (lp->basis[i] < 0)
      continue;
    const struct lp_column *column = &lp->column[lp->basis[i]];
    double score =
        lp->amount[i] * (double)random_between(&d->generation.random, DIVE_LEAST_PERCENT, 100);
    for (double uses = DIVE_FULL_USE; uses <= lp->amount[i] && d->rest.jobs.machines > 1; uses++)
      fill_machine(d, column->member, column->size);
    if (score > most) {
      best = *column;
      most = score;
    }
  }
  if (d->rest.jobs.machines == machines)
    fill_machine(d, best.member, best.size);
}

/* The classes that are left keep their order, since each keeps its first job. */
static void remove_empty_classes(struct dive *d)
{
  const struct classes *classes = &d->generation.classes;
  int32_t count = 0;
  for (int32_t c = 0; c < classes->count; c++) {
    d->class_weight[c] = d->weight[classes->first_job[c]];
    d->rename[c] = d->left[c] > 0 ? count++ : -1;
  }
  simplex_keep(&d->generation.lp, d->rename, d->class_weight, count);
}

static void remove_placed_jobs(struct dive *d)
{
  struct classes *classes = &d->generation.classes;
  int32_t count = 0;
  remove_empty_classes(d);
  for (int32_t j = 0; j < d->rest.jobs.count; j++) {
    if (d->machine[d->job[j]])
      continue;
    d->length[count] = d->length[j];
    d->due[count] = d->due[j];
    d->weight[count] = d->weight[j];
    d->rest.price[count] = d->rest.price[j];
    d->job[count++] = d->job[j];
  }
  d->rest.most -= d->rest.jobs.count - count;
  d->rest.jobs.count = count;
  d->generation.shape.end = count;
  classes_find(classes, d->rest.jobs, 0, count);
  memcpy(d->left, classes->size, (size_t)classes->count * sizeof *d->left);
  generation_restart(&d->generation);
}

static void adopt(struct dive *d, int64_t rest)
{
  if (d->gain + rest <= d->call.known)
    return;
  d->call.known = d->gain + rest;
  memcpy(d->call.machine, d->machine, (size_t)d->call.root->best->jobs.count * sizeof *d->machine);
  for (int64_t j = 0; rest > 0 && j < d->rest.jobs.count; j++)
    d->call.machine[d->job[j]] = d->beam[j];
}

/* Tries to complete the schedule. Returns whether a deeper dive could do better. */
static bool complete(struct dive *d)
{
  struct generation *g = &d->generation;
  struct job_prices table;
  if (!pricing_table(&d->rest, g->shape, &g->table, &table, d->budget))
    return false;
  struct beam_call call = {.pricing = &d->rest,
                           .table = &table,
                           .known = d->call.known - d->gain,
                           .width = d->call.width,
                           .machine = d->beam};
  struct beam_result result = beam_search(call, d->budget);
  adopt(d, result.gain);
  return result.gain_bound > result.gain && d->rest.jobs.machines > 1;
}

static void descend(struct dive *d)
{
  keep_machines(d);
  for (bool root = d->call.kept == 0;; root = false) {
    remove_placed_jobs(d);
    adopt(d, 0);
    if (d->rest.jobs.count == 0 ||
        !generation_run(&d->generation, d->call.known - d->gain, INT64_MAX, d->budget) ||
        !d->generation.converged || (!root && !complete(d)))
      return;
    fill_machines(d);
  }
}

int64_t dive(struct dive_call call, struct budget *budget)
{
  struct dive d = {.call = call, .budget = budget};
  if (open_dive(&d))
    descend(&d);
  generation_close(&d.generation, budget);
  BUDGET_FREE_ALL(budget, d.rest.price, d.length, d.job);
  return d.call.known;
}
