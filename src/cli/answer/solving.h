/* What the command says while a list is solved, and afterwards. */
#ifndef CLI_ANSWER_SOLVING_H
#define CLI_ANSWER_SOLVING_H
#include "trusted/command/answer/summary.h"

struct progress_line {
  ontime_options options; /* whose callback shows the line */
  const struct question *question;
  char values[2 * NUMBER_SIZE + 32]; /* empty until the search has some */
};

/* Has the search of this question show its values on a terminal. The question's options come from
   the command's limits, and the progress must last as long as the search. */
void watch_search(struct question *question, struct progress_line *progress);

/* Says why the library gave no answer, if it gave none. */
void print_refusal(const char *path, const struct outcome *outcome);

#endif
