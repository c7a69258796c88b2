/* Usage: batch SEED
   Solves seeded problems with every algorithm, through ontime.h alone, and holds each answer against
   an oracle that is linked apart from the library. Prints how often each outcome was seen. */
#include "base/random.h"
#include "ontime.h"
#include "oracle/exhaustive.h"
#include "oracle/lawler_moore_weighted.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

/* A sound library takes about a second for the batch, and under 50 ms for any one call. */
enum { CASES = 600, MOST_JOBS = 120, MOST_MACHINES = 3, HANG_MICROSECONDS = 300000 };
/* An algorithm is given up after so many calls that hang, or that crash. */
enum { MOST_HANGS = 1, MOST_CRASHES = 20 };

enum outcome {
  RIGHT,
  REFUSED,
  FAULT,
  WRONG_TESTED,
  CRASH,
  HANG,
  FALSE_BOUND,
  FALSE_LABEL,
  OUTCOMES
};
static const char *const outcome_names[] = {"right", "refused", "fault",       "wrong-tested",
                                            "crash", "hang",    "false-bound", "false-label"};

struct test_case {
  int64_t length[MOST_JOBS], due[MOST_JOBS], weight[MOST_JOBS];
  ontime_problem problem;
  int64_t pmax, optimum;
};

/* Each algorithm gets the cases that it solves in milliseconds. */
static const struct algorithm {
  const char *name;
  int64_t most_jobs, pmax;
} algorithms[] = {{"auto", MOST_JOBS, INT64_MAX},
                  {"window", MOST_JOBS, 1000},
                  {"bitset", MOST_JOBS, 1000},
                  {"sparse", MOST_JOBS, INT64_MAX},
                  {"near-linear", 12, 1000},
                  {"lawler-moore", MOST_JOBS, 1000},
                  {"exhaustive", 12, INT64_MAX},
                  {"convolution", 12, 9},
                  {"pmax", MOST_JOBS, 9},
                  {"machines", 12, 9},
                  {"moore-hodgson", MOST_JOBS, INT64_MAX}};

/* Shared with the child process, so that a crash costs one case. */
struct tally {
  int next;
  int64_t count[OUTCOMES];
};

bool budget_spent(struct budget *budget, int64_t work)
{
  (void)budget, (void)work;
  return false;
}

static int64_t cost(const struct test_case *c, int64_t j)
{
  ontime_objective objective = c->problem.objective;
  return objective == ONTIME_TIME ? c->length[j] : objective == ONTIME_WEIGHT ? c->weight[j] : 1;
}

static int64_t least_cost(const struct test_case *c)
{
  int64_t p[MOST_JOBS], d[MOST_JOBS], w[MOST_JOBS], n = 0, total = 0;
  for (int64_t j = 0; j < c->problem.count; j++) {
    total += c->length[j] > 0 || c->due[j] < 0 ? cost(c, j) : 0;
    if (c->length[j] == 0 || c->length[j] > c->due[j])
      continue;
    int64_t k = n++;
    for (; k > 0 && d[k - 1] > c->due[j]; k--)
      p[k] = p[k - 1], d[k] = d[k - 1], w[k] = w[k - 1];
    p[k] = c->length[j], d[k] = c->due[j], w[k] = cost(c, j);
  }
  uint64_t busy[MOST_MACHINES + 1] = {0};
  if (n <= 12)
    return total - exhaustive(p, d, w, n, c->problem.machines, busy, NULL);
  uint64_t *best = calloc((size_t)d[n - 1] + 1, sizeof *best);
  if (!best)
    exit(2);
  int64_t gain = lawler_moore_weighted(p, d, w, n, best, NULL);
  free(best);
  return total - gain;
}

/* Few lengths and few due dates keep the bounds out of reach, so that a solver has to decide. */
static void draw(uint64_t *seed, struct test_case *c)
{
  static const int64_t longest[] = {5, 9, 9, 40, 1000, INT64_C(1000000000000)};
  int64_t kind = random_between(seed, 0, 9), machines = kind < 2 ? kind + 2 : 1;
  bool many = kind == 2 || kind == 3 || kind == 4;
  int64_t n =
      many ? random_between(seed, 13, MOST_JOBS) : random_between(seed, 2, 14 - 2 * machines);
  c->pmax = longest[random_between(seed, 0, machines > 1 ? 2 : many ? 4 : 5)];
  int64_t lengths = random_between(seed, 0, 1) ? 2 : n, dates = random_between(seed, 0, 1) ? 2 : n;
  int64_t step = random_between(seed, 1, 2), horizon = c->pmax * n / (2 * machines) + 1;
  for (int64_t j = 0; j < n; j++) {
    int64_t length = step * random_between(seed, c->pmax / (3 * step), c->pmax / step);
    c->length[j] = j < lengths ? length : c->length[random_between(seed, 0, lengths - 1)];
    c->due[j] = j < dates ? random_between(seed, -1, horizon) : c->due[j % dates];
    c->weight[j] = random_between(seed, 0, 1) * c->length[j] + random_between(seed, 0, 20);
  }
  ontime_objective objective =
      random_between(seed, 0, 1) ? ONTIME_TIME : (ontime_objective)random_between(seed, 1, 2);
  c->problem = (ontime_problem){n, c->length, c->due, c->weight, (int32_t)machines, objective};
  c->optimum = least_cost(c);
}

/* What the schedule leaves tardy, or -1 if it is not valid. */
static int64_t schedule_cost(const struct test_case *c, ontime_schedule s)
{
  int64_t free_at[MOST_MACHINES + 1] = {0}, tardy = 0;
  bool listed[MOST_JOBS] = {0};
  for (int64_t k = 0; k < s.count; k++) {
    int32_t j = s.job[k], i = s.machine[k];
    if (j < 0 || j >= c->problem.count || listed[j] || i < 1 || i > c->problem.machines ||
        s.start[k] < free_at[i] || s.start[k] > c->due[j] - c->length[j])
      return -1;
    listed[j] = true;
    free_at[i] = s.start[k] + c->length[j];
  }
  for (int64_t j = 0; j < c->problem.count; j++)
    tardy += listed[j] ? 0 : cost(c, j);
  return tardy;
}

static enum outcome solve(const struct test_case *c, ontime_options options)
{
  ontime_result r;
  ontime_status status = ontime_solve(&c->problem, &options, &r);
  enum outcome outcome = status == ONTIME_FAULT ? FAULT : status == ONTIME_OK ? RIGHT : REFUSED;
  bool optimal = status == ONTIME_OK && r.tardy == c->optimum && r.tardy_bound == c->optimum &&
                 schedule_cost(c, r.schedule) == c->optimum;
  if (r.proof >= ONTIME_PROOF_VERIFIED && !optimal)
    return FALSE_LABEL;
  if (status == ONTIME_OK && r.proof == ONTIME_PROOF_NONE && r.tardy_bound > c->optimum)
    return FALSE_BOUND;
  if (r.proof == ONTIME_PROOF_TESTED && !optimal)
    outcome = WRONG_TESTED;
  ontime_result_free(&r);
  return outcome;
}

/* Some calls ask for --verified, and some get too little memory. */
static ontime_options options_for(const struct algorithm *algorithm, int k)
{
  return (ontime_options){.algorithm = algorithm->name,
                          .verified = k % 5 == 0,
                          .memory_limit = k % 7 == 0 ? (size_t)(600 + 16 * k) : 8 << 20};
}

static void run_cases(const struct test_case *cases, const struct algorithm *algorithm,
                      struct tally *tally)
{
  for (; tally->next < CASES; tally->next++) {
    const struct test_case *c = &cases[tally->next];
    if (c->problem.count > algorithm->most_jobs || c->pmax > algorithm->pmax)
      continue;
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = HANG_MICROSECONDS}, NULL);
    alarm(10); /* for a wait that takes no processor time */
    enum outcome outcome = solve(c, options_for(algorithm, tally->next));
    if (outcome >= FALSE_BOUND && tally->count[outcome] == 0)
      fprintf(stderr, "%s: case %d, algorithm %s, optimum %" PRId64 "\n", outcome_names[outcome],
              tally->next, algorithm->name, c->optimum);
    tally->count[outcome]++;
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
    tally->count[hung ? HANG : CRASH]++;
    hangs += hung, crashes += !hung;
    tally->next++;
  }
}

int main(int argc, char **argv)
{
  static struct test_case cases[CASES];
  struct tally *tally =
      mmap(NULL, sizeof *tally, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (argc != 2 || tally == MAP_FAILED)
    return 2;
  setrlimit(RLIMIT_AS, &(struct rlimit){1 << 30, 1 << 30});
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  uint64_t seed = strtoull(argv[1], NULL, 10);
  for (int k = 0; k < CASES; k++)
    draw(&seed, &cases[k]);
  for (size_t k = 0; k < sizeof algorithms / sizeof *algorithms; k++)
    run_algorithm(cases, &algorithms[k], tally);
  for (int outcome = 0; outcome < OUTCOMES; outcome++)
    printf("%s %" PRId64 "\n", outcome_names[outcome], tally->count[outcome]);
  return 0;
}
