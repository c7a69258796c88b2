/* Proved: the check accepts exactly the right tables. Such a table bounds what one machine can
   gain, beyond the prices, in a given time. */
#include "proved/prices/prices.h"

/*@ lemma quotient_rises: \forall integer a, b, u; 0 <= a <= b ==> 1 <= u ==> 0 <= quotient(a, u) <= quotient(b, u);

    lemma quotient_is_floor: \forall integer a, u; 0 <= a ==> 1 <= u ==>
      u * quotient(a, u) <= a < u * quotient(a, u) + u;

    lemma factors_are_less: \forall integer q, r, s, u; 1 <= u ==> u * q + u * r < u * s + u ==> q + r <= s;

    lemma quotients_add: \forall integer a, b, c, u; 0 <= a ==> 0 <= b ==> c == a + b ==> 1 <= u ==>
      quotient(a, u) + quotient(b, u) <= quotient(c, u);
*/

/*@ ghost
  /@ requires 1 <= unit && 1 <= width && 0 <= length;
     assigns \nothing;
     ensures below: \forall integer a; 0 <= a < product(width, unit) ==> quotient(a, unit) < width;
     ensures sum: \forall integer a, b; 0 <= a ==> b == a + length ==>
       quotient(a, unit) + quotient(length, unit) <= quotient(b, unit);
     ensures zero: quotient(0, unit) == 0;
  @/
  static void quotients_add_up(int64_t unit, int64_t width, int64_t length)
  {
    /@ assert floor: \forall integer a; 0 <= a ==> unit * quotient(a, unit) <= a < unit * quotient(a, unit) + unit; @/
  }

  /@ requires 1 <= e.unit && 1 <= e.width;
     assigns \nothing;
     ensures \forall integer t, u; t <= u ==> 0 <= cell(e, t) <= cell(e, u) < e.width;
  @/
  static void cells_rise(struct job_prices e)
  {
  }

  /@ requires 1 <= e.unit && 1 <= e.width && 0 <= length && due < e.origin + product(e.width, e.unit);
     assigns \nothing;
     ensures shift: \forall integer t, u; u == t + length <= due ==>
       cell(e, t) <= \max(0, cell(e, u) - quotient(length, e.unit));
  @/
  static void cells_shift(struct job_prices e, int64_t length, int64_t due)
  {
    quotients_add_up(e.unit, e.width, length);
    /@ assert some: 0 < product(e.width, e.unit); @/
    /@ assert exact: \forall integer t; t <= due ==> cell(e, t) == quotient(\max(0, t - e.origin), e.unit); @/
  }

  /@ requires 1 <= e.unit && 1 <= e.width && 0 <= e.origin <= t < e.origin + product(e.width, e.unit);
     assigns \nothing;
     ensures t <= last_time(e, cell(e, t));
  @/
  static void cell_holds_its_time(struct job_prices e, int64_t t)
  {
    int64_t c = (t - e.origin) / e.unit;
    /@ assert floor: c == quotient(t - e.origin, e.unit) && e.unit * c <= t - e.origin < e.unit * c + e.unit; @/
    quotients_add_up(e.unit, e.width, 0);
    /@ assert inside: quotient(t - e.origin, e.unit) < e.width; @/
    /@ assert same: c == cell(e, t); @/
  }

  /@ requires 1 <= e.unit && 1 <= e.width && 0 <= e.origin && due < e.origin + product(e.width, e.unit);
     assigns \nothing;
     ensures \forall integer t; t <= due ==> t <= last_time(e, cell(e, t));
  @/
  static void cells_hold_their_times(struct job_prices e, int64_t due)
  {
    /@ assert first: \forall integer t; t <= e.origin ==> cell(e, t) == 0; @/
    /@ assert origin: e.origin <= last_time(e, 0); @/
    /@ loop invariant e.origin <= t && \forall integer u; u <= t ==> u <= last_time(e, cell(e, u));
       loop assigns t;
       loop variant due - t;
    @/
    for (int64_t t = e.origin; t < due; t++)
      cell_holds_its_time(e, t + 1);
  }

  /@ requires 0 <= rate;
     assigns \nothing;
     ensures \forall integer t, u; t <= u ==> 0 <= fluid(rate, t) <= fluid(rate, u);
  @/
  static void fluid_rises(int64_t rate)
  {
    /@ assert order: \forall integer t, u; 0 <= t <= u ==> 0 <= product(rate, t) <= product(rate, u); @/
  }

  /@ requires 0 <= rate && 0 <= length;
     assigns \nothing;
     ensures adds: \forall integer t, u; 0 <= t ==> u == t + length ==> fluid(rate, u) < MAX_TOTAL ==>
       fluid(rate, u) == fluid(rate, t) + fluid(rate, length);
  @/
  static void fluid_is_linear(int64_t rate, int64_t length)
  {
    /@ assert sign: \forall integer t; 0 <= t ==> 0 <= product(rate, t) && fluid(rate, t) == \min(product(rate, t), MAX_TOTAL); @/
    /@ assert own: 0 <= product(rate, length) && fluid(rate, length) == \min(product(rate, length), MAX_TOTAL); @/
    /@ assert sum: \forall integer t, u; u == t + length ==> product(rate, u) == product(rate, t) + product(rate, length); @/
    /@ assert order: \forall integer t, u; t <= u ==> product(rate, t) <= product(rate, u); @/
  }
*/

int64_t row_offset(int64_t row, int64_t width) /*@ ghost (int64_t rows) */
{
  //@ assert next: 0 <= (rows - row - 1) * width && 0 <= row * width;
  return row * width;
}

/*@ requires readable_table(in, e) && e.first <= j && in.count <= MAX_JOBS;
    assigns \nothing;
    ensures \result == price_row(e, j) && \valid_read(\result + (0 .. e.width - 1));
*/
static const int64_t *row_of(struct job_prices e, int64_t j) /*@ ghost (struct jobs in) */
{
  int64_t row = (j < e.end ? j : e.end) - e.first;
  //@ assert row: price_row(e, j) == nth_row(e.table, row, e.width);
  int64_t offset = row_offset(row, e.width) /*@ ghost (e.end - e.first + 1) */;
  //@ assert place: e.table + offset == price_row(e, j);
  return e.table + offset;
}

/*@ requires 0 <= e.origin && 1 <= e.unit && 1 <= e.width;
    assigns \nothing;
    ensures 0 <= \result == cell(e, t) < e.width;
*/
static int64_t cell_of(struct job_prices e, int64_t t)
{
  int64_t c = (t > e.origin ? t - e.origin : 0) / e.unit;
  //@ assert c == quotient(\max(0, t - e.origin), e.unit);
  return c < e.width ? c : e.width - 1;
}

/*@ requires 0 <= rate;
    assigns \nothing;
    ensures \result == fluid(rate, t);
*/
static int64_t fluid_worth(int64_t rate, int64_t t)
{
  return capped_product(rate, t > 0 ? t : 0);
}

int64_t price_worth(struct job_prices e, int64_t j, int64_t t) /*@ ghost (struct jobs in) */
{
  if (j < e.first)
    return fluid_worth(e.rate, t);
  const int64_t *row = row_of(e, j) /*@ ghost (in) */;
  return row[cell_of(e, t)];
}

/*@ requires 1 <= width && \valid_read(row + (0 .. width - 1));
    assigns \nothing;
    ensures \result <==> row_rises(row, width);
*/
static bool check_rises(const int64_t *row, int64_t width)
{
  /*@ loop invariant 0 <= c <= width && row_rises(row, c);
      loop assigns c;
      loop variant width - c;
  */
  for (int64_t c = 0; c < width; c++)
    if (row[c] < (c > 0 ? row[c - 1] : 0))
      return false;
  return true;
}

/*@ requires 0 <= low && high < MAX_TOTAL && 0 <= shift && 0 <= value && row_rises(next, high + 1);
    requires \valid_read(row + (0 .. high)) && \valid_read(next + (0 .. high));
    assigns \nothing;
    ensures \result <==> row_covers(row, next, low, high, shift, value);
*/
static bool check_covers(const int64_t *row, const int64_t *next, int64_t low, int64_t high,
                         int64_t shift, int64_t value)
{
  /*@ loop invariant low <= c && row_covers(row, next, low, c - 1, shift, value);
      loop assigns c;
      loop variant high - c;
  */
  for (int64_t c = low; c <= high; c++)
    if (row[c > shift ? c - shift : 0] > next[c] - value)
      return false;
  return true;
}

/*@ requires 0 <= c < e.width && 0 <= e.origin <= MAX_TOTAL && 1 <= e.unit && product(e.width, e.unit) < MAX_TOTAL;
    assigns \nothing;
    ensures \result == \min(due, last_time(e, c));
*/
static int64_t last_time_by(struct job_prices e, int64_t c, int64_t due)
{
  int64_t last = e.origin + row_offset(c, e.unit) /*@ ghost (e.width) */ + (e.unit - 1);
  return last < due ? last : due;
}

/*@ requires readable_table(in, e) && in.count <= MAX_JOBS;
    assigns \nothing;
    ensures \result <==> right_first_row(e, due);
*/
static bool check_first_row(struct job_prices e, int64_t due) /*@ ghost (struct jobs in) */
{
  const int64_t *row = row_of(e, e.first) /*@ ghost (in) */;
  /*@ loop invariant 0 <= c <= e.width;
      loop invariant \forall integer k; 0 <= k < c ==> fluid(e.rate, \min(due, last_time(e, k))) <= row[k];
      loop assigns c;
      loop variant e.width - c;
  */
  for (int64_t c = 0; c < e.width; c++)
    if (row[c] < fluid_worth(e.rate, last_time_by(e, c, due)))
      return false;
  return check_rises(row, e.width);
}

/*@ requires readable_table(in, e) && in.count <= MAX_JOBS && e.first <= j < e.end && 0 <= length;
    assigns \nothing;
    ensures \result <==> right_row(e, j, length, due, value);
*/
static bool check_row(struct job_prices e, int64_t j, int64_t length, int64_t due, int64_t value)
/*@ ghost (struct jobs in) */
{
  const int64_t *row = row_of(e, j) /*@ ghost (in) */;
  const int64_t *next = row_of(e, j + 1) /*@ ghost (in) */;
  int64_t shift = length / e.unit;
  //@ assert shift: 0 <= shift == quotient(length, e.unit);
  //@ assert narrow: product(e.width, 1) <= product(e.width, e.unit) && e.width < MAX_TOTAL;
  if (!check_rises(next, e.width) || !check_covers(row, next, 0, e.width - 1, 0, 0))
    return false;
  return value <= 0 || check_covers(row, next, cell_of(e, length), cell_of(e, due), shift, value);
}

/*@ requires solvable(in) && readable_table(in, e) && 0 <= j < in.count;
    assigns \nothing;
    ensures \result <==> right_job(in, e, j);
*/
static bool check_job(struct jobs in, struct job_prices e, int64_t j)
{
  int64_t gain = capped_product(e.scale, in.weight[j]);
  if (e.sums[j] < 0 || e.sums[j + 1] < e.sums[j] || e.sums[j + 1] > MAX_TOTAL || gain == MAX_TOTAL)
    return false;
  int64_t value = gain - e.fee - (e.sums[j + 1] - e.sums[j]);
  //@ assert value == priced(in, e, j);
  if (j < e.first)
    return fluid_worth(e.rate, in.due[j]) < MAX_TOTAL && value <= fluid_worth(e.rate, in.length[j]);
  if (j < e.end)
    return check_row(e, j, in.length[j], in.due[j], value) /*@ ghost (in) */;
  return value <= 0;
}

/*@ ghost
  /@ requires 1 <= e.unit && 1 <= e.width && 0 <= e.rate && (e.first <= j ==> row_rises(price_row(e, j), e.width));
     assigns \nothing;
     ensures worth_rises(e, j);
  @/
  static void rising_rows(struct job_prices e, int64_t j)
  {
    if (j < e.first)
      fluid_rises(e.rate);
    else
      cells_rise(e);
  }

  /@ requires 1 <= e.unit && 1 <= e.width && 0 <= e.rate && 0 <= e.origin && due < e.origin + product(e.width, e.unit);
     requires right_first_row(e, due);
     assigns \nothing;
     ensures \forall integer t; t <= due ==> fluid(e.rate, t) <= worth(e, e.first, t);
  @/
  static void first_row_covers(struct job_prices e, int64_t due)
  {
    cells_rise(e);
    cells_hold_their_times(e, due);
    fluid_rises(e.rate);
    /@ assert less: \forall integer t; t <= due ==> fluid(e.rate, t) <= fluid(e.rate, \min(due, last_time(e, cell(e, t)))); @/
  }

  /@ requires 1 <= e.unit && 1 <= e.width && e.first <= j && 0 <= length && due < e.origin + product(e.width, e.unit);
     requires right_row(e, j, length, due, value) && row_rises(price_row(e, j), e.width);
     assigns \nothing;
     ensures tardy: \forall integer t; worth(e, j, t) <= worth(e, j + 1, t);
     ensures taken: 0 < value ==> \forall integer t, u; 0 <= t ==> u == t + length <= due ==>
       worth(e, j, t) + value <= worth(e, j + 1, u);
  @/
  static void row_covers_job(struct job_prices e, int64_t j, int64_t length, int64_t due, int64_t value)
  {
    cells_rise(e);
    cells_shift(e, length, due);
    /@ assert shift: 0 <= quotient(length, e.unit); @/
    /@ assert before: \forall integer t, u; u == t + length <= due ==>
         worth(e, j, t) <= price_row(e, j)[\max(0, cell(e, u) - quotient(length, e.unit))]; @/
    /@ assert after: 0 < value ==> \forall integer u; length <= u <= due ==>
         price_row(e, j)[\max(0, cell(e, u) - quotient(length, e.unit))] + value <= worth(e, j + 1, u); @/
  }

  /@ requires solvable(in) && prices_in_range(in, e) && 0 <= j < e.first && right_job(in, e, j);
     requires right_first_row(e, due_before(in.due, e.first));
     assigns \nothing;
     ensures worth_covers(in, e, j);
  @/
  static void early_job_is_covered(struct jobs in, struct job_prices e, int64_t j)
  {
    first_row_covers(e, in.due[e.first - 1]);
    /@ assert next: \forall integer t; t <= in.due[j] ==> fluid(e.rate, t) <= worth(e, j + 1, t); @/
    fluid_rises(e.rate);
    fluid_is_linear(e.rate, in.length[j]);
    /@ assert taken: \forall integer t, u; 0 <= t ==> u == t + in.length[j] <= in.due[j] ==>
         fluid(e.rate, t) + priced(in, e, j) <= fluid(e.rate, u); @/
  }

  /@ requires solvable(in) && readable_table(in, e) && e.first <= j < in.count && right_job(in, e, j);
     requires row_rises(price_row(e, j), e.width) && worth_rises(e, j);
     assigns \nothing;
     ensures covers: worth_covers(in, e, j);
     ensures rises: row_rises(price_row(e, j + 1), e.width);
  @/
  static void later_job_is_covered(struct jobs in, struct job_prices e, int64_t j)
  {
    /@ assert sign: 0 <= in.weight[j]; @/
    /@ assert range: 0 <= product(e.scale, in.weight[j]) < MAX_TOTAL; @/
    int64_t gain = e.scale * in.weight[j];
    /@ assert gain: 0 <= gain == product(e.scale, in.weight[j]); @/
    int64_t value = gain - e.fee - (e.sums[j + 1] - e.sums[j]);
    /@ assert value == priced(in, e, j); @/
    if (j < e.end)
      row_covers_job(e, j, in.length[j], in.due[j], value);
    /@ assert same: e.end <= j ==> price_row(e, j + 1) == price_row(e, j); @/
    /@ assert tardy: \forall integer t; worth(e, j, t) <= worth(e, j + 1, t); @/
    /@ assert longer: \forall integer t, u; u == t + in.length[j] ==> worth(e, j, t) <= worth(e, j, u); @/
  }

  /@ requires solvable(in) && readable_table(in, e) && right_table(in, e);
     assigns \nothing;
     ensures sound_table(in, e);
  @/
  static void soundness_theorem(struct jobs in, struct job_prices e)
  {
    rising_rows(e, 0);
    /@ loop invariant 0 <= j <= in.count && (e.first <= j ==> row_rises(price_row(e, j), e.width));
       loop invariant rises: \forall integer k; 0 <= k <= j ==> worth_rises(e, k);
       loop invariant covers: \forall integer k; 0 <= k < j ==> worth_covers(in, e, k);
       loop assigns j;
       loop variant in.count - j;
    @/
    for (int64_t j = 0; j < in.count; j++) {
      if (j < e.first)
        early_job_is_covered(in, e, j);
      else
        later_job_is_covered(in, e, j);
      rising_rows(e, j + 1);
    }
  }
*/

bool check_price_table(struct jobs in, struct job_prices e)
{
  if (!check_first_row(e, e.first > 0 ? in.due[e.first - 1] : 0) /*@ ghost (in) */)
    return false;
  /*@ loop invariant 0 <= j <= in.count && \forall integer k; 0 <= k < j ==> right_job(in, e, k);
      loop assigns j;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++)
    if (!check_job(in, e, j))
      return false;
  //@ ghost soundness_theorem(in, e);
  return true;
}
