#include "search/model/density.h"

#include "base/buffer.h"
#include "base/tuning.h"
#include "proved/base/heap.h"

union number_or_key {
  double number;
  uint64_t key;
};

uint64_t key_of(double number)
{
  return (union number_or_key){.number = number}.key;
}

double number_of(uint64_t key)
{
  return (union number_or_key){.key = key}.number;
}

struct tied_job {
  int64_t length, weight;
  int32_t order;
};

/* Heapsort, since it can be stopped. `block` has room for an entry and a copy of each job. */
static bool sort_run(struct instance_arrays a, int64_t first, int64_t count, void *block,
                     struct budget *budget)
{
  struct entry *heap = block;
  struct tied_job *copy = (struct tied_job *)(heap + count);
  for (uint32_t k = 0; k < count; k++) {
    copy[k] = (struct tied_job){
        .length = a.length[first + k], .weight = a.weight[first + k], .order = a.order[first + k]};
    heap_push(heap, k, key_of((double)copy[k].weight / (double)copy[k].length), k);
  }
  for (int64_t k = 0; k < count; k++) {
    if ((k + 1) % DENSITY_JOBS_PER_POLL == 0 &&
        budget_spent(budget, DENSITY_WORK_PER_JOB * DENSITY_JOBS_PER_POLL))
      return false;
    struct tied_job densest = copy[heap[0].id];
    a.length[first + k] = densest.length;
    a.weight[first + k] = densest.weight;
    a.order[first + k] = densest.order;
    heap_pop(heap, count - k);
  }
  return true;
}

bool order_ties_by_density(struct instance_arrays arrays, int64_t n, struct budget *budget)
{
  struct buffer block = {0};
  bool going = true;
  for (int64_t first = 0, end = 0; going && first < n; first = end) {
    while (end < n && arrays.due[end] == arrays.due[first])
      end++;
    size_t size = sizeof(struct entry) + sizeof(struct tied_job);
    if (end - first > 1)
      going = buffer_renew(&block, end - first, size, budget) &&
              sort_run(arrays, first, end - first, block.items, budget);
  }
  buffer_free(&block, budget);
  return going;
}
