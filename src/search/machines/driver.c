/* How many vectors the window will hold is not known beforehand. So the solver starts again in a
   larger workspace whenever it has filled one. */
#include "base/tuning.h"
#include "evidence/machines_size.h"
#include "proved/base/heap.h"
#include "proved/machines/optimum.h"
#include "search/solver/solver.h"

#include <math.h>
#include <string.h>

static double most_tries(const struct instance *in)
{
  return machines_most_tries(instance_jobs(in), in->pmax);
}

static double effort(const struct instance *in)
{
  return (double)MACHINES_TRY_WORK(in->machines) * most_tries(in);
}

/* Gives each job up to the job of move 0 the rank of its machine, from 1, or 0 if it is tardy.
   Returns the number of those jobs. */
static int64_t read_ranks(const uint32_t *trail, int64_t machines, int32_t *machine)
{
  int64_t decided = (int64_t)trail[MOVE_JOB] + 1;
  int64_t place = 0;
  memset(machine, 0, (size_t)decided * sizeof *machine);
  do {
    const uint32_t *move = trail + MOVE_WORDS * place;
    machine[move[MOVE_JOB]] = move[MOVE_RANK] < machines ? (int32_t)move[MOVE_RANK] + 1 : 0;
    place = move[MOVE_PARENT];
  } while (place > 0);
  return decided;
}

/* Turns the ranks into machines, and gives each later job to the machine with the least load. The
   keys fall as the loads rise, so in order of rank the entries are also a heap. */
static void assign_machines(const struct instance *in, int64_t decided, struct entry *by_rank,
                            int32_t *machine)
{
  for (uint32_t i = 0; i < in->machines; i++)
    by_rank[i] = (struct entry){.key = UINT64_MAX, .id = i + 1};
  for (int64_t j = 0; j < decided; j++) {
    if (!machine[j])
      continue;
    int64_t rank = machine[j] - 1;
    struct entry raised = {.key = by_rank[rank].key - (uint64_t)in->length[j],
                           .id = by_rank[rank].id};
    for (; rank + 1 < in->machines && by_rank[rank + 1].key > raised.key; rank++)
      by_rank[rank] = by_rank[rank + 1];
    by_rank[rank] = raised;
    machine[j] = (int32_t)raised.id;
  }
  for (int64_t j = decided; j < in->count; j++) {
    machine[j] = (int32_t)by_rank[0].id;
    heap_replace(by_rank, in->machines, by_rank[0].key - (uint64_t)in->length[j], by_rank[0].id);
  }
}

static bool recover(const struct instance *in, struct workspace w, int64_t optimum,
                    struct budget *budget, struct answer *answer)
{
  if (optimum == answer_gain(answer, in))
    return true;
  struct entry *by_rank = budget_alloc(budget, in->machines, sizeof *by_rank);
  if (!by_rank)
    return false;
  assign_machines(in, read_ranks(w.u32, in->machines, answer->machine), by_rank, answer->machine);
  budget_free(budget, by_rank);
  return true;
}

/* Where the work is limited, the first workspace is enough for all of it. */
static double first_tries(const struct instance *in, const struct budget *budget)
{
  if (budget->quota < INT64_MAX)
    return fmax((double)(budget->quota - budget->work), 0) /
               (double)MACHINES_TRY_WORK(in->machines) +
           1;
  return MACHINES_FIRST_TRIES + MACHINES_FIRST_TRIES_PER_JOB * (double)in->count;
}

/* A schedule that the answer already holds serves as the one to beat. */
static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  struct proved_run run = {.call = {.method = METHOD_MACHINES, .known = answer_gain(answer, in)},
                           .recover = recover};
  double tries = fmin(first_tries(in, budget), most_tries(in));
  while (!answer->settled && !budget_spent(budget, 0)) {
    struct workspace_size larger = machines_size(instance_jobs(in), in->pmax, tries, budget);
    if (larger.u64 <= run.size.u64 && larger.u32 <= run.size.u32) {
      budget->stop = ONTIME_MEMORY_LIMIT;
      return;
    }
    run.size = larger;
    answer_prove(in, budget, answer, run);
    tries *= MACHINES_GROWTH;
  }
}

const struct solver machines_solver = {.name = "machines",
                                       .cost = "n pmax^O(m)",
                                       .proved = "optimal, with the lemma on imbalance and load",
                                       .time_proved = "yes, and that pmax^O(m) rows are enough",
                                       .takes = TAKES_TIME | TAKES_MACHINES,
                                       .verifies = TAKES_TIME | TAKES_MACHINES,
                                       .solve = solve,
                                       .effort = effort};
