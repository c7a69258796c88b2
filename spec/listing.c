/* The proofs of spec/listing.h. Throughout, x selects from the list and y from all the jobs.

   Proved: jobs that are on time in the order of any list give a schedule of all the jobs that costs
   no more. */
#include "spec/listing.h"

#include "spec/edd.h"

/* A sum over the list equals the sum over the jobs that are in it. */

/*@ predicate same_choice(int32_t *job, integer c, \list<integer> x, \list<integer> y) =
      \forall integer k; 0 <= k < c ==> \nth(x, k) == \nth(y, job[k]);

    logic integer listed_demand(int64_t *p, int64_t *d, int32_t *job, \list<integer> x, integer c,
                                integer i, integer t) =
      c <= 0 ? 0 : listed_demand(p, d, job, x, c - 1, i, t) +
                   (\nth(x, c - 1) == i && d[job[c - 1]] <= t ? p[job[c - 1]] : 0);

    logic integer demand_within(int64_t *p, int64_t *d, int32_t *job, integer c, \list<integer> y,
                                integer n, integer i, integer t) =
      n <= 0 ? 0 : demand_within(p, d, job, c, y, n - 1, i, t) +
                   (0 <= place(job, c, n - 1) && \nth(y, n - 1) == i && d[n - 1] <= t ? p[n - 1] : 0);

    logic integer gain_within(int64_t *w, int32_t *job, integer c, \list<integer> y, integer n) =
      n <= 0 ? 0 : gain_within(w, job, c, y, n - 1) +
                   (0 <= place(job, c, n - 1) && \nth(y, n - 1) != 0 ? w[n - 1] : 0);
*/

/*@ ghost
  /@ requires distinct(job, c, n);
     assigns \nothing;
     ensures found: \forall integer j; place(job, c, j) == -1 ||
       (0 <= place(job, c, j) < c && job[place(job, c, j)] == j);
     ensures first: \forall integer k; 0 <= k < c ==> place(job, k, job[k]) < 0;
     ensures inverse: \forall integer k; 0 <= k < c ==> place(job, c, job[k]) == k;
  @/
  static void place_inverts(const int32_t *job, int64_t c, int64_t n)
  {
    /@ loop invariant 0 <= l <= c;
       loop invariant found: \forall integer j; place(job, l, j) == -1 ||
         (0 <= place(job, l, j) < l && job[place(job, l, j)] == j);
       loop invariant first: \forall integer k; 0 <= k < l ==> place(job, k, job[k]) < 0;
       loop invariant inverse: \forall integer k; 0 <= k < l ==> place(job, l, job[k]) == k;
       loop assigns l;
       loop variant c - l;
    @/
    for (int64_t l = 0; l < c; l++) {
      /@ assert place(job, l, job[l]) < 0; @/
    }
  }

  /@ requires 0 <= k && 0 <= job[k] < n && place(job, k, job[k]) < 0;
     assigns \nothing;
     ensures demand: \forall \list<integer> y, integer i, t;
       demand_within(p, d, job, k + 1, y, n, i, t) == demand_within(p, d, job, k, y, n, i, t) +
         (\nth(y, job[k]) == i && d[job[k]] <= t ? p[job[k]] : 0);
     ensures gain: \forall \list<integer> y; gain_within(w, job, k + 1, y, n) ==
       gain_within(w, job, k, y, n) + (\nth(y, job[k]) != 0 ? w[job[k]] : 0);
  @/
  static void one_more_listed(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                              const int32_t *job, int64_t k)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant demand: \forall \list<integer> y, integer i, t;
         demand_within(p, d, job, k + 1, y, j, i, t) == demand_within(p, d, job, k, y, j, i, t) +
           (job[k] < j && \nth(y, job[k]) == i && d[job[k]] <= t ? p[job[k]] : 0);
       loop invariant gain: \forall \list<integer> y; gain_within(w, job, k + 1, y, j) ==
         gain_within(w, job, k, y, j) + (job[k] < j && \nth(y, job[k]) != 0 ? w[job[k]] : 0);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert place(job, k + 1, j) == (job[k] == j ? k : place(job, k, j)); @/
    }
  }

  /@ requires 0 <= n && distinct(job, c, n);
     assigns \nothing;
     ensures demand: \forall \list<integer> x, y, integer i, t; same_choice(job, c, x, y) ==>
       listed_demand(p, d, job, x, c, i, t) == demand_within(p, d, job, c, y, n, i, t);
     ensures gain: \forall \list<integer> x, y; same_choice(job, c, x, y) ==>
       listed_gain(w, job, x, c) == gain_within(w, job, c, y, n);
  @/
  static void sums_agree(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                         const int32_t *job, int64_t c)
  {
    place_inverts(job, c, n);
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> y, integer i, t; demand_within(p, d, job, 0, y, j, i, t) == 0;
       loop invariant \forall \list<integer> y; gain_within(w, job, 0, y, j) == 0;
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
    /@ loop invariant 0 <= k <= c;
       loop invariant demand: \forall \list<integer> x, y, integer i, t; same_choice(job, c, x, y) ==>
         listed_demand(p, d, job, x, k, i, t) == demand_within(p, d, job, k, y, n, i, t);
       loop invariant gain: \forall \list<integer> x, y; same_choice(job, c, x, y) ==>
         listed_gain(w, job, x, k) == gain_within(w, job, k, y, n);
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++)
      one_more_listed(p, d, w, n, job, k);
  }
*/

/* From the list to all the jobs. */

/*@ logic integer widen(int64_t *p, int64_t *d, int32_t *job, integer c, \list<integer> x, integer j) =
      0 <= place(job, c, j) ? \nth(x, place(job, c, j)) : p[j] == 0 && 0 <= d[j] ? 1 : 0;

    logic \list<integer> widened(int64_t *p, int64_t *d, int32_t *job, integer c, \list<integer> x, integer n) =
      n <= 0 ? \Nil : (widened(p, d, job, c, x, n - 1) ^ [| widen(p, d, job, c, x, n - 1) |]);

    predicate widens(int64_t *p, int64_t *d, int32_t *job, integer c, \list<integer> x,
                     \list<integer> y, integer n) =
      \length(y) == n && \forall integer j; 0 <= j < n ==> \nth(y, j) == widen(p, d, job, c, x, j);
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> x; widens(p, d, job, c, x, widened(p, d, job, c, x, n), n);
  @/
  static void widened_exists(const int64_t *p, const int64_t *d, int64_t n, const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> x; widens(p, d, job, c, x, widened(p, d, job, c, x, j), j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert snoc: \forall \list<integer> x, y; widens(p, d, job, c, x, y, j) ==>
           widens(p, d, job, c, x, y ^ [| widen(p, d, job, c, x, j) |], j + 1); @/
    }
  }

  /@ requires nonnegative(p, n) && distinct(job, c, n);
     assigns \nothing;
     ensures \forall \list<integer> x, integer i, t; listed_feasible(p, d, job, x, c, m) ==>
       1 <= i ==> 0 <= t ==> listed_demand(p, d, job, x, c, i, t) <= t;
     ensures \forall \list<integer> x, integer k; listed_feasible(p, d, job, x, c, m) ==>
       0 <= k < c ==> \nth(x, k) != 0 ==> p[job[k]] <= d[job[k]];
  @/
  static void feasible_lists_fit(const int64_t *p, const int64_t *d, int64_t n, int64_t m,
                                 const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= k <= c;
       loop invariant sign: \forall \list<integer> x, integer i; 0 <= listed_load(p, job, x, k, i);
       loop invariant alone: \forall \list<integer> x, integer l; listed_feasible(p, d, job, x, c, m) ==>
         0 <= l < k ==> \nth(x, l) != 0 ==> p[job[l]] <= d[job[l]];
       loop invariant part: \forall \list<integer> x, integer i, t;
         listed_demand(p, d, job, x, k, i, t) <= listed_load(p, job, x, k, i);
       loop invariant due: \forall \list<integer> x, integer i, t; listed_feasible(p, d, job, x, c, m) ==>
         1 <= i ==> 0 <= t ==> listed_demand(p, d, job, x, k, i, t) <= t;
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++) {
      /@ assert 0 <= p[job[k]]; @/
    }
  }

  /@ requires jobs(p, w, n);
     assigns \nothing;
     ensures spare: 0 <= spare(p, d, w, job, c, n);
     ensures demand: \forall \list<integer> x, y, integer i, t; widens(p, d, job, c, x, y, n) ==> 1 <= i ==>
       demand(p, d, y, n, i, t) == demand_within(p, d, job, c, y, n, i, t);
     ensures gain: \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==>
       gain(w, y, n) == gain_within(w, job, c, y, n) + spare(p, d, w, job, c, n);
  @/
  static void empty_jobs_are_free(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                                  const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant spare: 0 <= spare(p, d, w, job, c, j);
       loop invariant demand: \forall \list<integer> x, y, integer i, t; widens(p, d, job, c, x, y, n) ==>
         1 <= i ==> demand(p, d, y, j, i, t) == demand_within(p, d, job, c, y, j, i, t);
       loop invariant gain: \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==>
         gain(w, y, j) == gain_within(w, job, c, y, j) + spare(p, d, w, job, c, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==> place(job, c, j) < 0 ==>
           \nth(y, j) == (p[j] == 0 && 0 <= d[j] ? 1 : 0); @/
    }
  }

  /@ requires jobs(p, w, n) && 1 <= m && distinct(job, c, n);
     assigns \nothing;
     ensures spare: 0 <= spare(p, d, w, job, c, n);
     ensures fit: \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==>
       listed_feasible(p, d, job, x, c, m) ==> fits(p, d, y, n, m);
     ensures gain: \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==>
       gain(w, y, n) == listed_gain(w, job, x, c) + spare(p, d, w, job, c, n);
  @/
  static void widened_fits(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                           const int32_t *job, int64_t c)
  {
    place_inverts(job, c, n);
    /@ assert same: \forall \list<integer> x, y; widens(p, d, job, c, x, y, n) ==> same_choice(job, c, x, y); @/
    feasible_lists_fit(p, d, n, m, job, c);
    /@ assert each: \forall \list<integer> x, y, integer j; widens(p, d, job, c, x, y, n) ==>
         listed_feasible(p, d, job, x, c, m) ==> 0 <= j < n ==>
         0 <= \nth(y, j) <= m && (\nth(y, j) != 0 ==> p[j] <= d[j]); @/
    sums_agree(p, d, w, n, job, c);
    empty_jobs_are_free(p, d, w, n, job, c);
    /@ assert all: \forall \list<integer> x, y, integer i, t; widens(p, d, job, c, x, y, n) ==> 1 <= i ==>
         demand(p, d, y, n, i, t) == listed_demand(p, d, job, x, c, i, t); @/
  }

  void listing_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                       const int32_t *job, int64_t c)
  {
    widened_exists(p, d, n, job, c);
    widened_fits(p, d, w, n, m, job, c);
    /@ assert \forall \list<integer> x; listed_feasible(p, d, job, x, c, m) ==>
         fits(p, d, widened(p, d, job, c, x, n), n, m) &&
         gain(w, widened(p, d, job, c, x, n), n) == listed_gain(w, job, x, c) + spare(p, d, w, job, c, n); @/
    edd_theorem(p, d, w, n, m);
  }
*/

/* From all the jobs to the list. */

/*@ logic \list<integer> narrowed(int32_t *job, \list<integer> y, integer c) =
      c <= 0 ? \Nil : (narrowed(job, y, c - 1) ^ [| \nth(y, job[c - 1]) |]);

    predicate narrows(int32_t *job, integer c, \list<integer> x, \list<integer> y) =
      \length(x) == c && same_choice(job, c, x, y);
*/

/*@ ghost
  /@ requires 0 <= c;
     assigns \nothing;
     ensures \forall \list<integer> y; same_choice(job, c, narrowed(job, y, c), y);
  @/
  static void narrowed_exists(const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= k <= c;
       loop invariant \forall \list<integer> y; narrows(job, k, narrowed(job, y, k), y);
       loop assigns k;
       loop variant c - k;
    @/
    for (int64_t k = 0; k < c; k++) {
      /@ assert snoc: \forall \list<integer> x, y; narrows(job, k, x, y) ==>
           narrows(job, k + 1, x ^ [| \nth(y, job[k]) |], y); @/
    }
  }

  /@ requires jobs(p, w, n) && set_aside(p, d, job, c, n);
     assigns \nothing;
     ensures demand: \forall \list<integer> y, integer i, t;
       demand_within(p, d, job, c, y, n, i, t) <= demand(p, d, y, n, i, t);
     ensures gain: \forall \list<integer> y; fits(p, d, y, n, m) ==>
       gain(w, y, n) <= gain_within(w, job, c, y, n) + spare(p, d, w, job, c, n);
  @/
  static void setting_aside_loses_nothing(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                                          int64_t m, const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant demand: \forall \list<integer> y, integer i, t;
         demand_within(p, d, job, c, y, j, i, t) <= demand(p, d, y, j, i, t);
       loop invariant gain: \forall \list<integer> y; fits(p, d, y, n, m) ==>
         gain(w, y, j) <= gain_within(w, job, c, y, j) + spare(p, d, w, job, c, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert 0 <= p[j] && 0 <= w[j]; @/
      /@ assert \forall \list<integer> y; fits(p, d, y, n, m) ==> place(job, c, j) < 0 ==>
           \nth(y, j) != 0 ==> p[j] == 0 && 0 <= d[j]; @/
    }
  }

  /@ requires 0 <= c && due_dates_rise(d, job, c) && \forall integer k; 0 <= k < c ==> 0 <= p[job[k]];
     assigns \nothing;
     ensures \forall \list<integer> x, integer k; 0 <= k < c ==>
       listed_load(p, job, x, k, \nth(x, k)) + p[job[k]] <=
       listed_demand(p, d, job, x, c, \nth(x, k), d[job[k]]);
  @/
  static void earlier_jobs_are_due_earlier(const int64_t *p, const int64_t *d, const int32_t *job, int64_t c)
  {
    /@ loop invariant 0 <= l <= c;
       loop invariant ahead: \forall \list<integer> x, integer i, t; l == 0 || d[job[l - 1]] <= t ==>
         listed_load(p, job, x, l, i) == listed_demand(p, d, job, x, l, i, t);
       loop invariant behind: \forall \list<integer> x, integer k; 0 <= k < l ==>
         listed_load(p, job, x, k, \nth(x, k)) + p[job[k]] <=
         listed_demand(p, d, job, x, l, \nth(x, k), d[job[k]]);
       loop assigns l;
       loop variant c - l;
    @/
    for (int64_t l = 0; l < c; l++) {
      /@ assert 0 <= p[job[l]] && (l == 0 || d[job[l - 1]] <= d[job[l]]); @/
    }
  }

  /@ requires jobs(p, w, n) && distinct(job, c, n);
     requires due_dates_rise(d, job, c) && set_aside(p, d, job, c, n);
     assigns \nothing;
     ensures feasible: \forall \list<integer> x, y; same_choice(job, c, x, y) ==> fits(p, d, y, n, m) ==>
       listed_feasible(p, d, job, x, c, m);
     ensures gain: \forall \list<integer> x, y; same_choice(job, c, x, y) ==> fits(p, d, y, n, m) ==>
       gain(w, y, n) <= listed_gain(w, job, x, c) + spare(p, d, w, job, c, n);
  @/
  static void narrowed_is_feasible(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n,
                                   int64_t m, const int32_t *job, int64_t c)
  {
    /@ assert each: \forall \list<integer> x, y, integer k; same_choice(job, c, x, y) ==>
         fits(p, d, y, n, m) ==> 0 <= k < c ==> 0 <= \nth(x, k) <= m && (\nth(x, k) != 0 ==> 0 <= d[job[k]]); @/
    setting_aside_loses_nothing(p, d, w, n, m, job, c);
    /@ assert part: \forall \list<integer> y, integer i, t; fits(p, d, y, n, m) ==> 1 <= i ==> 0 <= t ==>
         demand_within(p, d, job, c, y, n, i, t) <= t; @/
    sums_agree(p, d, w, n, job, c);
    /@ assert all: \forall \list<integer> x, y, integer i, t; same_choice(job, c, x, y) ==>
         fits(p, d, y, n, m) ==> 1 <= i ==> 0 <= t ==>
         listed_demand(p, d, job, x, c, i, t) == demand_within(p, d, job, c, y, n, i, t) <= t; @/
    earlier_jobs_are_due_earlier(p, d, job, c);
  }

  void ordering_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m,
                        const int32_t *job, int64_t c)
  {
    narrowed_exists(job, c);
    narrowed_is_feasible(p, d, w, n, m, job, c);
    /@ assert \forall \list<integer> y; fits(p, d, y, n, m) ==>
         listed_feasible(p, d, job, narrowed(job, y, c), c, m) &&
         gain(w, y, n) <= listed_gain(w, job, narrowed(job, y, c), c) + spare(p, d, w, job, c, n); @/
    edd_theorem(p, d, w, n, m);
  }
*/
