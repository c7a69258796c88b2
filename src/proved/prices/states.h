/* Checks a list of states that a search has visited. Each state claims that its undecided jobs gain
   at most some amount. That is so if, for each way to decide one more job, the prices bound what is
   left, or a later state in the list has at least as much time and claims no more. */
#ifndef PROVED_PRICES_STATES_H
#define PROVED_PRICES_STATES_H
#include "proved/prices/duality.h"
#include "spec/poll.h"

/* A state's row has these fields, then the free time of each machine, and then a link for each
   machine and one for a tardy job. A link is LINK_FACTOR * the later state's number + the place
   that the machine has there, or 0 for the prices. */
enum { STATE_JOB, STATE_MOST, STATE_GAIN, STATE_TIMES };
#define STATE_SIZE(machines) (STATE_TIMES + 1 + 2 * (machines))
#define LINK_FACTOR 0x8000000

struct state_list {
  const int64_t *rows;
  int64_t count;
};

/*@ logic int64_t *state_row(struct jobs in, struct state_list list, integer r) = nth_row(list.rows, r, STATE_SIZE(in.machines));

    logic integer time_in(int64_t *row, integer k) = row[STATE_TIMES + k];

    predicate readable_states(struct jobs in, struct state_list list) =
      1 <= list.count && product(list.count, STATE_SIZE(in.machines)) < MAX_TOTAL &&
      \valid_read(list.rows + (0 .. product(list.count, STATE_SIZE(in.machines)) - 1));

    predicate starts_from(struct jobs in, \list<integer> x, int64_t *row) =
      feasible(in.length, in.due, x, in.count, in.machines) && chosen(x, row[STATE_JOB]) <= row[STATE_MOST] &&
      \forall integer i; 1 <= i <= in.machines ==> load(in.length, x, row[STATE_JOB], i) <= time_in(row, i - 1);

    predicate claim_holds(struct jobs in, int64_t *row) =
      \forall \list<integer> x; starts_from(in, x, row) ==> gain(in.weight, x, row[STATE_JOB]) <= row[STATE_GAIN];

    // What is checked.
    predicate dominates(struct jobs in, int64_t *row, struct machines_state s, integer v) =
      row[STATE_JOB] == s.job && s.most <= row[STATE_MOST] && row[STATE_GAIN] <= v &&
      \forall integer k; 0 <= k < in.machines ==> free_time(s.free, k) <= time_in(row, k);

    predicate right_link(struct jobs in, struct job_prices e, struct state_list list, integer r, integer next,
                         struct machines_state s, integer v) =
      (next == 0 && scaled_bound(in, e, s) < MAX_TOTAL && quotient(scaled_bound(in, e, s), e.scale) <= v) ||
      (r < next < list.count && dominates(in, state_row(in, list, next), s, v));

    // s follows from the row if its next job goes to the machine at `from`, or is tardy if that is -1.
    predicate follows(struct jobs in, int64_t *row, integer from, integer to, struct machines_state s) =
      \let j = row[STATE_JOB] - 1;
      s.job == j && s.free.times == row + STATE_TIMES && s.free.limit == due_before(in.due, j) &&
      s.free.from == from && s.free.to == to && s.most == row[STATE_MOST] - (from < 0 ? 0 : 1) &&
      s.free.start == (from < 0 ? 0 : \min(time_in(row, from), in.due[j]) - in.length[j]);

    predicate right_branch(struct jobs in, struct job_prices e, struct state_list list, integer r, int64_t *row, integer k) =
      \let j = row[STATE_JOB] - 1; \let link = row[STATE_TIMES + in.machines + k];
      row[STATE_MOST] == 0 || time_in(row, k) < in.length[j] ||
      (0 <= link && \let to = \max(k, link % LINK_FACTOR); to < in.machines && \forall struct machines_state s; follows(in, row, k, to, s) ==>
        right_link(in, e, list, r, link / LINK_FACTOR, s, row[STATE_GAIN] - in.weight[j]));

    predicate right_state(struct jobs in, struct job_prices e, struct state_list list, integer r, int64_t *row) =
      0 <= row[STATE_JOB] <= in.count && 0 <= row[STATE_MOST] && 0 <= row[STATE_GAIN] &&
      (0 < row[STATE_JOB] ==>
        (\forall integer k; 0 <= k < in.machines ==> right_branch(in, e, list, r, row, k)) &&
        \forall struct machines_state s; follows(in, row, -1, -1, s) ==>
          right_link(in, e, list, r, row[STATE_TIMES + 2 * in.machines] / LINK_FACTOR, s, row[STATE_GAIN]));

    predicate right_states(struct jobs in, struct job_prices e, struct state_list list) =
      \forall integer r; 0 <= r < list.count ==> right_state(in, e, list, r, state_row(in, list, r));
*/

/* O(machines^2) time for each state. */
/*@ requires usable_table(in, e) && 1 <= e.scale && 0 <= e.fee && readable_states(in, list);
    terminates \true;
    assigns \nothing;
    ensures sound: \result ==> claim_holds(in, list.rows);
    ensures accepts: !\result ==> budget_runs_out || !right_states(in, e, list);
*/
bool check_states(struct jobs in, struct job_prices e, struct state_list list,
                  struct budget *budget);

#endif
