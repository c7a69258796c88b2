#include "search/prices/start.h"

#include "proved/base/heap.h"

#include <math.h>
#include <string.h>

static double density(struct jobs jobs, int64_t j)
{
  return (double)jobs.weight[j] / (double)jobs.length[j];
}

/* Doubles that are not negative are ordered as their bits are. */
static uint64_t least_dense_first(struct jobs jobs, int64_t j)
{
  double value = density(jobs, j);
  uint64_t bits = 0;
  memcpy(&bits, &value, sizeof bits);
  return ~bits;
}

/* Gives each job the density of the last job that is cut short for its due date, or 0. The jobs up
   to j have the time of their m latest due dates. */
static void cut_least_dense(struct jobs jobs, struct entry *heap, int64_t *left, double *cut)
{
  double spare = 0;
  for (int64_t j = 0, size = 0; j < jobs.count; j++) {
    int64_t wait = jobs.due[j] - (j < jobs.machines ? 0 : jobs.due[j - jobs.machines]);
    spare += (double)(wait - jobs.length[j]);
    left[j] = jobs.length[j];
    cut[j] = 0;
    heap_push(heap, size++, least_dense_first(jobs, j), (uint32_t)j);
    while (spare < 0 && size > 0) {
      uint32_t k = heap[0].id;
      cut[j] = density(jobs, k);
      if ((double)left[k] > -spare) {
        left[k] += (int64_t)spare;
        spare = 0;
      } else {
        spare += (double)left[k];
        heap_pop(heap, size--);
      }
    }
  }
}

/* A machine whose last job is due late has more time than the others, so those jobs cost more. */
static void price_latest_jobs(struct pricing *pricing, int64_t binding)
{
  struct jobs jobs = pricing->jobs;
  for (int64_t first = binding - jobs.machines, j = first + 1; first >= 0 && j < binding; j++) {
    double more = pricing->rate * (double)(jobs.due[j] - jobs.due[first]);
    pricing->price[j] = fmin(pricing->price[j] + more, (double)jobs.weight[j]);
  }
}

int64_t start_prices(struct pricing *pricing, struct budget *budget)
{
  struct jobs jobs = pricing->jobs;
  struct entry *heap = budget_alloc(budget, jobs.count, sizeof *heap);
  int64_t *left = budget_alloc(budget, jobs.count, sizeof *left);
  int64_t binding = -1;
  if (heap && left) {
    cut_least_dense(jobs, heap, left, pricing->price);
    double rate = 0;
    pricing->rate = 0;
    binding = jobs.count;
    for (int64_t j = jobs.count - 1; j >= 0; j--) {
      if (rate == 0 && pricing->price[j] > 0) {
        binding = j + 1;
        pricing->rate = pricing->price[j];
      }
      rate = fmax(rate, pricing->price[j]);
      pricing->price[j] = fmax((double)jobs.weight[j] - rate * (double)jobs.length[j], 0);
    }
    price_latest_jobs(pricing, binding);
  }
  BUDGET_FREE_ALL(budget, heap, left);
  return binding;
}
