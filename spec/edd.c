/* The proof of spec/edd.h. An induction is a ghost loop with the whole claim as its invariant.

   Proved: the theorem holds on any number of machines and with any weights. */
#include "spec/edd.h"

/* From a schedule to the selection of its on-time jobs. */

/*@ logic integer mark(int64_t *p, int64_t *d, \list<integer> s, \list<integer> a, integer n, integer j) =
      completion(p, s, a, n, j) <= d[j] ? \nth(a, j) : 0;

    logic \list<integer> marks(int64_t *p, int64_t *d, \list<integer> s, \list<integer> a,
                               integer n, integer k) =
      k <= 0 ? \Nil : (marks(p, d, s, a, n, k - 1) ^ [| mark(p, d, s, a, n, k - 1) |]);

    predicate marked(int64_t *p, int64_t *d, \list<integer> s, \list<integer> a, integer n,
                     \list<integer> y, integer k) =
      \length(y) == k && \forall integer j; 0 <= j < k ==> \nth(y, j) == mark(p, d, s, a, n, j);

    predicate punctual(int64_t *p, int64_t *d, \list<integer> s, \list<integer> a, integer n, integer m,
                       \list<integer> y) =
      schedule(s, a, n, m) && marked(p, d, s, a, n, y, n);

    // The last position of a job j < n that is selected for machine i and due by t, or -1.
    logic integer last(int64_t *d, \list<integer> s, \list<integer> y, integer n, integer i, integer t) =
      n <= 0 ? -1
      : \nth(y, n - 1) == i && d[n - 1] <= t && \nth(s, n - 1) > last(d, s, y, n - 1, i, t)
        ? \nth(s, n - 1) : last(d, s, y, n - 1, i, t);
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> s, a; marked(p, d, s, a, n, marks(p, d, s, a, n, n), n);
  @/
  static void marks_exist(const int64_t *p, const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> s, a; marked(p, d, s, a, n, marks(p, d, s, a, n, j), j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert snoc: \forall \list<integer> s, a, y; marked(p, d, s, a, n, y, j) ==>
           marked(p, d, s, a, n, y ^ [| mark(p, d, s, a, n, j) |], j + 1); @/
    }
  }

  void completion_includes_the_job(const int64_t *p, int64_t n)
  {
    /@ loop invariant 0 <= k <= n;
       loop invariant \forall \list<integer> s, a, integer i, t; 0 <= upto(p, s, a, k, i, t);
       loop invariant \forall \list<integer> s, a, integer j;
         0 <= j < k ==> p[j] <= upto(p, s, a, k, \nth(a, j), \nth(s, j));
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
  }

  /@ requires 0 <= n && nonnegative(p, n);
     assigns \nothing;
     ensures \forall \list<integer> s, a, y, integer i, t;
       punctual(p, d, s, a, n, m, y) ==> 1 <= i ==> 0 <= t ==> demand(p, d, y, n, i, t) <= t;
  @/
  static void demand_ends_with_its_last_job(const int64_t *p, const int64_t *d, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant before: \forall \list<integer> s, a, y, integer i, t, k;
         punctual(p, d, s, a, n, m, y) ==> 1 <= i ==> last(d, s, y, j, i, t) <= k ==>
         demand(p, d, y, j, i, t) <= upto(p, s, a, j, i, k);
       loop invariant due: \forall \list<integer> s, a, y, integer i, t;
         punctual(p, d, s, a, n, m, y) ==> 1 <= i ==>
         (last(d, s, y, j, i, t) < 0 ? demand(p, d, y, j, i, t) == 0
                                     : upto(p, s, a, n, i, last(d, s, y, j, i, t)) <= t);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert job: \forall \list<integer> s, a, y; punctual(p, d, s, a, n, m, y) ==> \nth(y, j) != 0 ==>
           \nth(y, j) == \nth(a, j) && 0 <= \nth(s, j) &&
           upto(p, s, a, n, \nth(y, j), \nth(s, j)) <= d[j]; @/
    }
    /@ assert \forall \list<integer> s, a, y, integer i, t; punctual(p, d, s, a, n, m, y) ==> 1 <= i ==>
         demand(p, d, y, n, i, t) <= upto(p, s, a, n, i, last(d, s, y, n, i, t)); @/
  }

  /@ requires jobs(p, w, n);
     assigns \nothing;
     ensures fit: \forall \list<integer> s, a, y; punctual(p, d, s, a, n, m, y) ==> fits(p, d, y, n, m);
     ensures cost: \forall \list<integer> s, a, y; punctual(p, d, s, a, n, m, y) ==>
       tardy(p, d, w, s, a, n, n) == total(w, n) - gain(w, y, n);
  @/
  static void on_time_jobs_fit(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> s, a, y; punctual(p, d, s, a, n, m, y) ==>
         tardy(p, d, w, s, a, n, j) == total(w, j) - gain(w, y, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
    completion_includes_the_job(p, n);
    demand_ends_with_its_last_job(p, d, n, m);
  }
*/

/* From a selection to its schedule: the selected jobs by due date, then the others. */

/*@ predicate precedes(int64_t *d, \list<integer> y, integer i, integer j) =
      (\nth(y, i) != 0 && \nth(y, j) == 0) ||
      ((\nth(y, i) == 0 <==> \nth(y, j) == 0) && (d[i] < d[j] || (d[i] == d[j] && i < j)));

    // How many jobs i < n precede job j.
    logic integer rank(int64_t *d, \list<integer> y, integer n, integer j) =
      n <= 0 ? 0 : rank(d, y, n - 1, j) +
        ((\nth(y, n - 1) != 0 && \nth(y, j) == 0) ||
         (((\nth(y, n - 1) == 0) == (\nth(y, j) == 0)) &&
          (d[n - 1] < d[j] || (d[n - 1] == d[j] && n - 1 < j))) ? 1 : 0);

    logic \list<integer> ranks(int64_t *d, \list<integer> y, integer n, integer k) =
      k <= 0 ? \Nil : (ranks(d, y, n, k - 1) ^ [| rank(d, y, n, k - 1) |]);

    logic \list<integer> places(\list<integer> y, integer k) =
      k <= 0 ? \Nil : (places(y, k - 1) ^ [| \max(1, \nth(y, k - 1)) |]);

    predicate ranked(int64_t *d, \list<integer> y, integer n, \list<integer> s, integer k) =
      \length(s) == k && \forall integer j; 0 <= j < k ==> \nth(s, j) == rank(d, y, n, j);

    predicate placed(\list<integer> y, \list<integer> a, integer k) =
      \length(a) == k && \forall integer j; 0 <= j < k ==> \nth(a, j) == \max(1, \nth(y, j));

    predicate due_first(int64_t *d, \list<integer> y, integer n, \list<integer> s) =
      \forall integer i, j; 0 <= i < n ==> 0 <= j < n ==> \nth(y, j) != 0 ==>
        \nth(s, i) <= \nth(s, j) ==> \nth(y, i) != 0 && d[i] <= d[j];

    predicate runs(int64_t *p, int64_t *d, \list<integer> y, integer n, integer m,
                   \list<integer> s, \list<integer> a) =
      fits(p, d, y, n, m) && due_first(d, y, n, s) && placed(y, a, n);
*/

/*@ ghost
  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> y; ranked(d, y, n, ranks(d, y, n, n), n);
     ensures \forall \list<integer> y; placed(y, places(y, n), n);
  @/
  static void ranks_and_places_exist(const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> y; ranked(d, y, n, ranks(d, y, n, j), j);
       loop invariant \forall \list<integer> y; placed(y, places(y, j), j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert rank: \forall \list<integer> y, s; ranked(d, y, n, s, j) ==>
           ranked(d, y, n, s ^ [| rank(d, y, n, j) |], j + 1); @/
      /@ assert place: \forall \list<integer> y, a; placed(y, a, j) ==>
           placed(y, a ^ [| \max(1, \nth(y, j)) |], j + 1); @/
    }
  }

  /@ requires 0 <= n;
     assigns \nothing;
     ensures \forall \list<integer> y, s; ranked(d, y, n, s, n) ==> permutation(s, n);
     ensures \forall \list<integer> y, s; ranked(d, y, n, s, n) ==> due_first(d, y, n, s);
  @/
  static void ranks_are_an_order(const int64_t *d, int64_t n)
  {
    /@ loop invariant 0 <= k <= n;
       loop invariant range: \forall \list<integer> y, integer j;
         0 <= j ==> 0 <= rank(d, y, k, j) <= k - (j < k ? 1 : 0);
       loop invariant order: \forall \list<integer> y, integer i, j; 0 <= i ==> precedes(d, y, i, j) ==>
         rank(d, y, k, i) + (i < k ? 1 : 0) <= rank(d, y, k, j);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++);
    /@ assert strict: \forall \list<integer> y, integer i, j; 0 <= i < n ==> 0 <= j < n ==> i != j ==>
         rank(d, y, n, i) <= rank(d, y, n, j) ==>
         precedes(d, y, i, j) && rank(d, y, n, i) < rank(d, y, n, j); @/
  }

  /@ requires jobs(p, w, n);
     assigns \nothing;
     ensures \forall \list<integer> y, s, a; runs(p, d, y, n, m, s, a) ==>
       tardy(p, d, w, s, a, n, n) <= total(w, n) - gain(w, y, n);
  @/
  static void selected_jobs_are_on_time(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= k <= n;
       loop invariant \forall \list<integer> y, s, a, integer j;
         runs(p, d, y, n, m, s, a) ==> 0 <= j < n ==> \nth(y, j) != 0 ==>
         upto(p, s, a, k, \nth(a, j), \nth(s, j)) <= demand(p, d, y, k, \nth(y, j), d[j]);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert earlier: \forall \list<integer> y, s, a, integer j;
           runs(p, d, y, n, m, s, a) ==> 0 <= j < n ==> \nth(y, j) != 0 ==>
           \nth(a, k) == \nth(a, j) ==> \nth(s, k) <= \nth(s, j) ==>
           \nth(y, k) == \nth(y, j) && d[k] <= d[j]; @/
    }
    /@ loop invariant 0 <= j <= n;
       loop invariant \forall \list<integer> y, s, a; runs(p, d, y, n, m, s, a) ==>
         tardy(p, d, w, s, a, n, j) <= total(w, j) - gain(w, y, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++) {
      /@ assert early: \forall \list<integer> y, s, a; runs(p, d, y, n, m, s, a) ==> \nth(y, j) != 0 ==>
           completion(p, s, a, n, j) <= d[j]; @/
    }
  }

  void edd_theorem(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    marks_exist(p, d, n);
    on_time_jobs_fit(p, d, w, n, m);
    /@ assert selection: \forall \list<integer> s, a; schedule(s, a, n, m) ==>
         punctual(p, d, s, a, n, m, marks(p, d, s, a, n, n)); @/
    ranks_and_places_exist(d, n);
    ranks_are_an_order(d, n);
    selected_jobs_are_on_time(p, d, w, n, m);
    /@ assert order: \forall \list<integer> y; fits(p, d, y, n, m) ==>
         schedule(ranks(d, y, n, n), places(y, n), n, m) &&
         runs(p, d, y, n, m, ranks(d, y, n, n), places(y, n)); @/
  }
*/
