#include "io/schedule/name_index.h"

#include "base/tuning.h"

#include <stdlib.h>
#include <string.h>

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

/* Of the jobs of one name that fit the hints, the one due first leaves most choice for the rest. */
static int64_t best_of_name(const struct name_index *name_index, int32_t first, struct hints hints)
{
  const struct job_list *jobs = name_index->jobs;
  int64_t best = -1;
  int32_t at = first;
  for (int seen = 0; at && seen < NAME_MOST_CANDIDATES && hints.length >= 0; seen++) {
    int64_t job = at - 1;
    if (!name_index->taken[job] && jobs->length[job] == hints.length &&
        jobs->due[job] >= hints.end && (best < 0 || jobs->due[job] < jobs->due[best]))
      best = job;
    at = name_index->next[at];
  }
  return best < 0 ? first - 1 : best;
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
                                                : best_of_name(name_index, *slot, hints);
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
