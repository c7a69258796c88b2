#include "base/tuning.h"
#include "cli/input.h"
#include "cli/options.h"
#include "io/write/formats.h"
#include "trusted/command/answer/certified.h"

#include <errno.h>
#include <string.h>

struct verify_request {
  struct read_options input;
  struct limits limits;
  int format;
};

/* The list is read for the certificate's machines and objective. Flags can only confirm those. */
static void adopt_problem(struct read_options *input, struct scanner *scanner,
                          const ontime_problem *stated)
{
  ontime_problem wanted = *stated;
  if (input->machines)
    wanted.machines = (int32_t)input->machines;
  if (input->objective_is_given)
    wanted.objective = (ontime_objective)input->objective;
  if (wanted.machines != stated->machines || wanted.objective != stated->objective)
    expect_problem(scanner, stated, &wanted);
  input->machines = stated->machines;
  input->objective = (int)stated->objective;
  input->objective_is_given = true;
}

static void print_verdict(const char *path, int format, const struct question *question,
                          const struct certificate_verdict *verdict)
{
  const char *error = verdict->verification.error;
  if (verdict->status == ONTIME_INVALID)
    print_message("%s: the certificate does not hold: %s", file_label(path), error);
  else if (verdict->status == ONTIME_STOPPED)
    print_message("%s: %s, so nothing was verified; --time-limit and --memory-limit allow more",
                  file_label(path), error);
  else if (verdict->status != ONTIME_OK)
    print_message("%s: %s", file_label(path), error);
  if (format && (verdict->status == ONTIME_OK || verdict->status == ONTIME_INVALID)) {
    const struct summary summary = summarise_certificate(question, verdict);
    putchar('{');
    write_json_fields(stdout, &summary);
    puts("}");
  } else if (verdict->status == ONTIME_OK) {
    char text[SENTENCE_SIZE];
    put_certificate_verdict(text, question, verdict);
    puts(text);
  }
}

static int verify_list(struct verify_request *request, char **paths, FILE *file)
{
  struct scanner scanner;
  struct job_list jobs = {0};
  limits_start(&request->limits);
  scanner_start(&scanner, file, &request->limits.budget);
  const struct claims claims = read_claims(&scanner);
  adopt_problem(&request->input, &scanner, &claims.problem);
  int code = EXIT_OK;
  if (scanner_ok(&scanner))
    code = load_jobs(paths[0], &request->input, &request->limits, &jobs);
  if (code == EXIT_OK) {
    const struct question question = {.jobs = &jobs, .problem = job_list_problem(&jobs)};
    const struct certificate_verdict verdict = judge_certificate(&question, &scanner, &claims);
    clear_progress();
    print_verdict(paths[1], request->format, &question, &verdict);
    code = (int)verdict.exit_code;
  }
  claims_free(&claims, NULL);
  job_list_free(&jobs);
  return code;
}

static int run(int argc, char **argv)
{
  static const char *const formats[] = {"table", "json", NULL};
  struct verify_request request = {.input.skip_names = true, .limits.seconds = VERIFIER_SECONDS};
  const struct flag flags[] = {MACHINES_FLAG(&request.input),
                               OBJECTIVE_FLAG(&request.input),
                               INPUT_FLAGS(&request.input),
                               BUSY_FLAG(&request.input),
                               LIMIT_FLAGS(&request.limits),
                               {.name = "format", .choice = &request.format, .choices = formats},
                               {0}};
  if (parse_flags(&verify_command, flags, argc, argv) != 2)
    return usage_error(&verify_command, "name a job list and a certificate");
  bool is_piped = strcmp(argv[1], "-") == 0;
  if (is_piped && strcmp(argv[0], "-") == 0)
    return usage_error(&verify_command, "only one of the two can be standard input");
  FILE *file = is_piped ? stdin : fopen(argv[1], "re");
  if (!file)
    return print_error(EXIT_USAGE, "%s: %s", argv[1], strerror(errno));
  int code = verify_list(&request, argv, file);
  fclose(file);
  return code;
}

/* clang-format off */
static const char HELP[] =
    "Usage: ontime verify FILE CERTIFICATE [FLAGS]\n"
    "Checks that a certificate from 'solve --certificate' is about the job list, and has proved\n"
    "code check its schedule and its bound, with no search. The machines and the objective come\n"
    "from the certificate. If it does not hold, the exit code is 1.\n"
    "\n"
    "Flags:\n"
    "  --machines M          the certificate must be for this many machines\n"
    "  --objective NAME      and for this objective: time, weight or count\n"
    "  --format FORMAT       table (default) or json\n"
    "  --time-limit SECONDS  stop after this long, with exit code 3 (default 60)\n"
    MEMORY_LIMIT_HELP
    "\nThe job list, with the flags that 'solve' had:\n" BUSY_HELP INPUT_HELP
    "\nExamples:\n"
    "  ontime solve jobs.csv --certificate jobs.cert && ontime verify jobs.csv jobs.cert\n";
/* clang-format on */

const struct command verify_command = {
    .name = "verify", .summary = "check a certificate, with no search", .help = HELP, .run = run};
