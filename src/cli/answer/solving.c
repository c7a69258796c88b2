#include "cli/answer/solving.h"

#include "base/tuning.h"
#include "cli/command.h"
#include "cli/input.h"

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

void print_refusal(const char *path, const struct outcome *outcome)
{
  if (outcome->call == ONTIME_FAULT)
    print_message("%s: a bug in ontime, so the answer is withheld: %s", file_label(path),
                  outcome->result.error);
  else if (outcome->call != ONTIME_OK)
    print_message("%s: %s%s", file_label(path), outcome->result.error,
                  outcome->call == ONTIME_UNSUPPORTED ? " (see 'ontime algorithms')" : "");
}
