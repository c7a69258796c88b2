#include "cli/answer/solving.h"

#include "base/tuning.h"
#include "cli/command.h"
#include "cli/input.h"

#include <unistd.h>

struct progress {
  ontime_options options; /* whose callback shows the line */
  const struct outcome *outcome;
  char values[2 * NUMBER_SIZE + 32]; /* empty until the search has some */
};

static void keep_values(void *context, int64_t tardy, int64_t tardy_bound)
{
  struct progress *progress = context;
  char best[NUMBER_SIZE], bound[NUMBER_SIZE];
  put_amount(best, progress->outcome, tardy);
  put_amount(bound, progress->outcome, tardy_bound);
  snprintf(progress->values, sizeof progress->values, "solving, best %s, bound %s", best, bound);
}

static int show_values(void *context, const char *phase, double seconds)
{
  static bool advised;
  const struct progress *progress = context;
  if (!advised && seconds >= LONG_SEARCH_SECONDS && progress->options.time_limit == 0) {
    advised = true;
    print_message(
        "still searching: Ctrl-C, or --time-limit SECONDS, gives the best schedule so far");
  }
  return progress->options.progress(progress->options.context,
                                    *progress->values ? progress->values : phase, seconds);
}

static int solve_once(const char *path, ontime_options options, struct outcome *outcome)
{
  struct progress progress = {options, outcome, ""};
  ontime_result *result = &outcome->result;
  options.progress = show_values;
  options.context = &progress;
  ontime_status status = ontime_solve_observed(&outcome->problem, &options,
                                               isatty(STDERR_FILENO) ? keep_values : NULL, result);
  clear_progress();
  if (status == ONTIME_OK)
    return result->stop == ONTIME_FINISHED ? EXIT_OK : EXIT_LIMIT;
  if (status == ONTIME_FAULT)
    return print_error(EXIT_FAILED, "%s: a bug in ontime, so the answer is withheld: %s",
                       file_label(path), result->error);
  return print_error(EXIT_USAGE, "%s: %s%s", file_label(path), result->error,
                     status == ONTIME_UNSUPPORTED ? " (see 'ontime algorithms')" : "");
}

/* A rounded list's schedule is valid for the numbers as written, but its bound is not. That comes
   from the list rounded the other way, and the answer is optimal only if the two meet. */
static int bound_as_written(const char *path, ontime_options options, struct outcome *outcome)
{
  ontime_result *result = &outcome->result;
  struct outcome relaxed = {.jobs = outcome->jobs, .problem = outcome->problem};
  struct budget budget;
  budget_start(&budget, &options);
  void *arrays = relax_problem(outcome->jobs, &relaxed.problem, &budget);
  if (options.memory_limit)
    options.memory_limit -= budget.used < options.memory_limit ? budget.used : 0;
  relaxed.result.stop = budget.stop;
  int code = arrays ? solve_once(path, options, &relaxed) : EXIT_LIMIT;
  result->tardy_bound = relaxed.result.tardy_bound;
  result->stop = result->stop == ONTIME_FINISHED ? relaxed.result.stop : result->stop;
  bool met = result->stop == ONTIME_FINISHED && result->tardy == result->tardy_bound;
  result->proof = met ? relaxed.result.proof : ONTIME_PROOF_NONE;
  outcome->open_by_rounding = !met && result->stop == ONTIME_FINISHED;
  ontime_result_free(&relaxed.result);
  budget_free(&budget, arrays);
  return code == EXIT_OK && result->stop != ONTIME_FINISHED ? EXIT_LIMIT : code;
}

int solve_problem(const char *path, ontime_options options, struct outcome *outcome)
{
  const struct rounding *rounding = &outcome->jobs->rounding;
  if (!rounding->length && !rounding->weight && !rounding->due)
    return solve_once(path, options, outcome);
  double limit = options.time_limit, started = monotonic_seconds();
  options.time_limit = limit / 2;
  int code = solve_once(path, options, outcome);
  double left = limit - (monotonic_seconds() - started);
  options.time_limit = left > limit / 2 ? left : limit / 2;
  return code == EXIT_OK || code == EXIT_LIMIT ? bound_as_written(path, options, outcome) : code;
}
