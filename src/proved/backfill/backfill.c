/* Fills the machines backwards from the last due date, in O(n log n) time. Each job goes to the
   machine that is free until the latest time, and ends as late as it can. Of jobs that share a due
   date the longest go first, as in Graham's rule, so that the machines reach the date before it
   close together.

   Proved: only safety. */
#include "proved/backfill/backfill.h"

/* Places a job if it fits. The heap has an entry for each machine, keyed by the time until which
   it is free. */
/*@ requires 1 <= m <= MAX_JOBS && \valid(machines + (0 .. m - 1)) && ids_below(machines, m, m);
    requires \valid(machine);
    terminates \true;
    assigns *machine, machines[0 .. m - 1];
    ensures ids_below(machines, m, m);
*/
static void place(struct entry *machines, int64_t m, uint64_t length, uint64_t due,
                  int32_t *machine)
{
  uint64_t end = machines[0].key < due ? machines[0].key : due;
  if (end < length)
    return;
  *machine = (int32_t)machines[0].id + 1;
  heap_replace(machines, m, end - length, machines[0].id) /*@ ghost (m) */;
}

/* Places the `size` jobs of a batch, which share a due date. False if the budget ran out. */
/*@ requires 1 <= m <= MAX_JOBS && \valid(machines + (0 .. m - 1)) && ids_below(machines, m, m);
    requires 0 <= size <= MAX_JOBS && \valid(batch + (0 .. size - 1)) && ids_below(batch, size, n);
    requires \valid(machine + (0 .. n - 1));
    requires \separated(machines + (0 .. m - 1), batch + (0 .. size - 1));
    terminates \true;
    assigns machine[0 .. n - 1], machines[0 .. m - 1], batch[0 .. size - 1];
    ensures ids_below(machines, m, m);
*/
static bool place_batch(struct entry *machines, int64_t m, struct entry *batch, int64_t size,
                        uint64_t due, int32_t *machine, struct budget *budget)
/*@ ghost (int64_t n) */
{
  /*@ loop invariant 0 <= left <= size && ids_below(batch, left, n) && ids_below(machines, m, m);
      loop assigns left, machine[0 .. n - 1], machines[0 .. m - 1], batch[0 .. size - 1];
      loop variant left;
  */
  for (int64_t left = size; left > 0; left--) {
    if (budget_spent(budget, 64))
      return false;
    uint64_t length = batch[0].key;
    uint32_t job = batch[0].id;
    heap_pop(batch, left) /*@ ghost (n) */;
    place(machines, m, length, due, machine + job);
  }
  return true;
}

void backfill(struct jobs in, int32_t *machine, struct entry *machines, struct entry *batch,
              struct budget *budget)
{
  const int64_t *p = in.length, *d = in.due;
  int64_t n = in.count, m = in.machines;
  /*@ loop invariant 0 <= i <= m && ids_below(machines, i, m);
      loop assigns i, machines[0 .. m - 1];
      loop variant m - i;
  */
  for (uint32_t i = 0; i < m; i++)
    heap_push(machines, i, UINT64_MAX, i) /*@ ghost (m) */;

  int64_t size = 0;
  /*@ loop invariant -1 <= j < n && 0 <= size < n - j;
      loop invariant machines: ids_below(machines, m, m);
      loop invariant batch: ids_below(batch, size, n);
      loop assigns j, size, machine[0 .. n - 1], machines[0 .. m - 1], batch[0 .. n - 1];
      loop variant j;
  */
  for (int64_t j = n - 1; j >= 0 && machines[0].key > 0 && !budget_spent(budget, 8); j--) {
    heap_push(batch, size, (uint64_t)p[j], (uint32_t)j) /*@ ghost (n) */;
    size++;
    //@ assert machines: ids_below(machines, m, m);
    if (j > 0 && d[j - 1] == d[j])
      continue;
    if (!place_batch(machines, m, batch, size, (uint64_t)d[j], machine, budget) /*@ ghost (n) */)
      return;
    size = 0;
  }
}
