#include "cli/options.h"
#include "io/jobs/joblist.h"
#include "search/solver/solver.h"
#include "trusted/command/answer/summary.h"

#include <stdio.h>
#include <string.h>

enum { INDENT = 15, PAGE_WIDTH = 100 };

/* A label, and a text that wraps beside it. */
static void write_entry(const char *label, const char *text)
{
  while (*text) {
    size_t size = strlen(text);
    if (size > PAGE_WIDTH - INDENT)
      for (size = PAGE_WIDTH - INDENT; size > 1 && text[size] != ' ';)
        size--;
    printf("  %-*s%.*s\n", INDENT - 2, label, (int)size, text);
    text += size + (text[size] == ' ');
    label = "";
  }
}

static void write_kinds(const char *label, unsigned kinds)
{
  char text[128] = "";
  for (ontime_objective objective = ONTIME_TIME; objective <= ONTIME_COUNT; objective++)
    if (kinds & problem_kind(objective, 1))
      list_name(text, sizeof text, objective_names[objective]);
  if (kinds & TAKES_WEIGHTED_MACHINES)
    list_name(text, sizeof text, "each on several machines");
  else if (kinds & TAKES_MACHINES)
    list_name(text, sizeof text, "time on several machines");
  write_entry(label, kinds ? text : "only where the schedule meets a bound");
}

static int run(int argc, char **argv)
{
  if (parse_flags(&algorithms_command, (const struct flag[]){{0}}, argc, argv) > 0)
    return usage_error(&algorithms_command, "unexpected argument '%s'", argv[0]);
  puts("For n jobs of total length P, the longest of them pmax, on m machines:\n");
  for (const struct solver *const *row = solvers; *row; row++) {
    puts((*row)->name);
    write_entry("running time", (*row)->cost);
    write_kinds("objectives", (*row)->takes);
    write_entry("proved", (*row)->proved);
    write_entry("time proved", (*row)->time_proved ? (*row)->time_proved : "no");
    write_kinds("--verified", (*row)->verifies);
    putchar('\n');
  }
  puts("On several machines, auto may answer with a construction that cannot be asked for:");
  write_entry("backfill", "fills the machines backwards from the last due date, then solves each "
                          "alone; proved: no run-time error, and termination");
  write_entry("pooled",
              "solves the machines pooled into one, and places those jobs; proved: that the "
              "pooled machine gains at least as much");
  puts("\nEvery schedule passes the proved checker. Its proof says why it is optimal:");
  for (int proof = ONTIME_PROOF_CERTIFICATE; proof >= ONTIME_PROOF_NONE; proof--)
    write_entry(ontime_proof_name((ontime_proof)proof), proof_meaning((ontime_proof)proof));
  puts("\nProved means that Frama-C/WP discharges the contract on the code that ships.\n"
       "A proved time is a bound on the steps of the algorithm's kernel: see docs/paper.md.\n"
       "Trusted, not proved: Frama-C, Why3 and the SMT provers; the compiler and the C library;\n"
       "the files in src/trusted, which call the proved gate that gives these labels; the memory\n"
       "safety of the unproved code; the readers, apart from the number parser; the layout of the\n"
       "output; and the contracts of budget_spent and multiply_limbs. docs/proofs.md has the "
       "details.");
  return EXIT_OK;
}

static const char HELP[] =
    "Usage: ontime algorithms\n"
    "Lists what 'solve --algorithm' takes: each one's running time and what is proved of it.\n"
    "\n"
    "Examples:\n"
    "  ontime algorithms\n";

const struct command algorithms_command = {
    .name = "algorithms",
    .summary = "list the algorithms, their running times and what is proved",
    .help = HELP,
    .run = run};
