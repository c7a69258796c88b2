/* Calls every function of release 0.1.0, through that release's header. */
#include "ontime.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)

static void expect(bool holds, const char *condition)
{
  if (holds)
    return;
  fprintf(stderr, "false: %s\n", condition);
  exit(1);
}

/* Only one of the first two jobs fits on a machine, and the third fits after either. */
static const int64_t length[] = {3, 4, 2}, due[] = {4, 5, 7}, weight[] = {9, 1, 1};

static void solve_and_check(ontime_objective objective, int32_t machines, int64_t tardy)
{
  ontime_problem problem = {3, length, due, weight, machines, objective};
  ontime_options options = {.verified = true, .time_limit = 60, .memory_limit = 1 << 30};
  ontime_result result, checked;
  EXPECT(ontime_solve(&problem, &options, &result) == ONTIME_OK);
  EXPECT(result.stop == ONTIME_FINISHED && result.proof >= ONTIME_PROOF_VERIFIED);
  EXPECT(result.tardy == tardy && result.tardy_bound == tardy && result.algorithm);
  EXPECT(ontime_check(&problem, &result.schedule, &checked) == ONTIME_OK);
  EXPECT(checked.tardy == tardy && checked.on_time == result.on_time);
  result.schedule.start[0] = 100;
  EXPECT(ontime_check(&problem, &result.schedule, &checked) == ONTIME_INVALID);
  EXPECT(checked.error && checked.error_job == result.schedule.job[0]);
  ontime_result_free(&result);
}

static void refuse(void)
{
  ontime_problem problem = {2, (int64_t[]){1, -1}, due, NULL, 1, ONTIME_TIME};
  ontime_result result;
  EXPECT(ontime_solve(&problem, NULL, &result) == ONTIME_BAD_INPUT && result.error_job == 1);
  ontime_result_free(&result);
  problem.length = length;
  EXPECT(ontime_solve(&problem, &(ontime_options){.algorithm = "moore-hodgson"}, &result) ==
         ONTIME_UNSUPPORTED);
  ontime_result_free(&result);
}

static void convolve(void)
{
  ontime_vectors vectors = {2, 2, (int64_t[]){1, 5}, (int64_t[]){2, 3}, NULL};
  int64_t c[3];
  ontime_stop stop;
  EXPECT(ontime_convolve(&vectors, NULL, c, &stop) == ONTIME_OK && stop == ONTIME_FINISHED);
  EXPECT(c[0] == 1 && c[1] == 2 && c[2] == 3);
}

/* Returns the objective of the program's solution for that choice, and frees the program. */
static int64_t map_both_ways(ontime_ilp *ilp, const int32_t *choice)
{
  int64_t *x = calloc((size_t)(ilp->blocks * ilp->columns), sizeof *x), value;
  int32_t decoded[3];
  EXPECT(x && ilp->items == 3 && ontime_ilp_encode(ilp, choice, x) == ONTIME_OK);
  EXPECT(ontime_ilp_check(ilp, x, &value) == ONTIME_OK);
  EXPECT(ontime_ilp_decode(ilp, x, decoded) == ONTIME_OK);
  EXPECT(memcmp(decoded, choice, sizeof decoded) == 0);
  free(x);
  ontime_ilp_free(ilp);
  return value;
}

static void build_programs(void)
{
  ontime_ilp ilp;
  ontime_problem problem = {3, length, due, NULL, 1, ONTIME_TIME};
  EXPECT(ontime_ilp_from_jobs(&problem, NULL, &ilp) == ONTIME_OK);
  EXPECT(map_both_ways(&ilp, (int32_t[]){0, 1, 1}) == 6);
  EXPECT(ontime_ilp_from_subset_sum(length, 3, 5, NULL, &ilp) == ONTIME_OK);
  EXPECT(map_both_ways(&ilp, (int32_t[]){1, 0, 1}) == 0);
}

int main(void)
{
  solve_and_check(ONTIME_TIME, 0, 3);
  solve_and_check(ONTIME_TIME, 2, 0);
  solve_and_check(ONTIME_WEIGHT, 1, 1);
  solve_and_check(ONTIME_COUNT, 1, 1);
  refuse();
  convolve();
  build_programs();
  EXPECT(strcmp(ontime_proof_name(ONTIME_PROOF_CERTIFICATE), "certificate") == 0);
  EXPECT(strlen(ontime_version()) >= strlen("0.1.0"));
  return 0;
}
