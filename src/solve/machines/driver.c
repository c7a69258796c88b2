/* The window of the program for m machines. With M = pmax, let tau(j) be the least, over the jobs k
   from j on, of d[k] - (p[j] + ... + p[k]) / m. In some optimum the loads from the jobs before j
   differ by at most M^2, and none is above max(0, tau(j)) + M^2. If their average is at most
   tau(j) - M, each job that is left fits on the machine with the least load. */
#include "base/buffer.h"
#include "base/heap.h"
#include "base/kernel.h"
#include "solve/machines/machines.h"
#include "solve/solver.h"

#include <math.h>
#include <string.h>

typedef __int128 wide;

struct program {
  const struct instance *in;
  struct budget *budget;
  wide *m_tau;
  struct buffer states, slots, trail;
  int64_t size, moves;
};

static uint64_t clamp(wide value, int64_t most)
{
  return (uint64_t)(value < 0 ? 0 : value < most ? value : most);
}

static void fill_tau(const struct instance *in, wide *m_tau)
{
  m_tau[in->count] = (wide)1 << 100;
  for (int64_t j = in->count - 1; j >= 0; j--) {
    wide due = (wide)in->machines * in->due[j];
    m_tau[j] = (m_tau[j + 1] < due ? m_tau[j + 1] : due) - in->length[j];
  }
}

static struct offer offer_of(const struct program *g, int32_t j)
{
  const struct instance *in = g->in;
  wide square = (wide)in->pmax * in->pmax;
  wide tau = clamp(g->m_tau[j + 1] / in->machines, INT64_MAX);
  return (struct offer){.length = (uint64_t)in->length[j],
                        .highest = clamp(tau + square, in->due[j]),
                        .imbalance = clamp(square, INT64_MAX),
                        .job = j};
}

/* Offers job j to every state, with more room each time until the new ones fit. */
static bool offer_job(struct program *g, int32_t j)
{
  int64_t m = g->in->machines;
  for (;;) {
    int64_t words = (int64_t)(g->states.bytes / sizeof(uint64_t)), most = words / (m + 1);
    int64_t slots = 2 * (g->size < most ? g->size : most);
    if (!buffer_reserve(&g->trail, g->moves + most, sizeof(struct move), g->budget) ||
        !buffer_renew(&g->slots, slots, sizeof(int64_t), g->budget))
      return false;
    REQUIRE(slots > 0 && words <= MACHINES_MAX_WORDS);
    int64_t size =
        machines_offer(g->states.items, g->size, words, m, offer_of(g, j), g->slots.items, slots,
                       g->trail.items, g->moves, g->moves + most, g->budget);
    if (size >= 0) {
      g->moves += (size - g->size) / (m + 1);
      g->size = size;
      return true;
    }
    if (budget_spent(g->budget, 0) ||
        !buffer_reserve(&g->states, words + 1, sizeof(uint64_t), g->budget))
      return false;
  }
}

/* Whether the leader is known to be the best. */
static bool search(struct program *g, int64_t ceiling, struct leader *leader)
{
  const struct instance *in = g->in;
  int64_t rest = in->total;
  fill_tau(in, g->m_tau);
  for (int32_t j = 0;; rest -= in->length[j++]) {
    wide finished = g->m_tau[j] - (wide)in->machines * in->pmax;
    struct outlook outlook = {clamp(finished + 1, INT64_MAX), (uint64_t)rest, j};
    g->size = machines_sift(g->states.items, g->size, in->machines, outlook, leader, g->budget);
    if (g->size == 0 || leader->gain == (uint64_t)ceiling)
      return true;
    if (g->size < 0 || !offer_job(g, j))
      return false;
  }
}

/* Turns the leader's moves into a schedule. Each job first gets its machine's rank, from 1. The
   lanes' keys fall as their loads rise, so in order of rank they are also a heap. */
static void replay(const struct instance *in, const struct move *trail, struct leader leader,
                   struct entry *lanes, int32_t *machine)
{
  memset(machine, 0, (size_t)leader.next_job * sizeof *machine);
  for (uint64_t place = leader.place; place > 0; place = trail[place].parent)
    machine[trail[place].job] = trail[place].rank + 1;
  for (uint32_t i = 0; i < in->machines; i++)
    lanes[i] = (struct entry){UINT64_MAX, i + 1};
  for (int64_t j = 0; j < leader.next_job; j++) {
    if (!machine[j])
      continue;
    int64_t rank = machine[j] - 1;
    struct entry lane = {lanes[rank].key - (uint64_t)in->length[j], lanes[rank].id};
    for (; rank + 1 < in->machines && lanes[rank + 1].key > lane.key; rank++)
      lanes[rank] = lanes[rank + 1];
    lanes[rank] = lane;
    machine[j] = (int32_t)lane.id;
  }
  for (int64_t j = leader.next_job; j < in->count; j++) {
    machine[j] = (int32_t)lanes[0].id;
    heap_replace(lanes, in->machines, lanes[0].key - (uint64_t)in->length[j], lanes[0].id);
  }
}

/* A schedule that the answer already holds serves as the one to beat. */
static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  REQUIRE(instance_is_reduced(in));
  struct program g = {.in = in, .budget = budget, .size = in->machines + 1, .moves = 1};
  struct entry *lanes = budget_alloc(budget, in->machines, sizeof *lanes);
  g.m_tau = budget_alloc(budget, in->count + 1, sizeof *g.m_tau);
  if (lanes && g.m_tau && buffer_renew(&g.states, 16 * g.size, sizeof(uint64_t), budget) &&
      buffer_renew(&g.trail, 64, sizeof(struct move), budget)) {
    uint64_t known = (uint64_t)answer_gain(answer, in);
    struct leader leader = {.gain = known};
    bool best = search(&g, answer->ceiling, &leader);
    if (leader.gain > known)
      replay(in, g.trail.items, leader, lanes, answer->machine);
    if (best)
      answer_settle(answer, (int64_t)leader.gain);
  }
  buffer_free(&g.states, budget);
  buffer_free(&g.slots, budget);
  buffer_free(&g.trail, budget);
  budget_free(budget, g.m_tau);
  budget_free(budget, lanes);
}

/* The states are sorted vectors inside the window, and at most the ways to place the jobs. */
static double effort(const struct instance *in)
{
  double m = (double)in->machines, n = (double)in->count, pmax = (double)in->pmax;
  double width = fmin((double)in->due[in->count - 1], 2 * pmax * pmax + pmax), states = 1;
  for (int64_t i = 1; i <= in->machines && states < 1e30; i++)
    states *= (width + (double)i) / (double)i;
  return (16 + 4 * m) * (m + 1) * fmin(n * states, pow(m + 1, n));
}

const struct solver machines_solver = {.name = "machines",
                                       .cost = "n pmax^O(m)",
                                       .proved = "no run-time error, and termination",
                                       .takes = TAKES_TIME | TAKES_MACHINES,
                                       .solve = solve,
                                       .effort = effort};
