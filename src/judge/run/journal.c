#include "judge/run/journal.h"

#include "judge/cases/canonical.h"
#include "judge/cases/spool_record.h"
#include "judge/support/embedded.h"
#include "trusted/command/text/print.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *digits(char text[static NUMBER_SIZE], struct optional number)
{
  put_integer(text, number.value);
  return number.known ? text : NULL;
}

#define MAYBE(number) digits((char[NUMBER_SIZE]){0}, number)
#define NUMBER(number) MAYBE(KNOWN(number))
#define LOG(journal, ...)                                                                          \
  spool_record_write(&(journal)->records,                                                          \
                     &(struct spool_record){                                                       \
                         sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *), {__VA_ARGS__}})

void journal_start(struct journal *journal, struct run run)
{
  *journal = (struct journal){.run = run};
  journal->run.started = microseconds_since_1970();
  if (!run.key) {
    char origin[320] = {0};
    gethostname(origin, 255);
    snprintf(origin + 256, 64, "%d %" PRId64, (int)getpid(), journal->run.started);
    journal->own_key = hash_of(origin, sizeof origin);
    journal->run.key = journal->own_key.hex + 16;
  }
  journal_progress(journal, &(struct tally){0});
}

void journal_free(struct journal *journal)
{
  text_free(&journal->records);
  text_free(&journal->canonical);
  test_case_free(&journal->sorted);
}

void journal_progress(struct journal *journal, const struct tally *tally)
{
  const struct run *run = &journal->run;
  LOG(journal, "run", run->key, run->engine, run->harness, built_revision, MAYBE(run->seed),
      NUMBER(run->started), NUMBER(microseconds_since_1970() - run->started),
      NUMBER(run->executions));
  for (int i = 0; i < tally->count; i++)
    LOG(journal, "tally", run->key, tally->row[i].solver, NUMBER(tally->row[i].comparisons));
}

static struct hash log_instance(struct journal *journal, const struct test_case *test_case,
                                struct optional optimum, const char *proof)
{
  struct text *text = &journal->canonical;
  text_clear(text);
  canonical_write(text, test_case);
  struct hash hash = hash_of(text->at, text->size);
  bool jobs = test_case->kind == KIND_JOBS;
  struct optional machines = jobs ? KNOWN(test_case->machines) : UNKNOWN;
  struct optional pmax = jobs ? KNOWN(series_max(&test_case->vector[LENGTH])) : UNKNOWN;
  LOG(journal, "instance", journal->run.key, hash.hex, kind_names[test_case->kind],
      test_case->family, NUMBER(test_case->vector[0].size), MAYBE(machines),
      jobs ? objective_names[test_case->objective] : NULL, MAYBE(pmax), MAYBE(optimum), proof,
      text->at);
  return hash;
}

struct hash journal_instance(struct journal *journal, const struct test_case *test_case)
{
  return log_instance(journal, test_case, UNKNOWN, NULL);
}

void journal_proven(struct journal *journal, const struct test_case *test_case,
                    const struct verdict *verdict)
{
  if (!verdict->optimum.known || verdict->proof < ONTIME_PROOF_VERIFIED)
    return;
  test_case_copy(&journal->sorted, test_case);
  test_case_sort(&journal->sorted);
  log_instance(journal, &journal->sorted, verdict->optimum, ontime_proof_name(verdict->proof));
}

void journal_exposure(struct journal *journal, const struct test_case *test_case,
                      const char *solver)
{
  test_case_copy(&journal->sorted, test_case);
  test_case_sort(&journal->sorted);
  struct hash hash = journal_instance(journal, &journal->sorted);
  LOG(journal, "exposure", hash.hex, solver);
}

struct hash journal_finding(struct journal *journal, const struct test_case *test_case,
                            const struct verdict *verdict, bool outside, bool fixed)
{
  struct hash hash = journal_instance(journal, test_case);
  LOG(journal, "finding", journal->run.key, hash.hex, verdict->solver, NUMBER(outside),
      failure_names[verdict->failure], MAYBE(verdict->expected), MAYBE(verdict->got),
      verdict->detail, NUMBER(microseconds_since_1970()), NUMBER(microseconds_since_1970()),
      NUMBER(fixed));
  return hash;
}

static bool is_count(const char *text)
{
  return *text && strlen(text) < 10 && !text[strspn(text, "0123456789")];
}

bool journal_proof(struct journal *journal, char *row)
{
  enum { FILE_NAME, FUNCTION, GOALS, PROVED, SECONDS, FIELDS };
  char *field[FIELDS], *end, seconds[32];
  for (int i = 0; i < FIELDS; i++) {
    field[i] = strsep(&row, "\t");
    if (!field[i] || !*field[i])
      return false;
  }
  double taken = strtod(field[SECONDS], &end);
  if (row || *end || !(taken >= 0 && taken < 1e9) || !is_count(field[GOALS]) ||
      !is_count(field[PROVED]) || strtol(field[PROVED], NULL, 10) > strtol(field[GOALS], NULL, 10))
    return false;
  snprintf(seconds, sizeof seconds, "%.3f", taken);
  LOG(journal, "proof", built_revision, field[FILE_NAME], field[FUNCTION], field[GOALS],
      field[PROVED], seconds, NUMBER(journal->run.started));
  return true;
}
