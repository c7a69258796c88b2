#include "base/budget.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

/* A block's header would hide an access just before the block from AddressSanitizer. */
#ifdef ONTIME_ASSERT
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)0)
#endif

enum {
  WORK_BETWEEN_POLLS = 1 << 20,
  HEADER = 64, /* before each block, holding its size */
  HUGE_PAGE = 2 << 20,
  SURELY_AVAILABLE = 8 << 20 /* calls that stay below this never ask the system for its limit */
};

double monotonic_seconds(void)
{
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

void budget_start(struct budget *budget, const ontime_options *options)
{
  *budget = (struct budget){.phase = "preparing",
                            .started = monotonic_seconds(),
                            .credit = WORK_BETWEEN_POLLS,
                            .quota = INT64_MAX};
  if (options)
    budget->options = *options;
}

static void look_up(struct budget *budget)
{
  const ontime_options *options = &budget->options;
  double seconds = monotonic_seconds() - budget->started;
  budget->credit = WORK_BETWEEN_POLLS;
  if (options->progress && options->progress(options->context, budget->phase, seconds))
    budget->stop = ONTIME_CANCELLED;
  else if (options->time_limit > 0 && seconds >= options->time_limit)
    budget->stop = ONTIME_TIME_LIMIT;
}

bool budget_spent(struct budget *budget, int64_t work)
{
  if (!budget)
    return false;
  if (budget->stop != ONTIME_FINISHED)
    return true;
  work = work < 1 ? 1 : work < INT32_MAX ? work : INT32_MAX;
  budget->work += work;
  budget->credit -= work;
  if (budget->credit <= 0)
    look_up(budget);
  return budget->stop != ONTIME_FINISHED || budget->work > budget->quota;
}

void budget_attempt(struct budget *budget, int64_t work)
{
  budget->quota = work < INT64_MAX - budget->work ? budget->work + work : INT64_MAX;
}

bool budget_end_attempt(struct budget *budget)
{
  budget->quota = INT64_MAX;
  if (budget->stop == ONTIME_MEMORY_LIMIT)
    budget->stop = ONTIME_FINISHED;
  return budget->stop == ONTIME_FINISHED;
}

/* The number after the prefix on the first line that has it, or SIZE_MAX. */
static size_t number_in_file(const char *path, const char *prefix)
{
  FILE *file = fopen(path, "re");
  if (!file)
    return SIZE_MAX;
  size_t number = SIZE_MAX;
  for (char line[256]; fgets(line, sizeof line, file);)
    if (strncmp(line, prefix, strlen(prefix)) == 0) {
      char *digits = line + strlen(prefix), *end;
      size_t value = strtoull(digits, &end, 10);
      number = end == digits ? SIZE_MAX : value;
      break;
    }
  fclose(file);
  return number;
}

/* The least limit on the way from this process's control group up to the root. */
static size_t control_group_limit(void)
{
  size_t least = number_in_file("/sys/fs/cgroup/memory/memory.limit_in_bytes", "");
  char line[512], path[600];
  FILE *file = fopen("/proc/self/cgroup", "re");
  if (!file)
    return least;
  while (fgets(line, sizeof line, file)) {
    if (strncmp(line, "0::", 3) != 0)
      continue;
    for (char *end = line + strcspn(line, "\n"); end; end = strrchr(line, '/')) {
      *end = '\0';
      snprintf(path, sizeof path, "/sys/fs/cgroup%s/memory.max", line + 3);
      size_t limit = number_in_file(path, "");
      least = limit < least ? limit : least;
    }
  }
  fclose(file);
  return least;
}

size_t default_memory_limit(void)
{
  size_t kib = number_in_file("/proc/meminfo", "MemAvailable:");
  size_t machine = kib != SIZE_MAX
                       ? kib * 1024
                       : (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
  size_t group = control_group_limit();
  return (group < machine ? group : machine) / 2;
}

size_t budget_room(struct budget *budget)
{
  if (!budget->options.memory_limit)
    budget->options.memory_limit = default_memory_limit();
  size_t limit = budget->options.memory_limit;
  return limit > budget->used + HEADER ? limit - budget->used - HEADER : 0;
}

void prefer_huge_pages(void *block, size_t bytes)
{
  size_t skipped = -(uintptr_t)block % HUGE_PAGE;
  if (bytes >= skipped + HUGE_PAGE)
    madvise((char *)block + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
}

bool budget_affords(struct budget *budget, size_t bytes)
{
  if (!budget->options.memory_limit && bytes < SURELY_AVAILABLE && budget->used < SURELY_AVAILABLE)
    return true;
  return bytes <= budget_room(budget) && bytes <= PTRDIFF_MAX - HEADER;
}

void *budget_alloc(struct budget *budget, int64_t count, size_t size)
{
  size_t bytes;
  char *block = NULL;
  if (count >= 0 && !__builtin_mul_overflow((size_t)count, size, &bytes) &&
      budget_affords(budget, bytes))
    block = calloc(1, bytes += HEADER);
  if (!block) {
    if (budget->stop == ONTIME_FINISHED)
      budget->stop = ONTIME_MEMORY_LIMIT;
    return NULL;
  }
  prefer_huge_pages(block, bytes);
  memcpy(block, &bytes, sizeof bytes);
  ASAN_POISON_MEMORY_REGION(block, HEADER);
  budget->used += bytes;
  return block + HEADER;
}

void budget_free(struct budget *budget, void *block)
{
  if (!block)
    return;
  char *header = (char *)block - HEADER;
  size_t bytes;
  ASAN_UNPOISON_MEMORY_REGION(header, HEADER);
  memcpy(&bytes, header, sizeof bytes);
  if (budget)
    budget->used -= bytes;
  free(header);
}
