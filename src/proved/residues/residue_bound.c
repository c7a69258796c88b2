/* Proved: no selection has more on-time volume than the result. */
#include "proved/residues/residue_bound.h"

#include "spec/window/exchange.h"

/*@ predicate is_times(integer v, integer modulus, integer k) = v == modulus * k;

    // t is `top` less some multiple of the modulus.
    predicate under(integer t, integer top, integer modulus) = \exists integer k; 0 <= k && is_times(top - t, modulus, k);

    predicate listed(uint64_t *top, integer size, integer modulus, integer t) =
      \exists integer i; 0 <= i < size && under(t, top[i], modulus);

    predicate all_below(uint64_t *top, integer size, integer most) = \forall integer i; 0 <= i < size ==> top[i] <= most;
*/

/* The greatest load up to `due` that has the residue of `top`; 0 if there is none. */
/*@ requires 1 <= modulus && 0 <= due < top <= MAX_TOTAL;
    assigns \nothing;
    ensures 0 <= \result <= due;
    ensures \forall integer t; under(t, top, modulus) ==> 0 <= t <= due ==> under(t, \result, modulus);
*/
static int64_t cut(int64_t top, int64_t due, int64_t modulus)
{
  int64_t over = top - due - 1;
  int64_t periods = over / modulus;
  //@ assert quotient: 0 <= periods <= over && 0 <= modulus * periods <= over < modulus * periods + modulus;
  int64_t load = top - modulus * periods - modulus;
  //@ assert far: \forall integer v, k; is_times(v, modulus, k) ==> over < v ==> 0 < modulus * (k - periods);
  //@ assert enough: \forall integer v, k; is_times(v, modulus, k) ==> over < v ==> periods < k;
  //@ assert rest: \forall integer v, k; is_times(v, modulus, k) ==> is_times(v - top + load, modulus, k - periods - 1);
  //@ assert sign: \forall integer v, k; is_times(v, modulus, k) ==> 0 <= k ==> 0 <= v;
  //@ assert under: \forall integer t; under(t, top, modulus) ==> t <= due ==> under(t, load, modulus) && t <= load;
  return load < 0 ? 0 : load;
}

/* What a load becomes by a job that is taken, or may be. */
/*@ requires 1 <= modulus && 0 <= length && top + length <= MAX_TOTAL && 0 <= due;
    assigns \nothing;
    ensures \result <= top + length;
    ensures \forall integer t; under(t, top + length, modulus) ==> 0 <= t <= due ==> under(t, \result, modulus);
*/
static uint64_t raised(uint64_t top, int64_t length, int64_t due, int64_t modulus)
{
  int64_t load = (int64_t)top + length;
  return (uint64_t)(load <= due ? load : cut(load, due, modulus));
}

/*@ predicate is_raised(integer after, integer before, integer length, integer due, integer modulus) =
      after <= before + length &&
      \forall integer t; under(t, before + length, modulus) ==> 0 <= t <= due ==> under(t, after, modulus);
*/

/* Writes the raised loads from place `to` on: over the old ones, or after them. */
/*@ requires 0 <= size <= MAX_TOTAL / 2 && (to == 0 || to == size) && \valid(top + (0 .. to + size - 1));
    requires 1 <= modulus && 0 <= length && 0 <= due && all_below(top, size, MAX_TOTAL - length);
    assigns top[to .. to + size - 1];
    ensures \forall integer i; 0 <= i < size ==> is_raised(top[to + i], \old(top[i]), length, due, modulus);
*/
static void raise_all(uint64_t *top, int64_t size, int64_t to, int64_t length, int64_t due,
                      int64_t modulus)
{
  /*@ loop invariant range: 0 <= i <= size;
      loop invariant todo: \forall integer k; i <= k < size ==> top[k] == \at(top[k], Pre);
      loop invariant done: \forall integer k; 0 <= k < i ==> is_raised(top[to + k], \at(top[k], Pre), length, due, modulus);
      loop assigns i, top[to .. to + size - 1];
      loop variant size - i;
  */
  for (int64_t i = 0; i < size; i++) {
    uint64_t load = raised(top[i], length, due, modulus);
    //@ assert is_raised(load, top[i], length, due, modulus);
    top[to + i] = load;
    //@ assert others: \forall integer k; k != to + i ==> top[k] == \at(top[k], LoopCurrent);
  }
}

/*@ requires 1 <= modulus && 0 <= length;
    assigns \nothing;
    ensures \result ==> \forall integer t, top; under(t, top, modulus) ==> under(t, top + length, modulus);
*/
static bool divides(int64_t modulus, int64_t length)
{
  //@ assert length % modulus == 0 ==> 0 <= length / modulus && is_times(length, modulus, length / modulus);
  /*@ assert \forall integer v, k; is_times(v, modulus, k) ==> length % modulus == 0 ==>
        is_times(v + length, modulus, k + length / modulus); */
  return length % modulus == 0;
}

/* Returns the new number of loads, or -1 if they do not fit. */
/*@ requires 0 <= size <= room <= MAX_TOTAL / 2 && \valid(top + (0 .. room - 1));
    requires 1 <= modulus && 0 <= length && 0 <= due && all_below(top, size, most) && most + length <= MAX_TOTAL;
    assigns top[0 .. room - 1];
    ensures range: \result <= room && (0 <= \result ==> all_below(top, \result, most + length));
    ensures listed: 0 <= \result ==> \forall integer t, t2; listed{Pre}(top, size, modulus, t) ==>
      (t2 == t || t2 == t + length) && 0 <= t2 <= due ==> listed(top, \result, modulus, t2);
*/
static int64_t add_job(uint64_t *top, int64_t size, int64_t room, int64_t length, int64_t due,
                       int64_t modulus) /*@ ghost (int64_t most) */
{
  //@ assert both: \forall integer t, u; under(t, u, modulus) ==> under(t + length, u + length, modulus);
  if (divides(modulus, length)) {
    raise_all(top, size, 0, length, due, modulus);
    /*@ assert each: \forall integer i, t, t2; 0 <= i < size && under(t, \at(top[i], Pre), modulus) ==>
          (t2 == t || t2 == t + length) && 0 <= t2 <= due ==> under(t2, top[i], modulus); */
    return size;
  }
  if (2 * size > room)
    return -1;
  raise_all(top, size, size, length, due, modulus);
  //@ assert kept: \forall integer i; 0 <= i < size ==> top[i] == \at(top[i], Pre);
  //@ assert added: \forall integer i; size <= i < 2 * size ==> is_raised(top[i], top[i - size], length, due, modulus);
  /*@ assert each: \forall integer i, t; 0 <= i < size && under(t, \at(top[i], Pre), modulus) ==>
        0 <= t + length <= due ==> under(t + length, top[size + i], modulus); */
  return 2 * size;
}

/*@ requires 0 <= size && \valid_read(top + (0 .. size - 1)) && all_below(top, size, MAX_TOTAL) && 1 <= modulus;
    assigns \nothing;
    ensures \forall integer t; listed(top, size, modulus, t) ==> t <= \result;
*/
static int64_t greatest(const uint64_t *top, int64_t size) /*@ ghost (int64_t modulus) */
{
  uint64_t most = 0;
  /*@ loop invariant 0 <= i <= size && most <= MAX_TOTAL && all_below(top, i, most);
      loop assigns i, most;
      loop variant size - i;
  */
  for (int64_t i = 0; i < size; i++)
    most = top[i] > most ? top[i] : most;
  //@ assert sign: \forall integer v, k; is_times(v, modulus, k) ==> 0 <= k ==> 0 <= v;
  return (int64_t)most;
}

int64_t residue_bound(struct jobs in, struct workspace w, struct budget *budget)
{
  const int64_t *p = in.length, *d = in.due;
  int64_t n = in.count;
  int64_t room = w.size.u64;
  int64_t size = 1;
  if (w.size.i64 < RESIDUE_NUMBERS || w.i64[AT_MODULUS] < 1 || room < 1 || room > MAX_TOTAL / 2)
    return -1;
  int64_t modulus = w.i64[AT_MODULUS];
  //@ ghost int64_t most = 0;
  w.u64[0] = 0;
  //@ assert empty: is_times(0, modulus, 0) && under(0, w.u64[0], modulus) && listed(w.u64, 1, modulus, 0);
  /*@ loop invariant range: 0 <= j <= n && 0 <= size <= room && most == total(p, j) && all_below(w.u64, size, most);
      loop invariant listed: \forall \list<integer> x; within_dates(p, d, x, n) ==>
        0 <= gain(p, x, j) && listed(w.u64, size, modulus, gain(p, x, j));
      loop assigns j, size, most, w.u64[0 .. room - 1];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    //@ assert job: 1 <= p[j] <= d[j] && total(p, j) + p[j] == total(p, j + 1) <= MAX_TOTAL;
    /*@ assert step: \forall \list<integer> x; within_dates(p, d, x, n) ==> gain(p, x, j + 1) <= d[j] &&
          (gain(p, x, j + 1) == gain(p, x, j) || gain(p, x, j + 1) == gain(p, x, j) + p[j]); */
    size = add_job(w.u64, size, room, p[j], d[j], modulus) /*@ ghost (most) */;
    if (size < 0 || budget_spent(budget, size))
      return -1;
    //@ ghost most += p[j];
  }
  //@ ghost feasible_is_within_dates(p, d, n);
  return greatest(w.u64, size) /*@ ghost (modulus) */;
}
