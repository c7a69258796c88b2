/* The default memory limit, on made-up copies of /proc and /sys. */
#include "base/budget.h"
#include "judge/support/text.h"
#include "tests/support/unit.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static char root[] = "/tmp/ontime-groups.XXXXXX";

static void put(const char *name, const char *contents)
{
  struct text path = {0};
  text_format(&path, "%s/%s", root, name);
  for (char *slash = strchr(path.at + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
    *slash = '\0';
    mkdir(path.at, 0700);
    *slash = '/';
  }
  FILE *file = fopen(path.at, "w");
  assert_non_null(file);
  fputs(contents, file);
  fclose(file);
  text_free(&path);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
  (void)status;
  (void)type;
  (void)walk;
  return remove(path);
}

static void the_least_limit_above_the_process_counts(void **state)
{
  (void)state;
  assert_non_null(mkdtemp(root));
  assert_true(control_group_limit(root) == SIZE_MAX);
  put("sys/fs/cgroup/memory/memory.limit_in_bytes", "9000\n");
  put("sys/fs/cgroup/memory/slurm/job_7/memory.limit_in_bytes", "2000\n");
  put("sys/fs/cgroup/memory/slurm/job_7/step_0/memory.limit_in_bytes", "9223372036854771712\n");
  put("sys/fs/cgroup/memory/other/memory.limit_in_bytes", "1000\n");
  put("sys/fs/cgroup/user/memory.max", "3000\n");
  put("sys/fs/cgroup/user/a:b/memory.max", "max\n");
  static const struct {
    const char *groups;
    size_t limit;
  } cases[] = {{"5:cpu:/other\n4:memory:/slurm/job_7/step_0\n0::/\n", 2000},
               {"4:blkio,memory:/slurm/job_7\n", 2000},
               {"4:memory:/docker/outside_the_container\n", 9000},
               {"0::/user/a:b\n", 3000},
               {"0::/\n\n1:name=memory:/other\n", SIZE_MAX}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    put("proc/self/cgroup", cases[i].groups);
    assert_int_equal(control_group_limit(root), cases[i].limit);
  }
  assert_int_equal(nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS), 0);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(the_least_limit_above_the_process_counts)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
