/* Proved: whatever the evidence, no selection on m machines gains more than the result. Right
   evidence is accepted. */
#include "proved/prices/certificate.h"

#include "spec/lemmas/loads.h"

/*@ predicate excludes_nothing(struct jobs in, int64_t *row) =
      row[STATE_JOB] == in.count && 0 <= row[STATE_MOST] &&
      \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==>
        chosen(x, in.count) <= row[STATE_MOST] &&
        \forall integer i; 1 <= i <= in.machines ==> load(in.length, x, in.count, i) <= \min(in.due[in.count - 1], time_in(row, i - 1));
*/

/*@ ghost
  /@ requires solvable(in) && \forall integer k; 0 <= k < in.machines ==> in.due[in.count - 1] <= time_in(row, k);
     assigns \nothing;
     ensures count: \forall \list<integer> x; chosen(x, in.count) <= in.count;
     ensures loads: \forall \list<integer> x, integer i; feasible(in.length, in.due, x, in.count, in.machines) ==>
       1 <= i <= in.machines ==> load(in.length, x, in.count, i) <= in.due[in.count - 1] <= time_in(row, i - 1);
  @/
  static void start_theorem(struct jobs in, const int64_t *row)
  {
    loads_are_on_time(in.length, in.due, in.count, in.machines);
    /@ loop invariant 0 <= j <= in.count && \forall \list<integer> x; chosen(x, j) <= j;
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++);
  }

  /@ requires excludes_nothing(in, row) && claim_holds(in, row) && row[STATE_GAIN] <= known;
     assigns \nothing;
     ensures ceiling(in.length, in.due, in.weight, in.count, in.machines, known);
  @/
  static void first_claim_theorem(struct jobs in, const int64_t *row, int64_t known)
  {
    /@ assert all: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==> starts_from(in, x, row); @/
  }
*/

/*@ requires 0 <= in.count <= MAX_JOBS && \valid_read(at + (0 .. PRICE_NUMBERS - 1));
    assigns \nothing;
    ensures stored_prices(in, at, \result);
*/
static struct job_prices prices_at(struct jobs in, const int64_t *at)
{
  return (struct job_prices){.sums = at + PRICE_NUMBERS,
                             .table = at + (PRICE_NUMBERS + in.count + 1),
                             .scale = at[PRICE_SCALE],
                             .fee = at[PRICE_FEE],
                             .rate = at[PRICE_RATE],
                             .first = at[PRICE_FIRST],
                             .end = at[PRICE_END],
                             .origin = at[PRICE_ORIGIN],
                             .unit = at[PRICE_UNIT],
                             .width = at[PRICE_WIDTH]};
}

/*@ requires solvable(in) && room < MAX_TOTAL;
    assigns \nothing;
    ensures \result <==> prices_in_range(in, e) && product(e.end - e.first + 1, e.width) <= room;
*/
static bool check_ranges(struct jobs in, struct job_prices e, int64_t room)
{
  if (e.scale < 0 || e.fee < -MAX_FEE || e.fee > MAX_FEE || e.rate < 0)
    return false;
  if (e.first < 0 || e.end < e.first || e.end > in.count)
    return false;
  if (e.origin < 0 || e.origin > MAX_TOTAL || e.unit < 1 || e.width < 1)
    return false;
  int64_t span = capped_product(e.width, e.unit);
  int64_t due = e.end > 0 ? in.due[e.end - 1] : 0;
  return span < MAX_TOTAL && due < e.origin + span &&
         capped_product(e.end - e.first + 1, e.width) <= room;
}

/*@ requires solvable(in) && \valid_read(v.numbers + (0 .. v.size - 1)) && 0 <= v.size < MAX_TOTAL;
    assigns \nothing;
    ensures accepts: right_prices(in, v, at) ==> \result;
    ensures inside: \result ==> 0 <= at <= v.size - PRICE_NUMBERS;
    ensures sound: \result ==> \forall struct job_prices e; stored_prices(in, v.numbers + at, e) ==> usable_table(in, e);
*/
static bool check_prices(struct jobs in, struct price_evidence v, int64_t at)
{
  int64_t room = v.size - PRICE_NUMBERS - in.count - 1;
  if (at < 0 || at > room)
    return false;
  struct job_prices e = prices_at(in, v.numbers + at);
  //@ assert only: \forall struct job_prices f; stored_prices(in, v.numbers + at, f) ==> f == e;
  return check_ranges(in, e, room - at) && check_price_table(in, e);
}

/*@ requires solvable(in) && \valid_read(row + (0 .. STATE_SIZE(in.machines) - 1)) && 0 <= most;
    assigns \nothing;
    ensures start: is_start(in, row, most, \result) && valid_state(in, \result);
    ensures times: \forall integer k; 0 <= k ==> free_time(\result.free, k) == \min(in.due[in.count - 1], time_in(row, k));
*/
static struct machines_state first_state(struct jobs in, const int64_t *row, int64_t most)
{
  return (struct machines_state){.job = in.count,
                                 .most = most,
                                 .free = {.times = row + STATE_TIMES,
                                          .limit = in.due[in.count - 1],
                                          .from = -1,
                                          .to = -1,
                                          .start = 0}};
}

/*@ requires solvable(in) && \valid_read(v.numbers + (0 .. v.size - 1)) && PRICES_HEADER <= v.size < MAX_TOTAL;
    requires \valid_read(row + (0 .. STATE_SIZE(in.machines) - 1));
    assigns \nothing;
    ensures accepts: right_start(in, v, row) ==> \result;
    ensures sound: \result ==> excludes_nothing(in, row);
*/
static bool check_start(struct jobs in, struct price_evidence v, const int64_t *row)
{
  /*@ loop invariant 0 <= k <= in.machines;
      loop invariant \forall integer i; 0 <= i < k ==> in.due[in.count - 1] <= time_in(row, i);
      loop assigns k;
      loop variant in.machines - k;
  */
  for (int64_t k = 0; k < in.machines; k++) {
    //@ assert time_in(row, k) == row[STATE_TIMES + k];
    if (row[STATE_TIMES + k] < in.due[in.count - 1])
      return false;
  }
  //@ ghost start_theorem(in, row);
  if (row[STATE_JOB] != in.count || row[STATE_MOST] < 0 || row[STATE_MOST] > in.count)
    return false;
  if (row[STATE_MOST] == in.count)
    return true;
  if (!check_prices(in, v, v.numbers[PRICES_FOR_COUNT]))
    return false;
  struct job_prices e = prices_at(in, v.numbers + v.numbers[PRICES_FOR_COUNT]);
  struct machines_state s = first_state(in, row, in.count);
  //@ assert all: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==> completes(in, x, s);
  return e.scale == 0 && e.fee <= -1 && most_on_time(in, e, s) <= row[STATE_MOST];
}

/*@ requires solvable(in) && \valid_read(v.numbers + (0 .. v.size - 1));
    assigns \nothing;
    ensures accepts: right_evidence(in, v) ==> \result;
    ensures inside: \result ==> PRICES_HEADER <= v.size && 0 <= v.numbers[PRICES_FOR_GAIN] <= v.size - PRICE_NUMBERS &&
      \valid_read(v.numbers + v.numbers[PRICES_STATES] + (0 .. STATE_SIZE(in.machines) - 1));
    ensures start: \result ==> excludes_nothing(in, v.numbers + v.numbers[PRICES_STATES]);
    ensures states: \result ==> \forall struct state_list list; stored_states(v, list) ==> readable_states(in, list);
    ensures prices: \result ==> \forall struct job_prices e; stored_prices(in, v.numbers + v.numbers[PRICES_FOR_GAIN], e) ==>
      usable_table(in, e) && 1 <= e.scale && 0 <= e.fee;
*/
static bool check_evidence(struct jobs in, struct price_evidence v)
{
  if (v.size < PRICES_HEADER || v.size >= MAX_TOTAL)
    return false;
  int64_t states = v.numbers[PRICES_STATES];
  int64_t count = v.numbers[PRICES_STATE_COUNT];
  int64_t at = v.numbers[PRICES_FOR_GAIN];
  int64_t size = STATE_SIZE(in.machines);
  if (states < 0 || count < 1 || capped_product(count, size) > v.size - states)
    return false;
  //@ assert one: size <= product(count, size);
  return check_start(in, v, v.numbers + states) && check_prices(in, v, at) &&
         v.numbers[at + PRICE_SCALE] >= 1 && v.numbers[at + PRICE_FEE] >= 0;
}

int64_t job_price_bound(struct jobs in, struct price_evidence v)
{
  if (!check_evidence(in, v))
    return -1;
  const int64_t *row = v.numbers + v.numbers[PRICES_STATES];
  struct machines_state s = first_state(in, row, row[STATE_MOST]);
  //@ assert all: \forall \list<integer> x; feasible(in.length, in.due, x, in.count, in.machines) ==> completes(in, x, s);
  int64_t most = most_gain(in, prices_at(in, v.numbers + v.numbers[PRICES_FOR_GAIN]), s);
  return most < MAX_TOTAL ? most : -1;
}

int64_t job_price_search(struct jobs in, int64_t known, struct price_evidence v,
                         struct budget *budget)
{
  if (!check_evidence(in, v))
    return -1;
  struct state_list list = {.rows = v.numbers + v.numbers[PRICES_STATES],
                            .count = v.numbers[PRICES_STATE_COUNT]};
  //@ assert list: stored_states(v, list);
  struct job_prices e = prices_at(in, v.numbers + v.numbers[PRICES_FOR_GAIN]);
  //@ assert claim: list.rows[STATE_GAIN] == v.numbers[v.numbers[PRICES_STATES] + STATE_GAIN];
  //@ assert states: right_search(in, known, v) ==> right_states(in, e, list);
  if (list.rows[STATE_GAIN] > known || !check_states(in, e, list, budget))
    return -1;
  //@ ghost first_claim_theorem(in, list.rows, known);
  return known;
}
