#include "io/jobs/fast_rows.h"

#include "base/tuning.h"
#include "proved/base/kernel.h"

void start_batch(struct batch *batch, const struct layout *layout, const struct builder *builder)
{
  const int *field = layout->header.field;
  batch->layout = layout;
  batch->rows = 1;
  for (int i = 0; i < BATCH_MOST_FIELDS; i++)
    batch->numeric[i] = i == field[ROLE_LENGTH] || i == field[ROLE_DUE] ||
                        i == field[ROLE_RELEASE] ||
                        (i == field[ROLE_WEIGHT] && builder->keeps_weights);
}

/* Keeps a name that needs neither decoding nor trimming. */
static bool add_plain_name(struct builder *builder, const struct batch *batch, int64_t job,
                           const char *name)
{
  size_t size = 0;
  while (name[size] >= ' ' && name[size] != batch->layout->separator)
    size++;
  return (unsigned char)name[size] < 0x80 && (size == 0 || name[size - 1] != ' ') &&
         add_name(builder, job, name, size);
}

/* Takes the cells of a plain row that only some lists need. */
static bool add_plain_extras(struct builder *builder, const struct batch *batch, int64_t job,
                             const int64_t *cell)
{
  const int *field = batch->layout->header.field;
  int64_t weight = 0;
  if (field[ROLE_RELEASE] >= 0 && cell[field[ROLE_RELEASE]] != 0)
    return false;
  if (builder->keeps_weights &&
      (__builtin_mul_overflow(cell[field[ROLE_WEIGHT]], builder->weights.per_unit, &weight) ||
       weight > ONTIME_MAX_TOTAL - builder->weights.total))
    return false;
  if (builder->keeps_names &&
      !add_plain_name(builder, batch, job, builder->source->at + cell[field[ROLE_NAME]]))
    return false;
  if (builder->keeps_weights) {
    builder->jobs->weight[job] = weight;
    builder->weights.total += weight;
  }
  return true;
}

/* Adds scanned rows, and returns how many. Stops at the first row that needs the slow path, such as
   a row whose length is large enough to be the total of the rows above. */
static int64_t add_plain_rows(struct builder *builder, const struct batch *batch, int64_t rows)
{
  const int64_t *cell = batch->cell;
  const struct header *header = &batch->layout->header;
  struct job_list *jobs = builder->jobs;
  const int64_t per_unit = builder->time.per_unit, first = jobs->count, stride = header->fields + 1;
  const int length_field = header->field[ROLE_LENGTH], due_field = header->field[ROLE_DUE];
  bool extras = builder->keeps_names || builder->keeps_weights || header->field[ROLE_RELEASE] >= 0;
  int64_t *length = jobs->length + first;
  int64_t *due = jobs->due + first;
  int64_t total = builder->time.total;
  int64_t row = 0;
  for (; row < rows; row++) {
    int64_t p, d;
    if (__builtin_mul_overflow(cell[length_field], per_unit, &p) ||
        __builtin_mul_overflow(cell[due_field], per_unit, &d) || p > ONTIME_MAX_TOTAL - total ||
        p >= total || (extras && !add_plain_extras(builder, batch, first + row, cell)))
      break;
    length[row] = p;
    due[row] = d;
    total += p;
    cell += stride;
  }
  builder->time.total = total;
  jobs->count += row;
  return row;
}

/* Bare numbers need no conversion unless the file has dates, times or two units. */
bool numbers_are_plain(const struct quantities *q)
{
  const struct header *header = &q->layout->header;
  return q->bare_length.line && q->bare_due.line && !q->counts_seconds && !q->converted &&
         !q->options->start && !q->builder->table->grid && !q->builder->rounded_line &&
         !header->has_fixed_length && header->fields <= BATCH_MOST_FIELDS &&
         !header->added[ROLE_LENGTH].count && !header->added[ROLE_DUE].count &&
         header->field[ROLE_LENGTH_UNIT] < 0 && header->field[ROLE_DUE_UNIT] < 0 &&
         header->field[ROLE_MUST] < 0 && !q->options->keep_columns;
}

void take_plain_rows(struct builder *builder, struct batch *batch)
{
  struct source *source = builder->source;
  const int64_t stride = batch->layout->header.fields + 1;
  const int64_t capacity =
      builder->capacity < ONTIME_MAX_JOBS ? builder->capacity : ONTIME_MAX_JOBS;
  const struct line_format format = {
      .numeric = batch->numeric, .fields = stride - 1, .separator = batch->layout->separator};
  for (bool more = true; more;) {
    int64_t most = capacity - builder->jobs->count, size = source->end - source->at;
    most = batch->rows < most ? batch->rows : most;
    REQUIRE(size <= MAX_TEXT && !source->at[size] && most >= 0 && most * stride <= BATCH_CELLS);
    int64_t cells = scan_rows(source->at, size, format, batch->cell, most * stride);
    int64_t rows = add_plain_rows(builder, batch, cells / stride);
    source->at += rows ? batch->cell[rows * stride - 1] : 0;
    source->line += rows;
    more = rows == batch->rows;
    batch->rows = 2 * rows < BATCH_CELLS / stride ? 2 * rows + 1 : BATCH_CELLS / stride;
  }
}
