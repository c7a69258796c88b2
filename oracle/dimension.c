/* Proved: the job is offered in exactly the cells that have room for it, in a time that is
   linear in the table. */
#include "oracle/dimension.h"

/* The table falls into blocks, in each of which digit i rises from 0 to base - 1. The first
   `with_room` cells of a block have room for the job. */
struct layout {
  int64_t unit, cells, block_size, with_room, shift;
};

/*@ predicate lays_out(struct layout l, integer base, integer i, integer p, integer d) =
      0 <= i && 1 <= p <= d < base && is_unit(l.unit, base, i) && exceeds(l.block_size, 0, base, l.unit) &&
      exceeds(l.with_room, 0, d - p + 1, l.unit) && exceeds(l.shift, 0, p, l.unit);

    predicate is_multiple(integer cells, integer size) = \exists integer blocks; exceeds(cells, 0, blocks, size);
*/

/*@ ghost
  /@ requires block: size == base * unit && at == block * size;
     terminates \true;
     assigns \nothing;
     ensures limit: below(t, base, unit, block, c) <==> t < at + c * unit;
  @/
  static void limit_in_a_block(int64_t base, int64_t unit, int64_t size, int64_t block, int64_t at, int64_t c, int64_t t) {}

  /@ requires layout: lays_out(l, base, i, p, d) && exceeds(at, 0, block, l.block_size);
     terminates \true;
     assigns \nothing;
     ensures start: below(t, base, l.unit, block, 0) <==> t < at;
     ensures room: below(t, base, l.unit, block, d - p + 1) <==> t < at + l.with_room;
     ensures end: below(t, base, l.unit, block, base) <==> t < at + l.block_size;
  @/
  static void limits_of_a_block(struct layout l, int64_t base, int64_t i, int64_t p, int64_t d, int64_t block, int64_t at, int64_t t)
  {
    limit_in_a_block(base, l.unit, l.block_size, block, at, 0, t);
    limit_in_a_block(base, l.unit, l.block_size, block, at, d - p + 1, t);
    limit_in_a_block(base, l.unit, l.block_size, block, at, base, t);
  }

  /@ requires layout: lays_out(l, base, i, p, d) && exceeds(at, 0, block, l.block_size);
     requires range: 0 <= at && 0 <= l.shift <= l.block_size && at + l.block_size <= MAX_TOTAL;
     terminates \true;
     assigns \nothing;
     ensures room: \forall integer t; at <= t < at + l.block_size ==>
       (has_room(t, base, i, p, d) <==> t < at + l.with_room);
     ensures digits: \forall integer t; at <= t < at + l.block_size ==>
       has_room(t, base, i, p, d) ==> raises_digit(t + l.shift, t, base, i, p);
  @/
  static void cells_of_a_block(struct layout l, int64_t base, int64_t i, int64_t p, int64_t d, int64_t block, int64_t at)
  {
    /@ assert range: 0 <= i && 1 <= p <= d < base; @/
    /@ loop invariant range: at <= u <= at + l.block_size;
       loop invariant room: \forall integer t; at <= t < u ==> (has_room(t, base, i, p, d) <==> t < at + l.with_room);
       loop invariant digits: \forall integer t; at <= t < u ==>
         has_room(t, base, i, p, d) ==> raises_digit(t + l.shift, t, base, i, p);
       loop assigns u;
       loop variant at + l.block_size - u;
    @/
    for (int64_t u = at; u < at + l.block_size; u++) {
      adding_to_a_digit(u + l.shift, u, base, i, l.unit, p);
      limits_of_a_block(l, base, i, p, d, block, at, u);
      digits_come_in_order(u, base, i, l.unit, block, d - p + 1);
    }
  }

  /@ requires range: a <= b && 0 <= factor;
     terminates \true;
     assigns \nothing;
     ensures order: a * factor <= b * factor;
  @/
  static void scale(int64_t a, int64_t b, int64_t factor) {}

  /@ requires blocks: exceeds(at, 0, block, size) && is_multiple(cells, size) && 0 < size && at < cells;
     terminates \true;
     assigns \nothing;
     ensures next: exceeds(at + size, 0, block + 1, size);
     ensures inside: at + size <= cells;
  @/
  static void next_block(int64_t at, int64_t block, int64_t size, int64_t cells)
  {
    /@ assert later: \forall integer blocks; exceeds(cells, 0, blocks, size) ==> block < blocks; @/
    /@ assert inside: \forall integer blocks; exceeds(cells, 0, blocks, size) ==> block < blocks ==> at + size <= cells; @/
  }

  /@ requires range: 0 <= i <= m;
     terminates \true;
     assigns \nothing;
     ensures multiple: is_multiple(power(base, m), power(base, i));
  @/
  static void powers_divide(int64_t base, int64_t i, int64_t m)
  {
    powers_multiply(base, i, m);
    /@ assert witness: exceeds(power(base, m), 0, power(base, m - i), power(base, i)); @/
  }
*/

/*@ requires range: 1 <= count <= base && 1 <= unit && exceeds(block_size, 0, base, unit);
    terminates \true;
    assigns \nothing;
    ensures product: exceeds(\result, 0, count, unit) && 1 <= \result <= block_size;
*/
static int64_t units(int64_t count, int64_t unit) /*@ ghost (int64_t base, int64_t block_size) */
{
  //@ ghost scale(1, count, unit);
  //@ ghost scale(count, base, unit);
  return count * unit;
}

/*@ requires job: 1 <= p <= d < base && 0 <= i < m && power(base, m) <= MAX_TOTAL;
    terminates \true;
    assigns steps;
    ensures layout: lays_out(\result, base, i, p, d);
    ensures sizes: 1 <= \result.shift && 1 <= \result.with_room && \result.shift + \result.with_room <= \result.block_size;
    ensures blocks: 1 <= \result.cells == power(base, m) && is_multiple(\result.cells, \result.block_size);
    ensures time: SPENT < 3 * m;
*/
static struct layout layout_of(int64_t base, int64_t m, int64_t i, int64_t p, int64_t d)
{
  /*@ ghost
    powers_grow(base, i, m);
    powers_grow(base, i + 1, m);
    powers_divide(base, i + 1, m);
  */
  int64_t unit = checked_power(base, i);
  int64_t block_size = checked_power(base, i + 1);
  int64_t cells = checked_power(base, m);
  //@ assert blocks: 1 <= cells == power(base, m) && is_multiple(cells, block_size);
  //@ assert unit: is_unit(unit, base, i);
  //@ ghost power_step(base, i);
  int64_t with_room = units(d - p + 1, unit) /*@ ghost (base, block_size) */;
  int64_t shift = units(p, unit) /*@ ghost (base, block_size) */;
  //@ ghost scale(d + 1, base, unit);
  return (struct layout){.unit = unit,
                         .cells = cells,
                         .block_size = block_size,
                         .with_room = with_room,
                         .shift = shift};
}

int64_t offer_to_dimension(int32_t *first_job, int64_t base, int64_t m, int64_t i, int64_t p,
                           int64_t d, int32_t j, struct budget *budget)
{
  struct layout l = layout_of(base, m, i, p, d);
  //@ ghost int64_t block = 0;
  /*@ loop invariant range: 0 <= block <= at <= l.cells && exceeds(at, 0, block, l.block_size);
      loop invariant shift: shifts(l.shift, at, base, i, p, d);
      loop invariant done: offered_below{Pre, Here}(first_job, at, l.shift, base, i, p, d, j);
      loop invariant todo: \forall integer u; at <= u < l.cells ==> first_job[u] == \at(first_job[u], Pre);
      loop invariant time: SPENT < 2 * at + 3 * m;
      loop assigns block, at, first_job[0 .. l.cells - 1], steps;
      loop variant l.cells - at;
  */
  for (int64_t at = 0; at < l.cells; at += l.block_size) {
    tick();
    //@ ghost next_block(at, block, l.block_size, l.cells);
    //@ ghost cells_of_a_block(l, base, i, p, d, block, at);
    /*@ assert sources: \forall integer t; at <= t + l.shift < at + l.block_size ==>
          (has_room(t, base, i, p, d) <==> at <= t < at + l.with_room); */
    int64_t low = at + l.shift;
    if (!lawler_moore_offer(first_job, low, low + l.with_room - 1, l.shift, j, budget))
      return -1;
    //@ ghost block++;
  }
  return l.shift;
}
