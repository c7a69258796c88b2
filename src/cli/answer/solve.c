#include "cli/answer/certificate.h"
#include "cli/answer/solving.h"
#include "cli/input.h"
#include "cli/options.h"
#include "io/write/formats.h"
#include "io/write/terminal.h"
#include "search/solver/solver.h"
#include "trusted/command/answer/what_if.h"

#include <unistd.h>

struct solve_request {
  struct read_options input;
  struct limits limits;
  const char *algorithm;
  const char *certificate; /* the path to save it at, or null */
  bool lacks_output;       /* the certificate or the workbook could not be written */
  int format;
  bool verified, summary, all, what_if;
  int files;
  size_t file_width;
};

static void print_messages(const char *path, const struct outcome *outcome)
{
  char best_found[SENTENCE_SIZE];
  put_best_found(best_found, outcome);
  print_refusal(path, outcome);
  if (*best_found)
    print_message("%s: %s: %s", file_label(path), stop_reason(outcome->result.stop), best_found);
  if (outcome->costs_stop != ONTIME_FINISHED)
    print_message("%s: %s, so some costs of being on time are only lower bounds", file_label(path),
                  stop_reason(outcome->costs_stop));
  if (lacks_rows(outcome))
    print_message("there is not enough memory to list the jobs");
}

static void write_one(struct solve_request *request, const struct outcome *outcome)
{
  if (outcome->status == OUTCOME_ERROR)
    return;
  if (request->format == FORMAT_TABLE) {
    write_table(stdout, outcome, request->all);
  } else if (request->format == FORMAT_SVG) {
    write_svg(stdout, outcome);
  } else if (request->format == FORMAT_XLSX) {
    const char *error = write_workbook(stdout, outcome);
    request->lacks_output |= error != NULL;
    if (error)
      print_message("cannot write the workbook: %s", error);
  } else if (request->format == FORMAT_JSON) {
    write_json(stdout, outcome);
    putchar('\n');
  } else if (request->summary) {
    write_csv_summary(stdout, outcome, true);
  } else {
    write_csv(stdout, outcome);
  }
}

static void write_one_of_several(const struct solve_request *request, const struct outcome *outcome,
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

/* The limits apply to each file by itself. */
static void answer_file(const char *path, struct solve_request *request, struct exit_tally *tally)
{
  struct job_list jobs;
  struct progress_line progress;
  struct question question = load_question(path, &request->input, &request->limits, &jobs);
  question.file = request->files > 1 ? path : NULL;
  question.options.algorithm = request->algorithm;
  question.options.verified = request->verified;
  question.wants_rows = !request->summary;
  question.runs_tardy = request->input.run_tardy;
  question.wants_conflict = true;
  question.wants_certificate = request->certificate != NULL;
  watch_search(&question, &progress);
  const struct outcome outcome =
      request->what_if ? solve_with_costs(&question) : solve_list(&question);
  clear_progress();
  print_messages(path, &outcome);
  request->lacks_output = request->certificate && !save_certificate(request->certificate, &outcome);
  if (request->files > 1)
    write_one_of_several(request, &outcome, tally->answered == 0);
  else
    write_one(request, &outcome);
  exit_tally_add(tally, &outcome);
  outcome_free(&outcome);
  job_list_free(&jobs);
}

static int answer_files(char **paths, struct solve_request *request)
{
  struct exit_tally tally = {.files = request->files};
  for (int i = 0; i < request->files; i++)
    if (terminal_width(paths[i]) > request->file_width)
      request->file_width = terminal_width(paths[i]);
  do
    answer_file(paths[tally.answered], request, &tally);
  while (tally.answered < tally.files && !interrupted() && !ferror(stdout));
  if (request->files > 1 && request->format == FORMAT_JSON)
    puts("]");
  if (tally.answered < tally.files && interrupted())
    print_message("interrupted after %d of %d files", tally.answered, tally.files);
  return request->lacks_output ? EXIT_USAGE : (int)exit_tally_code(&tally);
}

static int answer_request(char **paths, struct solve_request *request)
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
  if (request->format == FORMAT_XLSX && request->summary)
    return usage_error(&solve_command, "--format xlsx lists one file's jobs, with their summary");
  if (request->format == FORMAT_XLSX && isatty(STDOUT_FILENO))
    return usage_error(&solve_command, "a workbook is no text: add '> plan.xlsx'");
  if (request->summary &&
      (request->what_if || request->input.run_tardy || request->input.keep_columns))
    return usage_error(&solve_command,
                       "--what-if, --run-tardy and --keep-columns add to the rows of "
                       "one file's jobs, which a summary does not have");
  if (request->format == FORMAT_SVG && request->input.keep_columns)
    return usage_error(&solve_command, "a chart has no place for --keep-columns");
  if (request->certificate && request->files > 1)
    return usage_error(&solve_command, "--certificate is for one job list");
  if (request->certificate && !may_save_certificate(request->certificate, paths[0]))
    return EXIT_USAGE;
  return answer_files(paths, request);
}

static int run(int argc, char **argv)
{
  static const char *const formats[] = {"table", "csv", "json", "svg", "xlsx", NULL};
  struct solve_request request = {.algorithm = "auto"};
  const struct flag flags[] = {MACHINES_FLAG(&request.input),
                               OBJECTIVE_FLAG(&request.input),
                               INPUT_FLAGS(&request.input),
                               BUSY_FLAG(&request.input),
                               LIMIT_FLAGS(&request.limits),
                               {.name = "algorithm", .text = &request.algorithm},
                               {.name = "verified", .on = &request.verified},
                               {.name = "certificate", .text = &request.certificate},
                               {.name = "format", .choice = &request.format, .choices = formats},
                               {.name = "summary", .on = &request.summary},
                               {.name = "all", .on = &request.all},
                               {.name = "what-if", .on = &request.what_if},
                               {.name = "run-tardy", .on = &request.input.run_tardy},
                               {.name = "keep-columns", .on = &request.input.keep_columns},
                               {0}};
  request.files = parse_flags(&solve_command, flags, argc, argv);
  if (request.files > 1)
    request.summary = true;
  request.input.skip_names = request.summary;
  return answer_request(argv, &request);
}

/* clang-format off */
static const char HELP[] =
    "Usage: ontime solve FILE... [FLAGS]\n"
    "Finds an optimal schedule for a job list: CSV, plain text, an .xlsx workbook or JSON, with a\n"
    "length and a due date for each job. FILE may be - for standard input. Several files get one\n"
    "summary row each.\n"
    "\n"
    "The problem:\n" MACHINES_HELP OBJECTIVE_HELP BUSY_HELP
    "\nThe search:\n"
    "  --algorithm NAME      one of those that 'ontime algorithms' lists (default auto)\n"
    "  --verified            accept only an answer that rests on machine-proved code\n"
    LIMIT_HELP
    "\nThe answer:\n"
    "  --format FORMAT       table (default), csv, json, xlsx, or svg for a Gantt chart\n"
    "  --summary             leave out the jobs\n"
    "  --all                 do not abridge a long table\n"
    "  --run-tardy           give the tardy jobs machines and times, after the others\n"
    "  --what-if             say for each tardy job what it would cost to have it on time\n"
    "  --keep-columns        carry the list's other columns along\n"
    "  --certificate FILE    also save the evidence, for 'ontime verify'; implies --verified\n"
    "\nThe file:\n" INPUT_HELP
    "\nExamples:\n"
    "  ontime solve jobs.csv\n"
    "  ontime solve jobs.csv --machines 3 --format svg > chart.svg\n"
    "  ontime solve orders.csv --start \"2027-01-04 08:00\" --unit hours --format csv\n"
    "  ontime solve orders.xlsx --start 2027-01-04 --hours 'Mon-Fri 8-17' --format xlsx > plan.xlsx\n"
    "  ontime solve wt40.txt --orlib 17 --objective weight --format json\n"
    "  ontime solve set/*.csv --time-limit 10 --format csv\n";
/* clang-format on */

const struct command solve_command = {.name = "solve",
                                      .summary = "find a schedule with the least tardy work",
                                      .help = HELP,
                                      .run = run};
