#include "cli/input.h"
#include "cli/options.h"
#include "trusted/command/text/lp.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

/* Writes the program and frees it. The legend is a comment that says what its variables mean. */
static int write_program(ontime_status status, ontime_ilp *ilp, const char *legend,
                         struct limits *limits)
{
  struct budget *budget = &limits->budget;
  budget->phase = "writing";
  bool written =
      status == ONTIME_OK && fputs(legend, stdout) != EOF && write_lp(stdout, ilp, budget);
  ontime_ilp_free(ilp);
  clear_progress();
  if (written || ferror(stdout)) /* main reports a failed stream */
    return EXIT_OK;
  if (status == ONTIME_BAD_INPUT)
    return print_error(EXIT_USAGE, "the numbers add up to too much: see 'ontime ilp --help'");
  if (status == ONTIME_FAULT)
    return print_error(EXIT_FAILED, "the order of the jobs failed its check, which is a bug");
  /* A limit on time that stopped the library has also run out here. Otherwise it was memory. */
  ontime_stop stop = budget_spent(budget, INT32_MAX) ? budget->stop : ONTIME_MEMORY_LIMIT;
  return print_error(EXIT_LIMIT, "%s before the program was complete", stop_reason(stop));
}

static int write_scheduling(const char *path, const struct read_options *input,
                            struct limits *limits)
{
  struct job_list jobs;
  int code = load_jobs(path, input, limits, &jobs);
  if (code == EXIT_OK) {
    ontime_problem problem = job_list_problem(&jobs);
    if (jobs.constraints.must)
      print_message("%s: note: the program lets any job be tardy, also those that must be on time",
                    file_label(path));
    ontime_options options = budget_options_left(&limits->budget);
    int64_t scale = 1;
    if (problem.objective == ONTIME_TIME)
      scale = jobs.scale.per_unit;
    else if (problem.objective == ONTIME_WEIGHT)
      scale = jobs.weight_per_unit;
    char legend[256], times[48] = "";
    if (scale > 1)
      snprintf(times, sizeof times, ", times %" PRId64, scale);
    snprintf(legend, sizeof legend,
             "\\ xJ_M is 1 if the Jth job of the list runs on time on machine M.\n"
             "\\ The objective is the %s of those jobs%s.\n",
             objective_names[problem.objective], times);
    ontime_ilp ilp;
    code = write_program(ontime_ilp_from_jobs(&problem, &options, &ilp), &ilp, legend, limits);
  }
  job_list_free(&jobs);
  return code;
}

/* The count of the numbers in a list like "3,5,9", or -1. One too large for 64 bits is clamped. */
static int64_t parse_numbers(const char *text, int64_t *numbers)
{
  for (int64_t count = 0;;) {
    text += strspn(text, " ");
    if (!isdigit((unsigned char)*text))
      return *text || count > 0 ? -1 : 0;
    char *end;
    numbers[count++] = strtoimax(text, &end, 10);
    text = end + strspn(end, " ");
    if (*text != ',')
      return *text ? -1 : count;
    text++;
  }
}

static int write_reduction(const char *list, int64_t target, struct limits *limits)
{
  int64_t *numbers = budget_alloc(&limits->budget, (int64_t)strlen(list) / 2 + 1, sizeof *numbers);
  if (!numbers)
    return print_error(EXIT_LIMIT, "%s", stop_reason(limits->budget.stop));
  int64_t count = parse_numbers(list, numbers);
  ontime_options options = budget_options_left(&limits->budget);
  ontime_ilp ilp;
  ontime_status status = ontime_ilp_from_subset_sum(numbers, count, target, &options, &ilp);
  budget_free(&limits->budget, numbers);
  if (count < 0)
    return usage_error(&ilp_command, "--subset-sum needs whole numbers of at least 0, like 3,5,9");
  char legend[256];
  snprintf(legend, sizeof legend,
           "\\ Feasible exactly if some of the numbers add up to the target.\n"
           "\\ The Ith number, from 0, is one of them if xJ_1 is 1, where J = %" PRId64 " I + 1.\n",
           ilp.blocks / (count + 1));
  return write_program(status, &ilp, legend, limits);
}

static int run(int argc, char **argv)
{
  struct read_options input = {.skip_names = true};
  struct limits limits = {0};
  const char *list = NULL;
  int64_t target = -1;
  bool has_list_flag = false;
  struct flag flags[] = {MACHINES_FLAG(&input),
                         INPUT_FLAGS(&input),
                         {"subset-sum", .text = &list},
                         {"target", .integer = &target, .most = ONTIME_MAX_VALUE},
                         OBJECTIVE_FLAG(&input),
                         LIMIT_FLAGS(&limits),
                         {0}};
  for (struct flag *flag = flags; flag->text != &list; flag++)
    flag->given = &has_list_flag;
  int operands = parse_flags(&ilp_command, flags, argc, argv);
  if ((list != NULL) != (target >= 0))
    return usage_error(&ilp_command, "--subset-sum and --target go together");
  if (operands != (list ? 0 : 1))
    return usage_error(&ilp_command, "give either one job list, or --subset-sum and --target");
  if (list && (has_list_flag || input.objective_is_given))
    return usage_error(&ilp_command,
                       "--machines, --objective and the flags for reading are for a job list");
  limits_start(&limits);
  return list ? write_reduction(list, target, &limits) : write_scheduling(argv[0], &input, &limits);
}

static const char HELP[] =
    "Usage: ontime ilp FILE [FLAGS]\n"
    "       ontime ilp --subset-sum LIST --target T\n"
    "Writes an integer program as CPLEX LP text. From a job list, its optimum is the most that\n"
    "can be on time. From Subset Sum, it is feasible exactly if some of the numbers add up to\n"
    "the target. The matrix is a triangle, so the text grows with the square of the input.\n"
    "One that a limit cuts short ends in a syntax error.\n"
    "\n"
    "GLPK, CBC and other floating-point solvers round. From lengths near 10^6 they may give a\n"
    "wrong optimum and call it optimal; 'ontime solve' is exact at any size.\n"
    "\n"
    "Flags:\n"
    "  --subset-sum LIST     whole numbers, such as 3,5,9, with a sum of at most 2^61\n"
    "  --target T            from 0 to 2^61\n" MACHINES_HELP OBJECTIVE_HELP INPUT_HELP LIMIT_HELP
    "\n"
    "Examples:\n"
    "  ontime ilp jobs.csv --machines 2 > jobs.lp && cbc jobs.lp solve\n"
    "  ontime ilp --subset-sum 3,5,9 --target 14 | glpsol --lp /dev/stdin\n";

const struct command ilp_command = {
    .name = "ilp", .summary = "write a triangle-fold integer program", .help = HELP, .run = run};
