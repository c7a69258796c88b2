#include "io/roster.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_CANDIDATES = 1000, LOOKUP_WORK = 100 };

bool roster_open(struct roster *roster, const struct job_list *jobs, struct budget *budget)
{
  *roster = (struct roster){jobs, budget, .taken = budget_alloc(budget, jobs->count, 1)};
  return roster->taken;
}

void roster_close(struct roster *roster)
{
  budget_free(roster->budget, roster->taken);
  budget_free(roster->budget, roster->first);
}

static bool is_named(const struct roster *roster, int64_t job, const char *name)
{
  char position[POSITION_SIZE];
  return strcmp(job_name(roster->jobs, job, position), name) == 0;
}

/* The slot that holds the name, or would. The hash is FNV-1a. */
static int32_t *slot_of(const struct roster *roster, const char *name)
{
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (const char *at = name; *at; at++)
    hash = (hash ^ (unsigned char)*at) * UINT64_C(0x100000001b3);
  size_t slot = hash % roster->slots;
  while (roster->first[slot] && !is_named(roster, roster->first[slot] - 1, name))
    slot = (slot + 1) % roster->slots;
  return &roster->first[slot];
}

static bool build_table(struct roster *roster)
{
  int64_t count = roster->jobs->count;
  roster->slots = 2 * (size_t)count + 1;
  roster->first = budget_alloc(roster->budget, 3 * count + 2, sizeof(int32_t));
  if (!roster->first)
    return false;
  roster->next = roster->first + roster->slots;
  for (int64_t job = count; job > 0; job--) {
    char position[POSITION_SIZE];
    int32_t *slot = slot_of(roster, job_name(roster->jobs, job - 1, position));
    roster->next[job] = *slot;
    *slot = (int32_t)job;
    if (budget_spent(roster->budget, LOOKUP_WORK))
      return false;
  }
  return true;
}

/* Of the namesakes that fit the clues, the one due first leaves most room for the rest. */
static int64_t best_namesake(const struct roster *roster, int32_t first, struct clues clues)
{
  const struct job_list *jobs = roster->jobs;
  int64_t best = -1;
  for (int32_t at = first, seen = 0; at && seen < MOST_CANDIDATES && clues.length >= 0;
       at = roster->next[at], seen++) {
    int64_t job = at - 1;
    if (!roster->taken[job] && jobs->length[job] == clues.length && jobs->due[job] >= clues.end &&
        (best < 0 || jobs->due[job] < jobs->due[best]))
      best = job;
  }
  return best < 0 ? first - 1 : best;
}

static int64_t find(struct roster *roster, const char *name, struct clues clues)
{
  int64_t position = roster->jobs->names ? clues.position : strtoll(name, NULL, 10);
  if (position >= 1 && position <= roster->jobs->count && is_named(roster, position - 1, name))
    return position - 1;
  if (!roster->jobs->names)
    return NO_SUCH_JOB;
  if (!roster->first && !build_table(roster))
    return ROSTER_STOPPED;
  int32_t *slot = slot_of(roster, name);
  if (!*slot)
    return NO_SUCH_JOB;
  while (roster->taken[*slot - 1] && roster->next[*slot])
    *slot = roster->next[*slot];
  return clues.tardy && roster->next[*slot] ? SOME_NAMESAKE : best_namesake(roster, *slot, clues);
}

int64_t roster_take(struct roster *roster, const char *name, struct clues clues)
{
  int64_t job =
      budget_spent(roster->budget, LOOKUP_WORK) ? ROSTER_STOPPED : find(roster, name, clues);
  if (job < 0)
    return job;
  if (roster->taken[job])
    return TAKEN_ALREADY;
  roster->taken[job] = 1;
  return job;
}
