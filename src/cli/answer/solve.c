#include "cli/answer/solving.h"
#include "cli/input.h"
#include "cli/options.h"
#include "io/write/outcome.h"
#include "search/solver/solver.h"
#include "trusted/command/text/escape.h"

#include <stdlib.h>

struct request {
  struct input input;
  struct limits limits;
  const char *algorithm;
  int format;
  bool verified, summary, all;
  int files;
  size_t file_width;
};

/* The limits apply to each file by itself. */
static int solve_file(const char *path, struct request *request, struct job_list *jobs,
                      struct outcome *outcome)
{
  limits_start(&request->limits);
  int code = load_jobs(path, &request->input, &request->limits, jobs);
  *outcome = (struct outcome){.file = request->files > 1 ? path : NULL,
                              .jobs = jobs,
                              .problem = input_problem(&request->input, jobs),
                              .result.algorithm = request->algorithm,
                              .refused = code == EXIT_USAGE,
                              .unread = code == EXIT_LIMIT};
  if (code != EXIT_OK)
    return code;
  ontime_options options = limits_left(&request->limits);
  options.algorithm = request->algorithm;
  options.verified = request->verified;
  code = solve_problem(path, options, outcome);
  outcome->refused = code != EXIT_OK && code != EXIT_LIMIT;
  if (code == EXIT_LIMIT) {
    char tardy[NUMBER_SIZE], bound[NUMBER_SIZE];
    put_amount_with_unit(tardy, outcome, outcome->result.tardy);
    put_amount_with_unit(bound, outcome, outcome->result.tardy_bound);
    print_message("%s: %s: the best schedule found has %s tardy, and none has less than %s",
                  file_label(path), stop_reason(outcome->result.stop), tardy, bound);
  }
  return code;
}

static void write_one(const struct request *request, const struct outcome *outcome)
{
  if (request->format == FORMAT_TABLE) {
    write_table(stdout, outcome, request->all);
  } else if (request->format == FORMAT_SVG) {
    write_svg(stdout, outcome);
  } else if (request->format == FORMAT_JSON) {
    write_json(stdout, outcome);
    putchar('\n');
  } else if (request->summary) {
    write_csv_summary(stdout, outcome, true);
  } else {
    write_csv(stdout, outcome);
  }
}

static void write_one_of_several(const struct request *request, const struct outcome *outcome,
                                 bool first)
{
  if (request->format == FORMAT_TABLE) {
    write_table_summary(stdout, outcome, first, request->file_width);
  } else if (request->format == FORMAT_CSV) {
    write_csv_summary(stdout, outcome, first);
  } else {
    fputs(first ? "[" : ",\n ", stdout);
    write_json(stdout, outcome);
  }
  fflush(stdout);
}

static int answer_file(const char *path, struct request *request, bool first)
{
  struct job_list jobs;
  struct outcome outcome;
  int code = solve_file(path, request, &jobs, &outcome);
  clear_progress();
  if (request->files > 1) {
    write_one_of_several(request, &outcome, first);
  } else if (!outcome.refused) {
    if (!request->summary && !outcome_list_jobs(&outcome))
      code = print_error(EXIT_LIMIT, "there is not enough memory to list the jobs");
    write_one(request, &outcome);
  }
  free(outcome.on_time);
  ontime_result_free(&outcome.result);
  job_list_free(&jobs);
  return code;
}

/* The worst outcome decides the exit code: a fault, then a refusal, then a limit. */
static int answer_files(char **paths, struct request *request)
{
  int worst = EXIT_OK, done = 0;
  for (int i = 0; i < request->files; i++)
    if (terminal_width(paths[i]) > request->file_width)
      request->file_width = terminal_width(paths[i]);
  do {
    int code = answer_file(paths[done], request, done == 0);
    worst = worst == EXIT_OK || (code != EXIT_OK && code < worst) ? code : worst;
  } while (++done < request->files && !interrupted() && !ferror(stdout));
  if (request->files > 1 && request->format == FORMAT_JSON)
    puts("]");
  if (done < request->files && interrupted())
    return print_error(EXIT_LIMIT, "interrupted after %d of %d files", done, request->files);
  return worst;
}

static int check_request(const struct request *request)
{
  char names[256] = "";
  for (const struct solver *const *solver = solvers; *solver; solver++)
    list_name(names, sizeof names, (*solver)->name);
  if (!solver_named(request->algorithm))
    return usage_error(&solve_command, "unknown algorithm '%s': choose from %s", request->algorithm,
                       names);
  if (request->files == 0)
    return usage_error(&solve_command, "name a job list, or - for standard input");
  if (request->format == FORMAT_SVG && request->summary)
    return usage_error(&solve_command, "--format svg draws one file's jobs, and has no summary");
  return EXIT_OK;
}

static int run(int argc, char **argv)
{
  static const char *const formats[] = {"table", "csv", "json", "svg", NULL};
  struct request request = {.algorithm = "auto"};
  const struct flag flags[] = {MACHINES_FLAG(&request.input),
                               OBJECTIVE_FLAG(&request.input),
                               INPUT_FLAGS(&request.input),
                               LIMIT_FLAGS(&request.limits),
                               {"algorithm", .text = &request.algorithm},
                               {"verified", .on = &request.verified},
                               {"format", .choice = &request.format, .choices = formats},
                               {"summary", .on = &request.summary},
                               {"all", .on = &request.all},
                               {0}};
  request.files = parse_flags(&solve_command, flags, argc, argv);
  request.input.read.skip_names = request.summary |= request.files > 1;
  int code = check_request(&request);
  return code == EXIT_OK ? answer_files(argv, &request) : code;
}

/* clang-format off */
const struct command solve_command = {
    "solve", "find a schedule with the least tardy work",
    "Usage: ontime solve FILE... [FLAGS]\n"
    "Finds an optimal schedule for a job list: CSV, plain text, an .xlsx workbook or JSON, with a\n"
    "length and a due date for each job. FILE may be - for standard input. Several files get one\n"
    "summary row each.\n"
    "\n"
    "The problem:\n" MACHINES_HELP OBJECTIVE_HELP
    "\nThe search:\n"
    "  --algorithm NAME      one of those that 'ontime algorithms' lists (default auto)\n"
    "  --verified            accept only an answer that rests on machine-proved code\n"
    LIMIT_HELP
    "\nThe answer:\n"
    "  --format FORMAT       table (default), csv, json, or svg for a Gantt chart\n"
    "  --summary             leave out the jobs\n"
    "  --all                 do not abridge a long table\n"
    "\nThe file:\n" INPUT_HELP
    "\nExamples:\n"
    "  ontime solve jobs.csv\n"
    "  ontime solve jobs.csv --machines 3 --format svg > chart.svg\n"
    "  ontime solve orders.csv --start \"2027-01-04 08:00\" --unit hours --format csv\n"
    "  ontime solve wt40.txt --orlib 17 --objective weight --format json\n"
    "  ontime solve set/*.csv --time-limit 10 --format csv\n",
    run};
/* clang-format on */
