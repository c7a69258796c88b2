/* The default memory limit, from what the machine and the control group have available. */
#include "base/budget.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The number after the prefix on the first line that has it, or SIZE_MAX. */
static size_t number_in_file(const char *path, const char *prefix)
{
  FILE *file = fopen(path, "re");
  if (!file)
    return SIZE_MAX;
  size_t number = SIZE_MAX;
  for (char line[256]; fgets(line, sizeof line, file);)
    if (strncmp(line, prefix, strlen(prefix)) == 0) {
      char *digits = line + strlen(prefix);
      char *end;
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
