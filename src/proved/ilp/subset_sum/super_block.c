/* The proof of super_block.h, by induction on the position within the super-block. */
#include "proved/ilp/subset_sum/super_block.h"

/*@ // The value of the k lowest bits.
    logic integer low_bits(integer number, integer k) =
      k <= 0 ? 0 : low_bits(number, k - 1) + (halved(number, k - 1) % 2 == 1 ? power_of_two(k - 1) : 0);

    predicate splits(integer number, integer low, integer rest, integer power) =
      number == low + rest * power;

    // What the powers of two add to each row, in the blocks before that position.
    logic integer doubled(integer bits, integer position) =
      position == 0 || position == 2 * bits + 3 ? 0 : position == 1 ? 1 :
      position % 2 == 0 ? -power_of_two(position / 2 - 1) : 0;

    logic integer uncopied(integer bits, integer position) =
      position % 2 == 1 && position < 2 * bits + 3 ? power_of_two(position / 2 - 1) : 0;

    logic integer counted(integer number, integer is_target, integer position) =
      is_target != 0 ? -low_bits(number, position / 2 - 1) : low_bits(number, position / 2 - 1);

    // The rows before block i, which has that position. The third stood at `sum` at position 0.
    predicate on_course(integer number, integer is_target, integer bits, integer position,
                        \list<integer> x, integer i, integer chosen, integer sum) =
      row_sum(x, ROW_DOUBLE, i) == (chosen != 0 ? doubled(bits, position) : 0) &&
      row_sum(x, ROW_COPY, i) == (chosen != 0 ? uncopied(bits, position) : 0) &&
      row_sum(x, ROW_SUM, i) == sum + (chosen != 0 ? counted(number, is_target, position) : 0);
*/

/*@ ghost
  /@ requires bit: 0 <= bit <= 1 && rest == 2 * half + bit;
     assigns \nothing;
     ensures splits: \forall integer low, power; splits(number, low, rest, power) ==>
       splits(number, low + (bit == 1 ? power : 0), half, 2 * power);
  @/
  static void one_more_bit(int64_t number, int64_t rest, int64_t half, int64_t bit) {}

  /@ requires sign: 0 <= rest && 0 <= number;
     assigns \nothing;
     ensures all: \forall integer low, power; splits(number, low, rest, power) ==> 0 <= low ==>
       number < power ==> low == number;
  @/
  static void no_more_bits(int64_t number, int64_t rest) {}

  /@ requires number: 0 <= bits && 0 <= number < power_of_two(bits);
     assigns \nothing;
     ensures sum: low_bits(number, bits) == number;
  @/
  static void bits_add_up(int64_t number, int64_t bits)
  {
    int64_t rest = number;
    /@ loop invariant rest: 0 <= k <= bits && 0 <= rest == halved(number, k);
       loop invariant sign: 0 <= low_bits(number, k) && 1 <= power_of_two(k);
       loop invariant sum: splits(number, low_bits(number, k), rest, power_of_two(k));
       loop assigns k, rest;
       loop variant bits - k;
    @/
    for (int64_t k = 0; k < bits; k++) {
      /@ assert power: power_of_two(k + 1) == 2 * power_of_two(k); @/
      /@ assert low: low_bits(number, k + 1) == low_bits(number, k) + (rest % 2 == 1 ? power_of_two(k) : 0); @/
      one_more_bit(number, rest, rest / 2, rest % 2);
      rest /= 2;
    }
    no_more_bits(number, rest);
  }

  /@ requires range: 0 <= bits && 0 <= position < 2 * bits + 3;
     assigns \nothing;
     ensures column: \result == free_column(number, is_target, bits, position) && 0 <= \result < GADGET_COLUMNS;
     ensures sign: 1 <= value_at(1, position);
     ensures first: position == 0 ==> \result == COLUMN_Y && value_at(1, position) == 1 &&
       doubled(bits, position) == 0;
     ensures even: position != 0 && position % 2 == 0 ==> (\result == COLUMN_Y || \result == COLUMN_W) &&
       doubled(bits, position + 1) == 0;
     ensures odd: position % 2 != 0 ==> COLUMN_P <= \result <= COLUMN_R && uncopied(bits, position + 1) == 0;
     ensures doubled: doubled(bits, position + 1) == doubled(bits, position) +
       (position % 2 == 0 ? value_at(1, position) : -2 * value_at(1, position));
     ensures uncopied: uncopied(bits, position + 1) == uncopied(bits, position) +
       (\result == COLUMN_Y ? value_at(1, position) : \result == COLUMN_W ? 0 : -value_at(1, position));
     ensures counted: counted(number, is_target, position + 1) == counted(number, is_target, position) +
       (\result == COLUMN_Q ? value_at(1, position) : \result == COLUMN_R ? -value_at(1, position) : 0);
  @/
  static int64_t powers_step(int64_t number, int64_t is_target, int64_t bits, int64_t position)
  {
    int64_t level = position / 2, rest = number;
    /@ loop invariant rest: 1 <= k && (k == 1 || k <= level) && rest == halved(number, k - 1);
       loop invariant sign: 1 <= power_of_two(k - 1);
       loop assigns k, rest;
       loop variant level - k;
    @/
    for (int64_t k = 1; k < level; k++)
      rest /= 2;
    /@ assert level: position == 2 * level || position == 2 * level + 1; @/
    /@ assert even: position == 2 * level ==>
         position % 2 == 0 && (position + 1) % 2 == 1 && (position + 1) / 2 == level; @/
    /@ assert odd: position != 2 * level ==>
         position % 2 == 1 && (position + 1) % 2 == 0 && (position + 1) / 2 == level + 1; @/
    return position % 2 == 0 ? (level > bits ? COLUMN_W : COLUMN_Y) :
           level > 0 && rest % 2 == 1 ? (is_target ? COLUMN_R : COLUMN_Q) : COLUMN_P;
  }

  /@ requires range: 0 <= i && 0 <= column < GADGET_COLUMNS;
     assigns \nothing;
     ensures sums: \forall \list<integer> x, integer value; holds_only(x, i, column, value) ==>
       entry(x, i, column) == value &&
       row_sum(x, ROW_DOUBLE, i + 1) == row_sum(x, ROW_DOUBLE, i) +
         (column == COLUMN_Y || column == COLUMN_W ? value : -2 * value) &&
       row_sum(x, ROW_COPY, i + 1) == row_sum(x, ROW_COPY, i) +
         (column == COLUMN_Y ? value : column == COLUMN_W ? 0 : -value) &&
       row_sum(x, ROW_SUM, i + 1) == row_sum(x, ROW_SUM, i) +
         (column == COLUMN_Q ? value : column == COLUMN_R ? -value : 0);
  @/
  static void rows_step(int64_t i, int64_t column) {}

  /@ requires range: 0 <= bits && 0 <= position < 2 * bits + 3 && 0 <= i && 0 <= is_target <= 1;
     assigns \nothing;
     ensures column: \result == free_column(number, is_target, bits, position);
     ensures allowed: \forall \list<integer> x, integer chosen, sum;
       on_course(number, is_target, bits, position, x, i, chosen, sum) ==>
       holds_only(x, i, \result, value_at(chosen, position)) ==> (is_target != 0 ==> chosen != 0) ==>
       one_variable(x, i, \result) && row_binds(x, i, is_target, position) &&
       on_course(number, is_target, bits, position + 1, x, i + 1, chosen, sum);
     ensures forced: \forall \list<integer> x, integer chosen, sum;
       on_course(number, is_target, bits, position, x, i, chosen, sum) ==>
       one_variable(x, i, \result) ==> row_binds(x, i, is_target, position) ==>
       (position == 0 ==> chosen == entry(x, i, COLUMN_Y)) ==>
       holds_only(x, i, \result, value_at(chosen, position)) &&
       (position == 0 && is_target != 0 ==> chosen != 0);
  @/
  static int64_t block_step(int64_t number, int64_t is_target, int64_t bits, int64_t position, int64_t i)
  {
    int64_t column = powers_step(number, is_target, bits, position);
    rows_step(i, column);
    return column;
  }

  /@ requires number: 0 <= bits && 0 <= number < power_of_two(bits) && next == first + 2 * bits + 3;
     assigns \nothing;
     ensures start: \forall \list<integer> x, integer chosen, sum;
       on_course(number, is_target, bits, 0, x, first, chosen, sum) <==> settled(x, first, sum);
     ensures end: \forall \list<integer> x, integer chosen, sum;
       on_course(number, is_target, bits, next - first, x, next, chosen, sum) ==>
       settled(x, next, sum + (chosen == 0 ? 0 : is_target != 0 ? -number : number));
  @/
  static void both_ends(int64_t number, int64_t is_target, int64_t bits, int64_t first, int64_t next)
  {
    bits_add_up(number, bits);
    /@ assert last: (2 * bits + 3) / 2 - 1 == bits; @/
  }

  void super_block_theorem(struct subset_sum in, int64_t bits, int64_t blocks, int64_t item,
                           int64_t number, int64_t first, int64_t next)
  {
    int64_t is_target = item < in.count ? 0 : 1;
    both_ends(number, is_target, bits, first, next);
    /@ loop invariant range: first <= i <= next;
       loop invariant forced: \forall \list<integer> x, integer sum; blocks_hold(in, bits, x, blocks) ==>
         settled(x, first, sum) ==> (first < i && is_target != 0 ==> entry(x, first, COLUMN_Y) != 0) &&
         on_course(number, is_target, bits, i - first, x, i, entry(x, first, COLUMN_Y), sum);
       loop invariant allowed: \forall \list<integer> s, x, integer sum;
         encodes_subset(in, bits, s, x, blocks) ==>
         settled(x, first, sum) ==> blocks_hold(in, bits, x, first) ==> blocks_hold(in, bits, x, i) &&
         on_course(number, is_target, bits, i - first, x, i, is_chosen(in, s, item), sum);
       loop assigns i;
       loop variant next - i;
    @/
    for (int64_t i = first; i != next; i++) {
      /@ assert place: item_of(bits, i) == item && position_of(bits, i) == i - first; @/
      /@ assert target: in_target(in, bits, i) == is_target; @/
      int64_t column = block_step(number, is_target, bits, i - first, i);
      /@ assert column: free_column_at(in, bits, i) == column; @/
      /@ assert holds: \forall \list<integer> x; blocks_hold(in, bits, x, blocks) ==>
           block_holds(in, bits, x, i); @/
      /@ assert encodes: \forall \list<integer> s, x; encodes_subset(in, bits, s, x, blocks) ==>
           block_encodes(in, bits, s, x, i); @/
      /@ assert extends: \forall \list<integer> x; blocks_hold(in, bits, x, i) ==>
           one_variable(x, i, column) ==>
           row_binds(x, i, is_target, i - first) ==> blocks_hold(in, bits, x, i + 1); @/
    }
    /@ assert adds: \forall integer chosen;
         contribution(in, item, chosen) == (chosen == 0 ? 0 : is_target != 0 ? -number : number); @/
    /@ assert end: \forall \list<integer> x, integer chosen, sum;
         on_course(number, is_target, bits, next - first, x, next, chosen, sum) ==>
         settled(x, next, sum + contribution(in, item, chosen)); @/
  }
*/
