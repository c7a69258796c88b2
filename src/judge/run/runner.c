#include "judge/run/runner.h"

#include "base/budget.h"
#include "judge/run/shrink.h"

#include <stdio.h>

void runner_start(struct runner *runner, struct run run)
{
  worker_start(&runner->worker);
  runner->judge = runner->worker.judge;
  runner->counted = &runner->judge->tally;
  journal_start(&runner->journal, run);
}

void runner_end(struct runner *runner)
{
  worker_stop(&runner->worker);
  journal_free(&runner->journal);
}

static bool passes(struct runner *runner, const struct test_case *test_case, double seconds)
{
  struct timeout timeout = runner->timeout;
  timeout.seconds = seconds;
  double started = monotonic_seconds();
  bool passed = runner->command ? outside_judge(runner->judge, runner->command, test_case, &timeout)
                                : worker_judge(&runner->worker, test_case, &timeout);
  double taken = monotonic_seconds() - started;
  runner->timeout.abandoned = timeout.abandoned;
  if (passed && taken > runner->slowest)
    runner->slowest = taken;
  return passed;
}

bool runner_judge(struct runner *runner, const struct test_case *test_case)
{
  bool passed = passes(runner, test_case, runner->timeout.seconds);
  if (!runner->timeout.abandoned)
    journal_proven(&runner->journal, test_case, &runner->judge->verdict);
  return passed;
}

struct shrinking {
  struct runner *runner;
  struct verdict verdict; /* on the smallest so far */
  double seconds, deadline;
  bool cut_short;
};

/* One fault gives a wrong value here and a bad schedule there, but a crash suggests another
   fault. */
static bool alike(enum failure a, enum failure b)
{
  return a == b || (a < FAILED_CRASH && b < FAILED_CRASH);
}

static enum trial fails_alike(const struct test_case *test_case, void *context)
{
  struct shrinking *shrinking = context;
  struct runner *runner = shrinking->runner;
  shrinking->cut_short = runner->timeout.abandoned || monotonic_seconds() > shrinking->deadline;
  if (shrinking->cut_short)
    return TRIAL_STOP;
  bool jobs = test_case->kind == KIND_JOBS;
  if (runner->command && !(jobs ? scope_holds : scope_holds_convolution)(runner->scope, test_case))
    return TRIAL_PASSES;
  const struct verdict *verdict = &runner->judge->verdict;
  runner->trials++;
  if (passes(runner, test_case, shrinking->seconds) ||
      verdict->solver != shrinking->verdict.solver ||
      !alike(verdict->failure, shrinking->verdict.failure))
    return TRIAL_PASSES;
  shrinking->verdict = *verdict;
  return TRIAL_FAILS;
}

static void shrink_within(struct runner *runner, struct finding *finding, double seconds,
                          double deadline)
{
  struct shrinking shrinking = {
      .runner = runner, .verdict = finding->verdict, .seconds = seconds, .deadline = deadline};
  runner->smallest = &finding->test_case;
  shrink(&finding->test_case, fails_alike, &shrinking);
  runner->smallest = NULL;
  finding->verdict = shrinking.verdict;
  finding->minimal = !shrinking.cut_short;
}

/* Waiting in full for each hang would take too long, so a shorter time-out is tried first: four
   times the slowest pass and 0.2 s, a margin that is chosen, not measured. The result must still
   exceed the full time-out, or it was merely slow. */
static bool shrink_hang_quickly(struct runner *runner, struct finding *finding, double deadline)
{
  double full = runner->timeout.seconds, brief = 4 * runner->slowest + 0.2;
  if (finding->verdict.failure != FAILED_HANG || brief >= full)
    return false;
  struct finding quick = {.verdict = finding->verdict};
  test_case_copy(&quick.test_case, &finding->test_case);
  shrink_within(runner, &quick, brief, deadline);
  runner->smallest = &quick.test_case;
  bool hangs =
      !passes(runner, &quick.test_case, full) && runner->judge->verdict.failure == FAILED_HANG;
  runner->smallest = NULL;
  if (hangs) {
    test_case_copy(&finding->test_case, &quick.test_case);
    finding->verdict = runner->judge->verdict;
    finding->minimal = quick.minimal;
  }
  test_case_free(&quick.test_case);
  return hangs;
}

struct finding shrink_and_log(struct runner *runner, const struct test_case *test_case)
{
  struct judge *judge = runner->judge, before = *judge;
  struct finding finding = {.verdict = judge->verdict};
  test_case_copy(&finding.test_case, test_case);
  judge->depth = DIRECT;
  judge->extra_call = finding.verdict.extra_call;
  runner->worker.quiet = true;
  runner->trials = 0;
  runner->counted = &before.tally;
  snprintf(judge->only, sizeof judge->only, "%s", finding.verdict.solver);
  double deadline = monotonic_seconds() + runner->shrink_seconds;
  if (!shrink_hang_quickly(runner, &finding, deadline))
    shrink_within(runner, &finding, runner->timeout.seconds, deadline);
  /* A smaller instance may pass under the limit that failed the large one, and fail under
     another. */
  judge->depth = THOROUGH;
  if (judge->extra_call && finding.verdict.failure != FAILED_HANG)
    shrink_within(runner, &finding, runner->timeout.seconds, deadline);
  *judge = before;
  runner->counted = &judge->tally;
  journal_proven(&runner->journal, &finding.test_case, &finding.verdict);
  finding.hash = journal_finding(&runner->journal, &finding.test_case, &finding.verdict,
                                 runner->command != NULL, false);
  return finding;
}
