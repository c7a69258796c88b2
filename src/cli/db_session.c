#include "cli/db_session.h"

#include "cli/command.h"
#include "cli/db_rows.h"
#include "cli/limits.h"
#include "io/escape.h"
#include "judge/canonical.h"

#include <signal.h>
#include <string.h>

const struct session sampled_session = {.inquiry = {.patience.seconds = 10, .shrink_seconds = 120}};
const struct session thorough_session = {.inquiry = {.patience.seconds = 60, .shrink_seconds = 120},
                                         .depth = THOROUGH};

bool session_start(struct session *session, struct run run)
{
  session->path = store_path(session->path);
  session->inquiry.patience.idle = session_idle;
  session->inquiry.patience.context = session;
  catch_interrupts();
  signal(SIGCHLD, SIG_DFL); /* if it came ignored, no child's status could be had */
  inquiry_start(&session->inquiry, run);
  session->inquiry.judge->depth = session->depth;
  return session_save(session);
}

bool session_save(struct session *session)
{
  if (*session->store.error)
    return false;
  struct journal *journal = &session->inquiry.journal;
  journal_progress(journal, session->inquiry.counted);
  bool well = store_save(&session->store, session->path, &journal->records);
  session->saved = monotonic_seconds();
  return well;
}

bool session_idle(void *context)
{
  struct session *session = context;
  if (monotonic_seconds() - session->saved > 0.5)
    session_save(session);
  return !*session->store.error && !interrupted();
}

int session_end(struct session *session, int code)
{
  session_save(session);
  text_free(&session->shown);
  inquiry_end(&session->inquiry);
  return *session->store.error ? complain(EXIT_USAGE, "%s", session->store.error) : code;
}

/* The input, as an argument of printf. */
static void add_pipeline(struct text *text, const struct specimen *jobs, const char *command)
{
  struct text input = {0};
  outside_input(&input, jobs);
  text_add(text, "printf '");
  for (const char *at = input.at; *at; at++)
    text_bytes(text, *at == '\n' ? "\\n" : at, *at == '\n' ? 2 : 1);
  text_add(text, "' | ");
  if (jobs->machines > 1 || jobs->objective != ONTIME_TIME)
    text_format(text, "ONTIME_MACHINES=%d ONTIME_OBJECTIVE=%s ", jobs->machines,
                measure_names[jobs->objective]);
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
  if (session->inquiry.command) {
    text_add(text, " --solver ");
    text_shell_word(text, session->inquiry.command);
  }
  if (finding->verdict.failure == FAILED_HANG)
    text_format(text, " --timeout %g", session->inquiry.patience.seconds);
}

void show_finding(struct session *session, const struct finding *finding)
{
  struct text text = {0};
  session->findings++;
  clear_progress();
  describe_verdict(&text, &finding->verdict);
  write_terminal_text(stdout, text.at);
  printf("\n\n  %s instance %s:\n", finding->minimal ? "Minimal" : "On", finding->hash.hex);
  text_clear(&text);
  canonical_write(&text, &finding->specimen);
  print_lines("    ", text.at);
  puts("\n  To reproduce it:");
  text_clear(&text);
  if (session->inquiry.command)
    add_pipeline(&text, &finding->specimen, session->inquiry.command);
  add_replay(&text, session, finding);
  print_lines("    ", text.at);
  putchar('\n');
  fflush(stdout);
  text_free(&text);
}

bool session_pursue(struct session *session, const struct specimen *specimen)
{
  struct finding finding = inquiry_pursue(&session->inquiry, specimen);
  session_save(session);
  struct text key = {0};
  text_format(&key, "%s %s\n", finding.hash.hex, finding.verdict.solver);
  bool fresh = !session->shown.at || !strstr(session->shown.at, key.at);
  if (fresh) {
    text_add(&session->shown, key.at);
    show_finding(session, &finding);
  }
  text_free(&key);
  specimen_free(&finding.specimen);
  return fresh;
}
