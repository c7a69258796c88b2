/* Someone else's solver: a shell command that reads jobs and prints the least tardy value, or
   reads three vectors and prints their convolution. */
#include "base/budget.h"
#include "base/tuning.h"
#include "judge/cases/canonical.h"
#include "judge/checks/reference.h"
#include "judge/run/child.h"
#include "judge/run/outside_output.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STREAMS = 3 };

struct outside_program {
  pid_t child;
  struct pollfd stream[STREAMS]; /* by the child's descriptor; -1 once closed */
  struct text text[STREAMS];     /* all its input, and the start or end of what it writes */
  size_t sent;
};

void outside_input(struct text *text, const struct test_case *test_case)
{
  const struct series *vector = test_case->vector;
  if (test_case->kind == KIND_JOBS) {
    text_format(text, "%" PRId64 "\n", vector[LENGTH].size);
    canonical_write_jobs(text, test_case);
    return;
  }
  text_format(text, "%" PRId64 " %" PRId64 "\n", vector[0].size, vector[1].size);
  for (int v = 0; v < VECTORS; v++)
    canonical_write_vector(text, &vector[v]);
}

/* The streams are real pipes, since programs open /dev/stdin. The program gets a process group of its
   own, so that everything it starts can be ended. */
static void launch(struct outside_program *program, const char *command,
                   const struct test_case *jobs)
{
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;
  sigset_t all;
  int theirs[STREAMS];
  posix_spawn_file_actions_init(&actions);
  for (int s = 0; s < STREAMS; s++) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) < 0)
      exit_with_errno("cannot make a pipe");
    bool input = s == STDIN_FILENO;
    theirs[s] = ends[!input];
    program->stream[s] = (struct pollfd){.fd = ends[input], .events = input ? POLLOUT : POLLIN};
    fcntl(ends[input], F_SETFL, O_NONBLOCK);
    posix_spawn_file_actions_adddup2(&actions, theirs[s], s);
  }
  sigfillset(&all);
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &all);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  char machines[16];
  snprintf(machines, sizeof machines, "%d", jobs->machines);
  setenv("ONTIME_MACHINES", machines, true);
  setenv("ONTIME_OBJECTIVE", objective_names[jobs->objective], true);
  char *arguments[] = {"sh", "-c", (char *)command, NULL};
  errno = posix_spawn(&program->child, "/bin/sh", &actions, &attributes, arguments, environ);
  if (errno)
    exit_with_errno("cannot start the shell");
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  for (int s = 0; s < STREAMS; s++)
    close(theirs[s]);
}

static void close_stream(struct pollfd *stream)
{
  if (stream->fd >= 0)
    close(stream->fd);
  stream->fd = -1;
}

static void write_input(struct outside_program *program)
{
  const struct text *input = program->text;
  void (*before)(int) = signal(SIGPIPE, SIG_IGN); /* it need not read its input */
  ssize_t size = write(program->stream->fd, input->at + program->sent, input->size - program->sent);
  bool broken = size < 0 && errno != EAGAIN && errno != EINTR;
  signal(SIGPIPE, before);
  program->sent += size < 0 ? 0 : (size_t)size;
  if (broken || program->sent == input->size)
    close_stream(program->stream);
}

static void read_output(struct outside_program *program, int s)
{
  char block[1 << 16];
  struct text *text = &program->text[s];
  ssize_t size = read(program->stream[s].fd, block, sizeof block);
  if (size == 0)
    close_stream(&program->stream[s]);
  if (size > 0 && s == STDERR_FILENO && text->size >= OUTSIDE_KEPT_BYTES)
    text_clear(text);
  if (size > 0 && text->size < OUTSIDE_KEPT_BYTES)
    text_bytes(text, block, (size_t)size);
}

/* Leaves the child a zombie, so that its group's number is not reused before child_end. */
static bool has_ended(pid_t child)
{
  siginfo_t info = {0};
  return waitid(P_PID, (id_t)child, &info, WEXITED | WNOHANG | WNOWAIT) < 0 || info.si_pid;
}

static bool exchange_data(struct outside_program *program, struct timeout *timeout)
{
  double deadline = monotonic_seconds() + timeout->seconds;
  for (int silent = 0;;) {
    /* Once the program has ended, one more read finds all that it wrote, whatever it left running. */
    bool ended = has_ended(program->child);
    bool open = program->stream[1].fd >= 0 || program->stream[2].fd >= 0;
    /* A program that has closed its output is about to end, so for a millisecond this waits in
       steps that are shorter than poll's. The times are chosen, not measured. */
    if (!ended && !open && silent++ < 50)
      usleep(20);
    else if (!child_poll(timeout, &deadline, program->stream, STREAMS, ended ? 0 : 10) && !ended &&
             (timeout->abandoned || !has_ended(program->child)))
      return false;
    for (int s = 0; s < STREAMS; s++) {
      bool ready = program->stream[s].fd >= 0 && program->stream[s].revents;
      if (ready && s == STDIN_FILENO)
        write_input(program);
      else if (ready)
        read_output(program, s);
    }
    if (ended)
      return !timeout->abandoned;
  }
}

bool outside_prepare(struct judge *judge, const char *command, const struct test_case *test_case)
{
  judge->verdict = (struct verdict){.solver = command};
  judge->verdict.unsent = test_case->kind == KIND_JOBS
                              ? !establish_optimum(test_case, &judge->verdict)
                              : test_case->kind != KIND_CONVOLUTION;
  return !judge->verdict.unsent;
}

bool outside_judge(struct judge *judge, const char *command, const struct test_case *test_case,
                   struct timeout *timeout)
{
  if (!outside_prepare(judge, command, test_case))
    return true;
  struct outside_program program = {0};
  for (int s = 0; s < STREAMS; s++)
    text_clear(&program.text[s]);
  outside_input(&program.text[STDIN_FILENO], test_case);
  launch(&program, command, test_case);
  bool ended = exchange_data(&program, timeout);
  int status = child_end(program.child);
  judge->verdict.unrunnable =
      WIFEXITED(status) && (WEXITSTATUS(status) == 126 || WEXITSTATUS(status) == 127);
  bool passed;
  if (!ended)
    passed = child_hung(judge, timeout);
  else if (status != 0)
    passed = child_crashed(judge, status, outside_last_line(&program.text[STDERR_FILENO]));
  else
    passed = outside_check_output(judge, test_case, &program.text[STDOUT_FILENO]);
  tally_add(&judge->tally, command, !timeout->abandoned);
  for (int s = 0; s < STREAMS; s++) {
    close_stream(&program.stream[s]);
    text_free(&program.text[s]);
  }
  return passed;
}
