/* Usage: batch SEED
   The library's batch. Solves seeded problems with every algorithm, through ontime.h alone. Prints
   each outcome that was seen on a line: its name, how often it was seen, and its first case. */
#include "fuzz/slips/outcome.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

/* A sound library takes under a second for the batch, and under 50 ms for any one call. */
enum { CASES = 600, HANG_MICROSECONDS = 200000 };
/* An algorithm is given up after so many calls that hang, or that crash. */
enum { MOST_HANGS = 1, MOST_CRASHES = 20 };

/* Each algorithm gets the cases that it solves in milliseconds. */
static const struct algorithm {
  const char *name;
  int64_t most_jobs, pmax;
} algorithms[] = {{.name = "auto", .most_jobs = MOST_JOBS, .pmax = INT64_MAX},
                  {.name = "window", .most_jobs = MOST_JOBS, .pmax = 1000},
                  {.name = "bitset", .most_jobs = MOST_JOBS, .pmax = 1000},
                  {.name = "sparse", .most_jobs = MOST_JOBS, .pmax = INT64_MAX},
                  {.name = "near-linear", .most_jobs = 12, .pmax = 1000},
                  {.name = "lawler-moore", .most_jobs = MOST_JOBS, .pmax = 1000},
                  {.name = "exhaustive", .most_jobs = 12, .pmax = INT64_MAX},
                  {.name = "convolution", .most_jobs = 12, .pmax = 9},
                  {.name = "pmax", .most_jobs = MOST_JOBS, .pmax = 9},
                  {.name = "machines", .most_jobs = 12, .pmax = 9},
                  {.name = "moore-hodgson", .most_jobs = MOST_JOBS, .pmax = INT64_MAX},
                  {.name = "prices", .most_jobs = 12, .pmax = 40}};

/* Shared with the child process, so that a crash costs one case. */
struct tally {
  int next;
  struct {
    int64_t count;
    int first_case;
    const char *first_algorithm;
  } seen[OUTCOMES];
};

static void record(struct tally *tally, const struct algorithm *algorithm, enum outcome outcome)
{
  if (tally->seen[outcome].count++ == 0) {
    tally->seen[outcome].first_case = tally->next;
    tally->seen[outcome].first_algorithm = algorithm->name;
  }
  tally->next++;
}

/* The context is the number of polls that are left. */
static int cancel_in_the_end(void *context, const char *phase, double seconds)
{
  (void)phase;
  (void)seconds;
  int *polls = context;
  return --*polls <= 0;
}

/* Some calls ask for a verified answer. Some get too little memory or time, or are cancelled. The
   library gets a copy of case k, so that a stray write cannot change what it is judged by. */
static enum outcome solve(const struct test_case *cases, int k, const struct algorithm *algorithm)
{
  struct test_case copy = cases[k];
  ontime_problem problem = {.count = copy.count,
                            .length = copy.length,
                            .due = copy.due,
                            .weight = copy.weight,
                            .machines = copy.machines,
                            .objective = copy.objective};
  int polls = 1 + k % 23;
  ontime_options options = {.algorithm = algorithm->name,
                            .verified = k % 5 == 0,
                            .memory_limit = k % 7 == 0 ? (size_t)(600 + 16 * k) : 8 << 20,
                            .time_limit = k % 14 == 1 ? 1e-9 : 0,
                            .progress = k % 7 == 2 ? cancel_in_the_end : NULL,
                            .context = &polls};
  ontime_result result;
  ontime_status status = ontime_solve(&problem, &options, &result);
  enum outcome outcome = outcome_of(&cases[k], status, &result);
  if (outcome < FALSE_SCHEDULE) /* freeing a false answer might crash, and so hide it */
    ontime_result_free(&result);
  return outcome;
}

static void run_cases(const struct test_case *cases, const struct algorithm *algorithm,
                      struct tally *tally)
{
  while (tally->next < CASES) {
    const struct test_case *next = &cases[tally->next];
    if (next->count > algorithm->most_jobs || next->pmax > algorithm->pmax) {
      tally->next++;
      continue;
    }
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = HANG_MICROSECONDS}, NULL);
    alarm(10); /* for a wait that takes no processor time */
    record(tally, algorithm, solve(cases, tally->next, algorithm));
  }
}

static void run_algorithm(const struct test_case *cases, const struct algorithm *algorithm,
                          struct tally *tally)
{
  int hangs = 0, crashes = 0, status = 0;
  for (tally->next = 0; tally->next < CASES && hangs < MOST_HANGS && crashes < MOST_CRASHES;) {
    pid_t child = fork();
    if (child == 0) {
      run_cases(cases, algorithm, tally);
      _exit(0);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0)
      exit(2);
    if (tally->next == CASES)
      break;
    bool hung = WIFSIGNALED(status) && (WTERMSIG(status) == SIGPROF || WTERMSIG(status) == SIGALRM);
    record(tally, algorithm, hung ? HANG : CRASH);
    hangs += hung;
    crashes += !hung;
  }
}

int main(int argc, char **argv)
{
  static struct test_case cases[CASES];
  struct tally *tally =
      mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (argc != 2 || tally == MAP_FAILED)
    return 2;
  uint64_t seed = strtoull(argv[1], NULL, 10);
  for (int k = 0; k < CASES; k++)
    draw_case(&seed, &cases[k]);
  for (size_t k = 0; k < sizeof algorithms / sizeof *algorithms; k++)
    run_algorithm(cases, &algorithms[k], tally);
  for (int outcome = 0; outcome < OUTCOMES; outcome++)
    if (tally->seen[outcome].count)
      printf("%s %" PRId64 " case %d with %s\n", outcome_names[outcome], tally->seen[outcome].count,
             tally->seen[outcome].first_case, tally->seen[outcome].first_algorithm);
  return 0;
}
