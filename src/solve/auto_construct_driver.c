/* Backfilling leaves a little idle time on each machine. To close it, the machines take turns: one
   machine's jobs and all the tardy ones are a problem for one machine, whose optimum is at least
   what that machine has. */
#include "model/bound_machines.h"
#include "model/kernel.h"
#include "solve/auto.h"
#include "solve/backfill.h"

enum { MOST_PASSES = 4 };

/* The problem for one machine. */
struct share {
  int64_t *length, *due;
  int32_t *taken;
};

static struct instance gather(const struct instance *in, const int32_t *machine, int32_t own,
                              struct share share, int64_t *load)
{
  struct instance one = {
      .length = share.length, .due = share.due, .weight = share.length, .machines = 1};
  *load = 0;
  for (int64_t j = 0; j < in->count; j++)
    if (machine[j] == 0 || machine[j] == own) {
      share.length[one.count] = in->length[j];
      share.due[one.count] = in->due[j];
      share.taken[one.count++] = 0;
      one.total += in->length[j];
      one.pmax = in->length[j] > one.pmax ? in->length[j] : one.pmax;
      *load += machine[j] ? in->length[j] : 0;
    }
  for (int64_t j = one.count - 1; j >= 0 && share.due[j] > one.total; j--)
    share.due[j] = one.total;
  one.total_weight = one.total;
  return one;
}

/* Returns what the machine gains by it. Some job must be tardy. */
static int64_t refill(const struct instance *in, int32_t *machine, int32_t own, struct share share,
                      double most_work, struct budget *budget)
{
  int64_t load;
  struct instance one = gather(in, machine, own, share, &load);
  REQUIRE(instance_is_reduced(&one));
  struct answer best = {.machine = share.taken,
                        .ceiling = bound_machines(one.length, one.due, one.count, 1),
                        .proof = ONTIME_PROOF_CERTIFICATE};
  if (budget_spent(budget, 4 * in->count) || load == best.ceiling)
    return 0;
  auto_one_machine(false, most_work, &one, budget, &best);
  int64_t gain = answer_gain(&best, &one) - load;
  for (int64_t j = 0, k = 0; gain > 0 && j < in->count; j++)
    if (machine[j] == 0 || machine[j] == own)
      machine[j] = share.taken[k++] ? own : 0;
  return gain > 0 ? gain : 0;
}

/* Goes on until every machine has had a turn since the last gain. */
static int64_t refill_all(const struct instance *in, struct budget *budget, struct answer *answer,
                          int64_t gain, double most_work)
{
  struct share share = {budget_alloc(budget, in->count, sizeof *share.length),
                        budget_alloc(budget, in->count, sizeof *share.due),
                        budget_alloc(budget, in->count, sizeof *share.taken)};
  for (int64_t turn = 0, until = in->machines;
       share.length && share.due && share.taken && turn < until &&
       turn < MOST_PASSES * in->machines && gain < answer->ceiling && !budget_spent(budget, 0);
       turn++) {
    int32_t own = (int32_t)(turn % in->machines) + 1;
    int64_t more = refill(in, answer->machine, own, share, most_work, budget);
    gain += more;
    until = more > 0 ? turn + in->machines : until;
  }
  budget_free(budget, share.length);
  budget_free(budget, share.due);
  budget_free(budget, share.taken);
  return gain;
}

void auto_construct(double most_work, const struct instance *in, struct budget *budget,
                    struct answer *answer)
{
  REQUIRE(instance_is_reduced(in));
  struct entry *heaps = budget_alloc(budget, in->machines + in->count, sizeof *heaps);
  if (!heaps)
    return;
  backfill(in->length, in->due, in->count, in->machines, answer->machine, heaps,
           heaps + in->machines, budget);
  budget_free(budget, heaps);
  int64_t gain = answer_gain(answer, in);
  if (gain < answer->ceiling)
    gain = refill_all(in, budget, answer, gain, most_work);
  if (gain == answer->ceiling)
    answer_settle(answer, gain, false);
}
