#include "io/schedule/name_index.h"

#include "base/tuning.h"
#include "io/schedule/placing.h"

#include <stdlib.h>
#include <string.h>

struct namesake {
  int64_t slot, length, due; /* the slot stands for the name */
  int32_t job;
  int32_t skip; /* if the job is taken, so many from this one on are known to be */
};

bool name_index_open(struct name_index *name_index, const struct job_list *jobs,
                     struct budget *budget)
{
  *name_index = (struct name_index){
      .jobs = jobs, .budget = budget, .taken = budget_alloc(budget, jobs->count, 1)};
  return name_index->taken;
}

void name_index_close(struct name_index *name_index)
{
  budget_free(name_index->budget, name_index->taken);
  budget_free(name_index->budget, name_index->first);
  budget_free(name_index->budget, name_index->namesakes);
}

static bool is_named(const struct name_index *name_index, int64_t job, const char *name)
{
  char position[POSITION_SIZE];
  return strcmp(job_name(name_index->jobs, job, position), name) == 0;
}

/* The slot that holds the name, or would. The hash is FNV-1a. */
static int32_t *slot_of(const struct name_index *name_index, const char *name)
{
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (const char *at = name; *at; at++)
    hash = (hash ^ (unsigned char)*at) * UINT64_C(0x100000001b3);
  size_t slot = hash % name_index->slots;
  while (name_index->first[slot] && !is_named(name_index, name_index->first[slot] - 1, name))
    slot = (slot + 1) % name_index->slots;
  return &name_index->first[slot];
}

static bool build_table(struct name_index *name_index)
{
  int64_t count = name_index->jobs->count;
  name_index->slots = 2 * (size_t)count + 1;
  name_index->first = budget_alloc(name_index->budget, 3 * count + 2, sizeof(int32_t));
  if (!name_index->first)
    return false;
  name_index->next = name_index->first + name_index->slots;
  for (int64_t job = count; job > 0; job--) {
    char position[POSITION_SIZE];
    int32_t *slot = slot_of(name_index, job_name(name_index->jobs, job - 1, position));
    name_index->next[job] = *slot;
    *slot = (int32_t)job;
    if (budget_spent(name_index->budget, NAME_LOOKUP_WORK))
      return false;
  }
  return true;
}

static int compare_namesakes(const void *left, const void *right)
{
  const struct namesake *a = left, *b = right;
  if (a->slot != b->slot)
    return order_of(a->slot, b->slot);
  if (a->length != b->length)
    return order_of(a->length, b->length);
  return a->due != b->due ? order_of(a->due, b->due) : order_of(a->job, b->job);
}

static bool sort_namesakes(struct name_index *name_index)
{
  const struct job_list *jobs = name_index->jobs;
  struct namesake *namesakes = budget_alloc(name_index->budget, jobs->count, sizeof *namesakes);
  if (!namesakes)
    return false;
  int64_t count = 0;
  for (int64_t slot = 0; slot < (int64_t)name_index->slots; slot++) {
    int32_t first = name_index->first[slot];
    for (int32_t at = first; at && name_index->next[first]; at = name_index->next[at])
      namesakes[count++] = (struct namesake){.slot = slot,
                                             .length = jobs->length[at - 1],
                                             .due = jobs->due[at - 1],
                                             .job = at - 1,
                                             .skip = 1};
  }
  qsort(namesakes, (size_t)count, sizeof *namesakes, compare_namesakes);
  name_index->namesakes = namesakes;
  name_index->namesake_count = count;
  return true;
}

/* The free job of that name and length that is due first, but not before the key is; or -1. */
static int64_t first_free_namesake(struct name_index *name_index, struct namesake key)
{
  struct namesake *namesakes = name_index->namesakes;
  int64_t count = name_index->namesake_count;
  int64_t low = 0;
  for (int64_t high = count; low < high;) {
    int64_t middle = (low + high) / 2;
    if (compare_namesakes(&namesakes[middle], &key) < 0)
      low = middle + 1;
    else
      high = middle;
  }
  while (low < count && name_index->taken[namesakes[low].job]) {
    int64_t next = low + namesakes[low].skip;
    if (next < count && name_index->taken[namesakes[next].job])
      namesakes[low].skip += namesakes[next].skip;
    low += namesakes[low].skip;
  }
  bool fits = low < count && namesakes[low].slot == key.slot && namesakes[low].length == key.length;
  return fits ? namesakes[low].job : -1;
}

/* Of the jobs of one name that fit the hints, the one due first leaves most choice for the rest. If all
   of that length would be late, one of them is still the job that was meant. */
static int64_t best_of_name(struct name_index *name_index, const int32_t *slot, struct hints hints)
{
  if (hints.length < 0 || !name_index->next[*slot])
    return *slot - 1;
  if (!name_index->namesakes && !sort_namesakes(name_index))
    return NAME_INDEX_STOPPED;
  struct namesake key = {
      .slot = slot - name_index->first, .length = hints.length, .due = hints.end};
  int64_t job = first_free_namesake(name_index, key);
  key.due = INT64_MIN;
  if (job < 0)
    job = first_free_namesake(name_index, key);
  return job < 0 ? *slot - 1 : job;
}

static int64_t find(struct name_index *name_index, const char *name, struct hints hints)
{
  int64_t position = name_index->jobs->names ? hints.position : strtoll(name, NULL, 10);
  if (position >= 1 && position <= name_index->jobs->count &&
      is_named(name_index, position - 1, name))
    return position - 1;
  if (!name_index->jobs->names)
    return NO_SUCH_JOB;
  if (!name_index->first && !build_table(name_index))
    return NAME_INDEX_STOPPED;
  int32_t *slot = slot_of(name_index, name);
  if (!*slot)
    return NO_SUCH_JOB;
  while (name_index->taken[*slot - 1] && name_index->next[*slot])
    *slot = name_index->next[*slot];
  return hints.tardy && name_index->next[*slot] ? AMBIGUOUS_NAME
                                                : best_of_name(name_index, slot, hints);
}

int64_t name_index_take(struct name_index *name_index, const char *name, struct hints hints)
{
  int64_t job = budget_spent(name_index->budget, NAME_LOOKUP_WORK) ? NAME_INDEX_STOPPED
                                                                   : find(name_index, name, hints);
  if (job < 0)
    return job;
  if (name_index->taken[job])
    return TAKEN_ALREADY;
  name_index->taken[job] = 1;
  return job;
}
