/* Takes the jobs by due date, and drops the longest so far whenever one would be tardy: O(n log n)
   time. Moore, "An n job, one machine sequencing algorithm for minimizing the number of late jobs",
   which credits this form to Hodgson.

   Proved: only safety, and that the jobs kept are jobs of the instance. */
#include "proved/moore_hodgson/moore_hodgson.h"

int64_t moore_hodgson(const int64_t *p, const int64_t *d, int64_t n, struct entry *kept,
                      uint64_t *dropped, struct budget *budget)
{
  int64_t count = 0;
  uint64_t load = 0;
  /*@ loop invariant 0 <= count <= j <= n && ids_below(kept, count, n);
      loop assigns j, count, load, kept[0 .. n - 1], dropped[0 .. n - 1];
      loop variant n - j;
  */
  for (uint32_t j = 0; j < n; j++) {
    if (j % 1024 == 0 && budget_spent(budget, 32 * 1024))
      return -1;
    uint64_t length = (uint64_t)p[j];
    if (load + length <= (uint64_t)d[j]) {
      dropped[j] = MAX_TOTAL;
      load += length;
      heap_push(kept, count, length, j) /*@ ghost (n) */;
      count++;
    } else if (count > 0 && kept[0].key > length) {
      dropped[j] = kept[0].key;
      load -= kept[0].key - length;
      heap_replace(kept, count, length, j) /*@ ghost (n) */;
    } else
      dropped[j] = length;
  }
  return count;
}
