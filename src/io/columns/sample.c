#include "io/columns/sample.h"

#include "io/columns/cell.h"

#include <math.h>

void sample_row(struct column_sample *sample, const struct record *row)
{
  sample->all_rows++;
  if (sample->rows == HINT_ROWS)
    return;
  for (int i = 0; i < row->filled && i < HINT_COLUMNS; i++) {
    struct cell cell = parse_field(row, i, DECIMAL_AUTO);
    double size = (double)cell.number.digits / (double)denominator(&cell.number);
    sample->kind[sample->rows][i] = (unsigned char)cell.kind;
    sample->value[sample->rows][i] = (float)(cell.number.negative ? -size : size);
    sample->columns = i < sample->columns ? sample->columns : i + 1;
  }
  sample->rows++;
}

static bool is_most(const struct column_sample *sample, int rows)
{
  return 2 * rows > sample->rows;
}

/* The kind of most of its cells, or CELL_TEXT. */
static enum cell_kind kind_of(const struct column_sample *sample, int column)
{
  int count[CELL_DATE + 1] = {0};
  for (int row = 0; column < HINT_COLUMNS && row < sample->rows; row++)
    if (is_most(sample, ++count[sample->kind[row][column]]))
      return sample->kind[row][column];
  return CELL_TEXT;
}

bool is_numbering(const struct column_sample *sample, int column)
{
  if (sample->rows < 3 || kind_of(sample, column) != CELL_NUMBER)
    return false;
  float step = sample->value[1][column] - sample->value[0][column];
  for (int row = 2; row < sample->rows; row++)
    if (sample->value[row][column] - sample->value[row - 1][column] != step)
      return false;
  return step > 0;
}

/* Numbers of different kinds cannot be compared without a unit. */
bool could_be_length_and_due(const struct column_sample *sample, int length, int due)
{
  enum cell_kind length_kind = kind_of(sample, length);
  enum cell_kind due_kind = kind_of(sample, due);
  if (length == due || length_kind == CELL_TEXT || length_kind == CELL_DATE ||
      due_kind == CELL_TEXT || is_numbering(sample, length))
    return false;
  if (length_kind != due_kind)
    return due_kind != CELL_NUMBER;
  int feasible = 0;
  double total = 0;
  double earliest = INFINITY;
  for (int row = 0; row < sample->rows; row++) {
    feasible += sample->value[row][length] <= sample->value[row][due];
    total += sample->value[row][length];
    earliest = fmin(earliest, sample->value[row][due]);
  }
  total *= (double)sample->all_rows / sample->rows;
  return is_most(sample, feasible) && (total >= earliest || sample->rows < HINT_LEAST_ROWS);
}
