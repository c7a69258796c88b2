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
  int32_t *job;     /* each job's number among all the jobs */
  int32_t *rename;  /* each job's next number, or -1 once it has a machine */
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
  d->length = budget_alloc(d->budget, 3 * n, sizeof *d->length);
  d->job = budget_alloc(d->budget, 4 * n, sizeof *d->job);
  if (!d->rest.price || !d->length || !d->job ||
      !generation_open(&d->generation, &d->rest, root->shape, d->budget))
    return false;
  d->due = d->length + n;
  d->weight = d->due + n;
  d->rename = d->job + n;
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
  for (int32_t k = 0; k < root->lp.columns; k++)
    simplex_add(&d->generation.lp, &root->lp.column[k]);
  d->generation.random = d->call.seed;
  generation_restart(&d->generation);
  return true;
}

/* Gives the last machine those of the jobs that are free and on time: with rounded times in the
   table, a column may hold too many. */
static void fill_machine(struct dive *d, const int32_t *jobs, int32_t count)
{
  int64_t load = 0;
  for (int32_t k = 0; k < count; k++) {
    int32_t j = jobs[k];
    if (d->rename[j] >= 0 && load + d->length[j] <= d->due[j]) {
      load += d->length[j];
      d->gain += d->weight[j];
      d->rename[j] = -1;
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
        d->beam[count++] = j;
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
    if (lp->amount[i] >= DIVE_FULL_USE)
      fill_machine(d, column->job, column->size);
    else if (score > most) {
      best = *column;
      most = score;
    }
  }
  if (d->rest.jobs.machines == machines)
    fill_machine(d, best.job, best.size);
}

static void remove_placed_jobs(struct dive *d)
{
  int32_t count = 0;
  int32_t before = (int32_t)d->rest.jobs.count;
  for (int32_t j = 0; j < before; j++)
    d->rename[j] = d->rename[j] < 0 ? -1 : count++;
  simplex_keep(&d->generation.lp, d->rename, d->weight, count);
  for (int32_t j = 0; j < before; j++) {
    int32_t k = d->rename[j];
    if (k < 0)
      continue;
    d->length[k] = d->length[j];
    d->due[k] = d->due[j];
    d->weight[k] = d->weight[j];
    d->rest.price[k] = d->rest.price[j];
    d->job[k] = d->job[j];
  }
  memset(d->rename, 0, (size_t)count * sizeof *d->rename);
  d->rest.most -= before - count;
  d->rest.jobs.count = count;
  d->generation.shape.end = count;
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
