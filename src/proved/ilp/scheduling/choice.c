/* The proofs of choice.h.

   Proved: each choice is a vector of zeros and ones, and every vector that meets the rows of B is a
   choice. */
#include "proved/ilp/scheduling/choice.h"

/*@ logic integer choice_variable(\list<integer> z, integer m, integer v) =
      \nth(z, row_of(v, m)) == column_of(v, m) + 1 ? 1 : 0;

    logic \list<integer> encoded_choice(\list<integer> z, integer m, integer n) =
      n <= 0 ? \Nil : (encoded_choice(z, m, n - 1) ^ [| choice_variable(z, m, n - 1) |]);

    predicate has_choice_variables(\list<integer> x, \list<integer> z, integer m, integer n) =
      \length(x) == n && \forall integer v; 0 <= v < n ==> \nth(x, v) == choice_variable(z, m, v);

    // The last of the first c machines whose variable is not 0.
    logic integer last_used(\list<integer> x, integer from, integer c) =
      c <= 0 ? 0 : \nth(x, from + c - 1) != 0 ? c : last_used(x, from, c - 1);

    logic integer machine_in(\list<integer> x, integer m, integer k) = last_used(x, k * m, m);

    logic \list<integer> decoded_choice(\list<integer> x, integer m, integer n) =
      n <= 0 ? \Nil : (decoded_choice(x, m, n - 1) ^ [| machine_in(x, m, n - 1) |]);

    predicate has_machines(\list<integer> z, \list<integer> x, integer m, integer n) =
      \length(z) == n && \forall integer k; 0 <= k < n ==> \nth(z, k) == machine_in(x, m, k);
*/

/*@ ghost
  /@ requires range: 0 <= size;
     assigns \nothing;
     ensures built: \forall \list<integer> z; has_choice_variables(encoded_choice(z, m, size), z, m, size);
  @/
  static void encodings_exist(int64_t m, int64_t size)
  {
    /@ loop invariant range: 0 <= v <= size;
       loop invariant built: \forall \list<integer> z; has_choice_variables(encoded_choice(z, m, v), z, m, v);
       loop assigns v;
       loop variant size - v;
    @/
    for (int64_t v = 0; v < size; v++) {
      /@ assert snoc: \forall \list<integer> x, z; has_choice_variables(x, z, m, v) ==>
           has_choice_variables(x ^ [| choice_variable(z, m, v) |], z, m, v + 1); @/
    }
  }

  /@ requires row: 0 <= from && from + m <= size && row_starts(k, m, from);
     assigns \nothing;
     ensures unit: \forall \list<integer> x, z; has_choice_variables(x, z, m, size) ==> 0 <= \nth(z, k) <= m ==>
       unit_vector(x, from, m, \nth(z, k));
  @/
  static void encoded_block(int64_t m, int64_t size, int64_t k, int64_t from) {}

  /@ assigns \nothing;
     ensures orthant: \forall \list<integer> x, z; has_choice_variables(x, z, m, size) ==> in_orthant(x, size);
  @/
  static void encodings_are_not_negative(int64_t m, int64_t size)
  {
    /@ assert sign: \forall \list<integer> z, integer v; 0 <= choice_variable(z, m, v); @/
  }

  void encoding_theorem(int64_t n, int64_t m)
  {
    int64_t size = n * m;
    /@ loop invariant range: 0 <= k <= n;
       loop invariant encodes: \forall \list<integer> x, z; has_choice_variables(x, z, m, size) ==>
         is_choice(z, n, m) ==> encodes_choice(x, z, k, m);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k != n; k++) {
      row_theorem(k, n, m);
      encoded_block(m, size, k, k * m);
      /@ assert block: \forall \list<integer> x, z; has_choice_variables(x, z, m, size) ==>
           is_choice(z, n, m) ==> block_chooses(x, m, k, \nth(z, k)); @/
    }
    encodings_are_not_negative(m, size);
    encodings_exist(m, size);
    /@ assert built: \forall \list<integer> z; is_choice(z, n, m) ==>
         has_choice_variables(encoded_choice(z, m, size), z, m, size); @/
    /@ assert witness: \forall \list<integer> z; is_choice(z, n, m) ==>
         encodes_choice(encoded_choice(z, m, size), z, n, m) && in_orthant(encoded_choice(z, m, size), size); @/
  }

  /@ requires range: origin <= v;
     assigns \nothing;
     ensures zero: \forall \list<integer> x; \nth(x, v) == 0 ==>
       dot(row, x, origin, v + 1) == dot(row, x, origin, v);
     ensures one: \forall \list<integer> x; \nth(x, v) == 1 ==>
       dot(row, x, origin, v + 1) == dot(row, x, origin, v) + row[v];
     ensures unit: \forall \list<integer> x; row[v] == 1 ==>
       dot(row, x, origin, v + 1) == dot(row, x, origin, v) + \nth(x, v);
  @/
  static void simple_term(const int64_t *row, int64_t origin, int64_t v) {}

  /@ requires row: 0 <= from && 0 <= m && from + m <= size && all_ones(row, size);
     assigns \nothing;
     ensures unit: \forall \list<integer> x; in_orthant(x, size) ==> dot(row, x, from, from + m) <= 1 ==>
       unit_vector(x, from, m, last_used(x, from, m));
  @/
  static void decoded_block(const int64_t *row, int64_t from, int64_t m, int64_t size)
  {
    /@ loop invariant range: 0 <= c <= m;
       loop invariant sign: \forall \list<integer> x; in_orthant(x, size) ==>
         (last_used(x, from, c) != 0 ? 1 : 0) <= dot(row, x, from, from + c);
       loop invariant unit: \forall \list<integer> x; in_orthant(x, size) ==>
         dot(row, x, from, from + c) <= 1 ==>
         unit_vector(x, from, c, last_used(x, from, c));
       loop assigns c;
       loop variant m - c;
    @/
    for (int64_t c = 0; c < m; c++) {
      /@ assert entry: row[from + c] == 1; @/
      /@ assert sign: \forall \list<integer> x; in_orthant(x, size) ==> 0 <= \nth(x, from + c); @/
      /@ assert last: \forall \list<integer> x;
           last_used(x, from, c + 1) == (\nth(x, from + c) != 0 ? c + 1 : last_used(x, from, c)); @/
      /@ assert zero: \forall \list<integer> x, integer i; unit_vector(x, from, c, i) ==>
           \nth(x, from + c) == 0 ==> unit_vector(x, from, c + 1, i); @/
      /@ assert one: \forall \list<integer> x; unit_vector(x, from, c, 0) ==>
           \nth(x, from + c) == 1 ==> unit_vector(x, from, c + 1, c + 1); @/
      simple_term(row, from, from + c);
    }
  }

  /@ requires range: 0 <= n;
     assigns \nothing;
     ensures built: \forall \list<integer> x; has_machines(decoded_choice(x, m, n), x, m, n);
  @/
  static void decodings_exist(int64_t n, int64_t m)
  {
    /@ loop invariant range: 0 <= k <= n;
       loop invariant built: \forall \list<integer> x; has_machines(decoded_choice(x, m, k), x, m, k);
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      /@ assert snoc: \forall \list<integer> z, x; has_machines(z, x, m, k) ==>
           has_machines(z ^ [| machine_in(x, m, k) |], x, m, k + 1); @/
    }
  }

  void decoding_theorem(const int64_t *row, const int64_t *bound, int64_t n, int64_t m)
  {
    int64_t size = n * m;
    /@ loop invariant range: 0 <= k <= n;
       loop invariant chooses: \forall \list<integer> x, integer l; in_orthant(x, size) ==>
         row_holds(row, bound, x, n, m, 0) ==> 0 <= l < k ==> block_chooses(x, m, l, machine_in(x, m, l));
       loop assigns k;
       loop variant n - k;
    @/
    for (int64_t k = 0; k < n; k++) {
      row_theorem(k, n, m);
      int64_t from = k * m;
      /@ assert bound: bound[k] <= 1; @/
      /@ assert meets: \forall \list<integer> x; row_holds(row, bound, x, n, m, 0) ==>
           meets(row, x, m, 0, k, bound[k]); @/
      /@ assert sum: \forall \list<integer> x; row_holds(row, bound, x, n, m, 0) ==>
           dot(row, x, from, from + m) <= 1; @/
      decoded_block(row, from, m, size);
      /@ assert block: \forall \list<integer> x; in_orthant(x, size) ==>
           row_holds(row, bound, x, n, m, 0) ==> block_chooses(x, m, k, machine_in(x, m, k)); @/
    }
    /@ assert any: \forall \list<integer> z, x; has_machines(z, x, m, n) ==> in_orthant(x, size) ==>
         row_holds(row, bound, x, n, m, 0) ==> encodes_choice(x, z, n, m); @/
    /@ assert range: \forall \list<integer> x, z; encodes_choice(x, z, n, m) ==> is_choice(z, n, m); @/
    decodings_exist(n, m);
    /@ assert witness: \forall \list<integer> x; in_orthant(x, size) ==> row_holds(row, bound, x, n, m, 0) ==>
         encodes_choice(x, decoded_choice(x, m, n), n, m); @/
  }

  void block_theorem(const int64_t *row, int64_t origin, int64_t from, int64_t m, int64_t only, int64_t value)
  {
    /@ loop invariant range: 0 <= c <= m;
       loop invariant sum: \forall \list<integer> x, integer machine; unit_vector(x, from, m, machine) ==>
         dot(row, x, origin, from + c) ==
         dot(row, x, origin, from) + (0 < machine <= c && (only == 0 || only == machine) ? value : 0);
       loop assigns c;
       loop variant m - c;
    @/
    for (int64_t c = 0; c < m; c++) {
      /@ assert entry: row[from + c] == (only == 0 || c + 1 == only ? value : 0); @/
      /@ assert variable: \forall \list<integer> x, integer machine; unit_vector(x, from, m, machine) ==>
           \nth(x, from + c) == (c + 1 == machine ? 1 : 0); @/
      simple_term(row, origin, from + c);
    }
  }
*/
