/* The proof of system.h, one super-block at a time. */
#include "proved/ilp/subset_sum/super_block.h"

/*@ // The subset that a solution chooses: y_1 of each of the first n super-blocks.
    logic integer first_y(\list<integer> x, integer size, integer item) = entry(x, item * size, COLUMN_Y);

    logic \list<integer> decoded_subset(\list<integer> x, integer size, integer n) =
      n <= 0 ? \Nil : (decoded_subset(x, size, n - 1) ^ [| first_y(x, size, n - 1) |]);

    predicate decodes_subset(\list<integer> x, integer size, \list<integer> s, integer n) =
      \length(s) == n && \forall integer item; 0 <= item < n ==> \nth(s, item) == first_y(x, size, item);

    // The solution for a subset: its first n variables.
    logic integer subset_variable(struct subset_sum in, integer bits, \list<integer> s, integer i,
                                  integer column) =
      column != free_column_at(in, bits, i) ? 0 :
      value_at(is_chosen(in, s, item_of(bits, i)), position_of(bits, i));

    logic integer flat_variable(struct subset_sum in, integer bits, \list<integer> s, integer v) =
      subset_variable(in, bits, s, v / 5, v % 5);

    logic \list<integer> encoded_subset(struct subset_sum in, integer bits, \list<integer> s, integer n) =
      n <= 0 ? \Nil : (encoded_subset(in, bits, s, n - 1) ^ [| flat_variable(in, bits, s, n - 1) |]);

    predicate has_variables(struct subset_sum in, integer bits, \list<integer> s, \list<integer> x, integer n) =
      \length(x) == n && \forall integer v; 0 <= v < n ==> \nth(x, v) == flat_variable(in, bits, s, v);
*/

/*@ ghost
  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures built: \forall \list<integer> x; decodes_subset(x, size, decoded_subset(x, size, n), n);
  @/
  static void subsets_exist(int64_t size, int64_t n)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant built: \forall \list<integer> x; decodes_subset(x, size, decoded_subset(x, size, k), k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert snoc: \forall \list<integer> x, s; decodes_subset(x, size, s, k) ==>
           decodes_subset(x, size, s ^ [| first_y(x, size, k) |], k + 1); @/
    }
  }

  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures built: \forall \list<integer> s; has_variables(in, bits, s, encoded_subset(in, bits, s, n), n);
  @/
  static void variables_exist(struct subset_sum in, int64_t bits, int64_t n)
  {
    /@ loop invariant range: 0 <= v <= n;
       loop invariant built: \forall \list<integer> s;
         has_variables(in, bits, s, encoded_subset(in, bits, s, v), v);
       loop assigns v;
       loop variant n - v;
    @/
    for (int64_t v = 0; v < n; v++) {
      /@ assert snoc: \forall \list<integer> s, x; has_variables(in, bits, s, x, v) ==>
           has_variables(in, bits, s, x ^ [| flat_variable(in, bits, s, v) |], v + 1); @/
    }
  }

  /@ requires range: 0 <= blocks;
     assigns \nothing;
     ensures encodes: \forall \list<integer> s, x; has_variables(in, bits, s, x, 5 * blocks) ==>
       encodes_subset(in, bits, s, x, blocks);
  @/
  static void variables_encode(struct subset_sum in, int64_t bits, int64_t blocks)
  {
    /@ assert flat: \forall \list<integer> s, integer i, c; 0 <= i ==> 0 <= c < 5 ==>
         flat_variable(in, bits, s, 5 * i + c) == subset_variable(in, bits, s, i, c); @/
    /@ assert each: \forall \list<integer> s, x, integer i, c; has_variables(in, bits, s, x, 5 * blocks) ==>
         0 <= i < blocks ==> 0 <= c < 5 ==> entry(x, i, c) == subset_variable(in, bits, s, i, c); @/
    /@ assert block: \forall \list<integer> s, x, integer i; has_variables(in, bits, s, x, 5 * blocks) ==>
         0 <= i < blocks ==> block_encodes(in, bits, s, x, i); @/
  }

  /@ requires numbers: has_blocks(in, bits, blocks) && fits_in_bits(in, bits) && size == 2 * bits + 3;
     requires valid: \valid_read(in.numbers + (0 .. in.count - 1));
     assigns \nothing;
     ensures forced: \forall \list<integer> x, s; blocks_hold(in, bits, x, blocks) ==>
       decodes_subset(x, size, s, in.count) ==> settled(x, blocks, gain(in.numbers, s, in.count) - in.target);
     ensures allowed: \forall \list<integer> s, x; encodes_subset(in, bits, s, x, blocks) ==>
       blocks_hold(in, bits, x, blocks) && settled(x, blocks, gain(in.numbers, s, in.count) - in.target);
  @/
  static void sums_agree(struct subset_sum in, int64_t bits, int64_t size, int64_t blocks)
  {
    int64_t first = 0;
    /@ loop invariant range: 0 <= item <= in.count && first == item * size;
       loop invariant forced: \forall \list<integer> x, s; blocks_hold(in, bits, x, blocks) ==>
         decodes_subset(x, size, s, in.count) ==> settled(x, first, gain(in.numbers, s, item));
       loop invariant allowed: \forall \list<integer> s, x; encodes_subset(in, bits, s, x, blocks) ==>
         blocks_hold(in, bits, x, first) && settled(x, first, gain(in.numbers, s, item));
       loop assigns item, first;
       loop variant in.count - item;
    @/
    for (int64_t item = 0; item != in.count; item++, first += size) {
      row_theorem(item, in.count + 1, size);
      /@ assert decoded: \forall \list<integer> x, s; decodes_subset(x, size, s, in.count) ==>
           gain(in.numbers, s, item + 1) ==
           gain(in.numbers, s, item) + contribution(in, item, entry(x, first, COLUMN_Y)); @/
      /@ assert chosen: \forall \list<integer> s; gain(in.numbers, s, item + 1) ==
           gain(in.numbers, s, item) + contribution(in, item, is_chosen(in, s, item)); @/
      super_block_theorem(in, bits, blocks, item, in.numbers[item], first, first + size);
    }
    row_theorem(in.count, in.count + 1, size);
    /@ assert target: \forall integer chosen; chosen != 0 ==>
         contribution(in, in.count, chosen) == -in.target; @/
    /@ assert always: \forall \list<integer> s; is_chosen(in, s, in.count) == 1; @/
    super_block_theorem(in, bits, blocks, in.count, in.target, first, blocks);
  }

  void system_theorem(struct subset_sum in, int64_t bits, int64_t blocks)
  {
    int64_t size = 2 * bits + 3;
    subsets_exist(size, in.count);
    variables_exist(in, bits, 5 * blocks);
    variables_encode(in, bits, blocks);
    sums_agree(in, bits, size, blocks);
    /@ assert decoded: \forall \list<integer> x; solves_system(in, bits, x, blocks) ==>
         gain(in.numbers, decoded_subset(x, size, in.count), in.count) == in.target; @/
    /@ assert encoded: \forall \list<integer> s; gain(in.numbers, s, in.count) == in.target ==>
         solves_system(in, bits, encoded_subset(in, bits, s, 5 * blocks), blocks); @/
  }
*/
