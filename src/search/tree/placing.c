#include "search/tree/placing.h"

#include "base/buffer.h"
#include "base/random.h"
#include "base/tuning.h"
#include "proved/base/capped.h"

#include <math.h>
#include <string.h>

/* The entry of a job that has no machine yet. */
enum { UNPLACED = -1 };

struct placing {
  struct jobs jobs;
  int32_t *machine;
  uint64_t *random;
  struct budget *budget;
  int64_t width; /* the most loads that are kept after a job */
  /* The jobs that have no machine, and arrays with an entry for each of them. */
  int64_t count;
  int64_t *job, *length, *due;
  int64_t *before; /* the last of them with an earlier due date, or -1 */
  int64_t *work;   /* that all of them must have done by its due date */
  int64_t *need;   /* the part of that which falls to the machine */
  int64_t *least;  /* the least load at which the machine may start it; and then end */
  int64_t *lowest; /* the least load before it from which the machine can still do its part */
  int64_t *first;  /* where the loads before it start in the list; and then the last two */
  struct buffer loads;
};

static int64_t greater(int64_t a, int64_t b)
{
  return a > b ? a : b;
}

static void collect_jobs(struct placing *p)
{
  p->count = 0;
  for (int64_t j = 0; j < p->jobs.count; j++)
    if (p->machine[j] == UNPLACED) {
      p->job[p->count] = j;
      p->length[p->count] = p->jobs.length[j];
      p->due[p->count++] = p->jobs.due[j];
    }
}

/* A job also has work to do by the earlier due dates that are after its latest start. */
static void add_up_work(struct placing *p)
{
  int64_t total = 0;
  for (int64_t k = 0; k < p->count; k++) {
    int64_t start = p->due[k] - p->length[k];
    int64_t work = PLACING_WORK_PER_JOB;
    p->before[k] = k > 0 && p->due[k - 1] == p->due[k] ? p->before[k - 1] : k - 1;
    total += p->length[k];
    p->work[k] = total;
    for (int64_t i = p->before[k]; i >= 0 && p->due[i] > start; i = p->before[i]) {
      p->work[i] += p->due[i] - start;
      work += PLACING_WORK_PER_LOAD;
    }
    budget_spent(p->budget, work);
  }
}

static double mean_length(const struct placing *p)
{
  return (double)p->work[p->count - 1] / (double)p->count;
}

/* What the machines have left by the due date of job k. */
static double spare_time(const struct placing *p, int64_t k, int64_t machines)
{
  return (double)machines * (double)p->due[k] - (double)p->work[k];
}

/* The machine must do what the others cannot, and leaves them `percent` of their share of any spare
   time. Of the jobs with one due date, the last stands for all. */
static void set_needs(struct placing *p, int64_t machines, int64_t percent)
{
  double plenty = PLACING_PLENTY_IN_LENGTHS * (double)machines * mean_length(p);
  double share = (double)percent / 100 * (double)(machines - 1) / (double)machines;
  for (int64_t k = 0; k < p->count; k++) {
    int64_t others = capped_product(machines - 1, p->due[k]);
    double spare = spare_time(p, k, machines);
    bool is_last = k + 1 == p->count || p->due[k + 1] > p->due[k];
    int64_t kept = (int64_t)(share * fmin(fmin(spare, plenty), 0x1p61));
    p->need[k] = is_last ? greater(0, p->work[k] - others + kept) : 0;
  }
}

/* A job that starts at a load leaves the machine that much work by each earlier due date, and the
   part of itself that cannot wait. */
static void set_least_loads(struct placing *p)
{
  int64_t *most_need = p->lowest; /* up to each job */
  for (int64_t k = 0; k < p->count; k++) {
    int64_t start = p->due[k] - p->length[k];
    int64_t least = 0;
    int64_t i = p->before[k];
    for (; i >= 0 && p->due[i] > start; i = p->before[i])
      least = greater(least, p->need[i] - (p->due[i] - start));
    p->least[k] = i >= 0 ? greater(least, most_need[i]) : least;
    most_need[k] = k > 0 ? greater(p->need[k], most_need[k - 1]) : p->need[k];
  }
  p->least[p->count] = most_need[p->count - 1];
  p->lowest[p->count] = p->least[p->count];
  for (int64_t k = p->count - 1; k >= 0; k--) {
    int64_t if_taken = greater(p->least[k], p->lowest[k + 1] - p->length[k]);
    p->lowest[k] = if_taken < p->lowest[k + 1] ? if_taken : p->lowest[k + 1];
  }
}

/* Keeps `width` of the loads: the greatest, and some that are spread over the rest. Returns how many. */
static int64_t thin_out(struct placing *p, int64_t *loads, int64_t count)
{
  if (count <= p->width)
    return count;
  int64_t top = p->width / 2;
  int64_t rest = count - top;
  int64_t credit = random_between(p->random, 0, rest - 1);
  int64_t kept = 0;
  for (int64_t i = 0; i < rest; i++) {
    credit += p->width - top;
    loads[kept] = loads[i];
    kept += credit >= rest;
    credit -= credit >= rest ? rest : 0;
  }
  memmove(loads + kept, loads + rest, (size_t)top * sizeof *loads);
  return kept + top;
}

/* Merges the loads without job k and with it, in rising order. */
static void add_job(struct placing *p, int64_t k)
{
  int64_t *loads = p->loads.items;
  int64_t end = p->first[k + 1];
  int64_t without = p->first[k];
  int64_t with = without;
  int64_t with_end = end;
  while (without < end && loads[without] < p->lowest[k + 1])
    without++;
  while (with < end && loads[with] < greater(p->least[k], p->lowest[k + 1] - p->length[k]))
    with++;
  while (with_end > with && loads[with_end - 1] > p->due[k] - p->length[k])
    with_end--;
  int64_t out = end;
  while (without < end || with < with_end) {
    int64_t skipped = without < end ? loads[without] : INT64_MAX;
    int64_t taken = with < with_end ? loads[with] + p->length[k] : INT64_MAX;
    loads[out++] = skipped < taken ? skipped : taken;
    without += skipped <= taken;
    with += taken <= skipped;
  }
  p->first[k + 2] = end + thin_out(p, loads + end, out - end);
  budget_spent(p->budget, PLACING_WORK_PER_LOAD * (out - end));
}

static bool has_load(const struct placing *p, int64_t k, int64_t load)
{
  const int64_t *loads = p->loads.items;
  int64_t low = p->first[k];
  for (int64_t high = p->first[k + 1]; low < high;) {
    int64_t middle = low + (high - low) / 2;
    if (loads[middle] < load)
      low = middle + 1;
    else
      high = middle;
  }
  return low < p->first[k + 1] && loads[low] == load;
}

/* Traces the greatest load back. Where there is a choice, the longer jobs are the likelier to be taken,
   since short ones make it easier to fill the later machines. */
static void take_jobs(struct placing *p, int32_t own)
{
  double mean = mean_length(p);
  int64_t load = ((int64_t *)p->loads.items)[p->first[p->count + 1] - 1];
  for (int64_t k = p->count - 1; k >= 0; k--) {
    int64_t start = load - p->length[k];
    if (start < p->least[k] || load > p->due[k] || !has_load(p, k, start))
      continue;
    double chance = random_fraction(p->random);
    double size = (double)p->length[k] / mean;
    if (!has_load(p, k, load) || chance * own < size * size) {
      p->machine[p->job[k]] = own;
      load = start;
    }
  }
}

/* Fills the machine `own`, which is the last of those that are still empty. */
static bool fill_machine(struct placing *p, int32_t own, int64_t percent)
{
  if (!buffer_renew(&p->loads, (p->count + 2) * p->width, sizeof(int64_t), p->budget))
    return false;
  set_needs(p, own, percent);
  set_least_loads(p);
  *(int64_t *)p->loads.items = 0;
  p->first[0] = 0;
  p->first[1] = 1;
  for (int64_t k = 0; k < p->count; k++) {
    add_job(p, k);
    if (p->first[k + 2] == p->first[k + 1] || budget_spent(p->budget, 0))
      return false;
  }
  take_jobs(p, own);
  return true;
}

/* Gives machine 1 each job that is left and is on time. True if that is all of them. */
static bool fill_last_machine(struct placing *p)
{
  int64_t load = 0;
  bool fits = true;
  for (int64_t k = 0; k < p->count; k++) {
    if (load + p->length[k] > p->due[k]) {
      fits = false;
      continue;
    }
    load += p->length[k];
    p->machine[p->job[k]] = 1;
  }
  return fits;
}

/* Fills machines from `own` down. Returns the one that it cannot fill, or 0. */
static int32_t fill_machines(struct placing *p, int32_t own)
{
  for (collect_jobs(p); p->count > 0 && own > 1; collect_jobs(p)) {
    add_up_work(p);
    int64_t percent = random_between(p->random, PLACING_LEAST_PERCENT, 100);
    while (!fill_machine(p, own, percent)) {
      if (percent == 0 || budget_spent(p->budget, 0))
        return own;
      percent = greater(0, percent - (100 - percent) - PLACING_PERCENT_STEP);
    }
    own--;
  }
  return fill_last_machine(p) ? 0 : 1;
}

/* Leaves out the lightest job that has work to do by the due date with the least spare time. If jobs
   could be interrupted and still be tardy, it goes on until none is. */
static void drop_jobs(struct placing *p, int32_t machines)
{
  for (bool first = true; !budget_spent(p->budget, 0); first = false) {
    collect_jobs(p);
    add_up_work(p);
    int64_t tightest = 0;
    for (int64_t k = 1; k < p->count; k++)
      if (spare_time(p, k, machines) <= spare_time(p, tightest, machines))
        tightest = k;
    if (!first && spare_time(p, tightest, machines) >= 0)
      return;
    int64_t lightest = p->job[tightest];
    for (int64_t k = 0; k < p->count; k++) {
      bool has_work = p->due[k] - p->length[k] < p->due[tightest];
      if (has_work && p->jobs.weight[p->job[k]] < p->jobs.weight[lightest])
        lightest = p->job[k];
    }
    p->machine[lightest] = 0;
  }
}

/* After a failure, a random number of the machines that were filled last give their jobs back. */
static bool search(struct placing *p, int64_t work)
{
  int64_t until = p->budget->work + work;
  int64_t widest = greater(PLACING_FIRST_WIDTH, work / PLACING_WORK_PER_WIDTH / p->jobs.count);
  int32_t own = fill_machines(p, (int32_t)p->jobs.machines);
  double tries = exp2((double)p->jobs.count / PLACING_JOBS_PER_DOUBLING);
  for (; own > 0 && tries > 0 && p->budget->work < until && !budget_spent(p->budget, 0); tries--) {
    do
      own += own < p->jobs.machines;
    while (own < p->jobs.machines && random_next(p->random) % PLACING_MEAN_MACHINES_UNDONE > 0);
    for (int64_t j = 0; j < p->jobs.count; j++)
      if (0 < p->machine[j] && p->machine[j] <= own)
        p->machine[j] = UNPLACED;
    if (p->width < widest && p->width < PLACING_MOST_WIDTH)
      p->width += p->width / 4;
    own = fill_machines(p, own);
  }
  bool placed = own == 0;
  while (own > 1 && !budget_spent(p->budget, 0)) {
    drop_jobs(p, own);
    own = fill_machines(p, own);
  }
  return placed;
}

bool place_set(struct jobs jobs, int32_t *machine, int64_t work, uint64_t *random,
               struct budget *budget)
{
  struct placing p = {.jobs = jobs,
                      .machine = machine,
                      .random = random,
                      .budget = budget,
                      .width = PLACING_FIRST_WIDTH};
  int64_t **arrays[] = {&p.job,  &p.length, &p.due,    &p.before, &p.work,
                        &p.need, &p.least,  &p.lowest, &p.first};
  int64_t count = sizeof arrays / sizeof *arrays;
  int64_t *memory = budget_alloc(budget, count * (jobs.count + 2), sizeof *memory);
  for (int64_t k = 0; memory && k < count; k++)
    *arrays[k] = memory + k * (jobs.count + 2);
  for (int64_t j = 0; j < jobs.count; j++)
    machine[j] = machine[j] ? UNPLACED : 0;
  bool placed = memory && search(&p, work);
  for (int64_t j = 0; j < jobs.count; j++)
    machine[j] = machine[j] == UNPLACED ? 0 : machine[j];
  buffer_free(&p.loads, budget);
  budget_free(budget, memory);
  return placed;
}
