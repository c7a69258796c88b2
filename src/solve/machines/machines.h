/* The dynamic program for m machines, on the states inside a window.

   A state is m + 1 words: the machines' loads in rising order, and its place in the trail. */
#ifndef SOLVE_MACHINES_MACHINES_H
#define SOLVE_MACHINES_MACHINES_H
#include "spec/poll.h"
#include "spec/selection.h"

#define MACHINES_MAX_WORDS 0x1000000000000

/* How a state arose: `job` went to the machine of that rank by load, in the state `parent`. */
struct move {
  uint64_t parent;
  int32_t job, rank;
};

/* The best state seen: it gains `gain` if the jobs from `next_job` on are all on time. */
struct leader {
  uint64_t gain, place;
  int32_t next_job;
};

/* What is known before job `job`. A state is finished if its loads sum to less than
   `finished_below`; the jobs that are left have volume `rest`. */
struct outlook {
  uint64_t finished_below, rest;
  int32_t job;
};

/* A job's length, and the limits on the loads after it. */
struct offer {
  uint64_t length, highest, imbalance;
  int32_t job;
};

/* Lets finished states contend for the lead, and keeps only the others that could still take it.
   Returns the words that are left, or -1 if the budget ran out. */
/*@ requires 1 <= m <= MAX_JOBS && 0 <= size <= MACHINES_MAX_WORDS;
    requires \valid(states + (0 .. size - 1)) && \valid(leader);
    terminates \true;
    assigns states[0 .. size - 1], *leader;
    ensures -1 <= \result <= size;
*/
int64_t machines_sift(uint64_t *states, int64_t size, int64_t m, struct outlook outlook,
                      struct leader *leader, struct budget *budget);

/* Appends the new states that a job leads to, and a move for each to the trail from place `moves`
   on. Returns the words now in use, or -1 if they or the moves do not fit, or the budget ran out. */
/*@ requires 1 <= m <= MAX_JOBS && 0 <= size <= room <= MACHINES_MAX_WORDS;
    requires 0 < slots <= MACHINES_MAX_WORDS && 0 <= moves <= trail_room;
    requires \valid(states + (0 .. room - 1)) && \valid(slot + (0 .. slots - 1));
    requires \valid(trail + (0 .. trail_room - 1));
    requires \separated(states + (0 .. room - 1), slot + (0 .. slots - 1),
                        trail + (0 .. trail_room - 1));
    terminates \true;
    assigns states[size .. room - 1], slot[0 .. slots - 1], trail[moves .. trail_room - 1];
    ensures \result == -1 || size <= \result <= room;
*/
int64_t machines_offer(uint64_t *states, int64_t size, int64_t room, int64_t m, struct offer offer,
                       int64_t *slot, int64_t slots, struct move *trail, int64_t moves,
                       int64_t trail_room, struct budget *budget);

#endif
