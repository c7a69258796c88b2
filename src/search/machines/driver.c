/* How many vectors the window will hold is not known beforehand. So the solver starts again in a
   larger workspace whenever it has filled one. */
#include "base/tuning.h"
#include "proved/base/heap.h"
#include "proved/machines/optimum.h"
#include "search/solver/solver.h"

#include <math.h>
#include <string.h>

/* The sorted vectors whose loads all lie in the window's range. */
static double most_vectors(const struct instance *in)
{
  double pmax = (double)in->pmax;
  double vectors = 1;
  double range = fmin((double)in->due[in->count - 1], 2 * pmax * pmax + pmax);
  for (int64_t i = 1; i <= in->machines && vectors < 1e30; i++)
    vectors *= (range + (double)i) / (double)i;
  return vectors;
}

static double most_tries(const struct instance *in)
{
  double m = (double)in->machines;
  double n = (double)in->count;
  return (m + 1) * fmin(n * most_vectors(in), pow(m + 1, n));
}

static double effort(const struct instance *in)
{
  return (double)MACHINES_TRY_WORK(in->machines) * most_tries(in);
}

/* A workspace for the tries, each of which adds at most one row and one move. If memory is
   short, the workspace is the largest that there is room for. */
static struct workspace_size size_for(const struct instance *in, double tries,
                                      struct budget *budget)
{
  double row_bytes = 16 * ((double)in->machines + 2);
  double move_bytes = 4 * MOVE_WORDS;
  double other_bytes = (8 + MACHINES_SPARE_BYTES_PER_JOB) * ((double)in->count + 8);
  /* The estimate of the vectors is not proved, so it is dropped once the tries have passed theirs. */
  double vectors = tries > most_tries(in) ? tries : fmin(tries, most_vectors(in));
  double rows = fmin(vectors + 2, MACHINES_MAX_ROWS);
  double moves = fmin(tries + 2, MACHINES_MAX_MOVES);
  if (!budget_affords(budget, (size_t)(other_bytes + rows * row_bytes + moves * move_bytes))) {
    double bytes = fmax((double)budget_available(budget) - other_bytes, 0);
    rows = fmin(rows, floor(bytes / (row_bytes + MACHINES_MOVES_PER_ROW * move_bytes)));
    moves = fmin(moves, (bytes - rows * row_bytes) / move_bytes);
  }
  return (struct workspace_size){.u64 = in->count + 1 + 2 * (int64_t)rows * (in->machines + 1),
                                 .i32 = 2 * (int64_t)rows,
                                 .u32 = 2 * (int64_t)rows + MOVE_WORDS * (int64_t)moves};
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
    struct workspace_size larger = size_for(in, tries, budget);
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
