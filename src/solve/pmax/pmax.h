/* The parts of the pmax algorithm's decision: can some of the jobs fill all of [0, d[n - 1]]? */
#ifndef SOLVE_PMAX_PMAX_H
#define SOLVE_PMAX_PMAX_H
#include "spec/poll.h"
#include "spec/recurrence.h"

#define MAX_PMAX 0x4000000    /* beyond this, a table of pmax^2 entries is out of the question */
#define MAX_PADDED 0x20000000 /* jobs, with the dummies */

/* Jobs in due-date order. Those of length k are member[begin[k] .. begin[k + 1]), in that order. */
struct padded {
  int64_t n, pmax;
  const int64_t *p, *d;
  const uint32_t *member, *begin;
};

/*@ predicate in_order(struct padded s) =
      1 <= s.n <= MAX_PADDED && 1 <= s.pmax <= MAX_PMAX && readable(s.p, s.d, s.n) &&
      (\forall integer j; 0 <= j < s.n ==> 1 <= s.p[j] <= s.pmax && 1 <= s.d[j] <= MAX_TOTAL) &&
      \forall integer i, j; 0 <= i <= j < s.n ==> s.d[i] <= s.d[j];

    predicate ascending(struct padded s, integer from, integer to) =
      0 <= from <= to <= s.n && \valid_read(s.member + (0 .. s.n - 1)) &&
      (\forall integer x; from <= x < to ==> 0 <= s.member[x] < s.n) &&
      \forall integer x, y; from <= x <= y < to ==> s.member[x] <= s.member[y];

    predicate listed(struct padded s, integer j, integer from, integer to) =
      \exists integer x; from <= x < to && s.member[x] == j;

    predicate group(struct padded s, integer k, integer from, integer to) =
      ascending(s, from, to) && (\forall integer x; from <= x < to ==> s.p[s.member[x]] == k) &&
      \forall integer j; 0 <= j < s.n && s.p[j] == k ==> listed(s, j, from, to);

    predicate grouped(struct padded s) =
      \valid_read(s.begin + (0 .. s.pmax + 1)) &&
      \forall integer k; 1 <= k <= s.pmax ==> group(s, k, s.begin[k], s.begin[k + 1]);

    // The first table: v is the least number of leading jobs of which some fill [0, t], on time.
    // It is split + 1 if that takes more than `split` jobs.
    predicate first_entry(struct padded s, integer split, integer t, integer v) =
      0 <= v <= split + 1 &&
      \forall integer m; 0 <= m <= split ==> (reachable(s.p, s.d, m, t) <==> v <= m);

    // Job j ends e[j] before its due date when all run without a gap up to d[n - 1]. Dropping a
    // job delays those before it by its length. Of the last r jobs, some of volume t can be
    // dropped so that the rest of them are on time.
    predicate sheds(int64_t *p, int64_t *e, integer n, integer r, integer t) =
      r <= 0 ? t == 0
             : (t <= e[n - r] && sheds(p, e, n, r - 1, t)) || sheds(p, e, n, r - 1, t - p[n - r]);

    // The jobs from split - 1 to j - 1 can bear a delay of t.
    predicate bears(int64_t *e, integer split, integer j, integer t) =
      \forall integer u; split - 1 <= u < j ==> t <= e[u];

    // The second table: v is the last job from which on a volume t can be dropped, with every other
    // job from `split` on still on time. It is split - 1 if there is none.
    predicate second_entry(struct padded s, int64_t *e, integer split, integer t, integer v) =
      split - 1 <= v <= s.n &&
      \forall integer r; 0 <= r <= s.n - split && bears(e, split, s.n - r, t) ==>
        (sheds(s.p, e, s.n, r, t) <==> s.n - r <= v);

    predicate gentle(int64_t *p, int64_t *e, integer split, integer n) =
      \forall integer i, j; split - 1 <= i < j <= i + 1 < n ==> e[i] - p[j] <= e[j];
*/

/* Writes the lengths of dummy jobs that add up to `volume`, and returns their number. Enough of
   them have length 1 for some to add up to any smaller volume. */
/*@ requires 1 <= pmax <= MAX_PMAX && 0 <= volume && volume / pmax <= MAX_JOBS;
    requires \valid(p + (0 .. volume / pmax + 2 * pmax - 1));
    terminates \true;
    assigns p[0 .. volume / pmax + 2 * pmax - 1];
    ensures 0 <= \result <= volume / pmax + 2 * pmax;
    ensures lengths: \forall integer j; 0 <= j < \result ==> 1 <= p[j] <= pmax;
*/
int64_t pmax_dummies(int64_t volume, int64_t pmax, int64_t *p);

/* The index l of Lemma 8, as the number of jobs up to it. Needs no groups. */
/*@ requires in_order(s);
    terminates \true;
    assigns \nothing;
    ensures 1 <= \result <= s.n;
*/
int64_t pmax_split(struct padded s);

/*@ requires in_order(s) && 1 <= split <= s.n && \valid(e + (0 .. s.n - 1));
    requires \separated(e + (0 .. s.n - 1), s.p + (0 .. s.n - 1));
    requires \separated(e + (0 .. s.n - 1), s.d + (0 .. s.n - 1));
    terminates \true;
    assigns e[split - 1 .. s.n - 1];
    ensures earliness: \forall integer j; split - 1 <= j < s.n ==>
      e[j] == \old(s.d[j] - s.d[s.n - 1] + total(s.p, s.n) - total(s.p, j + 1));
    ensures gentle(s.p, e, split, s.n);
*/
void pmax_earliness(struct padded s, int64_t split, int64_t *e);

/* Both tables have entries 0 .. cap. False if the budget ran out. */
/*@ requires in_order(s) && grouped(s) && 1 <= split <= s.n;
    requires 0 <= cap <= MAX_TOTAL && \valid(first + (0 .. cap));
    terminates \true;
    assigns first[0 .. cap];
    ensures meaning: \result ==> \forall integer t; 0 <= t <= cap ==>
      first_entry(s, split, t, first[t]);
*/
bool pmax_first_table(struct padded s, int64_t split, int64_t cap, int32_t *first,
                      struct budget *budget);

/*@ requires in_order(s) && grouped(s) && 1 <= split <= s.n;
    requires \valid_read(e + (0 .. s.n - 1)) && gentle(s.p, e, split, s.n);
    requires 0 <= cap <= e[split - 1] && cap <= MAX_TOTAL && \valid(last + (0 .. cap));
    terminates \true;
    assigns last[0 .. cap];
    ensures meaning: \result ==> \forall integer t; 0 <= t <= cap ==>
      second_entry(s, e, split, t, last[t]);
    ensures verdict: \result ==> \forall integer t; 0 <= t <= cap ==>
      (sheds(s.p, e, s.n, s.n - split, t) <==> split <= last[t]);
*/
bool pmax_second_table(struct padded s, const int64_t *e, int64_t split, int64_t cap, int32_t *last,
                       struct budget *budget);

/* A volume t that the later jobs can shed while the earlier ones fill [0, start + t], or -1. */
/*@ requires 0 <= first_cap <= MAX_TOTAL && \valid_read(first + (0 .. first_cap));
    requires 0 <= last_cap < MAX_TOTAL && \valid_read(last + (0 .. last_cap));
    requires -MAX_TOTAL <= start <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures match: \result == -1 ||
      (0 <= \result <= last_cap && 0 <= start + \result <= first_cap &&
       first[start + \result] <= split <= last[\result]);
    ensures none: \result == -1 ==> \forall integer t; 0 <= t <= last_cap &&
      0 <= start + t <= first_cap ==> !(first[start + t] <= split <= last[t]);
*/
int64_t pmax_match(const int32_t *first, int64_t first_cap, const int32_t *last, int64_t last_cap,
                   int64_t split, int64_t start);

/* Follows the tables back from a match. Only the first `count` jobs are real. */
/*@ requires in_order(s) && 0 <= count <= s.n && \valid(machine + (0 .. count - 1));
    requires \valid_read(first + (0 .. taken)) && \valid_read(last + (0 .. shed));
    terminates \true;
    assigns machine[0 .. count - 1];
*/
void pmax_select(struct padded s, int64_t split, const int32_t *first, int64_t taken,
                 const int32_t *last, int64_t shed, int64_t count, int32_t *machine);

#endif
