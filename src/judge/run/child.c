#include "judge/run/child.h"

#include "base/budget.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Present only in builds for sanitizers or for coverage. */
int __llvm_profile_write_file(void) __attribute__((weak));
size_t __sanitizer_get_current_allocated_bytes(void) __attribute__((weak));
int __lsan_do_recoverable_leak_check(void) __attribute__((weak));

void exit_with_errno(const char *what)
{
  fprintf(stderr, "ontime: %s: %s\n", what, strerror(errno));
  _exit(2);
}

void *shared_memory(size_t size)
{
  void *block = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (block == MAP_FAILED)
    exit_with_errno("cannot share memory");
  return block;
}

bool child_poll(struct timeout *timeout, double *deadline, struct pollfd files[], nfds_t count,
                int milliseconds)
{
  for (nfds_t i = 0; i < count; i++)
    files[i].revents = 0;
  double before = monotonic_seconds();
  if (timeout->idle && !timeout->idle(timeout->context))
    timeout->abandoned = true;
  *deadline += monotonic_seconds() - before; /* a wait for the database is not the child's fault */
  if (timeout->abandoned)
    return false;
  poll(files, count, milliseconds);
  return monotonic_seconds() < *deadline;
}

int child_end(pid_t child)
{
  int status = 0;
  kill(-child, SIGKILL);
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  return status;
}

bool child_crashed(struct judge *judge, int status, const char *message)
{
  const char *colon = *message ? ": " : "";
  if (WIFSIGNALED(status))
    return judge_fail(judge, FAILED_CRASH, judge->verdict.optimum, UNKNOWN,
                      "killed by signal %d (%s)%s%s", WTERMSIG(status), strsignal(WTERMSIG(status)),
                      colon, message);
  return judge_fail(judge, FAILED_CRASH, judge->verdict.optimum, UNKNOWN, "exit status %d%s%s",
                    WEXITSTATUS(status), colon, message);
}

bool child_hung(struct judge *judge, const struct timeout *timeout)
{
  return timeout->abandoned || judge_fail(judge, FAILED_HANG, judge->verdict.optimum, UNKNOWN,
                                          "no answer within %g s", timeout->seconds);
}

static bool transfer(int socket, void *bytes, size_t size, bool sending)
{
  for (char *at = bytes, *end = at + size; at < end;) {
    ssize_t done = sending ? send(socket, at, (size_t)(end - at), MSG_NOSIGNAL)
                           : recv(socket, at, (size_t)(end - at), 0);
    if (done == 0 || (done < 0 && errno != EINTR))
      return false;
    at += done < 0 ? 0 : done;
  }
  return true;
}

static bool send_test_case(int socket, const struct test_case *test_case)
{
  struct text message = {0};
  text_bytes(&message, test_case, sizeof *test_case);
  for (int v = 0; v < VECTORS; v++)
    text_bytes(&message, test_case->vector[v].at,
               (size_t)test_case->vector[v].size * sizeof(int64_t));
  bool sent = transfer(socket, message.at, message.size, true);
  text_free(&message);
  return sent;
}

static bool receive_test_case(int socket, struct test_case *test_case)
{
  struct test_case sent;
  if (!transfer(socket, &sent, sizeof sent, false))
    return false;
  test_case_reset(test_case, sent.kind);
  test_case->objective = sent.objective;
  test_case->machines = sent.machines;
  for (int v = 0; v < VECTORS; v++) {
    struct series *vector = &test_case->vector[v];
    series_resize(vector, sent.vector[v].size);
    if (!transfer(socket, vector->at, (size_t)vector->size * sizeof(int64_t), false))
      return false;
  }
  return true;
}

static size_t allocated(void)
{
  return __sanitizer_get_current_allocated_bytes ? __sanitizer_get_current_allocated_bytes() : 0;
}

static _Noreturn void serve(struct worker *worker, int socket, pid_t parent)
{
  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  signal(SIGTTOU, SIG_IGN); /* a sanitizer's report comes from outside the terminal's group */
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  if (worker->quiet)
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
  struct test_case test_case = {0};
  while (getppid() == parent && receive_test_case(socket, &test_case)) {
    size_t before = allocated();
    judge_case(worker->judge, &test_case);
    /* A sanitizer would report the same leak again, so this child can serve no longer. */
    if (allocated() > before && __lsan_do_recoverable_leak_check &&
        __lsan_do_recoverable_leak_check())
      _exit(23); /* LeakSanitizer's own status */
    transfer(socket, &(char){0}, 1, true);
  }
  if (__llvm_profile_write_file)
    __llvm_profile_write_file();
  _exit(0);
}

static void spawn(struct worker *worker)
{
  int ends[2];
  pid_t parent = getpid();
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) < 0)
    exit_with_errno("cannot start a process");
  worker->child = fork();
  if (worker->child < 0)
    exit_with_errno("cannot start a process");
  close(ends[worker->child == 0 ? 0 : 1]);
  if (worker->child == 0)
    serve(worker, ends[1], parent);
  setpgid(worker->child, worker->child);
  worker->socket = ends[0];
}

static int end_child(struct worker *worker)
{
  int status = child_end(worker->child);
  close(worker->socket);
  worker->child = 0;
  return status;
}

void worker_start(struct worker *worker)
{
  *worker = (struct worker){.judge = shared_memory(sizeof *worker->judge)};
}

bool worker_judge(struct worker *worker, const struct test_case *test_case, struct timeout *timeout)
{
  struct judge *judge = worker->judge;
  if (!worker->child)
    spawn(worker);
  judge->verdict = (struct verdict){.solver = "judge"};
  double deadline = monotonic_seconds() + timeout->seconds;
  struct pollfd reply = {.fd = worker->socket, .events = POLLIN};
  bool sent = send_test_case(worker->socket, test_case);
  while (sent && !reply.revents)
    if (!child_poll(timeout, &deadline, &reply, 1, 100) && !reply.revents) {
      end_child(worker);
      return child_hung(judge, timeout);
    }
  if (sent && transfer(worker->socket, &(char){0}, 1, false))
    return judge->verdict.failure == PASSED;
  return child_crashed(judge, end_child(worker), "");
}

void worker_stop(struct worker *worker)
{
  if (worker->child) {
    /* The child is idle, and ends by itself at the end of its input. */
    shutdown(worker->socket, SHUT_WR);
    transfer(worker->socket, &(char){0}, 1, false);
    end_child(worker);
  }
  munmap(worker->judge, sizeof *worker->judge);
}
