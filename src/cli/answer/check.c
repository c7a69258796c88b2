#include "cli/answer/solving.h"
#include "cli/input.h"
#include "cli/options.h"
#include "io/schedule/plan.h"
#include "io/write/outcome.h"
#include "trusted/command/text/escape.h"

#include <inttypes.h>
#include <string.h>

struct request {
  struct input input;
  struct limits limits;
  int format;
  bool optimal, verified;
};

static const char *const FORMATS[] = {"table", "json", NULL};

/* The checker's verdict, with the job that it is about. */
static void describe_rejection(struct plan *plan, const struct outcome *claimed)
{
  const ontime_schedule *schedule = &plan->schedule;
  const ontime_result *result = &claimed->result;
  const struct job_list *jobs = claimed->jobs;
  int64_t k = 0, job = result->error_job;
  while (k < schedule->count && schedule->job[k] != job)
    k++;
  if (k == schedule->count) {
    refuse(&plan->fault, 0, "%s", result->error);
    return;
  }
  char position[POSITION_SIZE], start[NUMBER_SIZE], length[NUMBER_SIZE], due[NUMBER_SIZE];
  put_moment(start, &jobs->scale, schedule->start[k]);
  put_duration(length, &jobs->scale, jobs->length[job]);
  put_moment(due, &jobs->scale, jobs->due[job]);
  refuse(&plan->fault, plan->line[k],
         "%s: job '%.60s' starts at %s on machine %" PRId32 ", takes %s and is due at %s%s",
         result->error, job_name(jobs, job, position), start, schedule->machine[k], length, due,
         schedule->machine[k] > claimed->problem.machines ? " (is --machines missing?)" : "");
}

static int write_invalid(const struct request *request, const char *path,
                         const struct report *fault)
{
  if (request->format) {
    fputs("{\"valid\": false, \"error\": ", stdout);
    write_json_text(stdout, fault->error);
    printf(", \"line\": %" PRId64 "}\n", fault->line);
    return EXIT_FAILED;
  }
  fputs("Invalid: ", stdout);
  write_terminal_text(stdout, file_label(path));
  if (fault->line)
    printf(": line %" PRId64, fault->line);
  fputs(": ", stdout);
  write_terminal_text(stdout, fault->error);
  puts(".");
  return EXIT_FAILED;
}

static void write_valid_json(const struct outcome *best, const ontime_result *claimed)
{
  const ontime_result *result = &best->result;
  int64_t least = claimed->tardy < result->tardy ? claimed->tardy : result->tardy;
  bool known = claimed->tardy == result->tardy_bound || claimed->tardy > least;
  struct summary_field fields[] = {{"valid", NULL, "true"},
                                   {"optimal", NULL, ""},
                                   {.name = "on_time"},
                                   {.name = "tardy"},
                                   {.name = "best_tardy"},
                                   {.name = "tardy_bound"},
                                   {.name = "gap"},
                                   {"status", outcome_status(best), ""},
                                   {"proof", ontime_proof_name(result->proof), ""},
                                   {"rounded", NULL, "true"}};
  const int64_t amounts[] = {claimed->on_time, claimed->tardy, least, result->tardy_bound,
                             claimed->tardy - result->tardy_bound};
  if (known)
    snprintf(fields[1].number, NUMBER_SIZE, "%s", claimed->tardy > least ? "false" : "true");
  for (size_t i = 0; i < sizeof amounts / sizeof *amounts; i++)
    put_amount(fields[2 + i].number, best, amounts[i]);
  putchar('{');
  write_json_fields(stdout, fields,
                    (int)(sizeof fields / sizeof *fields) - !best->jobs->rounding.any);
  puts("}");
}

static void write_valid_text(const struct outcome *best, const ontime_result *claimed)
{
  const ontime_result *result = &best->result;
  char tardy[NUMBER_SIZE], bound[NUMBER_SIZE], gap[NUMBER_SIZE], proof_line[HEADLINE_SIZE];
  const char *objective = objective_names[best->problem.objective];
  put_amount_with_unit(tardy, best, claimed->tardy);
  put_amount_with_unit(bound, best, result->tardy_bound);
  put_amount_with_unit(gap, best, claimed->tardy - result->tardy_bound);
  put_proof_line(proof_line, best);
  if (claimed->tardy == result->tardy_bound)
    printf("Valid and optimal: tardy %s %s.\n", objective, tardy);
  else if (result->proof)
    printf("Valid, but not optimal: tardy %s %s is %s above the optimum of %s.\n", objective, tardy,
           gap, bound);
  else
    printf("Valid: tardy %s %s is at most %s above the optimum.\n", objective, tardy, gap);
  puts(proof_line);
}

static int measure_gap(const struct request *request, const char *path, struct outcome *best,
                       const ontime_result *claimed)
{
  ontime_options options = limits_left(&request->limits);
  options.verified = request->verified;
  int code = solve_problem(path, options, best);
  if (code != EXIT_OK && code != EXIT_LIMIT)
    return code;
  if (claimed->tardy < best->result.tardy_bound)
    return print_error(EXIT_FAILED,
                       "a bug in ontime: this valid schedule beats what %s calls optimal",
                       best->result.algorithm);
  if (request->format)
    write_valid_json(best, claimed);
  else
    write_valid_text(best, claimed);
  if (request->optimal && claimed->tardy > best->result.tardy)
    return EXIT_FAILED;
  if (code == EXIT_LIMIT)
    print_message("%s before the optimum was found", stop_reason(best->result.stop));
  return code;
}

static int check_plan(const struct request *request, char **paths, const struct job_list *jobs,
                      struct plan *plan)
{
  struct outcome claimed = {.jobs = jobs, .problem = input_problem(&request->input, jobs)};
  struct outcome best = claimed;
  ontime_status status = plan->fault.error[0]
                             ? ONTIME_INVALID
                             : ontime_check(&claimed.problem, &plan->schedule, &claimed.result);
  clear_progress();
  if (status == ONTIME_INVALID && !plan->fault.error[0])
    describe_rejection(plan, &claimed);
  if (status == ONTIME_INVALID)
    return write_invalid(request, paths[1], &plan->fault);
  if (status != ONTIME_OK)
    return print_error(status == ONTIME_STOPPED ? EXIT_LIMIT : EXIT_USAGE, "%s: %s",
                       file_label(paths[0]), claimed.result.error);
  int code = measure_gap(request, paths[0], &best, &claimed.result);
  ontime_result_free(&best.result);
  return code;
}

static int check_files(struct request *request, char **paths)
{
  struct job_list jobs;
  limits_start(&request->limits);
  int code = load_jobs(paths[0], &request->input, &request->limits, &jobs);
  if (code == EXIT_OK) {
    struct plan plan;
    struct report report;
    read_plan_file(paths[1], &jobs, (int32_t)request->input.machines, &request->limits.budget,
                   &plan, &report);
    code = print_report(paths[1], &report, &request->limits);
    code = code == EXIT_OK ? check_plan(request, paths, &jobs, &plan) : code;
    plan_free(&plan);
  }
  job_list_free(&jobs);
  return code;
}

static int run(int argc, char **argv)
{
  struct request request = {0};
  const struct flag flags[] = {MACHINES_FLAG(&request.input),
                               OBJECTIVE_FLAG(&request.input),
                               INPUT_FLAGS(&request.input),
                               LIMIT_FLAGS(&request.limits),
                               {"optimal", .on = &request.optimal},
                               {"verified", .on = &request.verified},
                               {"format", .choice = &request.format, .choices = FORMATS},
                               {0}};
  if (parse_flags(&check_command, flags, argc, argv) != 2)
    return usage_error(&check_command, "name a job list and a schedule");
  if (strcmp(argv[0], "-") == 0 && strcmp(argv[1], "-") == 0)
    return usage_error(&check_command, "only one of the two can be standard input");
  return check_files(&request, argv);
}

/* clang-format off */
const struct command check_command = {
    "check", "tell whether a schedule is valid, and how far from optimal",
    "Usage: ontime check FILE SCHEDULE [FLAGS]\n"
    "Runs the proved checker on a schedule of the job list, then solves the list to compare.\n"
    "SCHEDULE is what 'solve' writes as CSV or JSON, or job names, one per line, in running\n"
    "order: either those that are on time, or all of them. An invalid one gives exit code 1.\n"
    "\n"
    "Flags:\n" MACHINES_HELP OBJECTIVE_HELP
    "  --optimal             exit with 1 also if a better schedule exists\n"
    "  --verified            accept only an optimum that rests on machine-proved code\n"
    "  --format FORMAT       table (default) or json\n"
    LIMIT_HELP
    "\nThe job list:\n" INPUT_HELP
    "\nExamples:\n"
    "  ontime solve jobs.csv --format csv > plan.csv && ontime check jobs.csv plan.csv\n"
    "  printf 'cut\\nweld\\n' | ontime check jobs.csv - --optimal\n",
    run};
/* clang-format on */
