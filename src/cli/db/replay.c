/* Judges stored instances again. */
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
  bool passed = runner_judge(runner, &replay->test_case);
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

/* Tells whether another page may follow. */
static bool replay_page(struct replay *replay)
{
  bool more = false;
  for (size_t at = 0; at < replay->page.size && session_idle(&replay->session);) {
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
    else if (more)
      replay_proven(replay, cell);
    else
      replay_discrepancy(replay, cell);
    show_progress("%" PRId64 " replayed", replay->fixed + replay->open + replay->confirmed);
  }
  return more && session_idle(&replay->session);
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

static int replay_all(struct replay *replay)
{
  struct session *session = &replay->session;
  replay->selection.proven &= !replay->selection.implicit;
  if (session_start(session, (struct run){.engine = "replay"}))
    while (read_page(replay) && replay_page(replay))
      continue;
  clear_progress();
  if (session_save(session))
    printf("%" PRId64 " fixed, %" PRId64 " open, %" PRId64 " proven again, %" PRId64
           " not replayed\n",
           replay->fixed, replay->open, replay->confirmed, replay->skipped);
  test_case_free(&replay->test_case);
  text_free(&replay->page);
  if (!replay->has_run && !replay->selection.whole && !interrupted() && !*session->store.error)
    return session_end(session, fail_for_lack_of_instances(session));
  if (replay->open)
    return session_end(session, EXIT_FAILED);
  return session_end(session, interrupted() ? EXIT_LIMIT : EXIT_OK);
}

int db_replay(int argc, char **argv)
{
  struct replay replay = {.session = thorough_session, .selection = everything};
  const struct flag flags[] = {
      SESSION_FLAGS(&replay.session), SELECTION_FLAGS(&replay.selection), {0}};
  int operands = parse_flags(&db_command, flags, argc, argv);
  struct store store;
  if (store_open(&store, store_path(replay.session.path), false))
    selection_resolve(&replay.selection, &store, operands, argv);
  int code = db_finish(&store, EXIT_OK);
  code = code == EXIT_OK ? replay_all(&replay) : code;
  text_free(&replay.selection.condition);
  return code;
}
