/* Solves five jobs with libontime, and prints the schedule.
   Build: cc schedule.c $(pkg-config --cflags --libs ontime) */
#include <inttypes.h>
#include <ontime.h>
#include <stdio.h>

int main(void)
{
  const char *name[] = {"cut", "weld", "paint", "pack", "test"};
  const int64_t length[] = {4, 3, 6, 2, 5}, due[] = {5, 8, 11, 11, 14};
  const ontime_problem problem = {.count = 5, .length = length, .due = due};
  const ontime_options options = {.time_limit = 10};

  ontime_result result;
  ontime_status status = ontime_solve(&problem, &options, &result);
  if (status == ONTIME_OK) {
    printf("tardy time %" PRId64 ", proof: %s\n", result.tardy, ontime_proof_name(result.proof));
    for (int64_t k = 0; k < result.schedule.count; k++)
      printf("%s starts at %" PRId64 "\n", name[result.schedule.job[k]], result.schedule.start[k]);
  } else {
    fprintf(stderr, "%s\n", result.error);
  }
  ontime_result_free(&result);
  return status != ONTIME_OK;
}
