#include "proved/model/clear.h"

/* About 60 microseconds of work, if the pages are fresh. */
enum { ENTRIES_PER_POLL = 1 << 16 };

bool clear_i32(int32_t *table, int64_t n, struct budget *budget)
{
  int64_t k = 0;
  /*@ loop invariant 0 <= k <= n && \forall integer i; 0 <= i < k ==> table[i] == 0;
      loop invariant time: SPENT <= 2 * k;
      loop assigns k, table[0 .. n - 1], steps;
      loop variant n - k;
  */
  while (k < n) {
    tick();
    int64_t stop = n - k < ENTRIES_PER_POLL ? n : k + ENTRIES_PER_POLL;
    if (budget_spent(budget, stop - k))
      return false;
    /*@ loop invariant 0 <= k <= stop && \forall integer i; 0 <= i < k ==> table[i] == 0;
        loop invariant time: SPENT <= \at(k, LoopEntry) + 1 + k && \at(k, LoopEntry) <= k;
        loop assigns k, table[0 .. n - 1], steps;
        loop variant stop - k;
    */
    for (; k < stop; k++) {
      tick();
      table[k] = 0;
    }
  }
  return true;
}

bool clear_u64(uint64_t *table, int64_t n, struct budget *budget)
{
  int64_t k = 0;
  /*@ loop invariant 0 <= k <= n && \forall integer i; 0 <= i < k ==> table[i] == 0;
      loop invariant time: SPENT <= 2 * k;
      loop assigns k, table[0 .. n - 1], steps;
      loop variant n - k;
  */
  while (k < n) {
    tick();
    int64_t stop = n - k < ENTRIES_PER_POLL ? n : k + ENTRIES_PER_POLL;
    if (budget_spent(budget, stop - k))
      return false;
    /*@ loop invariant 0 <= k <= stop && \forall integer i; 0 <= i < k ==> table[i] == 0;
        loop invariant time: SPENT <= \at(k, LoopEntry) + 1 + k && \at(k, LoopEntry) <= k;
        loop assigns k, table[0 .. n - 1], steps;
        loop variant stop - k;
    */
    for (; k < stop; k++) {
      tick();
      table[k] = 0;
    }
  }
  return true;
}
