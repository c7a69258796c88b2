#include "judge/inquiry.h"

#include "base/budget.h"
#include "judge/shrink.h"

#include <inttypes.h>
#include <stdio.h>

void inquiry_start(struct inquiry *inquiry, struct run run)
{
  worker_start(&inquiry->worker);
  inquiry->judge = inquiry->worker.judge;
  inquiry->counted = &inquiry->judge->tally;
  journal_start(&inquiry->journal, run);
}

void inquiry_end(struct inquiry *inquiry)
{
  worker_stop(&inquiry->worker);
  journal_free(&inquiry->journal);
}

static bool passes(struct inquiry *inquiry, const struct specimen *specimen, double seconds)
{
  struct patience patience = inquiry->patience;
  patience.seconds = seconds;
  double started = monotonic_seconds();
  bool passed = inquiry->command
                    ? outside_judge(inquiry->judge, inquiry->command, specimen, &patience)
                    : worker_judge(&inquiry->worker, specimen, &patience);
  double taken = monotonic_seconds() - started;
  inquiry->patience.abandoned = patience.abandoned;
  if (passed && taken > inquiry->slowest)
    inquiry->slowest = taken;
  return passed;
}

bool inquiry_hear(struct inquiry *inquiry, const struct specimen *specimen)
{
  bool passed = passes(inquiry, specimen, inquiry->patience.seconds);
  if (!inquiry->patience.abandoned)
    journal_proven(&inquiry->journal, specimen, &inquiry->judge->verdict);
  return passed;
}

struct pursuit {
  struct inquiry *inquiry;
  struct verdict verdict; /* on the smallest so far */
  double seconds, deadline;
  bool cut_short;
};

/* One fault gives a wrong value here and a bad schedule there, but a crash is another matter. */
static bool alike(enum failure a, enum failure b)
{
  return a == b || (a < FAILED_CRASH && b < FAILED_CRASH);
}

static enum trial fails_alike(const struct specimen *specimen, void *context)
{
  struct pursuit *pursuit = context;
  struct inquiry *inquiry = pursuit->inquiry;
  pursuit->cut_short = inquiry->patience.abandoned || monotonic_seconds() > pursuit->deadline;
  if (pursuit->cut_short)
    return TRIAL_ENOUGH;
  if (inquiry->command && !scope_holds(inquiry->scope, specimen))
    return TRIAL_PASSES;
  const struct verdict *verdict = &inquiry->judge->verdict;
  if (passes(inquiry, specimen, pursuit->seconds) || verdict->solver != pursuit->verdict.solver ||
      !alike(verdict->failure, pursuit->verdict.failure))
    return TRIAL_PASSES;
  pursuit->verdict = *verdict;
  return TRIAL_FAILS;
}

static void shrink_within(struct inquiry *inquiry, struct finding *finding, double seconds,
                          double deadline)
{
  struct pursuit pursuit = {inquiry, finding->verdict, seconds, deadline, false};
  shrink(&finding->specimen, fails_alike, &pursuit);
  finding->verdict = pursuit.verdict;
  finding->minimal = !pursuit.cut_short;
}

/* Waiting in full for each hang would take for ever, so a fraction of the time is tried first. What
   that leaves must still outlast the whole time, or it was merely slow. */
static bool shrink_hang_quickly(struct inquiry *inquiry, struct finding *finding, double deadline)
{
  double full = inquiry->patience.seconds, brief = 4 * inquiry->slowest + 0.2;
  if (finding->verdict.failure != FAILED_HANG || brief >= full)
    return false;
  struct finding quick = {.verdict = finding->verdict};
  specimen_copy(&quick.specimen, &finding->specimen);
  shrink_within(inquiry, &quick, brief, deadline);
  bool hangs =
      !passes(inquiry, &quick.specimen, full) && inquiry->judge->verdict.failure == FAILED_HANG;
  if (hangs) {
    specimen_copy(&finding->specimen, &quick.specimen);
    finding->verdict = inquiry->judge->verdict;
    finding->minimal = quick.minimal;
  }
  specimen_free(&quick.specimen);
  return hangs;
}

struct finding inquiry_pursue(struct inquiry *inquiry, const struct specimen *specimen)
{
  struct judge *judge = inquiry->judge, before = *judge;
  struct finding finding = {.verdict = judge->verdict};
  specimen_copy(&finding.specimen, specimen);
  judge->depth = DIRECT;
  judge->recall = finding.verdict.recall;
  inquiry->worker.quiet = true;
  inquiry->counted = &before.tally;
  snprintf(judge->only, sizeof judge->only, "%s", finding.verdict.solver);
  double deadline = monotonic_seconds() + inquiry->shrink_seconds;
  if (!shrink_hang_quickly(inquiry, &finding, deadline))
    shrink_within(inquiry, &finding, inquiry->patience.seconds, deadline);
  /* A limit that struck the large instance may miss a smaller one, which another would strike. */
  judge->depth = THOROUGH;
  if (judge->recall && finding.verdict.failure != FAILED_HANG)
    shrink_within(inquiry, &finding, inquiry->patience.seconds, deadline);
  *judge = before;
  inquiry->counted = &judge->tally;
  journal_proven(&inquiry->journal, &finding.specimen, &finding.verdict);
  finding.hash = journal_finding(&inquiry->journal, &finding.specimen, &finding.verdict,
                                 inquiry->command != NULL, false);
  return finding;
}

void describe_verdict(struct text *text, const struct verdict *verdict)
{
  text_format(text, "%s: %s", verdict->solver, failure_names[verdict->failure]);
  if (verdict->expected.known)
    text_format(text, ", expected %" PRId64, verdict->expected.value);
  if (verdict->got.known)
    text_format(text, ", got %" PRId64, verdict->got.value);
  if (*verdict->detail)
    text_format(text, ": %s", verdict->detail);
}
