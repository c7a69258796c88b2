#include "cli/session.h"

#include "cli/command.h"
#include "cli/limits.h"
#include "judge/cases/canonical.h"

#include <inttypes.h>
#include <signal.h>
#include <string.h>

/* Seconds that docs/fuzzing.md and docs/database.md state; chosen, not measured. */
const struct session sampled_session = {.runner = {.timeout.seconds = 10, .shrink_seconds = 120}};
const struct session thorough_session = {.runner = {.timeout.seconds = 60, .shrink_seconds = 120},
                                         .depth = THOROUGH};

/* A long run is not to be lost to a lock. After Ctrl-C it waits only as long as another writer of
   ours may hold one. */
static bool keeps_waiting(const char *path, double seconds)
{
  static bool told;
  if (seconds > 2 && !told) {
    told = true;
    print_message("%s: waiting for another program's lock (Ctrl-C stops)", path);
  }
  return !interrupted() || seconds < 1;
}

bool session_start(struct session *session, struct run run)
{
  session->path = store_path(session->path);
  session->runner.timeout.idle = session_idle;
  session->runner.timeout.context = session;
  session->intake.tell = print_message;
  catch_interrupts();
  store_keeps_waiting = keeps_waiting;
  signal(SIGCHLD, SIG_DFL); /* if it came ignored, no child's status could be had */
  runner_start(&session->runner, run);
  session->runner.judge->depth = session->depth;
  session->runner.judge->checks_schedule = session->checks_schedule;
  return session_save(session);
}

bool session_save(struct session *session)
{
  if (*session->store.error)
    return false;
  struct journal *journal = &session->runner.journal;
  journal_progress(journal, session->runner.counted);
  bool ok = store_save(&session->store, session->path, &journal->records, &session->intake);
  session->saved = monotonic_seconds();
  return ok;
}

bool session_idle(void *context)
{
  struct session *session = context;
  const struct test_case *smallest = session->runner.smallest;
  if (smallest)
    show_progress("shrinking a failure: size %" PRId64 " after %" PRId64 " trials (Ctrl-C stops)",
                  smallest->vector[0].size, session->runner.trials);
  /* Half of the second that docs/database.md promises between commits. */
  if (monotonic_seconds() - session->saved > 0.5)
    session_save(session);
  return !*session->store.error && !interrupted();
}

int report_intake(const struct intake *intake, int code)
{
  if (intake->relabelled)
    print_message("records stored as verified, and not as certificate: %" PRId64,
                  intake->relabelled);
  if (!intake->refused)
    return code;
  print_message("records that failed the database's check: %" PRId64
                ". Whatever wrote them has a bug",
                intake->refused);
  return code == EXIT_OK ? EXIT_FAILED : code;
}

int session_end(struct session *session, int code)
{
  session_save(session);
  code = report_intake(&session->intake, code);
  text_free(&session->shown);
  struct described_finding *kept = session->kept.items;
  for (int64_t k = 0; kept && k < session->findings; k++)
    described_finding_free(&kept[k]);
  buffer_free(&session->kept, NULL);
  runner_end(&session->runner);
  if (session->store.locked && interrupted())
    return print_error(EXIT_LIMIT,
                       "%s: interrupted while it was locked, so the latest results are not in it",
                       session->path);
  return *session->store.error ? print_error(EXIT_USAGE, "%s", session->store.error) : code;
}

/* The input, as an argument of printf. */
static void add_pipeline(struct text *text, const struct test_case *jobs, const char *command)
{
  struct text input = {0};
  outside_input(&input, jobs);
  text_add(text, "printf '");
  for (const char *at = input.at; *at; at++)
    text_bytes(text, *at == '\n' ? "\\n" : at, *at == '\n' ? 2 : 1);
  text_add(text, "' | ");
  if (jobs->machines > 1 || jobs->objective != ONTIME_TIME)
    text_format(text, "ONTIME_MACHINES=%d ONTIME_OBJECTIVE=%s ", jobs->machines,
                objective_names[jobs->objective]);
  text_add(text, "sh -c ");
  text_shell_word(text, command);
  text_add(text, "\n");
  text_free(&input);
}

static void add_replay(struct text *text, const struct session *session,
                       const struct finding *finding)
{
  text_format(text, "ontime db replay %.12s --db ", finding->hash.hex);
  text_shell_word(text, session->path);
  if (session->runner.command) {
    text_add(text, " --solver ");
    text_shell_word(text, session->runner.command);
  }
  if (session->runner.command && finding->verdict.failure == FAILED_INVALID)
    text_add(text, " --schedule");
  if (finding->verdict.failure == FAILED_HANG)
    text_format(text, " --timeout %g", session->runner.timeout.seconds);
}

void show_finding(struct session *session, const struct finding *finding)
{
  struct described_finding described = {
      .verdict = finding->verdict, .hash = finding->hash, .minimal = finding->minimal};
  describe_verdict(&described.headline, &finding->verdict);
  canonical_write(&described.instance, &finding->test_case);
  if (session->runner.command)
    add_pipeline(&described.reproduction, &finding->test_case, session->runner.command);
  add_replay(&described.reproduction, session, finding);
  session->findings++;
  if (session->format != FINDINGS_TABLE) {
    struct described_finding *kept = grow_or_exit(&session->kept, session->findings, sizeof *kept);
    kept[session->findings - 1] = described;
    return;
  }
  clear_progress();
  print_finding(&described);
  described_finding_free(&described);
}

bool session_report_failure(struct session *session, const struct test_case *test_case)
{
  struct finding finding = shrink_and_log(&session->runner, test_case);
  session_save(session);
  struct text key = {0};
  text_format(&key, "%s %s\n", finding.hash.hex, finding.verdict.solver);
  bool fresh = !session->shown.at || !strstr(session->shown.at, key.at);
  if (fresh) {
    text_add(&session->shown, key.at);
    show_finding(session, &finding);
  }
  text_free(&key);
  test_case_free(&finding.test_case);
  return fresh;
}
