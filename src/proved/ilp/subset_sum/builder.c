/* Proved: unless the builder is stopped, the program that it fills has a solution exactly if a
   subset has the target sum. The program has O(n bits) entries, and the time is O(n bits^2). */
#include "proved/ilp/subset_sum/builder.h"

#include "spec/lemmas/product.h"

/*@ predicate same_numbers{K, L}(struct subset_sum in) =
      \forall integer item; 0 <= item ==> number_of{K}(in, item) == number_of{L}(in, item);
*/

/*@ requires memory: 1 <= blocks && 5 * blocks <= MAX_SIDE && size == 30 * blocks &&
      \valid(a + (0 .. size - 1));
    assigns a[0 .. size - 1], steps;
    ensures filled: \result ==> \forall integer u; 0 <= u < size ==> a[u] == reduction_a(blocks, u);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= size;
*/
static bool fill_a(int64_t *a, int64_t size, int64_t blocks, struct budget *budget)
{
  int64_t u = 0;
  int64_t width = GADGET_COLUMNS * blocks;
  /*@ ghost table_theorem(2 * GADGET_ROWS, width); */
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant filled: \forall integer v; 0 <= v < u ==> a[v] == reduction_a(blocks, v);
      loop invariant time: SPENT <= u;
      loop assigns u, a[0 .. size - 1], steps;
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK); u++) {
    tick();
    struct table_index at = split_index(u, width);
    a[u] = gadget_coefficient(at.row, at.column % GADGET_COLUMNS);
  }
  return u == size;
}

/*@ requires memory: 1 <= blocks && 5 * blocks <= MAX_SIDE && size == 25 * blocks &&
      \valid(b + (0 .. size - 1));
    assigns b[0 .. size - 1], steps;
    ensures filled: \result ==> \forall integer u; 0 <= u < size ==> b[u] == reduction_b(blocks, u);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= size;
*/
static bool fill_b(int64_t *b, int64_t size, int64_t blocks, struct budget *budget)
{
  int64_t u = 0;
  int64_t width = GADGET_COLUMNS * blocks;
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant filled: \forall integer v; 0 <= v < u ==> b[v] == reduction_b(blocks, v);
      loop invariant time: SPENT <= u;
      loop assigns u, b[0 .. size - 1], steps;
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK); u++) {
    tick();
    struct table_index at = split_index(u, width);
    b[u] = at.row == at.column % GADGET_COLUMNS ? 1 : 0;
  }
  return u == size;
}

/*@ requires memory: 0 <= bits < blocks <= MAX_SIDE && size == 6 * blocks && \valid(bound + (0 .. size - 1));
    assigns bound[0 .. size - 1], steps;
    ensures filled: \result ==> \forall integer u; 0 <= u < size ==>
      bound[u] == reduction_a_bound(in, bits, blocks, u);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= size;
*/
static bool fill_a_bound(int64_t *bound, int64_t size, int64_t blocks, struct subset_sum in,
                         int64_t bits, struct budget *budget)
{
  int64_t u = 0;
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant filled: \forall integer v; 0 <= v < u ==>
        bound[v] == reduction_a_bound(in, bits, blocks, v);
      loop invariant time: SPENT <= u;
      loop assigns u, bound[0 .. size - 1], steps;
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK); u++) {
    tick();
    struct table_index at = split_index(u, blocks);
    struct table_index item = split_index(at.column, 2 * bits + 3);
    bound[u] = gadget_right_side(at.row, item.row >= in.count, bits, item.column);
  }
  return u == size;
}

/*@ requires range: 0 <= bits < blocks <= MAX_SIDE && 0 <= u && \valid_read(in.numbers + (0 .. in.count - 1));
    assigns steps;
    ensures exact: \result == reduction_b_bound(in, bits, blocks, u);
    ensures time: SPENT <= bits;
*/
static int64_t variable_bound(struct subset_sum in, int64_t bits, int64_t blocks, int64_t u)
{
  struct table_index at = split_index(u, blocks);
  struct table_index item = split_index(at.column, 2 * bits + 3);
  bool is_target = item.row >= in.count;
  int64_t number = is_target ? in.target : in.numbers[item.row];
  return at.row == gadget_free_column(number, is_target, bits, item.column) ? ONTIME_UNBOUNDED : 0;
}

/*@ ghost
  /@ requires shape: has_blocks(in, bits, blocks);
     assigns \nothing;
     ensures sign: \forall integer i; 0 <= i < blocks ==> 0 <= item_of(bits, i);
  @/
  static void super_blocks(struct subset_sum in, int64_t bits, int64_t blocks)
  {
    table_theorem(in.count + 1, 2 * bits + 3);
  }
*/

/*@ requires memory: has_blocks(in, bits, blocks) && size == 5 * blocks && \valid(bound + (0 .. size - 1));
    requires numbers: \valid_read(in.numbers + (0 .. in.count - 1));
    requires apart: \separated(bound + (0 .. size - 1), in.numbers + (0 .. in.count - 1));
    assigns bound[0 .. size - 1], steps;
    ensures filled: \result ==> \forall integer u; 0 <= u < size ==>
      bound[u] == reduction_b_bound(in, bits, blocks, u);
    ensures answers: !\result ==> budget_runs_out;
    ensures time: SPENT <= 5 * blocks * (bits + 1);
*/
static bool fill_b_bound(int64_t *bound, int64_t size, int64_t blocks, struct subset_sum in,
                         int64_t bits, struct budget *budget)
{
  int64_t u = 0;
  /*@ ghost table_theorem(GADGET_COLUMNS, blocks);
            super_blocks(in, bits, blocks); */
  /*@ loop invariant range: 0 <= u <= size;
      loop invariant filled: \forall integer v; 0 <= v < u ==>
        bound[v] == reduction_b_bound{Pre}(in, bits, blocks, v);
      loop invariant time: SPENT <= u * (bits + 1);
      loop assigns u, bound[0 .. size - 1], steps;
      loop variant size - u;
  */
  for (; u < size && !budget_spent(budget, ENTRY_WORK + bits); u++) {
    tick();
    /*@ assert same: same_numbers{Pre, Here}(in); */
    bound[u] = variable_bound(in, bits, blocks, u);
  }
  /*@ assert rounds: scales(u, size, bits + 1); */
  /*@ assert still_same: same_numbers{Pre, Here}(in); */
  return u == size;
}

/*@ ghost
  /@ requires shape: ilp.columns == 5 && ilp.a_rows == 6 && ilp.b_rows == 5;
     requires sized: size.objective == ilp.blocks * ilp.columns &&
       size.a == ilp.a_rows * size.objective && size.a_bound == ilp.a_rows * ilp.blocks &&
       size.b == ilp.b_rows * size.objective && size.b_bound == ilp.b_rows * ilp.blocks;
     assigns \nothing;
     ensures sizes: size.objective == 5 * ilp.blocks && size.a == 30 * ilp.blocks &&
       size.b == 25 * ilp.blocks && size.a_bound == 6 * ilp.blocks && size.b_bound == 5 * ilp.blocks;
  @/
  static void sizes_are_linear(ontime_ilp ilp, struct program_size size) {}
*/

bool build_reduction(ontime_ilp ilp, struct program_size size, struct subset_sum in, int64_t bits,
                     struct budget *budget)
{
  /*@ ghost sizes_are_linear(ilp, size); */
  if (!fill_a(ilp.a, size.a, ilp.blocks, budget) || !fill_b(ilp.b, size.b, ilp.blocks, budget) ||
      !fill_a_bound(ilp.a_bound, size.a_bound, ilp.blocks, in, bits, budget) ||
      !fill_b_bound(ilp.b_bound, size.b_bound, ilp.blocks, in, bits, budget))
    return false;
  /*@ assert numbers: same_values{Pre, Here}(in.numbers, in.count); */
  /*@ assert a: \forall integer u; 0 <= u < size.a ==> ilp.a[u] == reduction_a(ilp.blocks, u); */
  /*@ assert b: \forall integer u; 0 <= u < size.b ==> ilp.b[u] == reduction_b(ilp.blocks, u); */
  /*@ assert a_bound: \forall integer u; 0 <= u < size.a_bound ==>
        ilp.a_bound[u] == reduction_a_bound(in, bits, ilp.blocks, u); */
  /*@ ghost matrices_theorem(ilp, in, bits);
            system_theorem(in, bits, ilp.blocks); */
  return true;
}
