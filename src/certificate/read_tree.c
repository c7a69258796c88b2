/* Reads the evidence of proved/tree/tree.h. The file does not say where an inequality stops being in
   force: that follows from the order of the lines. */
#include "certificate/numbers.h"
#include "evidence/tree_lines.h"

struct tree_reader {
  struct number_reader *reader;
  struct scanner *scanner;
  struct jobs jobs;
  int64_t lines;
  int64_t vectors;
  /* The latest line that is still in force, or -1. Until such a line is closed, its `end` holds the line
     that was the latest before it. */
  int64_t open;
};

/* Where the vector starts among the numbers, or 0 for the weights. */
static int64_t read_vector(const struct tree_reader *tree)
{
  int64_t number = scan_field(tree->scanner, "vector", 0, tree->vectors);
  return number == 0 ? 0 : lines_size(tree->lines) + (number - 1) * tree->jobs.count;
}

static struct tree_line read_inequality(const struct tree_reader *tree, enum line_kind kind)
{
  struct tree_line line = {.kind = kind, .vector = read_vector(tree)};
  line.limit = scan_field(tree->scanner, "at-most", 0, MAX_TOTAL);
  if (kind == LINE_TIME_CUT)
    line.detail = scan_field(tree->scanner, "time", 0, MAX_TOTAL);
  if (kind == LINE_PRICE_CUT) {
    line.detail = tree->reader->size;
    read_job_prices(tree->reader, tree->jobs, line.vector, true);
  }
  return line;
}

static struct tree_line read_leaf(const struct tree_reader *tree, int64_t r)
{
  struct number_reader *reader = tree->reader;
  struct tree_line line = {.kind = LINE_LEAF, .detail = reader->size};
  int64_t terms = scan_number(tree->scanner, 0, INT32_MAX);
  if (terms > r)
    fail_to_read(tree->scanner, "a leaf has more terms than there are lines before it");
  if (!add_zeros(reader, 1 + 2 * terms))
    return line;
  int64_t *numbers = reader->numbers + line.detail;
  numbers[0] = terms;
  for (int64_t k = 0; k < terms && scanner_ok(tree->scanner); k++) {
    numbers[1 + k] = scan_number(tree->scanner, 0, INT64_MAX);
    numbers[1 + terms + k] = scan_number(tree->scanner, 0, INT64_MAX);
  }
  return line;
}

/* After a leaf, ends the lines in force up to and including the latest branch. Returns that branch, or
   line 0 if there is none. */
static struct tree_line close_lines(struct tree_reader *tree, int64_t end)
{
  struct tree_line line = {.kind = LINE_AT_LEAST};
  while (tree->open >= 0 && line.kind != LINE_AT_MOST) {
    int64_t r = tree->open;
    line = read_line(tree->reader->numbers, r);
    tree->open = line.end;
    line.end = end;
    write_line(tree->reader->numbers, r, line);
  }
  return line;
}

static struct tree_line read_other_branch(struct tree_reader *tree, int64_t r)
{
  scan_word(tree->scanner, "otherwise");
  struct tree_line branch = close_lines(tree, r);
  if (branch.kind != LINE_AT_MOST)
    fail_to_read(tree->scanner, "the tree goes on after its last leaf");
  return (struct tree_line){
      .kind = LINE_AT_LEAST, .vector = branch.vector, .limit = branch.limit + 1};
}

static struct tree_line read_tree_line(struct tree_reader *tree, int64_t r)
{
  scan_number(tree->scanner, r, r);
  if (read_line(tree->reader->numbers, r - 1).kind == LINE_LEAF)
    return read_other_branch(tree, r);
  if (scan_optional(tree->scanner, "time-cut"))
    return read_inequality(tree, LINE_TIME_CUT);
  if (scan_optional(tree->scanner, "price-cut"))
    return read_inequality(tree, LINE_PRICE_CUT);
  if (scan_optional(tree->scanner, "branch"))
    return read_inequality(tree, LINE_AT_MOST);
  if (!scan_optional(tree->scanner, "leaf"))
    fail_at_word(tree->scanner, "time-cut, price-cut, branch or leaf");
  return read_leaf(tree, r);
}

static void add_line(struct tree_reader *tree, int64_t r, struct tree_line line)
{
  if (line.kind != LINE_LEAF) {
    line.end = tree->open;
    tree->open = r;
  }
  write_line(tree->reader->numbers, r, line);
}

void read_tree(struct number_reader *reader, struct jobs jobs, int64_t known)
{
  struct scanner *scanner = reader->scanner;
  struct tree_reader tree = {.reader = reader, .scanner = scanner, .jobs = jobs, .open = -1};
  tree.lines = 1 + scan_field(scanner, "lines", 1, CERTIFICATE_MOST_LINES);
  tree.vectors = scan_field(scanner, "vectors", 0, tree.lines);
  if (!add_zeros(reader, lines_size(tree.lines)))
    return;
  add_numbers(reader, tree.vectors * jobs.count);
  reader->numbers[0] = tree.lines;
  add_line(&tree, 0, (struct tree_line){.kind = LINE_AT_LEAST, .limit = known + 1});
  for (int64_t r = 1; r < tree.lines && scanner_ok(scanner); r++)
    add_line(&tree, r, read_tree_line(&tree, r));
  if (close_lines(&tree, tree.lines).kind == LINE_AT_MOST)
    fail_to_hold(scanner, "the tree has a branch with no `otherwise`");
  /* The gate wants room for a vector, even if the weights are the only one. */
  add_zeros(reader, jobs.count);
}
