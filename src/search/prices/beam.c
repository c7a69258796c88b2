#include "search/prices/beam.h"

#include "base/random.h"
#include "base/tuning.h"
#include "proved/prices/states.h"

#include <string.h>

/* How a state was reached: `from` is the place of the machine that took the job, or -1. */
struct move {
  int32_t parent, from;
};

struct beam_candidate {
  int64_t scaled_bound; /* the gain bound, times the scale */
  int64_t gain;
  int64_t rank;   /* scaled_bound, or less if the undecided jobs weigh less */
  double used;    /* the sum of the times and of the lengths on time */
  double squares; /* the sum of the squares of the times */
  uint64_t hash;  /* of the times and the count, whatever the machines' order */
  struct move move;
};

/* The fields of a state. */
enum { GAIN, MOST, TIMES };

struct beam {
  struct beam_call call;
  struct jobs jobs;
  struct budget *budget;
  int64_t job;       /* the job to decide */
  int64_t limit;     /* the due date before the job */
  int64_t undecided; /* the weight of the jobs before `job` */
  int64_t size;      /* the number of states */
  int64_t count;     /* the number of candidates */
  int64_t visited;   /* the number of states so far, for all the jobs */
  int64_t slot_mask;
  int64_t dropped; /* the greatest scaled bound of a state that was not kept */
  struct buffer states, next, candidates, slots, moves;
  int64_t *first_move; /* for each job */
};

static int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

static uint64_t hash_of(int64_t time)
{
  uint64_t state = (uint64_t)time;
  return random_next(&state);
}

/* The place that the machine at `from` has once it is free only until `start`. */
static int64_t new_place(const int64_t *times, int64_t machines, int64_t from, int64_t start)
{
  while (from + 1 < machines && times[from + 1] > start)
    from++;
  return from;
}

/* Returns the candidate's number from 1, or 0 if it cannot beat what is known. Of two candidates
   with the same hash, the one that has gained more stays. If they were different states, the
   gate's check would fail. */
static int64_t offer(struct beam *b, struct beam_candidate candidate)
{
  if (candidate.scaled_bound < (b->call.known + 1) * b->call.table->scale)
    return 0;
  candidate.rank =
      least(candidate.scaled_bound, (candidate.gain + b->undecided) * b->call.table->scale);
  struct beam_candidate *candidates = b->candidates.items;
  int32_t *slots = b->slots.items;
  uint64_t slot = candidate.hash & (uint64_t)b->slot_mask;
  while (slots[slot] && candidates[slots[slot] - 1].hash != candidate.hash)
    slot = (slot + 1) & (uint64_t)b->slot_mask;
  if (!slots[slot])
    slots[slot] = (int32_t)++b->count;
  else if (candidates[slots[slot] - 1].gain >= candidate.gain)
    return slots[slot];
  candidates[slots[slot] - 1] = candidate;
  return slots[slot];
}

static void add_machine(const struct beam *b, struct beam_candidate *c, int64_t time, int64_t sign)
{
  time = least(time, b->limit);
  c->scaled_bound += sign * table_worth(b->call.table, b->job, time);
  c->used += (double)(sign * time);
  c->squares += (double)(sign * time) * (double)time;
  c->hash += (uint64_t)sign * hash_of(time);
}

/* The count is a part of the state only where there is a fee. */
static uint64_t hash_of_count(const struct beam *b, int64_t most)
{
  return b->call.table->fee > 0 ? hash_of(-1 - most) : 0;
}

static int64_t link_to(const struct beam *b, int64_t candidate, int64_t place)
{
  return candidate ? (b->visited + candidate - 1) * LINK_FACTOR + place : 0;
}

/* `links` is null unless the states are written down. */
static void expand(struct beam *b, int32_t parent, const int64_t *state, int64_t *links)
{
  const struct job_prices *e = b->call.table;
  int64_t m = b->jobs.machines;
  int64_t length = b->jobs.length[b->job];
  int64_t weight = b->jobs.weight[b->job];
  const int64_t *times = state + TIMES;
  struct beam_candidate tardy = {.scaled_bound = e->scale * state[GAIN] + e->sums[b->job] +
                                                 e->fee * state[MOST],
                                 .gain = state[GAIN],
                                 .used = b->jobs.weight == b->jobs.length ? (double)state[GAIN] : 0,
                                 .hash = hash_of_count(b, state[MOST]),
                                 .move = {.parent = parent, .from = -1}};
  for (int64_t k = 0; k < m; k++)
    add_machine(b, &tardy, times[k], 1);
  int64_t number = offer(b, tardy);
  if (links)
    links[m] = link_to(b, number, 0);
  if (weight == 0) {
    /* Taking the job gains nothing, so the state without it is at least as good. */
    for (int64_t k = 0; links && k < m; k++)
      links[k] = links[m];
    return;
  }
  struct beam_candidate taken = tardy;
  taken.scaled_bound += e->scale * weight - e->fee;
  taken.gain += weight;
  taken.used += b->jobs.weight == b->jobs.length ? (double)length : 0;
  taken.hash += hash_of_count(b, state[MOST] - 1) - hash_of_count(b, state[MOST]);
  for (int32_t k = 0; k < m && times[k] >= length && state[MOST] > 0; k++) {
    if (k == 0 || times[k] != times[k - 1]) {
      struct beam_candidate c = taken;
      c.move.from = k;
      add_machine(b, &c, times[k], -1);
      add_machine(b, &c, times[k] - length, 1);
      number = offer(b, c);
    }
    if (links)
      links[k] = link_to(b, number, new_place(times, m, k, times[k] - length));
  }
}

int64_t *write_state(struct state_evidence state, struct jobs jobs, int64_t *row)
{
  row[STATE_JOB] = state.undecided;
  row[STATE_MOST] = state.most_on_time;
  row[STATE_GAIN] = state.gain_bound;
  for (int64_t i = 0; i < jobs.machines; i++)
    row[STATE_TIMES + i] = state.times ? state.times[i] : jobs.due[jobs.count - 1];
  return row + STATE_TIMES + jobs.machines;
}

/* Writes a state down for the gate. Returns where the state's links go. */
static int64_t *write_row(const struct beam *b, int64_t number, const int64_t *state)
{
  int64_t m = b->jobs.machines;
  struct state_evidence evidence = {.undecided = b->job + 1,
                                    .most_on_time = state[MOST],
                                    .gain_bound = b->call.known - state[GAIN],
                                    .times = state + TIMES};
  return write_state(evidence, b->jobs, b->call.rows + number * STATE_SIZE(m));
}

static bool expand_all(struct beam *b)
{
  int64_t m = b->jobs.machines;
  int64_t most = b->size * (m + 1);
  int64_t slots = BEAM_LEAST_SLOTS;
  while (slots < most + most / BEAM_SPARE_SLOTS_DIVISOR)
    slots *= 2;
  if (most > INT32_MAX)
    b->budget->stop = ONTIME_MEMORY_LIMIT;
  if (most > INT32_MAX ||
      !buffer_renew(&b->candidates, most, sizeof(struct beam_candidate), b->budget) ||
      !buffer_renew(&b->slots, slots, sizeof(int32_t), b->budget))
    return false;
  memset(b->slots.items, 0, (size_t)slots * sizeof(int32_t));
  b->slot_mask = slots - 1;
  b->count = 0;
  for (int32_t k = 0; k < b->size; k++) {
    if (budget_spent(b->budget, beam_state_work(m)))
      return false;
    const int64_t *state = (int64_t *)b->states.items + k * (TIMES + m);
    expand(b, k, state, b->call.rows ? write_row(b, b->visited - b->size + k, state) : NULL);
  }
  return true;
}

/* Among equal bounds the state with less idle time comes first, and then chance decides. */
static bool is_better(const struct beam_candidate *a, const struct beam_candidate *b)
{
  if (a->rank != b->rank)
    return a->rank > b->rank;
  if (a->used != b->used)
    return a->used > b->used;
  return a->squares != b->squares ? a->squares < b->squares : a->hash > b->hash;
}

/* Moves the best `keep` to the front: Hoare's selection. */
static void select_best(struct beam_candidate *c, int64_t count, int64_t keep)
{
  for (int64_t low = 0, high = count - 1; low < high;) {
    struct beam_candidate middle = c[low + (int64_t)(c[low].hash % (uint64_t)(high - low + 1))];
    int64_t i = low;
    int64_t j = high;
    while (i <= j) {
      while (is_better(&c[i], &middle))
        i++;
      while (is_better(&middle, &c[j]))
        j--;
      if (i <= j) {
        struct beam_candidate swapped = c[i];
        c[i++] = c[j];
        c[j--] = swapped;
      }
    }
    low = j < keep ? i : low;
    high = keep < i ? j : high;
  }
}

/* Gives a job to the machine at `from`, and returns that machine's new place. */
static int64_t give_job(int64_t *times, int64_t machines, int64_t from, int64_t length)
{
  int64_t start = times[from] - length;
  int64_t to = new_place(times, machines, from, start);
  for (int64_t k = from; k < to; k++)
    times[k] = times[k + 1];
  times[to] = start;
  return to;
}

static bool keep_best(struct beam *b)
{
  struct beam_candidate *candidates = b->candidates.items;
  int64_t m = b->jobs.machines;
  int64_t size = least(b->count, b->call.width);
  if (size < b->count)
    select_best(candidates, b->count, size);
  for (int64_t k = size; k < b->count; k++)
    b->dropped = candidates[k].scaled_bound > b->dropped ? candidates[k].scaled_bound : b->dropped;
  if (!buffer_renew(&b->next, size * (TIMES + m), sizeof(int64_t), b->budget) ||
      !buffer_reserve(&b->moves, b->visited + size, sizeof(struct move), b->budget))
    return false;
  b->first_move[b->job] = b->visited;
  for (int64_t k = 0; k < size; k++) {
    struct move move = candidates[k].move;
    ((struct move *)b->moves.items)[b->visited++] = move;
    const int64_t *parent = (int64_t *)b->states.items + move.parent * (TIMES + m);
    int64_t *state = (int64_t *)b->next.items + k * (TIMES + m);
    memcpy(state, parent, (size_t)(TIMES + m) * sizeof *state);
    state[GAIN] = candidates[k].gain;
    state[MOST] -= move.from >= 0 && b->call.table->fee > 0;
    if (move.from >= 0)
      give_job(state + TIMES, m, move.from, b->jobs.length[b->job]);
    for (int64_t i = 0; i < m && state[TIMES + i] > b->limit; i++)
      state[TIMES + i] = b->limit;
  }
  struct buffer old = b->states;
  b->states = b->next;
  b->next = old;
  b->size = size;
  return true;
}

/* Follows the moves to a last state, and plays them again with numbered machines. */
static void recover(struct beam *b, int64_t last)
{
  int64_t m = b->jobs.machines;
  int64_t *times = b->states.items;
  int64_t *number = b->next.items;
  int32_t *machine = b->call.machine;
  for (int64_t j = 0; j < b->jobs.count; j++) {
    struct move move = ((struct move *)b->moves.items)[b->first_move[j] + last];
    machine[j] = move.from + 1;
    last = move.parent;
  }
  for (int64_t i = 0; i < m; i++) {
    times[i] = INT64_MAX;
    number[i] = i + 1;
  }
  for (int64_t j = b->jobs.count - 1; j >= 0; j--) {
    for (int64_t i = 0; i < m && times[i] > b->jobs.due[j]; i++)
      times[i] = b->jobs.due[j];
    if (!machine[j])
      continue;
    int64_t from = machine[j] - 1;
    int64_t to = give_job(times, m, from, b->jobs.length[j]);
    machine[j] = (int32_t)number[from];
    memmove(number + from, number + from + 1, (size_t)(to - from) * sizeof *number);
    number[to] = machine[j];
  }
}

/* Returns the greatest gain, or `known`. A last state need not beat `known`: where there is a
   fee, the bound of a state with no job left can still exceed its gain. */
static int64_t finish(struct beam *b)
{
  int64_t gain = b->call.known;
  int64_t best = -1;
  for (int64_t k = 0; k < b->size; k++) {
    const int64_t *state = (int64_t *)b->states.items + k * (TIMES + b->jobs.machines);
    if (b->call.rows)
      write_row(b, b->visited - b->size + k, state);
    if (state[GAIN] > gain) {
      gain = state[GAIN];
      best = k;
    }
  }
  if (best >= 0 && b->call.machine)
    recover(b, best);
  return gain;
}

static bool start(struct beam *b)
{
  b->first_move = budget_alloc(b->budget, b->jobs.count, sizeof *b->first_move);
  if (!b->first_move ||
      !buffer_renew(&b->states, TIMES + b->jobs.machines, sizeof(int64_t), b->budget))
    return false;
  int64_t *state = b->states.items;
  state[GAIN] = 0;
  state[MOST] = b->call.pricing->most;
  for (int64_t i = 0; i < b->jobs.machines; i++)
    state[TIMES + i] = b->jobs.due[b->jobs.count - 1];
  b->size = 1;
  b->visited = 1;
  for (int64_t j = 0; j < b->jobs.count; j++)
    b->undecided += b->jobs.weight[j];
  return true;
}

struct beam_result beam_search(struct beam_call call, struct budget *budget)
{
  struct beam b = {.call = call, .jobs = call.pricing->jobs, .budget = budget};
  bool running = start(&b);
  for (b.job = b.jobs.count - 1; running && b.job >= 0 && b.size > 0; b.job--) {
    b.limit = b.job > 0 ? b.jobs.due[b.job - 1] : 0;
    b.undecided -= b.jobs.weight[b.job];
    running = expand_all(&b) && keep_best(&b) && (!call.rows || b.visited <= call.room);
  }
  int64_t gain = running ? finish(&b) : call.known;
  buffer_free(&b.states, budget);
  buffer_free(&b.next, budget);
  buffer_free(&b.candidates, budget);
  buffer_free(&b.slots, budget);
  buffer_free(&b.moves, budget);
  budget_free(budget, b.first_move);
  int64_t dropped = running ? b.dropped / call.table->scale : INT64_MAX;
  return (struct beam_result){
      .gain = gain, .states = b.visited, .gain_bound = dropped > gain ? dropped : gain};
}
