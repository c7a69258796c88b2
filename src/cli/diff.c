#include "base/random.h"
#include "cli/db_session.h"
#include "cli/limits.h"
#include "cli/options.h"
#include "io/escape.h"
#include "io/joblist.h"

#include <inttypes.h>

struct plan {
  int64_t runs, seed, most_findings;
  int64_t machines; /* 0 for a mix */
  int objective;    /* -1 for a mix */
  bool mixed;       /* nothing narrows the kinds of problem */
  double seconds;
  struct scope scope;
};

enum { ROUND = 16 };

/* Every round meets each kind of problem, the first in sizes that every solver can take. Each run
   has a generator of its own. */
static void draw(const struct plan *plan, int64_t run, struct specimen *specimen)
{
  uint64_t seed = (uint64_t)plan->seed;
  struct choices choices = {.state = random_next(&seed) + (uint64_t)run};
  choices.state = random_next(&choices.state);
  struct scope scope = plan->scope;
  int64_t turn = plan->mixed ? run % ROUND : 0;
  if (turn == 1 || turn == 9)
    scope.machines = (int32_t)choose(&choices, 2, turn == 1 ? 2 : 5);
  if (turn == 2 || turn == 3)
    scope.objective = turn == 2 ? ONTIME_WEIGHT : ONTIME_COUNT;
  if (turn == 4)
    draw_convolution(&choices, specimen);
  else if (turn == 5)
    draw_subset_sum(&choices, specimen);
  else if (run < ROUND)
    draw_easy_jobs(&choices, &scope, specimen);
  else
    draw_jobs(&choices, &scope, specimen);
}

/* False if the outside solver could not even be started. */
static bool compare(struct session *session, const struct plan *plan)
{
  struct inquiry *inquiry = &session->inquiry;
  struct specimen specimen = {0};
  double started = monotonic_seconds();
  int64_t *done = &inquiry->journal.run.executions;
  while (*done < plan->runs && session->findings < plan->most_findings &&
         (plan->seconds == 0 || monotonic_seconds() - started < plan->seconds) &&
         session_idle(session)) {
    draw(plan, *done, &specimen);
    if (!inquiry->command && *done < ROUND)
      judge_summon(&inquiry->judge->tally, &specimen);
    bool passed = inquiry_hear(inquiry, &specimen);
    if (*done == 0 && inquiry->judge->verdict.unrunnable)
      break;
    *done += !inquiry->patience.abandoned;
    if (!passed)
      session_pursue(session, &specimen);
    show_progress("%" PRId64 " instances", *done);
  }
  specimen_free(&specimen);
  return *done > 0 || !inquiry->judge->verdict.unrunnable;
}

static int summarise(const struct session *session, const struct plan *plan)
{
  const struct tally *tally = &session->inquiry.judge->tally;
  const char *neglected = NULL;
  clear_progress();
  int64_t runs = session->inquiry.journal.run.executions;
  printf("%" PRId64 " instance%s from seed %" PRId64 ": %" PRId64 " %s\n\ncomparisons  solver\n",
         runs, runs == 1 ? "" : "s", plan->seed, session->findings,
         session->findings == 1 ? "discrepancy" : "discrepancies");
  for (int i = 0; i < tally->count; i++) {
    printf("%11" PRId64 "  ", tally->row[i].comparisons);
    write_terminal_text(stdout, tally->row[i].solver);
    putchar('\n');
    neglected = tally->row[i].comparisons ? neglected : tally->row[i].solver;
  }
  if (session->findings)
    return EXIT_FAILED;
  if (interrupted())
    return complain(EXIT_LIMIT, "interrupted; what was done is in the database");
  if (neglected)
    return complain(EXIT_FAILED, "%s was never compared: raise --runs", neglected);
  return EXIT_WELL;
}

static int carry_out(struct session *session, const struct plan *plan, const char *key)
{
  struct run run = {.key = key, .engine = "diff", .seed = FIGURE(plan->seed)};
  session->inquiry.scope = &plan->scope;
  if (session_start(session, run)) {
    if (session->inquiry.command)
      tally_add(&session->inquiry.judge->tally, session->inquiry.command, 0);
    if (!compare(session, plan))
      return session_end(session, complain(EXIT_USAGE, "the shell cannot run --solver: %s",
                                           session->inquiry.judge->verdict.detail));
  }
  return session_end(session, session_save(session) ? summarise(session, plan) : EXIT_USAGE);
}

/* Our own solvers get all that the library takes; an outside one, what a textbook's can. */
static void fill_in(struct plan *plan, bool outside)
{
  struct scope *scope = &plan->scope;
  plan->mixed = !outside && !plan->machines && plan->objective < 0;
  scope->machines = plan->machines ? (int32_t)plan->machines : 1;
  scope->objective = plan->objective < 0 ? ONTIME_TIME : (ontime_objective)plan->objective;
  scope->degenerate |= !outside;
  if (!scope->total)
    scope->total = outside ? 100000 : ONTIME_MAX_TOTAL;
  if (!plan->runs)
    plan->runs = plan->seconds > 0 ? INT64_MAX : 1000;
}

static int run(int argc, char **argv)
{
  struct plan plan = {.seed = 1, .most_findings = 1, .objective = -1, .scope.jobs = 1000};
  struct session session = sampled_session;
  const char *key = NULL;
  const struct flag flags[] = {
      {"runs", .integer = &plan.runs, .least = 1, .most = INT64_MAX},
      {"seed", .integer = &plan.seed, .most = INT64_MAX},
      {"duration", .real = &plan.seconds, .most = 1000000000, .positive = true},
      {"findings", .integer = &plan.most_findings, .least = 1, .most = 1000000},
      {"machines", .integer = &plan.machines, .least = 1, .most = 64},
      {"objective", .choice = &plan.objective, .choices = objective_names},
      {"max-jobs", .integer = &plan.scope.jobs, .least = 1, .most = 1000},
      {"max-total", .integer = &plan.scope.total, .least = 1, .most = ONTIME_MAX_TOTAL},
      {"degenerate", .on = &plan.scope.degenerate},
      {"key", .text = &key},
      {"solver", .text = &session.inquiry.command},
      SESSION_FLAGS(&session),
      {0}};
  if (parse_flags(&diff_command, flags, argc, argv) > 0)
    return usage_error(&diff_command, "unexpected '%s': quote the whole command after --solver",
                       argv[0]);
  const char *command = session.inquiry.command;
  if ((command && !*command) || (key && !*key))
    return usage_error(&diff_command, "%s is empty", key && !*key ? "--key" : "--solver");
  if (plan.machines > 1 && plan.objective > ONTIME_TIME)
    return usage_error(&diff_command, "--objective %s is for one machine only",
                       objective_names[plan.objective]);
  fill_in(&plan, command != NULL);
  return carry_out(&session, &plan, key);
}

const struct command diff_command = {
    "diff", "test solvers, ours or yours, against the proved oracles",
    "Usage: ontime diff [FLAGS]\n"
    "Gives generated instances to every solver and compares the answers with the proved oracles.\n"
    "A failure is shrunk, printed and logged, and the exit code is 1.\n"
    "\n"
    "Flags:\n"
    "  --solver COMMAND   test this shell command instead. It reads n, then n lines \"p d\"\n"
    "                     (\"p d w\" for weights), and prints the least tardy value\n"
    "  --timeout SECONDS  for one instance (default 10)\n"
    "  --runs N           how many instances (default 1000)\n"
    "  --duration SECONDS stop after this long\n"
    "  --seed S           (default 1)\n"
    "  --findings N       stop after N discrepancies (default 1)\n"
    "  --machines M       and\n"
    "  --objective time|weight|count\n"
    "                     the problem (default: a mix; with --solver, 1 and time)\n"
    "  --max-jobs N       (default 1000)\n"
    "  --max-total T      for the sums of lengths, of due dates and of weights\n"
    "                     (default: 2^62; with --solver, 100000)\n"
    "  --degenerate       send --solver zero lengths, negative due dates and empty lists too\n"
    "  --db FILE          where to log (default: $ONTIME_DB, else ontime.db)\n"
    "  --key NAME         names the run, so that repeating it adds no second row\n"
    "\n"
    "Examples:\n"
    "  ontime diff --runs 100000 --seed 7\n"
    "  ontime diff --solver 'python3 my_solver.py'\n"
    "  ontime diff --solver ./two-machines --machines 2 --max-total 300\n",
    run};
