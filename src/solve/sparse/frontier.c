/* Lawler and Moore's program on lists of undominated states, in time linear in their size.
   Nemhauser and Ullmann, "Discrete dynamic programming and capital allocation". One list grows from
   each end of the jobs, the later one in reversed time, and they meet as in Horowitz and Sahni,
   "Computing partitions with applications to the knapsack problem". */
#include "solve/sparse/frontier.h"

enum { STATES_PER_POLL = 1 << 14 };

/* Appends a state that is no earlier than the last, unless one of the two dominates the other. */
/*@ requires 0 <= size < MAX_TOTAL && \valid(out + (0 .. size));
    terminates \true;
    assigns out[0 .. size];
    ensures 0 < \result <= size + 1;
*/
static inline int64_t append(struct state *out, int64_t size, uint64_t time, uint64_t gain)
{
  if (size > 0 && gain <= out[size - 1].gain)
    return size;
  if (size > 0 && time == out[size - 1].time)
    size--;
  out[size].time = time;
  out[size].gain = gain;
  return size + 1;
}

/*@ terminates \true;
    assigns \nothing;
*/
static inline uint64_t later(uint64_t a, uint64_t b)
{
  return a > b ? a : b;
}

int64_t frontier_add(const struct state *list, int64_t size, struct step job, struct state *out,
                     struct budget *budget)
{
  int64_t without = 0, with = 0, count = 0;
  /*@ loop invariant 0 <= without <= size && 0 <= with <= size;
      loop invariant 0 <= count <= without + with && (without > 0 ==> count > 0);
      loop assigns without, with, count, out[0 .. 2 * size - 1];
      loop variant 2 * size - without - with;
  */
  while (without < size || with < size) {
    uint64_t end = with < size ? later(list[with].time, job.release) + job.length : UINT64_MAX;
    if (with < size && end <= job.deadline && (without == size || end < list[without].time)) {
      count = append(out, count, end, list[with].gain + job.weight);
      with++;
    } else if (without < size) {
      count = append(out, count, later(list[without].time, job.release), list[without].gain);
      without++;
    } else
      break;
    if ((without + with) % STATES_PER_POLL == 0 && budget_spent(budget, 4 * STATES_PER_POLL))
      return -1;
  }
  return budget_spent(budget, 16 + 4 * ((without + with) % STATES_PER_POLL)) ? -1 : count;
}

struct meeting frontier_meet(const struct state *forward, int64_t forward_size,
                             const struct state *backward, int64_t backward_size, uint64_t width,
                             struct budget *budget)
{
  struct meeting best = {0, 0, 0};
  int64_t i = 0, k = backward_size - 1;
  /*@ loop invariant 0 <= i <= forward_size && -1 <= k < backward_size;
      loop assigns i, k, best;
      loop variant forward_size - i + k;
  */
  while (i < forward_size && k >= 0) {
    if ((i + (backward_size - k)) % STATES_PER_POLL == 0 &&
        budget_spent(budget, 4 * STATES_PER_POLL))
      break;
    if (forward[i].time + backward[k].time > width) {
      k--;
      continue;
    }
    if (forward[i].gain + backward[k].gain > best.forward_gain + best.backward_gain) {
      best.time = forward[i].time;
      best.forward_gain = forward[i].gain;
      best.backward_gain = backward[k].gain;
    }
    i++;
  }
  return best;
}

void frontier_latest(const int64_t *p, const int64_t *d, int64_t n, int64_t end, int64_t *latest)
{
  int64_t next = latest[n] = end;
  /*@ loop invariant -1 <= j < n && -1 <= next <= MAX_TOTAL;
      loop invariant done: \forall integer k; j < k <= n ==>
        latest[k] == latest_start{Pre}(p, d, n, end, n - k);
      loop invariant next: next == latest_start{Pre}(p, d, n, end, n - j - 1);
      loop assigns j, next, latest[0 .. n - 1];
      loop variant j;
  */
  for (int64_t j = n - 1; j >= 0; j--) {
    //@ assert \let k = j; p[k] == \at(p[k], Pre) && d[k] == \at(d[k], Pre);
    next = (next < d[j] ? next : d[j]) - p[j];
    next = next < 0 ? -1 : next;
    //@ assert step: next == latest_start{Pre}(p, d, n, end, n - j);
    latest[j] = next;
  }
}
