/* Prices on jobs, and the one-machine table that turns them into a bound for several machines.

   Job j has the price sums[j + 1] - sums[j], and its *value* is scale * weight - fee - price.
   worth(j, t) is at least the value of any jobs before j that one machine can run on time within
   the time t. So no selection has more than all the prices plus the worth of each machine's load.

   Only the jobs from `first` to `end` - 1 have rows in the table. The earlier ones are worth at most
   `rate` per unit of time, and the later ones nothing. A row has a cell for every `unit` times from
   `origin` on; earlier times share the first cell. */
#ifndef PROVED_PRICES_PRICES_H
#define PROVED_PRICES_PRICES_H
#include "proved/base/capped.h"
#include "proved/model/jobs.h"
#include "spec/lemmas/dates.h"

#include <stdbool.h>

struct job_prices {
  const int64_t *sums, *table;
  int64_t scale, fee, rate, first, end, origin, unit, width;
};

#define MAX_FEE 0x2000000000000000

/*@ logic integer quotient(integer a, integer b) = a / b;

    logic integer cell(struct job_prices e, integer t) = \min(e.width - 1, quotient(\max(0, t - e.origin), e.unit));

    logic int64_t *nth_row(int64_t *table, integer row, integer width) = table + product(row, width);

    logic int64_t *price_row(struct job_prices e, integer j) = nth_row(e.table, (j < e.end ? j : e.end) - e.first, e.width);

    logic integer fluid(integer rate, integer t) = \min(product(rate, \max(0, t)), MAX_TOTAL);

    logic integer worth(struct job_prices e, integer j, integer t) =
      j < e.first ? fluid(e.rate, t) : price_row(e, j)[cell(e, t)];

    logic integer priced(struct jobs in, struct job_prices e, integer j) =
      product(e.scale, in.weight[j]) - e.fee - (e.sums[j + 1] - e.sums[j]);

    predicate prices_in_range(struct jobs in, struct job_prices e) =
      0 <= e.scale && -MAX_FEE <= e.fee <= MAX_FEE && 0 <= e.rate && 0 <= e.first <= e.end <= in.count &&
      0 <= e.origin <= MAX_TOTAL && 1 <= e.unit && 1 <= e.width &&
      product(e.width, e.unit) < MAX_TOTAL && due_before(in.due, e.end) < e.origin + product(e.width, e.unit) &&
      product(e.end - e.first + 1, e.width) < MAX_TOTAL;

    predicate readable_table(struct jobs in, struct job_prices e) =
      prices_in_range(in, e) && \valid_read(e.sums + (0 .. in.count)) &&
      \valid_read(e.table + (0 .. product(e.end - e.first + 1, e.width) - 1));

    // What the bound needs of a table.
    predicate worth_rises(struct job_prices e, integer j) =
      \forall integer t, u; t <= u ==> 0 <= worth(e, j, t) <= worth(e, j, u);

    predicate worth_covers(struct jobs in, struct job_prices e, integer j) =
      0 <= e.sums[j] <= e.sums[j + 1] <= MAX_TOTAL &&
      (\forall integer t; 0 <= t <= in.due[j] ==> worth(e, j, t) <= worth(e, j + 1, t)) &&
      (\forall integer t, u; 0 <= t ==> u == t + in.length[j] <= in.due[j] ==>
        worth(e, j, t) + priced(in, e, j) <= worth(e, j + 1, u));

    predicate sound_table(struct jobs in, struct job_prices e) =
      (\forall integer j; 0 <= j <= in.count ==> worth_rises(e, j)) &&
      (\forall integer j; 0 <= j < in.count ==> worth_covers(in, e, j));

    // What is checked of a table.
    predicate row_rises(int64_t *row, integer width) =
      \forall integer a, b; 0 <= a <= b < width ==> 0 <= row[a] <= row[b];

    predicate row_covers(int64_t *row, int64_t *next, integer low, integer high, integer shift, integer value) =
      \forall integer c; low <= c <= high ==> row[\max(0, c - shift)] + value <= next[c];

    logic integer last_time(struct job_prices e, integer c) = e.origin + product(c, e.unit) + e.unit - 1;

    predicate right_first_row(struct job_prices e, integer due) =
      row_rises(price_row(e, e.first), e.width) &&
      \forall integer c; 0 <= c < e.width ==> fluid(e.rate, \min(due, last_time(e, c))) <= price_row(e, e.first)[c];

    predicate right_row(struct job_prices e, integer j, integer length, integer due, integer value) =
      row_rises(price_row(e, j + 1), e.width) &&
      row_covers(price_row(e, j), price_row(e, j + 1), 0, e.width - 1, 0, 0) &&
      (0 < value ==>
        row_covers(price_row(e, j), price_row(e, j + 1), cell(e, length), cell(e, due), quotient(length, e.unit), value));

    predicate right_job(struct jobs in, struct job_prices e, integer j) =
      0 <= e.sums[j] <= e.sums[j + 1] <= MAX_TOTAL && product(e.scale, in.weight[j]) < MAX_TOTAL &&
      (j < e.first ==> fluid(e.rate, in.due[j]) < MAX_TOTAL && priced(in, e, j) <= fluid(e.rate, in.length[j])) &&
      (e.first <= j < e.end ==> right_row(e, j, in.length[j], in.due[j], priced(in, e, j))) &&
      (e.end <= j ==> priced(in, e, j) <= 0);

    predicate right_table(struct jobs in, struct job_prices e) =
      right_first_row(e, due_before(in.due, e.first)) && \forall integer j; 0 <= j < in.count ==> right_job(in, e, j);
*/

/* Where a row of a table starts. */
/*@ requires 0 <= row < rows && 1 <= width && product(rows, width) < MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result == product(row, width) <= product(rows, width) - width;
*/
int64_t row_offset(int64_t row, int64_t width) /*@ ghost (int64_t rows) */;

/*@ requires readable_table(in, e) && in.count <= MAX_JOBS;
    terminates \true;
    assigns \nothing;
    ensures \result == worth(e, j, t);
*/
int64_t price_worth(struct job_prices e, int64_t j, int64_t t) /*@ ghost (struct jobs in) */;

/* O(n + the table's size) time. */
/*@ requires solvable(in) && readable_table(in, e);
    terminates \true;
    assigns \nothing;
    ensures checks: \result <==> right_table(in, e);
    ensures sound: \result ==> sound_table(in, e);
*/
bool check_price_table(struct jobs in, struct job_prices e);

#endif
