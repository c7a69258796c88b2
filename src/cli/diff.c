#include "base/random.h"
#include "base/tuning.h"
#include "cli/limits.h"
#include "cli/options.h"
#include "cli/session.h"
#include "io/jobs/joblist.h"

#include <inttypes.h>

struct settings {
  int64_t runs, seed, most_findings;
  int64_t machines; /* 0 for a mix */
  int objective;    /* -1 for a mix */
  bool mixed;       /* nothing narrows the kinds of problem */
  bool convolution;
  double seconds;
  struct scope scope;
};

/* Runs in a round. The mix is chosen, not measured: 8 are for one machine and tardy time, which
   most solvers take. */
enum { ROUND = 16 };

/* Every round has each kind of problem, the first in sizes that every solver can take. Each run
   has a random generator of its own. */
static void draw(const struct settings *settings, int64_t run, struct test_case *test_case)
{
  uint64_t seed = (uint64_t)settings->seed;
  struct choices choices = {.state = random_next(&seed) + (uint64_t)run};
  choices.state = random_next(&choices.state);
  struct scope scope = settings->scope;
  int64_t turn = settings->mixed ? run % ROUND : 0;
  if (turn == 1 || (turn >= 9 && turn <= 11))
    scope.machines = (int32_t)choose(&choices, 2, turn == 1 ? 2 : 5);
  if (turn == 2 || turn == 10)
    scope.objective = ONTIME_WEIGHT;
  if (turn == 3 || turn == 11)
    scope.objective = ONTIME_COUNT;
  if (turn == 4 || settings->convolution)
    draw_convolution(&choices, test_case);
  else if (turn == 5)
    draw_subset_sum(&choices, test_case);
  else if (run < ROUND)
    draw_easy_jobs(&choices, &scope, test_case);
  else
    draw_jobs(&choices, &scope, test_case);
  if (settings->convolution)
    fit_convolution(&scope, test_case);
}

/* Instances that are not sent do not count, so the drawing needs an end of its own. */
static bool goes_on(struct session *session, const struct settings *settings,
                    const struct run_summary *summary)
{
  return summary->instances < settings->runs && session->findings < settings->most_findings &&
         summary->unsent <= DIFF_MOST_UNSENT_PER_SENT * (summary->instances + 1) &&
         session->intake.refused == 0 &&
         (settings->seconds == 0 || summary->seconds < settings->seconds) && session_idle(session);
}

/* False if the outside solver could not even be started. */
static bool compare(struct session *session, const struct settings *settings,
                    struct run_summary *summary)
{
  struct runner *runner = &session->runner;
  const struct verdict *verdict = &runner->judge->verdict;
  struct test_case test_case = {0};
  double started = monotonic_seconds();
  for (int64_t run = 0; goes_on(session, settings, summary); run++) {
    draw(settings, run, &test_case);
    if (!runner->command && run < ROUND)
      tally_list_solvers(&runner->judge->tally, &test_case);
    bool passed = runner_judge(runner, &test_case);
    if (summary->instances == 0 && verdict->unrunnable)
      break;
    summary->unsent += verdict->unsent;
    summary->instances += !verdict->unsent && !runner->timeout.abandoned;
    runner->journal.run.executions = summary->instances;
    if (!passed)
      session_report_failure(session, &test_case);
    summary->seconds = monotonic_seconds() - started;
    show_progress("%" PRId64 " instances", summary->instances);
  }
  test_case_free(&test_case);
  return summary->instances > 0 || !verdict->unrunnable;
}

/* Returns the exit code of a run with no finding, and says why it has not passed, if it has not. */
static enum exit_code find_error(const struct session *session, struct text *error)
{
  const struct tally *tally = &session->runner.judge->tally;
  if (session->intake.refused) {
    text_add(error, "the database refused a record");
    return EXIT_FAILED;
  }
  if (interrupted()) {
    text_add(error, "interrupted; what was done is in the database");
    return EXIT_LIMIT;
  }
  for (int i = 0; i < tally->count; i++)
    if (tally->row[i].comparisons == 0) {
      text_format(error, "%s was never compared: raise --runs", tally->row[i].solver);
      return EXIT_FAILED;
    }
  return EXIT_OK;
}

static int summarise(const struct session *session, struct run_summary *summary)
{
  struct text error = {0};
  enum exit_code code = session->findings ? EXIT_FAILED : find_error(session, &error);
  summary->tally = &session->runner.judge->tally;
  summary->findings = session->kept.items;
  summary->finding_count = session->findings;
  summary->error = error.at;
  clear_progress();
  print_run_summary(summary, (enum findings_format)session->format);
  if (error.at)
    print_message("%s", error.at);
  text_free(&error);
  return (int)code;
}

static int run_session(struct session *session, const struct settings *settings, const char *key)
{
  struct run run = {.key = key, .engine = "diff", .seed = KNOWN(settings->seed)};
  struct run_summary summary = {.seed = settings->seed};
  session->runner.scope = &settings->scope;
  if (session_start(session, run)) {
    if (session->runner.command)
      tally_add(&session->runner.judge->tally, session->runner.command, 0);
    if (!compare(session, settings, &summary))
      return session_end(session, print_error(EXIT_USAGE, "the shell cannot run --solver: %s",
                                              session->runner.judge->verdict.detail));
  }
  return session_end(session, session_save(session) ? summarise(session, &summary) : EXIT_USAGE);
}

/* Our own solvers get all that the library takes. An outside solver gets what a textbook's solver
   can take. */
static void apply_defaults(struct settings *settings, bool outside)
{
  struct scope *scope = &settings->scope;
  settings->mixed =
      !outside && !settings->convolution && !settings->machines && settings->objective < 0;
  scope->machines = settings->machines ? (int32_t)settings->machines : 1;
  scope->objective = settings->objective < 0 ? ONTIME_TIME : (ontime_objective)settings->objective;
  scope->degenerate |= !outside;
  if (!scope->total)
    scope->total = outside ? textbook_scope.total : ONTIME_MAX_TOTAL;
  if (!settings->runs)
    settings->runs = settings->seconds > 0 ? INT64_MAX : 1000;
}

static int run(int argc, char **argv)
{
  struct settings settings = {
      .seed = 1, .most_findings = 1, .objective = -1, .scope.jobs = textbook_scope.jobs};
  struct session session = sampled_session;
  const char *key = NULL;
  const struct flag flags[] = {
      {"runs", .integer = &settings.runs, .least = 1, .most = INT64_MAX},
      {"seed", .integer = &settings.seed, .most = INT64_MAX},
      {"duration", .real = &settings.seconds, .most = 1000000000, .positive = true},
      {"findings", .integer = &settings.most_findings, .least = 1, .most = 1000000},
      {"machines", .integer = &settings.machines, .least = 1, .most = 64},
      {"objective", .choice = &settings.objective, .choices = objective_names},
      {"convolution", .on = &settings.convolution},
      {"max-jobs", .integer = &settings.scope.jobs, .least = 1, .most = 1000},
      {"max-total", .integer = &settings.scope.total, .least = 1, .most = ONTIME_MAX_TOTAL},
      {"degenerate", .on = &settings.scope.degenerate},
      {"key", .text = &key},
      {"solver", .text = &session.runner.command},
      {"schedule", .on = &session.checks_schedule},
      {"format", .choice = &session.format, .choices = findings_formats},
      SESSION_FLAGS(&session),
      {0}};
  if (parse_flags(&diff_command, flags, argc, argv) > 0)
    return usage_error(&diff_command, "unexpected '%s': quote the whole command after --solver",
                       argv[0]);
  const char *command = session.runner.command;
  if ((command && !*command) || (key && !*key))
    return usage_error(&diff_command, "%s is empty", key && !*key ? "--key" : "--solver");
  if (settings.convolution && (settings.machines || settings.objective >= 0))
    return usage_error(&diff_command, "--machines and --objective are not for --convolution");
  if (session.checks_schedule && (!command || settings.convolution))
    return usage_error(&diff_command, "--schedule is for a --solver that schedules jobs");
  apply_defaults(&settings, command != NULL);
  return run_session(&session, &settings, key);
}

static const char HELP[] =
    "Usage: ontime diff [FLAGS]\n"
    "Gives generated instances to every solver and compares the answers with the proved oracles.\n"
    "A failure is shrunk, printed and logged, and the exit code is 1.\n"
    "\n"
    "Flags:\n"
    "  --solver COMMAND   test this shell command instead. It reads n, then n lines \"p d\"\n"
    "                     (\"p d w\" for weights), and prints the least tardy value\n"
    "  --schedule         it then prints a line for each machine, with the numbers of its jobs\n"
    "                     (from 1) in running order, and that schedule is checked too\n"
    "  --format FORMAT    table (default), json, or junit for a CI service\n"
    "  --timeout SECONDS  for one instance (default 10)\n"
    "  --runs N           how many instances (default 1000)\n"
    "  --duration SECONDS stop after this long\n"
    "  --seed S           (default 1)\n"
    "  --findings N       stop after N discrepancies (default 1)\n"
    "  --machines M       and\n"
    "  --objective time|weight|count\n"
    "                     the problem (default: a mix; with --solver, 1 and time)\n"
    "  --convolution      test max-min skewed convolution instead. --solver reads \"n m\" and a\n"
    "                     line each for a, b and d, and prints the n + m - 1 entries of c\n"
    "  --max-jobs N       (default 1000, which is also the most)\n"
    "  --max-total T      for the sums of lengths, of due dates and of weights\n"
    "                     (default: 2^62; with --solver, 100000)\n"
    "  --degenerate       send --solver zero lengths, negative due dates and empty lists too\n"
    "  --db FILE          where to log (default: $ONTIME_DB, else ontime.db)\n"
    "  --key NAME         names the run, so that repeating it adds no second row\n"
    "\n"
    "Examples:\n"
    "  ontime diff --runs 100000 --seed 7\n"
    "  ontime diff --solver 'python3 my_solver.py'\n"
    "  ontime diff --solver ./two-machines --machines 2 --max-total 300\n"
    "  ontime diff --convolution --solver 'tail -n 3 | ontime conv -' --runs 100\n";

const struct command diff_command = {.name = "diff",
                                     .summary =
                                         "test solvers, ours or yours, against the proved oracles",
                                     .help = HELP,
                                     .run = run};
