#include "cli/command.h"

#include "cli/limits.h"
#include "trusted/command/text/escape.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

void print_long_message(const char *message)
{
  clear_progress();
  fputs("ontime: ", stderr);
  write_terminal_text(stderr, message);
  fputc('\n', stderr);
}

static void print_message_list(const char *format, va_list arguments)
{
  char message[2048];
  vsnprintf(message, sizeof message, format, arguments);
  print_long_message(message);
}

void print_message(const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  print_message_list(format, arguments);
  va_end(arguments);
}

int print_error(enum exit_code code, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  print_message_list(format, arguments);
  va_end(arguments);
  return (int)code;
}

int usage_error(const struct command *command, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  print_message_list(format, arguments);
  va_end(arguments);
  fprintf(stderr, "Try 'ontime %s --help'.\n", command->name);
  return EXIT_USAGE;
}

int finish_output(int code)
{
  if (fflush(stdout) == 0 && !ferror(stdout))
    return code;
  return print_error(EXIT_USAGE, "cannot write to standard output: %s", strerror(errno));
}
