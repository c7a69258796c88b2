/* The most on-time volume on m machines, in n pmax^O(m) time. Klein, Polak and Rohwedder, "On
   minimizing tardy processing time, max-min skewed convolution, and triangular structured ILPs",
   section 4. machines_driver.c works out the window.

   A hash table, built anew for each job, finds the states that are already there. A slot holds the
   offset at which a state ends, or 0. */
#include "solve/machines/machines.h"

enum { SLOTS_PER_POLL = 1 << 16 };

/*@ predicate points_within(int64_t *slot, integer slots, integer m, integer size) =
      \forall integer s; 0 <= s < slots ==> slot[s] == 0 || m < slot[s] <= size;
*/

/* Takes the loads as digits in the given base: 1 gives their sum. */
/*@ requires 0 <= m && \valid_read(loads + (0 .. m - 1));
    terminates \true;
    assigns \nothing;
*/
static inline uint64_t fold(const uint64_t *loads, int64_t m, uint64_t base)
{
  uint64_t sum = 0;
  /*@ loop invariant 0 <= i <= m;
      loop assigns i, sum;
      loop variant m - i;
  */
  for (int64_t i = 0; i < m; i++)
    sum = (sum + loads[i]) * base;
  return sum;
}

/*@ requires 0 <= m && \valid_read(a + (0 .. m - 1)) && \valid_read(b + (0 .. m - 1));
    terminates \true;
    assigns \nothing;
*/
static inline bool same_loads(const uint64_t *a, const uint64_t *b, int64_t m)
{
  int64_t i = 0;
  /*@ loop invariant 0 <= i <= m;
      loop assigns i;
      loop variant m - i;
  */
  while (i < m && a[i] == b[i])
    i++;
  return i == m;
}

/*@ requires 0 <= m <= MAX_JOBS && \valid(to + (0 .. m)) && \valid_read(from + (0 .. m));
    terminates \true;
    assigns to[0 .. m];
*/
static inline void copy_state(uint64_t *to, const uint64_t *from, int64_t m)
{
  /*@ loop invariant 0 <= i <= m + 1;
      loop assigns i, to[0 .. m];
      loop variant m - i;
  */
  for (int64_t i = 0; i <= m; i++)
    to[i] = from[i];
}

/* Adds to the load of one rank, and moves it up to its place. */
/*@ requires 0 <= rank < m && \valid(loads + (0 .. m - 1));
    terminates \true;
    assigns loads[0 .. m - 1];
*/
static inline void raise_load(uint64_t *loads, int64_t m, int64_t rank, uint64_t length)
{
  uint64_t load = loads[rank] + length;
  /*@ loop invariant 0 <= rank < m;
      loop assigns rank, loads[0 .. m - 1];
      loop variant m - rank;
  */
  for (; rank + 1 < m && loads[rank + 1] < load; rank++)
    loads[rank] = loads[rank + 1];
  loads[rank] = load;
}

/*@ requires 0 < slots;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result < slots;
*/
static inline int64_t home(uint64_t hash, int64_t slots)
{
  return (int64_t)(hash / 65536 % (uint64_t)slots);
}

/* Enters the state that ends at `end`, unless an earlier one has the same loads. */
/*@ requires 1 <= m < end <= MACHINES_MAX_WORDS && \valid_read(states + (0 .. end - 1));
    requires 0 < slots && \valid(slot + (0 .. slots - 1));
    requires points_within(slot, slots, m, end - m - 1);
    terminates \true;
    assigns slot[0 .. slots - 1];
    ensures points_within(slot, slots, m, \result ? end : end - m - 1);
*/
static inline bool enter(const uint64_t *states, int64_t end, int64_t m, int64_t *slot,
                         int64_t slots)
{
  const uint64_t *loads = states + (end - m - 1);
  int64_t s = home(fold(loads, m, 0x9e3779b97f4a7c15), slots);
  /*@ loop invariant 0 <= s < slots && 0 <= probes <= slots;
      loop assigns s, probes;
      loop variant slots - probes;
  */
  for (int64_t probes = 0; slot[s] != 0 && probes < slots; probes++) {
    if (same_loads(states + (slot[s] - m - 1), loads, m))
      return false;
    s = s + 1 < slots ? s + 1 : 0;
  }
  slot[s] = end;
  return true;
}

/* Makes the table hold just the states in the first `size` words. */
/*@ requires 1 <= m <= MAX_JOBS && 0 <= size <= MACHINES_MAX_WORDS;
    requires \valid_read(states + (0 .. size - 1));
    requires 0 < slots && \valid(slot + (0 .. slots - 1));
    terminates \true;
    assigns slot[0 .. slots - 1];
    ensures \result ==> points_within(slot, slots, m, size);
*/
static bool index_states(const uint64_t *states, int64_t size, int64_t m, int64_t *slot,
                         int64_t slots, struct budget *budget)
{
  /*@ loop invariant 0 <= s <= slots && points_within(slot, s, m, 0);
      loop assigns s, slot[0 .. slots - 1];
      loop variant slots - s;
  */
  for (int64_t s = 0; s < slots; s++) {
    if (s % SLOTS_PER_POLL == SLOTS_PER_POLL - 1 && budget_spent(budget, SLOTS_PER_POLL))
      return false;
    slot[s] = 0;
  }
  /*@ loop invariant 0 <= at <= size && points_within(slot, slots, m, at);
      loop assigns at, slot[0 .. slots - 1];
      loop variant size - at;
  */
  for (int64_t at = 0; at < size - m; at += m + 1) {
    if (budget_spent(budget, 16 + 4 * m))
      return false;
    enter(states, at + m + 1, m, slot, slots);
  }
  return true;
}

int64_t machines_sift(uint64_t *states, int64_t size, int64_t m, struct outlook outlook,
                      struct leader *leader, struct budget *budget)
{
  int64_t kept = 0;
  /*@ loop invariant 0 <= kept <= at <= size;
      loop assigns at, kept, states[0 .. size - 1], *leader;
      loop variant size - at;
  */
  for (int64_t at = 0; at < size - m; at += m + 1) {
    if (budget_spent(budget, 2 + m))
      return -1;
    uint64_t volume = fold(states + at, m, 1);
    if (volume + outlook.rest <= leader->gain)
      continue;
    if (volume < outlook.finished_below) {
      leader->gain = volume + outlook.rest;
      leader->place = states[at + m];
      leader->next_job = outlook.job;
    } else {
      copy_state(states + kept, states + at, m);
      kept += m + 1;
    }
  }
  return kept;
}

/* Writes the state that follows if the machine of this rank takes the job, and tells whether it is
   worth entering. Of machines with equal loads only the first is tried. */
/*@ requires 0 <= rank < m <= MAX_JOBS && \valid(to + (0 .. m)) && \valid_read(from + (0 .. m));
    terminates \true;
    assigns to[0 .. m];
*/
static inline bool follow(uint64_t *to, const uint64_t *from, int64_t m, int64_t rank,
                          struct offer offer)
{
  if (from[rank] + offer.length > offer.highest || (rank > 0 && from[rank] == from[rank - 1]))
    return false;
  copy_state(to, from, m);
  raise_load(to, m, rank, offer.length);
  return to[m - 1] - to[0] <= offer.imbalance;
}

/*@ requires \valid(move);
    terminates \true;
    assigns *move;
*/
static inline void record(struct move *move, uint64_t parent, int32_t job, int32_t rank)
{
  move->parent = parent;
  move->job = job;
  move->rank = rank;
}

int64_t machines_offer(uint64_t *states, int64_t size, int64_t room, int64_t m, struct offer offer,
                       int64_t *slot, int64_t slots, struct move *trail, int64_t moves,
                       int64_t trail_room, struct budget *budget)
{
  if (!index_states(states, size, m, slot, slots, budget))
    return -1;
  int64_t end = size, place = moves;
  /*@ loop invariant 0 <= at <= size <= end <= room && moves <= place <= trail_room;
      loop invariant points_within(slot, slots, m, end);
      loop assigns at, end, place, states[size .. room - 1], slot[0 .. slots - 1],
        trail[moves .. trail_room - 1];
      loop variant size - at;
  */
  for (int64_t at = 0; at < size - m; at += m + 1)
    /*@ loop invariant 0 <= rank <= m && size <= end <= room && moves <= place <= trail_room;
        loop invariant points_within(slot, slots, m, end);
        loop assigns rank, end, place, states[size .. room - 1], slot[0 .. slots - 1],
          trail[moves .. trail_room - 1];
        loop variant m - rank;
    */
    for (int32_t rank = 0; rank < m; rank++) {
      if (end + m >= room || place == trail_room || budget_spent(budget, 16 + 4 * m))
        return -1;
      if (!follow(states + end, states + at, m, rank, offer) ||
          !enter(states, end + m + 1, m, slot, slots))
        continue;
      record(trail + place, states[at + m], offer.job, rank);
      states[end + m] = (uint64_t)place;
      place++;
      end += m + 1;
    }
  return end;
}
