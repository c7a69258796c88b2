/* What every command looks like, and how it reports. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H
#include "trusted/command/answer/exit_code.h"

struct command {
  const char *name;
  const char *summary; /* its line in `ontime --help` */
  const char *help;    /* "Usage: ...", the flags and some examples, ending with a newline */
  /* argv[0] is the command's name. Afterwards main checks that standard output was written. */
  int (*run)(int argc, char **argv);
};

extern const struct command solve_command, check_command, verify_command, gen_command, conv_command,
    ilp_command, diff_command, db_command, algorithms_command;

/* Prints "ontime: MESSAGE" as a line of standard error, with control characters made harmless. */
__attribute__((format(printf, 1, 2))) void print_message(const char *format, ...);

/* The same for a message of any length. */
void print_long_message(const char *message);

/* Prints the message, and returns the code. */
__attribute__((format(printf, 2, 3))) int print_error(enum exit_code code, const char *format, ...);

/* Prints the message, points to the command's help, and returns EXIT_USAGE. */
__attribute__((format(printf, 2, 3))) int usage_error(const struct command *command,
                                                      const char *format, ...);

/* The code, or EXIT_USAGE with a message if standard output could not be written. */
int finish_output(int code);

#endif
