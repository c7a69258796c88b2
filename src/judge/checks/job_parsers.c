/* Judges the readers of job lists and of schedules. The input's size chooses their flags, so that
   most mutations keep them, and any real file is a seed. */
#include "judge/checks/job_parsers.h"
#include "base/tuning.h"
#include "io/schedule/plan.h"
#include "io/write/formats.h"
#include "judge/cases/canonical.h"
#include "judge/checks/reference.h"
#include "judge/checks/refusal.h"
#include "trusted/model/constraints.h"

#include <stdlib.h>
#include <string.h>

static void take_jobs(struct test_case *jobs, const ontime_problem *problem)
{
  test_case_reset(jobs, KIND_JOBS);
  jobs->objective = problem->objective;
  jobs->machines = problem->machines;
  for (int64_t j = 0; j < problem->count; j++)
    test_case_add_job(jobs, problem->length[j], problem->due[j],
                      problem->weight ? problem->weight[j] : -1);
}

/* Sets `tardy` if the text is a valid schedule. */
static const char *plan_fault(const struct text *text, const struct job_list *list,
                              const ontime_problem *problem, struct optional *tardy)
{
  struct plan plan = {0};
  struct report report = {0};
  struct budget budget;
  struct test_case jobs = {0};
  ontime_result result;
  start_reading(&budget);
  take_jobs(&jobs, problem);
  bool read = read_plan_memory(text->at, text->size, list, &budget, &plan, &report);
  const char *fault = refusal_fault(&report, read), *cause;
  *tardy = UNKNOWN;
  if (!fault && read && !*plan.fault.error) {
    bool accepted = ontime_check(problem, &plan.on_time.schedule, &result) == ONTIME_OK;
    *tardy = reference_check(&jobs, &plan.on_time.schedule, &cause);
    if (accepted != tardy->known || (accepted && result.tardy != tardy->value))
      fault = "the proved checker and the plain one disagree";
  }
  test_case_free(&jobs);
  plan_free(&plan);
  return fault;
}

/* Whatever the names and the units, `check` must read what `solve` writes. */
static const char *written_plan_fault(const struct job_list *list, const ontime_problem *problem,
                                      void (*write)(FILE *, const struct outcome *))
{
  ontime_options options = {.algorithm = "exhaustive", .memory_limit = 1 << 20};
  const struct outcome outcome = solve_list(&(struct question){
      .jobs = list, .problem = *problem, .options = options, .wants_rows = true});
  if (outcome.call == ONTIME_INVALID ||
      (outcome.call == ONTIME_BAD_INPUT && is_constrained(problem, list->constraints)))
    return NULL; /* the jobs conflict, or their numbers leave no room for the constraints */
  struct text text = {0};
  struct optional tardy = UNKNOWN;
  FILE *out = open_memstream(&text.at, &text.size);
  if (outcome.is_on_time)
    write(out, &outcome);
  fclose(out);
  const char *fault = plan_fault(&text, list, problem, &tardy);
  if (!fault && (!tardy.known || tardy.value != outcome.result.tardy))
    fault = "its schedule changes when written and read again";
  text_free(&text);
  outcome_free(&outcome);
  return fault;
}

static bool same_numbers(const int64_t *a, const int64_t *b, int64_t count)
{
  return count == 0 || memcmp(a, b, (size_t)count * sizeof *a) == 0;
}

static bool reads_back(const struct test_case *jobs)
{
  struct text text = {0};
  struct job_list again = {0};
  struct read_options options = {.objective = (int)jobs->objective};
  canonical_write(&text, jobs);
  bool same = read_jobs_memory(text.at, text.size, &options, NULL, &again, &(struct report){0}) &&
              again.count == jobs->vector[LENGTH].size &&
              same_numbers(again.length, jobs->vector[LENGTH].at, again.count) &&
              same_numbers(again.due, jobs->vector[DUE].at, again.count);
  job_list_free(&again);
  text_free(&text);
  return same;
}

static const char *list_fault(const struct job_list *list, bool json)
{
  ontime_problem problem = job_list_problem(list);
  struct test_case jobs = {0};
  const char *fault = NULL;
  take_jobs(&jobs, &problem);
  if (!test_case_valid(&jobs) || list->scale.per_unit < 1)
    fault = "the jobs are outside the library's limits";
  else if (!reads_back(&jobs))
    fault = "the jobs change when written and read again";
  else if (list->count <= JUDGE_PARSED_JOBS_SOLVED)
    fault = written_plan_fault(list, &problem, json ? write_json : write_csv);
  test_case_free(&jobs);
  return fault;
}

const char *check_job_list_reader(const struct text *input)
{
  static struct text_list hours = {.text = "Mon-Fri 8-12 13-17"};
  static struct text_list closed = {.text = "2024-02-29"};
  static struct text_list busy = {.text = "1=7:20"};
  static const struct read_options settings[] = {
      {0},
      {.start = "2024-02-28 08:00",
       .unit = "hours",
       .ignore_release = true,
       .hours = &hours,
       .closed = &closed},
      {.columns = "p,w,d", .objective = ONTIME_WEIGHT, .decimal = DECIMAL_COMMA},
      {.keep_columns = true},
      {.start = "2024-01-01", .unit = "minutes", .date_order = MONTH_FIRST},
      {.columns = "p=Hours,d=Needed", .objective = ONTIME_COUNT},
      {.rows = "p,d", .skip_incomplete = true, .encoding = "cp932"},
      {.length = "1:30", .skip_lines = 1, .objective_is_given = true},
      {.start = "2024-01-01 06:00", .end_of_day = true, .machines = 2, .busy = &busy},
      {.orlib = 1, .objective = ONTIME_WEIGHT, .skip_names = true}};
  const struct read_options *options =
      &settings[input->size % (sizeof settings / sizeof *settings)];
  struct job_list list = {0};
  struct report report = {0};
  struct budget budget;
  start_reading(&budget);
  bool read = read_jobs_memory(input->at, input->size, options, &budget, &list, &report);
  const char *fault = refusal_fault(&report, read);
  if (!fault && read)
    fault = list_fault(&list, input->size % 2);
  job_list_free(&list);
  return fault;
}

const char *check_schedule_reader(const struct text *input)
{
  int64_t length[] = {20, 5, 0, 30, 20}, due[] = {20, 50, 0, 60, INT64_MAX};
  int64_t name_at[] = {0, 2, 4, 8, 0};
  char names[] = "a\0b\0=\xc3\xa9\0c, \"d\"";
  struct job_list list = {.count = 5,
                          .machines = 1 + (int32_t)(input->size % 2),
                          .length = length,
                          .due = due,
                          .scale.per_unit = 10,
                          .weight_per_unit = 1};
  if (input->size % 3) {
    list.names = names;
    list.name_at = name_at;
  }
  if (input->size % 5 == 0)
    list.scale = (struct timescale){.per_unit = 3600, .per_second = 1, .calendar = true};
  ontime_problem problem = job_list_problem(&list);
  return plan_fault(input, &list, &problem, &(struct optional){0});
}
