#include "judge/judge.h"

#include "solve/solver.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *const failure_names[FAILURES] = {"none",     "wrong", "invalid", "bound",
                                             "relation", "crash", "hang",    "garbage"};

const char *const convolver_names[] = {"conv-auto", "conv-grid", "conv-quadratic", NULL};

void tally_add(struct tally *tally, const char *solver, int64_t comparisons)
{
  int i = 0;
  while (i < tally->count && tally->row[i].solver != solver)
    i++;
  if (i == tally->count)
    tally->row[tally->count++].solver = solver;
  tally->row[i].comparisons += comparisons;
}

bool judge_calls(struct judge *judge, const char *solver)
{
  if (*judge->only && strcmp(judge->only, solver) != 0)
    return false;
  judge->verdict.solver = solver;
  return true;
}

void judge_count(struct judge *judge)
{
  tally_add(&judge->tally, judge->verdict.solver, 1);
}

bool judge_fail(struct judge *judge, enum failure failure, struct figure expected,
                struct figure got, const char *format, ...)
{
  struct verdict *verdict = &judge->verdict;
  verdict->failure = failure;
  verdict->expected = expected;
  verdict->got = got;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(verdict->detail, sizeof verdict->detail, format, arguments);
  va_end(arguments);
  return false;
}

bool solver_takes(const struct solver *solver, const struct specimen *jobs)
{
  return !(problem_kind(jobs->objective, jobs->machines) & ~solver->takes);
}

void judge_summon(struct tally *tally, const struct specimen *specimen)
{
  if (specimen->kind == KIND_JOBS) {
    for (const struct solver *const *row = solvers; *row; row++)
      if (solver_takes(*row, specimen))
        tally_add(tally, (*row)->name, 0);
  } else if (specimen->kind == KIND_CONVOLUTION) {
    for (const char *const *name = convolver_names; *name; name++)
      tally_add(tally, *name, 0);
  } else {
    tally_add(tally, kind_names[specimen->kind], 0);
  }
}

bool judge_specimen(struct judge *judge, const struct specimen *specimen)
{
  judge->verdict = (struct verdict){.solver = "oracle"};
  if (specimen->kind == KIND_JOBS)
    return judge_jobs(judge, specimen);
  if (specimen->kind == KIND_CONVOLUTION)
    return judge_convolution(judge, specimen);
  if (!judge_calls(judge, kind_names[specimen->kind]))
    return true;
  judge_count(judge);
  return specimen->kind == KIND_SUBSET_SUM ? judge_subset_sum(judge, specimen)
                                           : judge_input(judge, specimen);
}
