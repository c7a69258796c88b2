#include "cli/answer/solving.h"
#include "cli/input.h"
#include "cli/options.h"
#include "io/write/formats.h"
#include "trusted/command/answer/rows.h"
#include "trusted/command/answer/verdict.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

struct check_request {
  struct read_options input;
  struct limits limits;
  int format;
  bool optimal, verified;
};

static const char *const FORMATS[] = {"table", "json", NULL};

/* The checker's verdict, with the job that it is about. */
static void describe_rejection(struct plan *plan, const struct question *question,
                               const struct schedule_verdict *verdict)
{
  const ontime_result *result = &verdict->checked;
  const struct listed_schedule *listed =
      verdict->blames_all_runs ? &plan->all_runs : &plan->on_time;
  const ontime_schedule *schedule = &listed->schedule;
  const struct job_list *jobs = question->jobs;
  int64_t k = 0, job = result->error_job;
  while (k < schedule->count && schedule->job[k] != job)
    k++;
  if (job < 0) {
    refuse(&plan->fault, 0, "%s", result->error);
    return;
  }
  char position[POSITION_SIZE], start[NUMBER_SIZE], length[NUMBER_SIZE], due[NUMBER_SIZE];
  if (k == schedule->count) {
    refuse(&plan->fault, 0, "%s: job '%.60s'",
           verdict->blames_all_runs ? "a tardy job has no time to run" : result->error,
           job_name(jobs, job, position));
    return;
  }
  put_instant(start, &jobs->scale,
              start_instant(&jobs->scale, schedule->start[k], jobs->length[job]));
  put_duration(length, &jobs->scale, jobs->length[job]);
  put_due(due, jobs, job);
  refuse(&plan->fault, listed->line[k],
         "%s: job '%.60s' starts at %s on machine %" PRId32 ", takes %s and is due at %s%s",
         result->error, job_name(jobs, job, position), start, schedule->machine[k], length, due,
         schedule->machine[k] > question->problem.machines ? " (is --machines missing?)" : "");
}

/* The next entry of the schedule, from k on, that ends after its due date; or the schedule's count. */
static int64_t next_late(const ontime_schedule *schedule, const struct job_list *jobs, int64_t k)
{
  while (k < schedule->count && (__int128)schedule->start[k] + jobs->length[schedule->job[k]] <=
                                    jobs->due[schedule->job[k]])
    k++;
  return k;
}

static void write_late_json(const struct plan *plan, const struct job_list *jobs)
{
  const ontime_schedule *schedule = &plan->on_time.schedule;
  const char *separator = "";
  fputs(", \"late\": [", stdout);
  for (int64_t k = next_late(schedule, jobs, 0); k < schedule->count;
       k = next_late(schedule, jobs, k + 1)) {
    char position[POSITION_SIZE];
    printf("%s{\"id\": ", separator);
    write_json_text(stdout, job_name(jobs, schedule->job[k], position));
    printf(", \"line\": %" PRId64 "}", plan->on_time.line[k]);
    separator = ", ";
  }
  putchar(']');
}

static void write_late_text(const struct plan *plan, const struct job_list *jobs)
{
  const ontime_schedule *schedule = &plan->on_time.schedule;
  for (int64_t k = next_late(schedule, jobs, 0); k < schedule->count;
       k = next_late(schedule, jobs, k + 1)) {
    int32_t job = schedule->job[k];
    int64_t ticks;
    char position[POSITION_SIZE], end[NUMBER_SIZE], due[NUMBER_SIZE];
    bool overflows = __builtin_add_overflow(schedule->start[k], jobs->length[job], &ticks);
    put_moment(end, &jobs->scale, overflows ? DUE_NEVER : ticks);
    put_due(due, jobs, job);
    fputs("\nLate: job '", stdout);
    write_terminal_text(stdout, job_name(jobs, job, position));
    printf("' ends at %s and is due at %s.", end, due);
  }
}

static void write_verdict_json(const struct schedule_verdict *verdict, const struct plan *plan,
                               const struct job_list *jobs)
{
  const struct summary summary = summarise_verdict(verdict, plan->fault.error, plan->fault.line);
  putchar('{');
  write_json_fields(stdout, &summary);
  if (verdict->kind == VERDICT_INVALID)
    write_late_json(plan, jobs);
  puts("}");
}

static void write_verdict_text(const struct schedule_verdict *verdict, const char *path,
                               const struct plan *plan, const struct job_list *jobs)
{
  const struct report *fault = &plan->fault;
  char text[2 * SENTENCE_SIZE];
  put_verdict(text, verdict);
  fputs(text, stdout);
  if (verdict->kind == VERDICT_INVALID) {
    fputs(": ", stdout);
    write_terminal_text(stdout, file_label(path));
    fputs(": ", stdout);
    if (fault->line) {
      write_terminal_text(stdout, report_place(fault));
      printf(" %" PRId64 ": ", fault->line);
    }
    write_terminal_text(stdout, fault->error);
    putchar('.');
    write_late_text(plan, jobs);
  }
  putchar('\n');
}

static void print_messages(const char *path, const struct schedule_verdict *verdict)
{
  if (verdict->kind == VERDICT_UNCHECKED)
    print_message("%s: %s", file_label(path), verdict->checked.error);
  else if (verdict->kind == VERDICT_UNSOLVED)
    print_refusal(path, &verdict->best);
  else if (verdict->kind == VERDICT_BEATS_ANSWER)
    print_message("a bug in ontime: this valid schedule beats what %s calls optimal",
                  verdict->best.result.algorithm);
  else if (verdict->kind == VERDICT_VALID && verdict->exit_code == EXIT_LIMIT)
    print_message("%s before the optimum was found", stop_reason(verdict->best.result.stop));
}

static int check_files(struct check_request *request, char **paths)
{
  struct job_list jobs;
  struct plan plan;
  struct progress_line progress;
  struct question question =
      load_question_and_plan(paths, &request->input, &request->limits, &jobs, &plan);
  question.options.verified = request->verified;
  question.runs_tardy = request->input.run_tardy;
  watch_search(&question, &progress);
  const struct schedule_verdict verdict =
      judge_schedule(&question, &plan.on_time.schedule, &plan.all_runs.schedule, plan.fault.error,
                     request->optimal);
  clear_progress();
  if (verdict.kind == VERDICT_INVALID && !*plan.fault.error)
    describe_rejection(&plan, &question, &verdict);
  if (verdict.kind == VERDICT_INVALID || verdict.kind == VERDICT_VALID) {
    if (request->format)
      write_verdict_json(&verdict, &plan, &jobs);
    else
      write_verdict_text(&verdict, paths[1], &plan, &jobs);
  }
  print_messages(paths[0], &verdict);
  outcome_free(&verdict.best);
  plan_free(&plan);
  job_list_free(&jobs);
  return (int)verdict.exit_code;
}

static int run(int argc, char **argv)
{
  struct check_request request = {0};
  const struct flag flags[] = {MACHINES_FLAG(&request.input),
                               OBJECTIVE_FLAG(&request.input),
                               INPUT_FLAGS(&request.input),
                               BUSY_FLAG(&request.input),
                               {.name = "run-tardy", .on = &request.input.run_tardy},
                               LIMIT_FLAGS(&request.limits),
                               {.name = "optimal", .on = &request.optimal},
                               {.name = "verified", .on = &request.verified},
                               {.name = "format", .choice = &request.format, .choices = FORMATS},
                               {0}};
  if (parse_flags(&check_command, flags, argc, argv) != 2)
    return usage_error(&check_command, "name a job list and a schedule");
  if (strcmp(argv[0], "-") == 0 && strcmp(argv[1], "-") == 0)
    return usage_error(&check_command, "only one of the two can be standard input");
  return check_files(&request, argv);
}

/* clang-format off */
static const char HELP[] =
    "Usage: ontime check FILE SCHEDULE [FLAGS]\n"
    "Runs the proved checker on a schedule of the job list, then solves the list to compare.\n"
    "SCHEDULE is what 'solve' writes as CSV or JSON, or such a table in a workbook. Or it is\n"
    "job names, one per line, in running order: either those that are on time, or all of them.\n"
    "An invalid schedule gives exit code 1.\n"
    "\n"
    "Flags:\n" MACHINES_HELP OBJECTIVE_HELP BUSY_HELP
    "  --run-tardy           the tardy jobs too must have a machine and times, which are checked\n"
    "  --optimal             exit with 1 also if a better schedule exists\n"
    "  --verified            accept only an optimum that rests on machine-proved code\n"
    "  --format FORMAT       table (default) or json\n"
    LIMIT_HELP
    "\nThe job list:\n" INPUT_HELP
    "\nExamples:\n"
    "  ontime solve jobs.csv --format csv > plan.csv && ontime check jobs.csv plan.csv\n"
    "  printf 'cut\\nweld\\n' | ontime check jobs.csv - --optimal\n";
/* clang-format on */

const struct command check_command = {
    .name = "check",
    .summary = "tell whether a schedule is valid, and how far from optimal",
    .help = HELP,
    .run = run};
