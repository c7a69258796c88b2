#include "cli/answer/solving.h"

#include "base/tuning.h"
#include "cli/command.h"
#include "cli/input.h"
#include "judge/support/text.h"
#include "trusted/command/answer/rounded.h"

#include <stdio.h>
#include <unistd.h>

static void keep_values(void *context, int64_t tardy, int64_t tardy_bound)
{
  struct progress_line *progress = context;
  char best[NUMBER_SIZE], bound[NUMBER_SIZE];
  put_amount(best, progress->question, tardy);
  put_amount(bound, progress->question, tardy_bound);
  snprintf(progress->values, sizeof progress->values, "solving, best %s, bound %s", best, bound);
}

static int show_values(void *context, const char *phase, double seconds)
{
  static bool advised;
  const struct progress_line *progress = context;
  if (!advised && seconds >= LONG_SEARCH_SECONDS && progress->options.time_limit == 0) {
    advised = true;
    print_message(
        "still searching: Ctrl-C, or --time-limit SECONDS, gives the best schedule so far");
  }
  return progress->options.progress(progress->options.context,
                                    *progress->values ? progress->values : phase, seconds);
}

void watch_search(struct question *question, struct progress_line *progress)
{
  *progress = (struct progress_line){.options = question->options, .question = question};
  question->options.progress = show_values;
  question->options.context = progress;
  question->observer = isatty(STDERR_FILENO) ? keep_values : NULL;
}

static void print_conflict(const char *path, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->question.jobs;
  struct text message = {0};
  int64_t count = 0;
  for (int64_t j = 0; j < jobs->count; j++)
    count += outcome->in_conflict[j];
  text_format(&message, "%s: %s:", file_label(path),
              count == 1 ? "this job must be on time, but cannot be"
                         : "these jobs must be on time, but cannot all be");
  for (int64_t j = 0, named = 0; j < jobs->count; j++) {
    char position[POSITION_SIZE];
    if (outcome->in_conflict[j])
      text_format(&message, "%s '%s'", named++ ? "," : "", job_name(jobs, j, position));
  }
  print_long_message(message.at);
  text_free(&message);
  if (outcome->result.stop != ONTIME_FINISHED)
    print_message("%s, so fewer of them may conflict too", stop_reason(outcome->result.stop));
  else if (count > 1)
    print_message("without any one of them, the others fit");
  if (lost_digits(jobs))
    print_message("that holds for the numbers as they were rounded");
}

void print_refusal(const char *path, const struct outcome *outcome)
{
  if (outcome->in_conflict)
    print_conflict(path, outcome);
  else if (outcome->call == ONTIME_FAULT)
    print_message("%s: a bug in ontime, so the answer is withheld: %s", file_label(path),
                  outcome->result.error);
  else if (outcome->call == ONTIME_STOPPED)
    print_message("%s: %s before a schedule met the constraints", file_label(path),
                  outcome->result.error);
  else if (outcome->call != ONTIME_OK)
    print_message("%s: %s%s", file_label(path), outcome->result.error,
                  outcome->call == ONTIME_UNSUPPORTED ? " (see 'ontime algorithms')" : "");
}
