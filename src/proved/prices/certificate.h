/* The two methods that the gate can run on prices for several machines. The evidence
   starts with the header below, which gives the places of:

   - the prices: their numbers, at the places below, the n + 1 sums, and the table;
   - optionally, in the same form, prices that count the jobs which can be on time;
   - the states of proved/prices/states.h. The first has every job undecided and all the time. */
#ifndef PROVED_PRICES_CERTIFICATE_H
#define PROVED_PRICES_CERTIFICATE_H
#include "proved/prices/states.h"

struct price_evidence {
  const int64_t *numbers;
  int64_t size;
};

/* The header: where each part starts, and how many states there are. PRICES_FOR_COUNT is 0 if no
   prices count the jobs. */
enum { PRICES_FOR_GAIN, PRICES_FOR_COUNT, PRICES_STATES, PRICES_STATE_COUNT, PRICES_HEADER };

/* The places of the numbers of a struct job_prices. */
enum {
  PRICE_SCALE,
  PRICE_FEE,
  PRICE_RATE,
  PRICE_FIRST,
  PRICE_END,
  PRICE_ORIGIN,
  PRICE_UNIT,
  PRICE_WIDTH,
  PRICE_NUMBERS
};

/*@ predicate stored_prices(struct jobs in, int64_t *at, struct job_prices e) =
      e.scale == at[PRICE_SCALE] && e.fee == at[PRICE_FEE] && e.rate == at[PRICE_RATE] &&
      e.first == at[PRICE_FIRST] && e.end == at[PRICE_END] && e.origin == at[PRICE_ORIGIN] &&
      e.unit == at[PRICE_UNIT] && e.width == at[PRICE_WIDTH] &&
      e.sums == at + PRICE_NUMBERS && e.table == at + (PRICE_NUMBERS + in.count + 1);

    // Prices are stored from the offset `at` on, and their table is right.
    predicate right_prices(struct jobs in, struct price_evidence v, integer at) =
      0 <= at <= v.size - PRICE_NUMBERS - in.count - 1 &&
      \forall struct job_prices e; stored_prices(in, v.numbers + at, e) ==> prices_in_range(in, e) && right_table(in, e) &&
        at + PRICE_NUMBERS + in.count + 1 + product(e.end - e.first + 1, e.width) <= v.size;

    predicate stored_states(struct price_evidence v, struct state_list list) =
      list.rows == v.numbers + v.numbers[PRICES_STATES] && list.count == v.numbers[PRICES_STATE_COUNT];

    predicate is_start(struct jobs in, int64_t *row, integer most, struct machines_state s) =
      s.job == in.count && s.most == most && s.free.times == row + STATE_TIMES &&
      s.free.limit == in.due[in.count - 1] && s.free.from == s.free.to == -1 && s.free.start == 0;

    // The first state excludes no selection: the prices for the count show that, if it limits their number.
    predicate right_start(struct jobs in, struct price_evidence v, int64_t *row) =
      row[STATE_JOB] == in.count && 0 <= row[STATE_MOST] <= in.count &&
      (\forall integer k; 0 <= k < in.machines ==> in.due[in.count - 1] <= time_in(row, k)) &&
      (row[STATE_MOST] < in.count ==> right_prices(in, v, v.numbers[PRICES_FOR_COUNT]) &&
        \forall struct job_prices e, struct machines_state s; stored_prices(in, v.numbers + v.numbers[PRICES_FOR_COUNT], e) ==>
          is_start(in, row, in.count, s) ==>
          e.scale == 0 && e.fee <= -1 && state_worth(in, e, s) < MAX_TOTAL && quotient(state_worth(in, e, s), -e.fee) <= row[STATE_MOST]);

    predicate right_evidence(struct jobs in, struct price_evidence v) =
      PRICES_HEADER <= v.size < MAX_TOTAL && 0 <= v.numbers[PRICES_STATES] && 1 <= v.numbers[PRICES_STATE_COUNT] &&
      v.numbers[PRICES_STATES] + product(v.numbers[PRICES_STATE_COUNT], STATE_SIZE(in.machines)) <= v.size &&
      right_start(in, v, v.numbers + v.numbers[PRICES_STATES]) && right_prices(in, v, v.numbers[PRICES_FOR_GAIN]) &&
      1 <= v.numbers[v.numbers[PRICES_FOR_GAIN] + PRICE_SCALE] && 0 <= v.numbers[v.numbers[PRICES_FOR_GAIN] + PRICE_FEE];

    predicate right_search(struct jobs in, integer known, struct price_evidence v) =
      right_evidence(in, v) && v.numbers[v.numbers[PRICES_STATES] + STATE_GAIN] <= known &&
      \forall struct job_prices e, struct state_list list; stored_prices(in, v.numbers + v.numbers[PRICES_FOR_GAIN], e) ==>
        stored_states(v, list) ==> right_states(in, e, list);
*/

/* The price bound, with the counting bound if the fee is positive; or -1. */
/*@ requires valid: solvable(in) && \valid_read(v.numbers + (0 .. v.size - 1));
    terminates \true;
    assigns \nothing;
    ensures bound: 0 <= \result ==> ceiling(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures answers: right_evidence(in, v) ==> \let row = v.numbers + v.numbers[PRICES_STATES];
      \exists struct job_prices e, struct machines_state s;
        stored_prices(in, v.numbers + v.numbers[PRICES_FOR_GAIN], e) && is_start(in, row, row[STATE_MOST], s) &&
        (scaled_bound(in, e, s) < MAX_TOTAL ==> 0 <= \result == quotient(scaled_bound(in, e, s), e.scale));
*/
int64_t job_price_bound(struct jobs in, struct price_evidence v);

/* `known`, if the states show that no selection gains more; or -1. */
/*@ requires valid: solvable(in) && \valid_read(v.numbers + (0 .. v.size - 1));
    terminates \true;
    assigns \nothing;
    ensures result: \result == -1 || \result == known;
    ensures bound: 0 <= \result ==> ceiling(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures answers: !budget_runs_out && right_search(in, known, v) ==> \result == known;
*/
int64_t job_price_search(struct jobs in, int64_t known, struct price_evidence v,
                         struct budget *budget);

#endif
