/* What the command tells the shell. */
#ifndef TRUSTED_COMMAND_ANSWER_EXIT_CODE_H
#define TRUSTED_COMMAND_ANSWER_EXIT_CODE_H

enum exit_code {
  EXIT_OK,     /* optimal, or all is well */
  EXIT_FAILED, /* a check failed, or solvers disagree */
  EXIT_USAGE,  /* bad usage or input, or output that could not be written */
  EXIT_LIMIT   /* a limit or Ctrl-C stopped the work */
};

#endif
