/* Runs the sanitized command that lies beside this program, and ends as that does. A sanitizer can crash while
   it starts, as clang 14's does if vm.mmap_rnd_bits is 32. That is no fault of the solver, so the command is
   then started again. It has not read its input yet. */
#include "fuzz/outside/launch.h"

#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_STARTS = 40, CANNOT_RUN = 126 /* as the shell has it */ };

static const char SUFFIX[] = "-sanitized";

/* Tells whether the command got past the start of its sanitizer. */
static bool run_once(const char *command, int *status)
{
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0)
    return false;
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], STARTED_FILE);
    fcntl(STARTED_FILE, F_SETFD, 0);
    execl(command, command, NULL);
    _exit(CANNOT_RUN);
  }
  close(ends[1]);
  char byte;
  bool started = read(ends[0], &byte, 1) == 1;
  close(ends[0]);
  return child > 0 && waitpid(child, status, 0) == child && started;
}

int main(void)
{
  char command[PATH_MAX + sizeof SUFFIX] = "";
  ssize_t size = readlink("/proc/self/exe", command, PATH_MAX);
  memcpy(command + (size > 0 ? size : 0), SUFFIX, sizeof SUFFIX);
  for (int start = 0, status; start < MOST_STARTS; start++)
    if (run_once(command, &status)) {
      if (WIFSIGNALED(status))
        raise(WTERMSIG(status));
      return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
    }
  fprintf(stderr, "%s does not start, which is no fault of the solver\n", command);
  return CANNOT_RUN;
}
