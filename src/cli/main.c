#include "cli/command.h"
#include "ontime.h"

#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static const struct command *const commands[] = {
    &solve_command, &check_command, &verify_command, &gen_command,        &conv_command,
    &ilp_command,   &diff_command,  &db_command,     &algorithms_command, NULL};

static void write_help(FILE *out)
{
  fputs("Usage: ontime COMMAND [ARGUMENTS]\n"
        "Chooses the jobs to run on time, so that the least work is late.\n\nCommands:\n",
        out);
  for (const struct command *const *row = commands; *row; row++)
    fprintf(out, "  %-12s%s\n", (*row)->name, (*row)->summary);
  fputs("\nExamples:\n"
        "  ontime solve jobs.csv\n"
        "  ontime gen uniform --jobs 1000 | ontime solve - --summary\n"
        "  ontime solve --help\n"
        "  ontime --version\n"
        "\nExit codes: 0 optimal or all well, 1 a check failed or solvers disagree,\n"
        "2 bad usage or input, 3 stopped by a limit or Ctrl-C.\n",
        out);
}

static int dispatch(int argc, char **argv)
{
  if (argc == 0) {
    write_help(stderr);
    return EXIT_USAGE;
  }
  if (strcmp(argv[0], "--version") == 0) {
    puts("ontime " ONTIME_VERSION);
    return EXIT_OK;
  }
  bool help = !strcmp(argv[0], "--help") || !strcmp(argv[0], "-h") || !strcmp(argv[0], "help");
  if (help && argc == 1) {
    write_help(stdout);
    return EXIT_OK;
  }
  const char *name = argv[help ? 1 : 0];
  const struct command *const *row = commands;
  while (*row && strcmp((*row)->name, name) != 0)
    row++;
  if (!*row)
    return print_error(EXIT_USAGE, "unknown command '%s': 'ontime --help' lists them", name);
  if (!help)
    return (*row)->run(argc, argv);
  fputs((*row)->help, stdout);
  return EXIT_OK;
}

/* The next file to be opened would take the place of a closed standard stream, and receive what
   was meant for it. These are opened in the wrong direction, so that using them still fails. */
static void occupy_closed_streams(void)
{
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
    if (fcntl(stream, F_GETFD) < 0)
      open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

int main(int argc, char **argv)
{
  static char output[1 << 16], messages[BUFSIZ]; /* 64 KiB is what a pipe holds on Linux */
  occupy_closed_streams();
  setvbuf(stdout, output, isatty(STDOUT_FILENO) ? _IOLBF : _IOFBF, sizeof output);
  setvbuf(stderr, messages, _IOLBF, sizeof messages);
  return finish_output(dispatch(argc > 0 ? argc - 1 : 0, argv + 1));
}
