/* A tree of branch and cut, written as lines. It shows that no selection gains more than `known`.

   Each line but a leaf states an inequality: the coefficients of the jobs that are on time add up to
   at most, or at least, a limit. The inequality is in force from the next line until the line `end`.

   - Line 0 supposes that the weights on time add up to at least known + 1.
   - A cut holds for every selection.
   - An AT_MOST line opens a branch. Its `end` is an AT_LEAST line, which opens the other branch.
   - A leaf adds up multiples of inequalities that are in force, and finds a contradiction. */
#ifndef PROVED_TREE_LINES_H
#define PROVED_TREE_LINES_H
#include "proved/model/jobs.h"

#include <stdbool.h>

enum line_kind { LINE_TIME_CUT, LINE_PRICE_CUT, LINE_AT_MOST, LINE_AT_LEAST, LINE_LEAF };

/* The evidence is `size` numbers, none of them negative. The arrays have an entry for each line. */
struct tree {
  struct jobs jobs;
  const int64_t *numbers;
  int64_t size;
  int64_t lines;
  const int64_t *kind;
  const int64_t *vector; /* where the coefficients start among the numbers; 0 for the weights */
  const int64_t *limit;
  const int64_t *end;
  const int64_t *detail; /* the time of a time cut, or where the prices or a leaf's terms start */
};

/*@ predicate readable_lines(struct tree t) =
      solvable(t.jobs) && 1 <= t.lines <= t.size < MAX_TOTAL && \valid_read(t.numbers + (0 .. t.size - 1)) &&
      \valid_read(t.kind + (0 .. t.lines - 1)) && \valid_read(t.vector + (0 .. t.lines - 1)) &&
      \valid_read(t.limit + (0 .. t.lines - 1)) && \valid_read(t.end + (0 .. t.lines - 1)) &&
      \valid_read(t.detail + (0 .. t.lines - 1));

    predicate line_in_range(struct tree t, integer r) =
      0 <= t.limit[r] && 0 <= t.detail[r] && 0 <= t.vector[r] <= t.size - t.jobs.count;

    predicate numbers_in_range(struct tree t) =
      nonnegative(t.numbers, t.size) && \forall integer r; 0 <= r < t.lines ==> line_in_range(t, r);

    predicate readable_tree(struct tree t) = readable_lines(t) && numbers_in_range(t);

    logic int64_t *coefficients(struct tree t, integer r) = t.vector[r] == 0 ? t.jobs.weight : t.numbers + t.vector[r];

    logic integer left_side(struct tree t, integer r, \list<integer> x) = gain(coefficients(t, r), x, t.jobs.count);

    predicate satisfies(struct tree t, integer r, \list<integer> x) =
      (t.kind[r] == LINE_AT_LEAST ==> t.limit[r] <= left_side(t, r, x)) &&
      (t.kind[r] != LINE_AT_LEAST ==> left_side(t, r, x) <= t.limit[r]);

    predicate is_selection(struct tree t, \list<integer> x) =
      feasible(t.jobs.length, t.jobs.due, x, t.jobs.count, t.jobs.machines);

    // The selection satisfies every inequality that is in force at line r.
    predicate reaches(struct tree t, integer r, \list<integer> x) =
      is_selection(t, x) && \forall integer q; 0 <= q < r < t.end[q] ==> satisfies(t, q, x);

    predicate is_refuted(struct tree t, integer r) = \forall \list<integer> x; !reaches(t, r, x);
*/

/*@ requires readable_tree(t) && 0 <= r < t.lines;
    terminates \true;
    assigns \nothing;
    ensures vector: \result == coefficients(t, r);
    ensures valid: \valid_read(\result + (0 .. t.jobs.count - 1));
*/
const int64_t *line_coefficients(struct tree t, int64_t r);

/*@ requires readable_lines(t);
    terminates \true;
    assigns \nothing;
    ensures \result <==> numbers_in_range(t);
*/
bool check_line_ranges(struct tree t);

#endif
