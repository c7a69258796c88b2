#include "proved/gate/problem.h"

/*@ ghost
  void costs_are_not_negative(const int64_t *p, const int64_t *d, const int64_t *w, int64_t n, int64_t m)
  {
    /@ loop invariant 0 <= j <= n && \forall \list<integer> s, a; 0 <= tardy(p, d, w, s, a, n, j);
       loop assigns j;
       loop variant n - j;
    @/
    for (int64_t j = 0; j < n; j++);
  }
*/

struct jobs jobs_of(ontime_problem q, const int64_t *ones)
{
  const int64_t *weight = ones;
  if (q.objective == ONTIME_TIME)
    weight = q.length;
  if (q.objective == ONTIME_WEIGHT)
    weight = q.weight;
  return (struct jobs){.length = q.length,
                       .due = q.due,
                       .weight = weight,
                       .count = q.count,
                       .machines = q.machines < 1 ? 1 : q.machines};
}

bool is_well_formed(ontime_problem q, const int64_t *ones)
{
  if (q.count < 0 || q.count > MAX_JOBS)
    return false;
  if (q.objective == ONTIME_TIME || q.objective == ONTIME_WEIGHT)
    return true;
  /*@ loop invariant 0 <= j <= q.count && \forall integer i; 0 <= i < j ==> ones[i] == 1;
      loop assigns j;
      loop variant q.count - j;
  */
  for (int64_t j = 0; j < q.count; j++)
    if (ones[j] != 1)
      return false;
  return true;
}

void fill_ones(int64_t *ones, int64_t count)
{
  /*@ loop invariant 0 <= j <= count && \forall integer i; 0 <= i < j ==> ones[i] == 1;
      loop assigns j, ones[0 .. count - 1];
      loop variant count - j;
  */
  for (int64_t j = 0; j < count; j++)
    ones[j] = 1;
}
