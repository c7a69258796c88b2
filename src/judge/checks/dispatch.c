/* Sends each kind of test case to the file that checks it. */
#include "judge/checks/judge.h"
#include "search/solver/solver.h"

void tally_list_solvers(struct tally *tally, const struct test_case *test_case)
{
  if (test_case->kind == KIND_JOBS) {
    for (const struct solver *const *row = solvers; *row; row++)
      if (solver_takes(*row, test_case))
        tally_add(tally, (*row)->name, 0);
  } else if (test_case->kind == KIND_CONVOLUTION) {
    for (const char *const *name = convolver_names; *name; name++)
      tally_add(tally, *name, 0);
  } else {
    tally_add(tally, kind_names[test_case->kind], 0);
  }
}

bool judge_case(struct judge *judge, const struct test_case *test_case)
{
  judge->verdict = (struct verdict){.solver = "oracle"};
  if (test_case->kind == KIND_JOBS)
    return judge_jobs(judge, test_case);
  if (test_case->kind == KIND_CONVOLUTION)
    return judge_convolution(judge, test_case);
  if (!judge_select(judge, kind_names[test_case->kind]))
    return true;
  judge_count(judge);
  return test_case->kind == KIND_SUBSET_SUM ? judge_subset_sum(judge, test_case)
                                            : judge_parser(judge, test_case);
}
