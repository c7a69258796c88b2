/* The two tables, of the paper's Lemmas 9 and 10. The first lists the volumes that the jobs before
   the split can fill, and the second those that can be dropped from the other jobs. Each has the
   entries 0 .. cap, and takes O(n + cap pmax log n) time. */
#ifndef PROVED_PMAX_TABLES_H
#define PROVED_PMAX_TABLES_H
#include "proved/pmax/groups.h"
#include "proved/pmax/running_time.h"
#include "spec/recurrence.h"

/* The nanoseconds reported for each length that an entry tries. Chosen, not measured. */
#define WORK_PER_LENGTH 8

/*@ // How long before its due date job j ends, when all run without a gap up to the horizon.
    logic integer earliness(struct padded s, integer j) =
      job_due(s, j) - start_of_last(s, s.n - j - 1);

    // Of the last r jobs, some of volume t can be dropped so that the rest of them are on time and
    // end at the horizon. Dropping a job delays those before it by its length.
    predicate sheds(struct padded s, integer r, integer t) =
      r <= 0 ? t == 0
             : (t <= earliness(s, s.n - r) && sheds(s, r - 1, t)) ||
               sheds(s, r - 1, t - job_length(s, s.n - r));

    // What the tables tell about all the jobs on their side of the split.
    predicate first_table(int64_t *p, int64_t *d, integer split, integer cap, int32_t *first) =
      \forall integer t; 0 <= t <= cap ==> (reachable(p, d, split, t) <==> first[t] <= split);

    predicate second_table(struct padded s, integer split, integer cap, int32_t *last) =
      \forall integer t; 0 <= t <= cap ==> (sheds(s, s.n - split, t) <==> split <= last[t]);
*/

/* Entry t is the least number of leading jobs of which some fill [0, t] on time, or split + 1 if
   that takes more than `split` jobs. False if the budget ran out. */
/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= split <= s.count;
    requires table: 0 <= cap <= MAX_TOTAL && \valid(first + (0 .. cap));
    terminates \true;
    assigns first[0 .. cap], steps;
    ensures table: \result ==> first_table(s.p, s.d, split, cap, first);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= fill_steps(s.n, s.pmax, cap) + s.n + cap;
*/
bool pmax_first_table(struct padded s, struct groups g, int64_t split, int64_t cap, int32_t *first,
                      struct budget *budget);

/* Entry t is the last job from which on a volume t can be dropped, with every other job after the
   split still on time, or split - 1 if there is none. False if the budget ran out. */
/*@ requires jobs: is_padded(s) && grouped(s, g) && 1 <= split <= s.count;
    requires start: 0 <= start == start_of_last(s, s.n - split);
    requires table: 0 <= cap <= s.d[split - 1] - start && \valid(last + (0 .. cap));
    terminates \true;
    assigns last[0 .. cap], steps;
    ensures table: \result ==> second_table(s, split, cap, last);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= fill_steps(s.n, s.pmax, cap) + s.n + 2 * (cap + 1);
*/
bool pmax_second_table(struct padded s, struct groups g, int64_t split, int64_t start, int64_t cap,
                       int32_t *last, struct budget *budget);

/*@ ghost
  /@ requires jobs: is_padded(s);
     terminates \true;
     assigns \nothing;
     ensures sign: \forall integer r, t; 0 <= r <= s.n && sheds(s, r, t) ==> 0 <= t;
  @/
  void shed_sign_theorem(struct padded s);

  /@ requires jobs: is_padded(s) && 0 <= split <= s.count;
     terminates \true;
     assigns \nothing;
     ensures sign: \forall integer m, t; 0 <= m <= split && t <= 0 ==>
       (reachable(s.p, s.d, m, t) <==> t == 0);
  @/
  void load_sign_theorem(struct padded s, int64_t split);
*/
#endif
