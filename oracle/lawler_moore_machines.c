/* The loads that m machines can reach on time, in O(n m P^m) time and O(P^m) memory. The method is
   Lawler and Moore's, with a dimension for each machine. */
#include "oracle/lawler_moore_machines.h"

/*@ ghost
  /@ requires a <= b && 0 <= factor;
     terminates \true;
     assigns \nothing;
     ensures a * factor <= b * factor;
  @/
  static void scale(int64_t a, int64_t b, int64_t factor) {}
*/

/* Offers job j to the machine whose load is the digit of value `unit`. That digit runs from p to d
   in one stretch of each `block` cells. */
/*@ requires 0 <= j < MAX_JOBS && 1 <= p <= d && 1 <= unit && (d + 1) * unit <= block <= cells;
    requires cells <= MAX_TOTAL && \valid(first_job + (0 .. cells - 1));
    terminates \true;
    assigns first_job[0 .. cells - 1];
*/
static bool offer_to_machine(int32_t *first_job, int64_t cells, int64_t unit, int64_t block,
                             int64_t p, int64_t d, int32_t j, struct budget *budget)
{
  //@ assert 1 <= p * unit < (d + 1) * unit && d + 1 <= (d + 1) * unit;
  int64_t shift = p * unit, end = (d + 1) * unit;
  /*@ loop invariant 0 <= at <= cells;
      loop assigns at, first_job[0 .. cells - 1];
      loop variant cells - at;
  */
  for (int64_t at = 0; at <= cells - block; at += block)
    if (!lawler_moore_offer(first_job, at + shift, at + end - 1, shift, j, budget))
      return false;
  return true;
}

bool lawler_moore_machines(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                           int64_t cells, struct budget *budget)
{
  int64_t base = d[n - 1] + 1, last_unit = cells / base;
  //@ assert 0 <= last_unit * base <= cells;
  first_job[0] = 1;
  /*@ loop invariant 0 <= j <= n;
      loop assigns j, first_job[0 .. cells - 1];
      loop variant n - j;
  */
  for (int32_t j = 0; j < n; j++)
    /*@ loop invariant 1 <= unit;
        loop assigns unit, first_job[0 .. cells - 1];
        loop variant last_unit - unit;
    */
    for (int64_t unit = 1; unit <= last_unit; unit *= base) {
      //@ assert 1 <= p[j] <= d[j] < base;
      //@ ghost scale(2, d[j] + 1, unit);
      //@ ghost scale(d[j] + 1, base, unit);
      //@ ghost scale(unit, last_unit, base);
      if (!offer_to_machine(first_job, cells, unit, unit * base, p[j], d[j], j, budget))
        return false;
    }
  return true;
}

/*@ requires 0 <= number && 2 <= base;
    terminates \true;
    assigns \nothing;
*/
static uint64_t digit_sum(int64_t number, int64_t base)
{
  uint64_t sum = 0;
  /*@ loop invariant 0 <= number;
      loop assigns number, sum;
      loop variant number;
  */
  for (; number > 0; number /= base)
    sum += (uint64_t)(number % base);
  return sum;
}

int64_t lawler_moore_fullest(const int32_t *first_job, int64_t cells, int64_t base,
                             struct budget *budget)
{
  int64_t fullest = 0;
  uint64_t most = 0;
  /*@ loop invariant 1 <= cell <= cells && 0 <= fullest < cells;
      loop assigns cell, fullest, most;
      loop variant cells - cell;
  */
  for (int64_t cell = 1; cell < cells; cell++) {
    if (cell % 1024 == 0 && budget_spent(budget, 4096))
      return -1;
    uint64_t volume = first_job[cell] ? digit_sum(cell, base) : 0;
    if (volume > most) {
      most = volume;
      fullest = cell;
    }
  }
  return fullest;
}
