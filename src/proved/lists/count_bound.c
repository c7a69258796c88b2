/* most_jobs keeps a count and a load. No selection has more jobs than that count, and one that has k
   fewer takes at least that load less k times a slope. The slope may rise from job to job. If the load
   passes a due date, no selection has the full count, so both fall by one job of that slope.

   Proved: no selection has more jobs on time than the first result, and none with fewer jobs than
   the second result beats the given gain. */
#include "proved/lists/count_bound.h"

/*@ predicate within_line(integer slope, integer fewer, integer taken, integer load) =
      0 <= fewer && load <= taken + slope * fewer;

    predicate all_within_line(struct jobs in, integer j, integer slope, integer count, integer load) =
      \forall \list<integer> x; within_dates(in.length, in.due, x, in.count) ==>
        within_line(slope, count - chosen(x, j), gain(in.length, x, j), load);

    predicate at_most(integer g, integer weight, integer count, integer excess) = g <= weight * count + excess;
*/

/*@ ghost
  /@ requires 0 <= j < in.count && before <= slope && length == \min(in.length[j], slope);
     requires all_within_line(in, j, before, count, load);
     assigns \nothing;
     ensures longer: all_within_line(in, j + 1, slope, count + 1, load + length);
     ensures cut: in.due[j] < load + length ==> all_within_line(in, j + 1, slope, count, load + length - slope);
  @/
  static void line_step(struct jobs in, int64_t j, int64_t before, int64_t slope, int64_t length, int64_t count,
                        int64_t load)
  {
    /@ assert steeper: \forall integer k, t; within_line(before, k, t, load) ==> within_line(slope, k, t, load); @/
    /@ assert tardy: \forall integer k, t; within_line(slope, k, t, load) ==> within_line(slope, k + 1, t, load + length); @/
    /@ assert taken: \forall integer k, t; within_line(slope, k, t, load) ==>
         within_line(slope, k, t + in.length[j], load + length); @/
    /@ assert cut: \forall integer k, t; within_line(slope, k, t, load + length) ==> t < load + length ==>
         within_line(slope, k - 1, t, load + length - slope); @/
    /@ assert step: \forall \list<integer> x;
         (chosen(x, j + 1) == chosen(x, j) && gain(in.length, x, j + 1) == gain(in.length, x, j)) ||
         (chosen(x, j + 1) == chosen(x, j) + 1 && gain(in.length, x, j + 1) == gain(in.length, x, j) + in.length[j]); @/
    /@ assert longer: all_within_line(in, j + 1, slope, count + 1, load + length); @/
  }

  /@ requires 1 <= weight && 0 <= excess <= known;
     assigns \nothing;
     ensures \forall integer g, k; at_most(g, weight, k, excess) ==> known < g ==> (known - excess) / weight < k;
  @/
  static void count_is_a_quotient(int64_t weight, int64_t excess, int64_t known)
  {
    /@ assert weight * ((known - excess) / weight) <= known - excess; @/
    /@ assert \forall integer g, k; at_most(g, weight, k, excess) ==> known < g ==>
         0 < weight * (k - (known - excess) / weight); @/
  }
*/

int64_t most_jobs(struct jobs in, const int64_t *dropped)
{
  int64_t count = 0;
  int64_t load = 0;
  int64_t slope = 0;
  /*@ loop invariant range: 0 <= count <= j <= in.count && -MAX_TOTAL <= load <= MAX_TOTAL && 0 <= slope <= MAX_TOTAL;
      loop invariant line: all_within_line(in, j, slope, count, load);
      loop assigns j, count, load, slope;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    //@ ghost int64_t before = slope;
    if (dropped[j] > slope)
      slope = dropped[j] < MAX_TOTAL ? dropped[j] : MAX_TOTAL;
    int64_t length = in.length[j] < slope ? in.length[j] : slope;
    //@ assert job: 1 <= in.length[j] <= in.due[j] <= MAX_TOTAL;
    //@ ghost line_step(in, j, before, slope, length, count, load);
    if (load > in.due[j] - length)
      load -= slope - length;
    else {
      load += length;
      count++;
    }
  }
  return count;
}

int64_t fewest_jobs(struct jobs in, int64_t weight, int64_t known)
{
  int64_t excess = 0;
  /*@ loop invariant range: 0 <= j <= in.count && 0 <= excess <= total(in.weight, j);
      loop invariant count: \forall \list<integer> x; 0 <= chosen(x, j);
      loop invariant bound: 0 < weight ==> \forall \list<integer> x; at_most(gain(in.weight, x, j), weight, chosen(x, j), excess);
      loop assigns j, excess;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    //@ assert job: 0 <= in.weight[j] && total(in.weight, j) + in.weight[j] == total(in.weight, j + 1) <= MAX_TOTAL;
    int64_t more = 0 < weight && weight < in.weight[j] ? in.weight[j] - weight : 0;
    /*@ assert line: 0 < weight ==> \forall integer g, k; at_most(g, weight, k, excess) ==>
          at_most(g, weight, k, excess + more) && at_most(g + in.weight[j], weight, k + 1, excess + more); */
    /*@ assert step: \forall \list<integer> x;
          (chosen(x, j + 1) == chosen(x, j) && gain(in.weight, x, j + 1) == gain(in.weight, x, j)) ||
          (chosen(x, j + 1) == chosen(x, j) + 1 && gain(in.weight, x, j + 1) == gain(in.weight, x, j) + in.weight[j]); */
    excess += more;
  }
  if (weight < 1 || known < excess || known > MAX_TOTAL)
    return 0;
  //@ ghost count_is_a_quotient(weight, excess, known);
  //@ assert 0 <= (known - excess) / weight <= known;
  return (known - excess) / weight + 1;
}
