#include "cli/input.h"

#include "cli/command.h"

#include <inttypes.h>
#include <string.h>

const char *file_label(const char *path)
{
  return strcmp(path, "-") == 0 ? "standard input" : path;
}

int print_report(const char *path, const struct report *report, const struct limits *limits)
{
  const char *file = file_label(path);
  if (report->stopped)
    return print_error(EXIT_LIMIT, "%s: %s while reading, so nothing was solved", file,
                       stop_reason(limits->budget.stop));
  if (report->error[0] && report->line)
    return print_error(EXIT_USAGE, "%s: %s %" PRId64 ": %s", file, report_place(report),
                       report->line, report->error);
  if (report->error[0])
    return print_error(EXIT_USAGE, "%s: %s", file, report->error);
  for (int i = 0; i < report->notes; i++)
    print_message("%s: note: %s", file, report->note[i]);
  return EXIT_OK;
}

int load_jobs(const char *path, const struct read_options *input, struct limits *limits,
              struct job_list *jobs)
{
  struct report report;
  read_jobs_file(path, input, &limits->budget, jobs, &report);
  return print_report(path, &report, limits);
}

struct question load_question(const char *path, const struct read_options *input,
                              struct limits *limits, struct job_list *jobs)
{
  limits_start(limits);
  enum exit_code reading = (enum exit_code)load_jobs(path, input, limits, jobs);
  return (struct question){.reading = reading,
                           .jobs = jobs,
                           .problem = job_list_problem(jobs),
                           .options = budget_options_left(&limits->budget)};
}

struct question load_question_and_plan(char **paths, const struct read_options *input,
                                       struct limits *limits, struct job_list *jobs,
                                       struct plan *plan)
{
  struct question question = load_question(paths[0], input, limits, jobs);
  *plan = (struct plan){0};
  if (question.reading == EXIT_OK) {
    struct report report;
    read_plan_file(paths[1], jobs, input, &limits->budget, plan, &report);
    question.reading = (enum exit_code)print_report(paths[1], &report, limits);
    question.options = budget_options_left(&limits->budget);
  }
  return question;
}
