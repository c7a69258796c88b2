#include "base/budget.h"
#include "cli/options.h"
#include "judge/cases/family.h"
#include "trusted/command/text/print.h"

#include <stdio.h>

static void write_jobs(int64_t count, const int64_t *length, const int64_t *due,
                       const int64_t *weight)
{
  puts(weight ? "p,d,w" : "p,d");
  for (int64_t j = 0; j < count && !ferror_unlocked(stdout); j++) {
    char line[3 * NUMBER_SIZE];
    char *end = put_integer(line, length[j]);
    *end++ = ',';
    end = put_integer(end, due[j]);
    if (weight) {
      *end++ = ',';
      end = put_integer(end, weight[j]);
    }
    *end++ = '\n';
    fwrite_unlocked(line, 1, (size_t)(end - line), stdout);
  }
}

static int generate(const struct family *family, const struct recipe *recipe)
{
  struct budget budget;
  budget_start(&budget, NULL);
  int64_t count = recipe->jobs;
  bool weighted = recipe->wmax || family->weigh;
  int64_t *length = budget_alloc(&budget, count * (weighted ? 3 : 2), sizeof *length);
  if (!length)
    return print_error(EXIT_LIMIT, "there is not enough memory for that many jobs");
  int64_t *due = length + count;
  int64_t *weight = weighted ? due + count : NULL;
  family_generate(family, recipe, length, due, weight);
  write_jobs(count, length, due, weight);
  budget_free(&budget, length);
  return EXIT_OK;
}

static int run(int argc, char **argv)
{
  struct recipe recipe = default_recipe;
  recipe.wmax = 0;
  const struct flag flags[] = {
      {"jobs", .integer = &recipe.jobs, .most = ONTIME_MAX_JOBS},
      {"pmax", .integer = &recipe.pmax, .least = 1, .most = ONTIME_MAX_TOTAL},
      {"seed", .seed = &recipe.seed},
      {"tardiness", .real = &recipe.tardiness, .most = 1},
      {"range", .real = &recipe.range, .most = 1},
      {"dates", .integer = &recipe.dates, .least = 1, .most = ONTIME_MAX_JOBS},
      {"machines", .integer = &recipe.machines, .least = 1, .most = ONTIME_MAX_JOBS},
      {"wmax", .integer = &recipe.wmax, .least = 1, .most = ONTIME_MAX_TOTAL},
      {0}};
  int operands = parse_flags(&gen_command, flags, argc, argv);
  const struct family *family = operands == 1 ? family_named(argv[0]) : NULL;
  if (!family) {
    char names[256] = "";
    for (family = families; family->name; family++)
      list_name(names, sizeof names, family->name);
    if (operands == 1)
      return usage_error(&gen_command, "unknown family '%s': choose from %s", argv[0], names);
    return usage_error(&gen_command, "name one family: %s", names);
  }
  if (family->weigh && recipe.wmax)
    return usage_error(&gen_command, "%s has its own weights: leave out --wmax", family->name);
  const char *fault = recipe_fault(family, &recipe);
  return fault ? usage_error(&gen_command, "%s: ask for less", fault) : generate(family, &recipe);
}

static const char HELP[] =
    "Usage: ontime gen FAMILY [FLAGS]\n"
    "Writes a job list as CSV. The same flags give the same list.\n"
    "\n"
    "Families:\n"
    "  uniform     lengths from 1 to pmax; due dates by --tardiness and --range\n"
    "  few-dates   the same, with the jobs sharing --dates due dates\n"
    "  subset-sum  one due date, at half of the total length\n"
    "  even-odd    even lengths, and one odd due date\n"
    "  near-gcd    all lengths but two share a divisor; due dates are just below its multiples\n"
    "  narrow      nearly equal lengths, just below pmax\n"
    "  avis        lengths n(n+1) + j and one due date, whatever pmax and the seed\n"
    "  uncorrelated       from here on Pisinger's knapsack classes, with one due date: w to pmax\n"
    "  weakly             w within pmax/10 of p\n"
    "  strongly           w = p + pmax/10\n"
    "  almost-strongly    w within pmax/500 of that\n"
    "  inverse            p = w + pmax/10\n"
    "  spanner            each job is 1 to 10 times one of two strongly correlated jobs\n"
    "  multiple-strongly  w = p + 3 pmax/10 if 6 divides p, and p + 2 pmax/10 if not\n"
    "  profit-ceiling     w is p rounded up to a multiple of 3\n"
    "  circle             w = 2/3 sqrt(p (4 pmax - p))\n"
    "\n"
    "Flags:\n"
    "  --jobs N        how many jobs (default 100)\n"
    "  --pmax P        the greatest length (default 100)\n"
    "  --seed S        (default 1)\n"
    "  --tardiness T   due dates centre on 1 - T of the total length (default 0.6)\n"
    "  --range R       and spread over R of it (default 0.6)\n"
    "  --dates K       how many due dates few-dates draws (default 8)\n"
    "  --machines M    divide due dates by M, to overload M machines (default 1)\n"
    "  --wmax W        add a column of weights from 1 to W\n"
    "\n"
    "Examples:\n"
    "  ontime gen uniform --jobs 100000 --pmax 1000 --seed 7 | ontime solve - --summary\n"
    "  ontime gen few-dates --jobs 20000 --dates 75 --machines 8 > overloaded.csv\n"
    "  ontime gen uniform --jobs 12 --machines 3 --wmax 100 > weighted.csv\n";

const struct command gen_command = {
    .name = "gen", .summary = "write a generated job list", .help = HELP, .run = run};
