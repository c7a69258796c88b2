/* The super-block that stands for one number in the reduction from Subset Sum. */
#ifndef ILP_GADGET_H
#define ILP_GADGET_H
#include <stdbool.h>
#include <stdint.h>

#define GADGET_BITS 62

/* The paper's names for the five columns of A. */
enum gadget_column { COLUMN_Y, COLUMN_P, COLUMN_Q, COLUMN_R, COLUMN_W, GADGET_COLUMNS };

/* Its three rows: the one that doubles y, the one that copies y to z, and the sum of q - r. */
enum gadget_row { ROW_DOUBLE, ROW_COPY, ROW_SUM, GADGET_ROWS };

/* A block has one variable that may be above 0, and one row that determines it. */
struct gadget_block {
  enum gadget_column column;
  enum gadget_row row;
  int64_t value; /* in the powers-of-two solution */
};

/* A super-block for numbers of that many bits has 2 bits + 3 blocks: y_1 z_1 y_2 z_2 ... w. */
/*@ requires 0 <= number && 0 <= bits <= GADGET_BITS && 0 <= position < 2 * bits + 3;
    terminates \true;
    assigns \nothing;
    ensures 0 <= \result.column < GADGET_COLUMNS && 0 <= \result.row < ROW_SUM;
    ensures 1 <= \result.value <= 0x4000000000000000;
    ensures sides: \result.column != (is_target != 0 ? COLUMN_Q : COLUMN_R);
*/
struct gadget_block gadget_block(int64_t number, bool is_target, int64_t bits, int64_t position);

#endif
