/* The super-block that stands for one number in the reduction from Subset Sum. For numbers of that
   many bits it has 2 bits + 3 blocks, each with one variable that may be above 0:
   y_1 z_1 y_2 z_2 ... w. */
#ifndef PROVED_ILP_SUBSET_SUM_GADGET_H
#define PROVED_ILP_SUBSET_SUM_GADGET_H
#include "ontime.h"
#include "spec/steps.h"

#define GADGET_BITS 62 /* of ONTIME_MAX_VALUE */

/* The paper's names for the five columns of A. */
enum gadget_column { COLUMN_Y, COLUMN_P, COLUMN_Q, COLUMN_R, COLUMN_W, GADGET_COLUMNS };

/* The three rows of A: the one that doubles y, the one that copies y to z, and the sum of q - r. Their
   negations follow them, to give each a lower bound. */
enum gadget_row { ROW_DOUBLE, ROW_COPY, ROW_SUM, GADGET_ROWS };

/*@ logic integer power_of_two(integer k) = k <= 0 ? 1 : 2 * power_of_two(k - 1);

    logic integer halved(integer number, integer k) = k <= 0 ? number : halved(number, k - 1) / 2;

    // The matrix A that all blocks share.
    logic integer pattern(integer row, integer column) =
      row == ROW_DOUBLE ? (column == COLUMN_Y || column == COLUMN_W ? 1 : -2) :
      row == ROW_COPY ? (column == COLUMN_Y ? 1 : column == COLUMN_W ? 0 : -1) :
      column == COLUMN_Q ? 1 : column == COLUMN_R ? -1 : 0;

    logic integer coefficient(integer row, integer column) =
      row < GADGET_ROWS ? pattern(row, column) : -pattern(row - GADGET_ROWS, column);

    // The column of the variable that may be above 0. The first z stands for no bit. Each later one
    // goes into column q (or r, for the target) if the number has its bit, and otherwise into p.
    logic integer free_column(integer number, integer is_target, integer bits, integer position) =
      position % 2 == 0 ? (position / 2 > bits ? COLUMN_W : COLUMN_Y) :
      position / 2 > 0 && halved(number, position / 2 - 1) % 2 == 1 ?
        (is_target != 0 ? COLUMN_R : COLUMN_Q) : COLUMN_P;

    // The right side of a row of A. The first two rows take turns to be 0, except that y_1 is 0 or 1,
    // and 1 for the target. The third is 0 in the target's last block.
    logic integer right_side(integer row, integer is_target, integer bits, integer position) =
      position == 0 && row == ROW_DOUBLE ? 1 :
      position == 0 && row == GADGET_ROWS + ROW_DOUBLE && is_target != 0 ? -1 :
      row % GADGET_ROWS == position % 2 ||
      (row % GADGET_ROWS == ROW_SUM && is_target != 0 && position == 2 * bits + 2) ?
        0 : ONTIME_UNBOUNDED;
*/

/*@ requires range: 0 <= row < 2 * GADGET_ROWS && 0 <= column < GADGET_COLUMNS;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == coefficient(row, column);
*/
int64_t gadget_coefficient(int64_t row, int64_t column);

/*@ requires range: 0 <= position;
    terminates \true;
    assigns steps;
    ensures exact: \result == free_column(number, is_target, bits, position);
    ensures time: SPENT <= \max(0, position / 2 - 1);
*/
int64_t gadget_free_column(int64_t number, bool is_target, int64_t bits, int64_t position);

/*@ requires range: 0 <= row && 0 <= bits <= INT32_MAX;
    terminates \true;
    assigns \nothing;
    ensures exact: \result == right_side(row, is_target, bits, position);
*/
int64_t gadget_right_side(int64_t row, bool is_target, int64_t bits, int64_t position);

#endif
