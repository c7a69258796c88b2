/* What a sound table of prices says of a state: weak duality for several machines. */
#ifndef PROVED_PRICES_DUALITY_H
#define PROVED_PRICES_DUALITY_H
#include "proved/prices/prices.h"
#include "proved/prices/symmetry.h"

/*@ logic integer free_worth(struct job_prices e, integer j, struct free_times f, integer m) =
      m <= 0 ? 0 : free_worth(e, j, f, m - 1) + worth(e, j, free_time(f, m - 1));

    // The prices of the undecided jobs, and the worth of the time that is left.
    logic integer state_worth(struct jobs in, struct job_prices e, struct machines_state s) =
      \min(MAX_TOTAL, e.sums[s.job] + free_worth(e, s.job, s.free, in.machines));

    // The fee is given back for each job that may still be on time: the counting bound.
    logic integer scaled_bound(struct jobs in, struct job_prices e, struct machines_state s) =
      \min(MAX_TOTAL, state_worth(in, e, s) + product(e.fee, s.most));

    predicate valid_state(struct jobs in, struct machines_state s) =
      0 <= s.job <= in.count && 0 <= s.most && \valid_read(s.free.times + (0 .. in.machines - 1)) &&
      s.free.from <= s.free.to < in.machines;

    predicate usable_table(struct jobs in, struct job_prices e) =
      solvable(in) && readable_table(in, e) && sound_table(in, e);
*/

/*@ requires \valid_read(f.times + (0 .. m - 1)) && 0 <= k < m && f.to < m;
    terminates \true;
    assigns \nothing;
    ensures \result == free_time(f, k);
*/
int64_t free_time_of(struct free_times f, int64_t k) /*@ ghost (int64_t m) */;

/* The most that the state's undecided jobs can gain, or MAX_TOTAL if a number is too large. */
/*@ requires usable_table(in, e) && valid_state(in, s) && 1 <= e.scale && 0 <= e.fee;
    terminates \true;
    assigns \nothing;
    ensures range: scaled_bound(in, e, s) < MAX_TOTAL ==> \result < MAX_TOTAL;
    ensures value: 0 <= \result == (scaled_bound(in, e, s) < MAX_TOTAL ? quotient(scaled_bound(in, e, s), e.scale) : MAX_TOTAL);
    ensures bound: \result < MAX_TOTAL ==> gains_at_most(in, s, \result);
*/
int64_t most_gain(struct jobs in, struct job_prices e, struct machines_state s);

/* The most of the state's undecided jobs that can be on time. The prices ignore the weights, and
   have a negative fee, so that every job has the same value. */
/*@ requires usable_table(in, e) && valid_state(in, s) && 0 == e.scale && e.fee <= -1;
    terminates \true;
    assigns \nothing;
    ensures value: 0 <= \result == (state_worth(in, e, s) < MAX_TOTAL ? quotient(state_worth(in, e, s), -e.fee) : MAX_TOTAL);
    ensures bound: \result < MAX_TOTAL ==> \forall \list<integer> x; completes(in, x, s) ==> chosen(x, s.job) <= \result;
*/
int64_t most_on_time(struct jobs in, struct job_prices e, struct machines_state s);

#endif
