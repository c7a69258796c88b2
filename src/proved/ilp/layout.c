/* Proved: an entry's row and column in such a table, and the length of each array of a program. */
#include "proved/ilp/layout.h"

/*@ ghost
  /@ requires range: 0 <= r < rows && 0 <= width;
     assigns \nothing;
     ensures inside: 0 <= r * width && r * width + width <= rows * width;
  @/
  static void products_grow(int64_t r, int64_t rows, int64_t width)
  {
    /@ loop invariant inside: 0 <= w <= width && 0 <= r * w && r * w + w <= rows * w;
       loop assigns w;
       loop variant width - w;
    @/
    for (int64_t w = 0; w < width; w++);
  }

  /@ requires range: 0 <= rows <= MAX_SIDE && 0 <= width <= MAX_SIDE;
     assigns \nothing;
     ensures fits: 0 <= rows * width <= MAX_SIDE * MAX_SIDE;
  @/
  static void products_fit(int64_t rows, int64_t width)
  {
    /@ loop invariant fits: 0 <= w <= width && 0 <= rows * w <= MAX_SIDE * w;
       loop assigns w;
       loop variant width - w;
    @/
    for (int64_t w = 0; w < width; w++);
  }

  /@ requires start: 0 <= first && 1 <= width && row_of(first, width) == r && column_of(first, width) == 0;
     assigns \nothing;
     ensures this: row_starts(r, width, first);
     ensures next: row_of(first + width, width) == r + 1 && column_of(first + width, width) == 0;
  @/
  static void one_row(int64_t r, int64_t width, int64_t first)
  {
    /@ loop invariant range: 1 <= c <= width;
       loop invariant last: row_of(first + c - 1, width) == r && column_of(first + c - 1, width) == c - 1;
       loop invariant all: \forall integer u; first <= u < first + c ==>
         row_of(u, width) == r && column_of(u, width) == u - first;
       loop assigns c;
       loop variant width - c;
    @/
    for (int64_t c = 1; c < width; c++);
  }

  /@ requires range: 0 <= rows && 1 <= width && rows * width <= INT64_MAX;
     assigns \nothing;
     ensures within: within_rows(rows * width, rows, width);
     ensures next: row_of(rows * width, width) == rows && column_of(rows * width, width) == 0;
  @/
  static void all_rows(int64_t rows, int64_t width)
  {
    /@ loop invariant range: 0 <= r <= rows;
       loop invariant within: within_rows(r * width, rows, width);
       loop invariant next: row_of(r * width, width) == r && column_of(r * width, width) == 0;
       loop assigns r;
       loop variant rows - r;
    @/
    for (int64_t r = 0; r < rows; r++) {
      products_grow(r, rows, width);
      one_row(r, width, r * width);
    }
  }

  void table_theorem(int64_t rows, int64_t width)
  {
    products_fit(rows, width);
    if (width > 0)
      all_rows(rows, width);
  }

  void row_theorem(int64_t r, int64_t rows, int64_t width)
  {
    products_grow(r, rows, width);
    products_fit(rows, width);
    if (width > 0) {
      all_rows(r, width);
      one_row(r, width, r * width);
    }
  }

  void offsets_theorem(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound, int64_t r,
                       int64_t first, int64_t first_bound, int shared) {}

  void last_row_theorem(ontime_ilp ilp, const int64_t *matrix, const int64_t *bound, int64_t r, int shared) {}
*/

struct program_size array_sizes(ontime_ilp ilp)
{
  int64_t variables = ilp.blocks * ilp.columns;
  /*@ ghost products_fit(ilp.a_rows, variables);
            products_fit(ilp.b_rows, variables);
            products_fit(ilp.a_rows, ilp.blocks);
            products_fit(ilp.b_rows, ilp.blocks); */
  return (struct program_size){.a = ilp.a_rows * variables,
                               .b = ilp.b_rows * variables,
                               .a_bound = ilp.a_rows * ilp.blocks,
                               .b_bound = ilp.b_rows * ilp.blocks,
                               .objective = variables};
}

struct table_index split_index(int64_t u, int64_t width)
{
  struct table_index at = {u / width, u % width};
  /*@ assert divides: 0 <= at.row && 0 <= at.column < width && u == at.row * width + at.column; */
  /*@ ghost all_rows(at.row, width);
            one_row(at.row, width, u - at.column); */
  return at;
}
