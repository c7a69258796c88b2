/* The memory side of a budget: its limit, and the account of its blocks. */
#include "base/block.h"
#include "base/tuning.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* A block's header would hide an access just before the block from AddressSanitizer. */
#ifndef __has_feature
#define __has_feature(name) 0
#endif
#if defined __SANITIZE_ADDRESS__ || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
#else
#define __asan_region_is_poisoned(start, bytes) NULL
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)0)
#endif

enum { HUGE_PAGE = 2 << 20 }; /* of x86-64 */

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

/* The least limit on the way from a group up to the top of its hierarchy. The group is overwritten. */
static size_t least_limit_above(const char *root, const char *mount, char *group, const char *name)
{
  size_t least = SIZE_MAX;
  for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
    char path[PATH_MAX];
    *end = '\0';
    int size = snprintf(path, sizeof path, "%s/sys/fs/cgroup%s%s/%s", root, mount, group, name);
    size_t limit = (size_t)size < sizeof path ? number_in_file(path, "") : SIZE_MAX;
    least = limit < least ? limit : least;
  }
  return least;
}

/* For a line NUMBER:CONTROLLERS:GROUP of /proc/self/cgroup. Version 2 lists no controllers. */
static size_t limit_of_line(const char *root, char *line)
{
  line[strcspn(line, "\n")] = '\0';
  strsep(&line, ":");
  char *controllers = strsep(&line, ":");
  if (line && !*controllers)
    return least_limit_above(root, "", line, "memory.max");
  while (line && controllers)
    if (strcmp(strsep(&controllers, ","), "memory") == 0)
      return least_limit_above(root, "/memory", line, "memory.limit_in_bytes");
  return SIZE_MAX;
}

size_t control_group_limit(const char *root)
{
  char line[PATH_MAX];
  snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
  FILE *file = fopen(line, "re");
  size_t least = SIZE_MAX;
  while (file && fgets(line, sizeof line, file)) {
    size_t limit = limit_of_line(root, line);
    least = limit < least ? limit : least;
  }
  if (file)
    fclose(file);
  return least;
}

size_t default_memory_limit(void)
{
  size_t kib = number_in_file("/proc/meminfo", "MemAvailable:");
  size_t machine = kib != SIZE_MAX
                       ? kib * 1024
                       : (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
  size_t group = control_group_limit("");
  return (group < machine ? group : machine) / 2;
}

size_t budget_available(struct budget *budget)
{
  if (!budget->options.memory_limit)
    budget->options.memory_limit = default_memory_limit();
  size_t limit = budget->options.memory_limit;
  return limit > budget->used + BLOCK_HEADER ? limit - budget->used - BLOCK_HEADER : 0;
}

void prefer_huge_pages(void *block, size_t bytes)
{
  size_t skipped = -(uintptr_t)block % HUGE_PAGE;
  if (bytes >= skipped + HUGE_PAGE)
    madvise((char *)block + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
}

bool budget_affords(struct budget *budget, size_t bytes)
{
  if (!budget->options.memory_limit && bytes < SURELY_AVAILABLE_BYTES &&
      budget->used < SURELY_AVAILABLE_BYTES)
    return true;
  return bytes <= budget_available(budget);
}

void budget_charge(struct budget *budget, char *header, size_t bytes)
{
  if (!header) {
    if (budget->stop == ONTIME_FINISHED)
      budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  prefer_huge_pages(header, bytes);
  memcpy(header, &bytes, sizeof bytes);
  ASAN_POISON_MEMORY_REGION(header, BLOCK_HEADER);
  budget->used += bytes;
}

size_t budget_block_size(const void *block)
{
  if (!block)
    return 0;
  const char *header = (const char *)block - BLOCK_HEADER;
  size_t bytes;
  ASAN_UNPOISON_MEMORY_REGION(header, BLOCK_HEADER);
  memcpy(&bytes, header, sizeof bytes);
  ASAN_POISON_MEMORY_REGION(header, BLOCK_HEADER);
  return bytes - BLOCK_HEADER;
}

void budget_free(struct budget *budget, void *block)
{
  if (!block)
    return;
  if (budget)
    budget->used -= BLOCK_HEADER + budget_block_size(block);
  free((char *)block - BLOCK_HEADER);
}

void budget_free_each(struct budget *budget, void *const *blocks, size_t count)
{
  for (size_t k = 0; k < count; k++)
    budget_free(budget, blocks[k]);
}

bool is_addressable(const void *start, size_t bytes)
{
  return bytes == 0 || (start && !__asan_region_is_poisoned((void *)start, bytes));
}
