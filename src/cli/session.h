/* A run of the judge whose results go to the database, for `diff`, `db import` and `db replay`. */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H
#include "cli/findings.h"
#include "judge/run/runner.h"
#include "store/store.h"

/* The database is open only while saving, so no connection crosses the judge's forks. */
struct session {
  const char *path;
  struct runner runner;
  enum depth depth;
  bool checks_schedule;
  int format; /* an enum findings_format; only a table is printed as the findings come */
  struct store store;
  struct intake intake; /* of the session's own records */
  struct text shown;
  double saved;       /* when */
  int64_t findings;   /* shown so far */
  struct buffer kept; /* a struct described_finding for each, unless the format is a table */
};

/* Start from one of these. */
extern const struct session sampled_session, thorough_session;

/* clang-format off */
#define SESSION_FLAGS(session)                                                                     \
  {"db", .text = &(session)->path},                                                                \
  {"timeout", .real = &(session)->runner.timeout.seconds, .most = 1000000, .positive = true}
/* clang-format on */

/* These tell whether the database has had no error; session_end says what is wrong with it. */
bool session_start(struct session *session, struct run run);
bool session_save(struct session *session);

/* Saves every half second, and shows how far shrinking has come. False also after Ctrl-C. */
bool session_idle(void *session);

/* Sums up the records that were not stored as they came. Returns the exit code, which is the given
   one unless that is EXIT_OK and a record was refused. */
int report_intake(const struct intake *intake, int code);

/* Saves, and returns the exit code: the given one, unless the database failed or refused a record. */
int session_end(struct session *session, int code);

/* Prints the instance, both answers and a command that reproduces it. */
void show_finding(struct session *session, const struct finding *finding);

/* Shrinks, logs and shows the test case that has just failed. False if that led to a finding which
   was shown before, as it mostly does when one fault is met again. */
bool session_report_failure(struct session *session, const struct test_case *test_case);

#endif
