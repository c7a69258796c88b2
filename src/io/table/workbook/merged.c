#include "io/table/workbook/merged.h"

#include <stdlib.h>
#include <string.h>

/* A range that has begun, with its own cell. The text is null if that is empty. */
struct open_range {
  struct merged_range range;
  struct grid_cell cell;
};

struct merging {
  struct source *source;
  struct cell_grid merged;
  struct buffer open; /* the ranges that reach the current row, from left to right */
  size_t open_count;
};

static int compare_tops(const void *a, const void *b)
{
  const struct merged_range *one = a;
  const struct merged_range *other = b;
  return (one->top > other->top) - (one->top < other->top);
}

static void close_ranges_above(struct merging *m, int64_t line)
{
  struct open_range *open = m->open.items;
  size_t kept = 0;
  for (size_t k = 0; k < m->open_count; k++)
    if (open[k].range.bottom >= line)
      open[kept++] = open[k];
  m->open_count = kept;
}

static bool open_range(struct merging *m, struct merged_range range)
{
  if (!source_spend(m->source, m->open_count) ||
      !source_reserve(m->source, &m->open, (m->open_count + 1) * sizeof(struct open_range)))
    return false;
  struct open_range *open = m->open.items;
  size_t at = m->open_count++;
  for (; at > 0 && open[at - 1].range.left > range.left; at--)
    open[at] = open[at - 1];
  open[at] = (struct open_range){.range = range};
  return true;
}

/* Ranges that overlap are a fault of the writer, and the first of them counts. */
static bool put_cell(struct merging *m, struct grid_cell cell)
{
  bool is_free = cell.column >= grid_row(&m->merged, m->merged.count - 1)->cells;
  return !cell.text || !is_free || grid_put(&m->merged, m->source, cell);
}

static bool copy_cells_before(struct merging *m, struct cell_cursor *cursor, int column)
{
  for (; cursor->cell.column < column; next_cell(cursor))
    if (!put_cell(m, cursor->cell))
      return false;
  return true;
}

static bool copy_row(struct merging *m, struct cell_cursor cursor, int64_t line)
{
  struct open_range *open = m->open.items;
  size_t count = m->open_count;
  if (!grid_add_row(&m->merged, m->source, line) || !source_spend(m->source, count))
    return false;
  next_cell(&cursor);
  for (size_t k = 0; k < count; k++) {
    struct merged_range range = open[k].range;
    if (!copy_cells_before(m, &cursor, range.left))
      return false;
    if (line > range.top)
      open[k].cell.type |= TYPE_MERGED;
    else if (cursor.cell.column == range.left)
      open[k].cell = cursor.cell;
    if (!put_cell(m, open[k].cell))
      return false;
    while (cursor.cell.column <= range.right)
      next_cell(&cursor);
  }
  return copy_cells_before(m, &cursor, INT32_MAX);
}

bool apply_merged_ranges(struct cell_grid *grid, struct merged_range *ranges, size_t count,
                         struct archive *archive)
{
  struct merging m = {.source = archive->source};
  bool copied = true;
  size_t next = 0;
  qsort(ranges, count, sizeof *ranges, compare_tops);
  for (int64_t row = 0; copied && row < grid->count; row++) {
    int64_t line = grid_row(grid, row)->line;
    close_ranges_above(&m, line);
    for (; copied && next < count && ranges[next].top <= line; next++)
      copied = ranges[next].bottom < line || open_range(&m, ranges[next]);
    copied = copied && copy_row(&m, grid_cells(grid, row), line) &&
             archive_allows(archive, (int64_t)m.merged.size);
  }
  buffer_free(&m.open, m.source->budget);
  grid_free(grid, m.source->budget);
  *grid = m.merged;
  return copied;
}
