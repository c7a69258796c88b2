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

int load_jobs(const char *path, const struct input *input, struct limits *limits,
              struct job_list *jobs)
{
  struct report report;
  read_jobs_file(path, &input->read, &limits->budget, jobs, &report);
  return print_report(path, &report, limits);
}

ontime_problem input_problem(const struct input *input, const struct job_list *jobs)
{
  return job_list_problem(jobs, input->machines ? (int32_t)input->machines : 1,
                          (ontime_objective)input->read.objective);
}
