/* Judges stored instances again, or sends the proven ones to an outside solver. */
#include "cli/db/selection.h"
#include "cli/limits.h"
#include "cli/session.h"
#include "judge/cases/canonical.h"
#include "judge/cases/corpus.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

/* The columns of db/output/replay.sql. */
enum { HASH, TEXT, SOLVER, OUTSIDE, FAILURE, EXPECTED, GOT, DETAIL, FIXED, OPTIMUM, COLUMNS };

struct replay {
  struct session session;
  struct selection selection;
  struct test_case test_case;
  struct text page; /* cells, end to end: the database must be closed while they are judged */
  char last[40];    /* the last proven hash that was read */
  int64_t fixed, open, confirmed, skipped;
  bool has_run;

  struct scope scope; /* what the outside solver is sent of the proven instances */
  int64_t most_findings;
  int64_t sent, unsent;
  int64_t exposing; /* the proven instances on which it failed */
  bool unrunnable;
};

static bool keep_row(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  for (int i = 0; row >= 0 && i < count; i++) {
    const char *text = cells[i].text ? cells[i].text : "";
    text_bytes(context, text, strlen(text) + 1);
  }
  return true;
}

static bool is_ours(const char *solver, const struct test_case *test_case)
{
  struct tally tally = {0};
  tally_list_solvers(&tally, test_case);
  for (int i = 0; i < tally.count; i++)
    if (strcmp(tally.row[i].solver, solver) == 0)
      return true;
  return !strcmp(solver, "oracle") || !strcmp(solver, "judge");
}

static void skip(struct replay *replay, const char *const cell[], const char *why)
{
  print_message("%.12s was not replayed for %s: %s", cell[HASH], cell[SOLVER], why);
  replay->skipped++;
  replay->open += *cell[FIXED] == '0';
}

static void mark(struct replay *replay, const char *const cell[], bool passed)
{
  struct runner *runner = &replay->session.runner;
  struct finding finding = {.test_case = replay->test_case, .verdict = runner->judge->verdict};
  replay->has_run = true;
  if (passed) {
    finding.verdict = (struct verdict){.failure = failure_named(cell[FAILURE]),
                                       .expected = parse_optional(cell[EXPECTED]),
                                       .got = parse_optional(cell[GOT])};
    snprintf(finding.verdict.detail, sizeof finding.verdict.detail, "%s", cell[DETAIL]);
  }
  finding.verdict.solver = cell[SOLVER];
  finding.hash = journal_finding(&runner->journal, &finding.test_case, &finding.verdict,
                                 *cell[OUTSIDE] == '1', passed);
  bool was_fixed = *cell[FIXED] == '1';
  if (passed) {
    replay->fixed++;
    if (!was_fixed)
      printf("%.12s is fixed\n", cell[HASH]);
  } else {
    replay->open++;
    printf("%.12s is %s. ", cell[HASH], was_fixed ? "reopened" : "open");
    show_finding(&replay->session, &finding);
  }
}

/* A database may come from anyone, so no command in it is run unless the user has spelled it. */
static void replay_discrepancy(struct replay *replay, const char *const cell[])
{
  struct runner *runner = &replay->session.runner;
  bool outside = *cell[OUTSIDE] == '1';
  if (outside ? !replay->selection.solver : !is_ours(cell[SOLVER], &replay->test_case)) {
    skip(replay, cell, outside ? "to run it, give it to --solver" : "there is no such solver here");
    return;
  }
  runner->command = outside ? replay->selection.solver : NULL;
  snprintf(runner->judge->only, sizeof runner->judge->only, "%s", cell[SOLVER]);
  /* Only the check of its schedule can show that an invalid one is mended. */
  runner->judge->checks_schedule |= failure_named(cell[FAILURE]) == FAILED_INVALID;
  bool passed = runner_judge(runner, &replay->test_case);
  runner->judge->checks_schedule = replay->session.checks_schedule;
  if (runner->judge->verdict.unsent)
    skip(replay, cell, "no oracle reaches it");
  else if (!runner->timeout.abandoned)
    mark(replay, cell, passed);
  runner->command = NULL;
  *runner->judge->only = '\0';
}

static void replay_proven(struct replay *replay, const char *const cell[])
{
  struct runner *runner = &replay->session.runner;
  runner->judge->depth = DIRECT;
  replay->has_run = true;
  bool passed = runner_judge(runner, &replay->test_case);
  struct optional now = runner->judge->verdict.optimum, before = parse_optional(cell[OPTIMUM]);
  if (passed && now.known && now.value != before.value) {
    print_message("%.12s: the optimum is now %" PRId64 ", and was %" PRId64, cell[HASH], now.value,
                  before.value);
    replay->open++;
  } else if (passed) {
    replay->confirmed += !runner->timeout.abandoned;
  } else {
    replay->open += session_report_failure(&replay->session, &replay->test_case);
  }
}

static void send_proven(struct replay *replay)
{
  struct runner *runner = &replay->session.runner;
  const struct verdict *verdict = &runner->judge->verdict;
  const struct test_case *jobs = &replay->test_case;
  if (!scope_holds(&replay->scope, jobs)) {
    replay->unsent +=
        jobs->machines == replay->scope.machines && jobs->objective == replay->scope.objective;
    return;
  }
  test_case_unsort(&replay->test_case);
  runner->command = replay->selection.solver;
  runner->scope = &replay->scope;
  bool passed = runner_judge(runner, &replay->test_case);
  replay->unrunnable = replay->sent == 0 && verdict->unrunnable;
  replay->unsent += verdict->unsent;
  bool was_run = !verdict->unsent && !runner->timeout.abandoned && !replay->unrunnable;
  replay->sent += was_run;
  replay->has_run |= was_run;
  if (was_run && !passed) {
    journal_exposure(&runner->journal, &replay->test_case, runner->command);
    bool is_new = session_report_failure(&replay->session, &replay->test_case);
    replay->exposing += is_new;
    replay->open += is_new;
  }
  runner->command = NULL;
}

static bool goes_on(struct replay *replay)
{
  return session_idle(&replay->session) && !replay->unrunnable &&
         replay->exposing < replay->most_findings;
}

/* Tells whether another page may follow. */
static bool replay_page(struct replay *replay)
{
  bool more = false;
  for (size_t at = 0; at < replay->page.size && goes_on(replay);) {
    const char *cell[COLUMNS];
    for (int i = 0; i < COLUMNS; i++) {
      cell[i] = replay->page.at + at;
      at += strlen(cell[i]) + 1;
    }
    int64_t line;
    const char *error = canonical_read(cell[TEXT], &replay->test_case, &line);
    more = !*cell[SOLVER];
    if (more)
      snprintf(replay->last, sizeof replay->last, "%s", cell[HASH]);
    if (error)
      skip(replay, cell, error);
    else if (more && replay->selection.solver)
      send_proven(replay);
    else if (more)
      replay_proven(replay, cell);
    else
      replay_discrepancy(replay, cell);
    show_progress("%" PRId64 " replayed",
                  replay->fixed + replay->open + replay->confirmed + replay->sent);
  }
  return more && goes_on(replay);
}

static bool read_page(struct replay *replay)
{
  struct store *store = &replay->session.store;
  struct text sql = {0};
  struct sql_query query = selection_query(&replay->selection, store_sql("output", "replay"), &sql);
  query.parameters[2] = replay->last;
  text_clear(&replay->page);
  store_open(store, replay->session.path, false);
  store_query(store, query, keep_row, &replay->page);
  text_free(&sql);
  return store_close(store);
}

static bool list_solver(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  (void)count;
  if (row >= 0)
    text_format(context, "%s'%s'", row ? ", " : "", cells[0].text);
  return true;
}

static int fail_for_lack_of_instances(struct session *session)
{
  struct text solvers = {0};
  struct sql_query query = {.sql = "SELECT DISTINCT solver FROM discrepancies ORDER BY solver"};
  store_open(&session->store, session->path, false);
  store_query(&session->store, query, list_solver, &solvers);
  store_close(&session->store);
  if (solvers.size)
    print_message(
        "nothing was replayed, so nothing was checked. The database has discrepancies of %s",
        solvers.at);
  else
    print_message("nothing was replayed, so nothing was checked. The database has no discrepancies "
                  "of any solver");
  text_free(&solvers);
  return EXIT_FAILED;
}

static bool sends_proven(const struct replay *replay)
{
  return replay->selection.proven && replay->selection.solver;
}

static void print_summary(const struct replay *replay)
{
  if (!sends_proven(replay) || replay->selection.discrepancies)
    printf("%" PRId64 " fixed, %" PRId64 " open, %" PRId64 " proven again, %" PRId64
           " not replayed\n",
           replay->fixed, replay->open, replay->confirmed, replay->skipped);
  if (!sends_proven(replay))
    return;
  printf("%" PRId64 " proven instance%s sent to the solver: %" PRId64 " %s\n", replay->sent,
         replay->sent == 1 ? "" : "s", replay->exposing,
         replay->exposing == 1 ? "discrepancy" : "discrepancies");
  if (replay->exposing == replay->most_findings)
    puts("The replay stopped there; --findings N goes on to more.");
  else if (replay->unsent)
    printf("%" PRId64 " others of that objective and number of machines were not sent; --max-jobs, "
           "--max-total and --degenerate allow more.\n",
           replay->unsent);
}

static int exit_code(struct replay *replay)
{
  struct session *session = &replay->session;
  bool ran_on_nothing =
      !replay->has_run && !replay->selection.whole && !interrupted() && !*session->store.error;
  if (replay->unrunnable)
    return print_error(EXIT_USAGE, "the shell cannot run --solver: %s",
                       session->runner.judge->verdict.detail);
  if (ran_on_nothing && sends_proven(replay))
    return print_error(EXIT_FAILED, "nothing was sent, so nothing was checked. "
                                    "`ontime db import --shipped` adds some hundreds of instances");
  if (ran_on_nothing)
    return fail_for_lack_of_instances(session);
  if (replay->open)
    return EXIT_FAILED;
  return interrupted() ? EXIT_LIMIT : EXIT_OK;
}

static int replay_all(struct replay *replay)
{
  struct session *session = &replay->session;
  replay->selection.proven &= !replay->selection.implicit;
  if (session_start(session, (struct run){.engine = "replay"}))
    while (read_page(replay) && replay_page(replay))
      continue;
  clear_progress();
  if (session_save(session) && !replay->unrunnable)
    print_summary(replay);
  test_case_free(&replay->test_case);
  text_free(&replay->page);
  return session_end(session, exit_code(replay));
}

/* The flags that choose instances also say what the outside solver can take. */
static void set_scope(struct replay *replay)
{
  const struct selection *selection = &replay->selection;
  if (selection->machines > 0)
    replay->scope.machines = (int32_t)selection->machines;
  if (selection->objective >= 0)
    replay->scope.objective = (ontime_objective)selection->objective;
  if (selection->max_jobs >= 0)
    replay->scope.jobs = selection->max_jobs;
}

int db_replay(int argc, char **argv)
{
  struct replay replay = {.session = thorough_session,
                          .selection = everything,
                          .scope = textbook_scope,
                          .most_findings = 1};
  bool widened = false;
  const struct flag flags[] = {SESSION_FLAGS(&replay.session),
                               SELECTION_FLAGS(&replay.selection),
                               {"max-total", .integer = &replay.scope.total, .least = 1,
                                .most = ONTIME_MAX_TOTAL, .given = &widened},
                               {"schedule", .on = &replay.session.checks_schedule},
                               {"degenerate", .on = &replay.scope.degenerate, .given = &widened},
                               {"findings", .integer = &replay.most_findings, .least = 1,
                                .most = 1000000, .given = &widened},
                               {0}};
  int operands = parse_flags(&db_command, flags, argc, argv);
  if (replay.selection.solver && !*replay.selection.solver)
    return usage_error(&db_command, "--solver is empty");
  if (replay.session.checks_schedule && !replay.selection.solver)
    return usage_error(&db_command, "--schedule is for a --solver");
  replay.selection.runs_solver = true;
  set_scope(&replay);
  struct store store;
  if (store_open(&store, store_path(replay.session.path), false))
    selection_resolve(&replay.selection, &store, operands, argv);
  int code = db_finish(&store, EXIT_OK);
  if (code == EXIT_OK && widened && !sends_proven(&replay))
    code = usage_error(&db_command,
                       "--max-total, --degenerate and --findings are for `replay proven --solver`");
  code = code == EXIT_OK ? replay_all(&replay) : code;
  text_free(&replay.selection.condition);
  return code;
}
