/* The dual of the linear relaxation, in O(n log n) time. The jobs come by due date, and whenever one
   would be tardy the least dense work so far is cut away. Time before a due date is worth the
   densest work that is cut at that date or later. Potts and Van Wassenhove, "Algorithms for
   scheduling a single machine to minimize the weighted number of late jobs". */
#include "solve/weighted/prices.h"

/* Cuts away `excess`, and returns how many jobs keep some work. The least dense is on top. */
/*@ requires 0 <= size <= n <= MAX_JOBS && \valid(heap + (0 .. size - 1)) && ids_below(heap, size, n);
    requires \valid(left + (0 .. n - 1));
    terminates \true;
    assigns left[0 .. n - 1], heap[0 .. size - 1];
    ensures 0 <= \result <= size && ids_below(heap, \result, n);
*/
static int64_t cut(struct entry *heap, int64_t size, uint64_t *left, uint64_t excess)
/*@ ghost (int64_t n) */
{
  int64_t kept = size;
  /*@ loop invariant 0 <= kept <= size && ids_below(heap, kept, n);
      loop assigns kept, excess, heap[0 .. size - 1];
      loop variant kept;
  */
  for (; kept > 0 && left[heap[0].id] < excess; kept--) {
    excess -= left[heap[0].id];
    heap_pop(heap, kept) /*@ ghost (n) */;
  }
  if (kept > 0)
    left[heap[0].id] -= excess;
  return kept;
}

bool prices(struct jobs in, const uint64_t *density, uint64_t *price, uint64_t *left,
            struct entry *heap, struct budget *budget)
{
  const int64_t *p = in.length, *d = in.due;
  int64_t n = in.count;
  int64_t size = 0;
  uint64_t load = 0;
  /*@ loop invariant 0 <= size <= j <= n && ids_below(heap, size, n);
      loop assigns j, size, load, price[0 .. n - 1], left[0 .. n - 1], heap[0 .. n - 1];
      loop variant n - j;
  */
  for (uint32_t j = 0; j < n; j++) {
    if (budget_spent(budget, 64))
      return false;
    uint64_t length = (uint64_t)p[j], due = (uint64_t)d[j];
    left[j] = length;
    heap_push(heap, size, UINT64_MAX - density[j], j) /*@ ghost (n) */;
    load += length;
    size = cut(heap, size + 1, left, load > due ? load - due : 0) /*@ ghost (n) */;
    price[j] = load > due && size > 0 ? UINT64_MAX - heap[0].key : 0;
    load = load > due ? due : load;
  }
  /*@ loop invariant -2 <= j < n - 1;
      loop invariant \forall integer k; j < k < n - 1 ==> price[k] >= price[k + 1];
      loop assigns j, price[0 .. n - 1];
      loop variant j;
  */
  for (int64_t j = n - 2; j >= 0; j--)
    price[j] = price[j] > price[j + 1] ? price[j] : price[j + 1];
  return true;
}
