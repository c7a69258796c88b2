/* Waits for code that runs in another process, where it can crash or hang. */
#ifndef JUDGE_RUN_CHILD_H
#define JUDGE_RUN_CHILD_H
#include "judge/checks/judge.h"

#include <poll.h>
#include <sys/types.h>

struct timeout {
  double seconds; /* for one test case */
  /* Called at least ten times a second during a wait, which false abandons. May be null. */
  bool (*idle)(void *context);
  void *context;
  bool abandoned;
};

/* Polls for at most `milliseconds`. False once the deadline has passed or the wait is abandoned. */
bool child_poll(struct timeout *timeout, double *deadline, struct pollfd files[], nfds_t count,
                int milliseconds);

/* Kills the child and all in its process group, and returns its status as waitpid gives it. */
int child_end(pid_t child);

/* Sets the verdict on a child that ended with this status, or that was still running. */
bool child_crashed(struct judge *judge, int status, const char *message);
bool child_hung(struct judge *judge, const struct timeout *timeout);

/* The judge, in a child that is kept from one test case to the next and replaced when it dies. */
struct worker {
  struct judge *judge; /* shared with the child */
  pid_t child;
  int socket;
  bool quiet; /* children started from now on have no standard error */
};

/* Both end the process with status 2 if the system refuses them memory or a child. */
void worker_start(struct worker *worker);
bool worker_judge(struct worker *worker, const struct test_case *test_case,
                  struct timeout *timeout);
void worker_stop(struct worker *worker);

/* Zeroed memory that children share. */
void *shared_memory(size_t size);

/* For a system call without which nothing can be judged: says so, and exits with status 2. */
_Noreturn void exit_with_errno(const char *what);

/* Runs the shell command on jobs or on a convolution, and compares its answer with the right one. */
bool outside_judge(struct judge *judge, const char *command, const struct test_case *test_case,
                   struct timeout *timeout);

/* The first step of outside_judge, for a solver that is linked in. It starts the verdict, and tells whether
   the right answer is known. */
bool outside_prepare(struct judge *judge, const char *command, const struct test_case *test_case);

/* Appends what the command gets on its standard input. */
void outside_input(struct text *text, const struct test_case *test_case);

#endif
