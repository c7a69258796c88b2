/* The two functions that libFuzzer and AFL++ call. A failure is printed and then aborts, so that
   the engine keeps its input; `HARNESS --examine FILE` shrinks and logs it. */
#include "base/budget.h"
#include "fuzz/harness.h"
#include "judge/run/runner.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Shared, so that the counts outlive each of AFL++'s children. */
static struct {
  struct judge judge;
  int64_t executions;
  double reported;
} * campaign;

/* A killed harness loses at most this much of its counts; chosen, not measured. */
static const double SECONDS_BETWEEN_REPORTS = 0.1;

static struct journal journal;
static struct test_case test_case;
static bool logs_all;

static void report_progress(void)
{
  campaign->reported = monotonic_seconds();
  journal.run.executions = campaign->executions;
  journal_progress(&journal, &campaign->judge.tally);
  spool_append(&journal);
}

int LLVMFuzzerInitialize(int *argc, char ***argv)
{
  if (*argc > 1 && strcmp((*argv)[1], "--examine") == 0)
    exit(examine(*argv + 2));
  const char *log = getenv("ONTIME_LOG");
  logs_all = getenv("ONTIME_SPOOL") && !(log && strcmp(log, "kept") == 0);
  campaign = shared_memory(sizeof *campaign);
  journal_start(&journal, spool_open());
  spool_append(&journal);
  atexit(report_progress);
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
  struct judge *judge = &campaign->judge;
  harness.decode(bytes, size, &test_case);
  if (!harness.outside)
    tally_list_solvers(&judge->tally, &test_case);
  campaign->executions++;
  bool passed = (harness.outside ? harness.outside->judge : judge_case)(judge, &test_case);
  if (logs_all)
    journal_proven(&journal, &test_case, &judge->verdict);
  if (!passed || monotonic_seconds() - campaign->reported > SECONDS_BETWEEN_REPORTS)
    report_progress();
  if (journal.records.size)
    spool_append(&journal);
  if (!passed) {
    print_failure(&test_case, &judge->verdict);
    abort();
  }
  return 0;
}
