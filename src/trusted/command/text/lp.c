#include "trusted/command/text/lp.h"

#include "base/tuning.h"

#include <inttypes.h>

enum { TERMS_PER_LINE = 5 }; /* some readers take no more than 255 characters */

struct lp_writer {
  FILE *out;
  const ontime_ilp *ilp;
  struct budget *budget;
};

static bool can_continue(const struct lp_writer *w)
{
  return !ferror_unlocked(w->out) && !budget_spent(w->budget, LP_WORK_PER_TERM);
}

static int64_t block_name(const ontime_ilp *ilp, int64_t block)
{
  return (ilp->job ? ilp->job[block] : block) + 1;
}

static void write_variable(const struct lp_writer *w, int64_t variable)
{
  fprintf(w->out, " x%" PRId64 "_%" PRId64, block_name(w->ilp, variable / w->ilp->columns),
          variable % w->ilp->columns + 1);
}

/* The format has no empty sum, so that is written as a variable times 0. */
static void write_sum(const struct lp_writer *w, const int64_t *row, int64_t from, int64_t to)
{
  int64_t terms = 0;
  for (int64_t v = from; v < to && can_continue(w); v++) {
    if (row[v] == 0)
      continue;
    bool wraps = terms > 0 && terms % TERMS_PER_LINE == 0;
    uint64_t size = row[v] < 0 ? -(uint64_t)row[v] : (uint64_t)row[v];
    fprintf(w->out, "%s %c %" PRIu64, wraps ? "\n  " : "", row[v] < 0 ? '-' : '+', size);
    write_variable(w, v);
    terms++;
  }
  if (terms == 0) {
    fputs(" 0", w->out);
    write_variable(w, from);
  }
}

static void write_rows(const struct lp_writer *w, char letter, const int64_t *matrix,
                       const int64_t *bound, int64_t rows)
{
  int64_t blocks = w->ilp->blocks, columns = w->ilp->columns;
  for (int64_t block = 0; block < blocks && can_continue(w); block++)
    for (int64_t r = 0; r < rows && can_continue(w); r++) {
      if (bound[r * blocks + block] == ONTIME_UNBOUNDED)
        continue;
      fprintf(w->out, " %c%" PRId64 "_%" PRId64 ":", letter, block_name(w->ilp, block), r + 1);
      write_sum(w, matrix + r * blocks * columns, letter == 'a' ? 0 : block * columns,
                (block + 1) * columns);
      fprintf(w->out, " <= %" PRId64 "\n", bound[r * blocks + block]);
    }
}

bool write_lp(FILE *out, const ontime_ilp *ilp, struct budget *budget)
{
  struct lp_writer w = {.out = out, .ilp = ilp, .budget = budget};
  int64_t variables = ilp->blocks * ilp->columns;
  fputs("Maximize\n value:", out);
  if (variables == 0) { /* nor can it have no variables, or no constraints */
    fputs(" 0 none\nSubject To\n empty: none <= 0\nGeneral\n none", out);
  } else {
    write_sum(&w, ilp->objective, 0, variables);
    fputs("\nSubject To\n", out);
    write_rows(&w, 'a', ilp->a, ilp->a_bound, ilp->a_rows);
    write_rows(&w, 'b', ilp->b, ilp->b_bound, ilp->b_rows);
    fputs("General", out);
  }
  for (int64_t v = 0; v < variables && can_continue(&w); v++) {
    if (v % TERMS_PER_LINE == 0)
      putc('\n', out);
    write_variable(&w, v);
  }
  /* GLPK takes a program with no End, and CBC may never finish reading one. Both refuse this. */
  bool whole = can_continue(&w);
  fputs(whole ? "\nEnd\n" : "\nBounds\n this_program_is_incomplete: <= <=\nEnd\n", out);
  return whole && !ferror(out);
}
