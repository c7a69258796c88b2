#include "judge/checks/judge.h"

#include "search/solver/solver.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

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

bool judge_select(struct judge *judge, const char *solver)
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

bool judge_fail(struct judge *judge, enum failure failure, struct optional expected,
                struct optional got, const char *format, ...)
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

bool solver_takes(const struct solver *solver, const struct test_case *jobs)
{
  return !(problem_kind(jobs->objective, jobs->machines) & ~solver->takes);
}
