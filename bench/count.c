/* Linked into a build of the command that really counts. The linker sends each call of a kernel here,
   which writes a line to standard error: the kernel's name, its steps, and the sizes in its bound. */
#include "oracle/lawler_moore.h"
#include "proved/conv/grid/grid.h"
#include "proved/ilp/subset_sum/builder.h"
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"

#include <inttypes.h>
#include <stdio.h>

uint64_t counted_steps;

/* The linker's --wrap fixes these names. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */

static void report_jobs(const char *kernel, uint64_t before, struct jobs in)
{
  uint64_t after = counted_steps;
  fprintf(stderr, "%s steps=%" PRIu64 " n=%" PRId64 " m=%" PRId64, kernel, after - before, in.count,
          in.machines);
  fprintf(stderr, " D=%" PRId64 " P=%" PRId64 " pmax=%" PRId64 "\n", in.due[in.count - 1],
          total_length(in.length, in.count), find_pmax(in.length, in.count));
  counted_steps = after;
}

#define COUNT_SOLVER(kernel)                                                                       \
  int64_t __real_##kernel(struct jobs in, struct workspace w, struct budget *budget);              \
  int64_t __wrap_##kernel(struct jobs in, struct workspace w, struct budget *budget)               \
  {                                                                                                \
    uint64_t before = counted_steps;                                                               \
    int64_t optimum = __real_##kernel(in, w, budget);                                              \
    report_jobs(#kernel, before, in);                                                              \
    return optimum;                                                                                \
  }

COUNT_SOLVER(bitset_optimum)
COUNT_SOLVER(window_optimum)
COUNT_SOLVER(pmax_optimum)
COUNT_SOLVER(convolution_optimum)

int64_t __real_machines_optimum(struct jobs in, int64_t known, struct workspace w,
                                struct budget *budget);

int64_t __wrap_machines_optimum(struct jobs in, int64_t known, struct workspace w,
                                struct budget *budget)
{
  uint64_t before = counted_steps;
  int64_t optimum = __real_machines_optimum(in, known, w, budget);
  report_jobs("machines_optimum", before, in);
  return optimum;
}

int64_t __real_lawler_moore(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                            struct budget *budget);

int64_t __wrap_lawler_moore(const int64_t *p, const int64_t *d, int64_t n, int32_t *first_job,
                            struct budget *budget)
{
  uint64_t before = counted_steps;
  int64_t optimum = __real_lawler_moore(p, d, n, first_job, budget);
  report_jobs("lawler_moore", before,
              (struct jobs){.length = p, .due = d, .weight = p, .count = n, .machines = 1});
  return optimum;
}

bool __real_grid_convolution(struct operands v, int64_t *c, int64_t step, struct grid_space w,
                             struct budget *budget);

bool __wrap_grid_convolution(struct operands v, int64_t *c, int64_t step, struct grid_space w,
                             struct budget *budget)
{
  uint64_t before = counted_steps;
  bool done = __real_grid_convolution(v, c, step, w, budget);
  fprintf(stderr, "grid_convolution steps=%" PRIu64 " size=%" PRId64 "\n", counted_steps - before,
          v.na + v.nb);
  return done;
}

bool __real_build_reduction(ontime_ilp ilp, struct program_size size, struct subset_sum in,
                            int64_t bits, struct budget *budget);

bool __wrap_build_reduction(ontime_ilp ilp, struct program_size size, struct subset_sum in,
                            int64_t bits, struct budget *budget)
{
  uint64_t before = counted_steps;
  bool done = __real_build_reduction(ilp, size, in, bits, budget);
  fprintf(stderr, "build_reduction steps=%" PRIu64 " blocks=%" PRId64 " bits=%" PRId64 "\n",
          counted_steps - before, ilp.blocks, bits);
  return done;
}

void __real_multiply_limbs(uint8_t *digits, int64_t u, int64_t v);

/* GMP does not tick, so a product is charged the `product_steps` that the proofs assume. */
void __wrap_multiply_limbs(uint8_t *digits, int64_t u, int64_t v)
{
  COUNT_STEPS(u + v);
  for (int64_t left = u + v; left > 1; left = (left + 1) / 2)
    COUNT_STEPS(u + v);
  __real_multiply_limbs(digits, u, v);
}

/* NOLINTEND(bugprone-reserved-identifier) */

/* The steps of the whole command, with those of the drivers' restarts and of recovering a schedule. */
__attribute__((destructor)) static void report_all(void)
{
  fprintf(stderr, "all steps=%" PRIu64 "\n", counted_steps);
}
