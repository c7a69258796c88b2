/* Writes a tree. Its vectors are numbered from 1 in the order of their places among the numbers. */
#include "certificate/write/numbers.h"
#include "evidence/tree_lines.h"

#include <inttypes.h>
#include <stdlib.h>

struct tree_writer {
  FILE *out;
  const int64_t *numbers;
  struct dimensions size;
  int64_t *place; /* of each vector, rising. The first is 0, for the weights. */
  size_t vectors;
};

static int compare_places(const void *one, const void *other)
{
  int64_t a = *(const int64_t *)one;
  int64_t b = *(const int64_t *)other;
  return (a > b) - (a < b);
}

static void list_vectors(struct tree_writer *tree, int64_t lines)
{
  for (int64_t r = 0; r < lines; r++)
    tree->place[r] = read_line(tree->numbers, r).vector;
  qsort(tree->place, (size_t)lines, sizeof *tree->place, compare_places);
  tree->vectors = 1;
  for (int64_t r = 1; r < lines; r++)
    if (tree->place[r] != tree->place[tree->vectors - 1])
      tree->place[tree->vectors++] = tree->place[r];
}

static void write_inequality(const struct tree_writer *tree, const char *name,
                             struct tree_line line)
{
  const int64_t *place =
      bsearch(&line.vector, tree->place, tree->vectors, sizeof *tree->place, compare_places);
  fprintf(tree->out, "%s vector %td at-most %" PRId64, name, place - tree->place, line.limit);
  if (line.kind == LINE_TIME_CUT)
    fprintf(tree->out, " time %" PRId64, line.detail);
  fputc('\n', tree->out);
  if (line.kind == LINE_PRICE_CUT)
    write_job_prices(tree->out, tree->numbers + line.detail, tree->size, true);
}

static void write_leaf(FILE *out, const int64_t *terms)
{
  int64_t count = terms[0];
  fprintf(out, "leaf %" PRId64, count);
  for (int64_t k = 1; k <= count; k++)
    fprintf(out, "  %" PRId64 " %" PRId64, terms[k], terms[count + k]);
  fputc('\n', out);
}

static void write_tree_line(const struct tree_writer *tree, int64_t r)
{
  static const char *const names[] = {
      [LINE_TIME_CUT] = "time-cut", [LINE_PRICE_CUT] = "price-cut", [LINE_AT_MOST] = "branch"};
  struct tree_line line = read_line(tree->numbers, r);
  fprintf(tree->out, "%" PRId64 " ", r);
  if (line.kind == LINE_LEAF)
    write_leaf(tree->out, tree->numbers + line.detail);
  else if (line.kind == LINE_AT_LEAST)
    fputs("otherwise\n", tree->out);
  else
    write_inequality(tree, names[line.kind], line);
}

bool write_tree(FILE *out, const int64_t *numbers, struct dimensions size)
{
  int64_t lines = numbers[0];
  struct tree_writer tree = {.out = out, .numbers = numbers, .size = size};
  tree.place = calloc((size_t)lines, sizeof *tree.place);
  if (!tree.place)
    return false;
  list_vectors(&tree, lines);
  write_field(out, "lines", lines - 1);
  write_field(out, "vectors", (int64_t)tree.vectors - 1);
  for (size_t v = 1; v < tree.vectors; v++) {
    fprintf(out, "  # vector %zu\n", v);
    for (int64_t j = 0; j < size.jobs; j++)
      write_entry(out, numbers[tree.place[v] + j], j, size.jobs);
  }
  for (int64_t r = 1; r < lines; r++)
    write_tree_line(&tree, r);
  free(tree.place);
  return true;
}
