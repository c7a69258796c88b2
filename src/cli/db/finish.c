#include "cli/db/db.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static FILE *held;
static int real_output;

void db_open_to_print(struct store *store, const char *path)
{
  struct stat output;
  bool may_block = fstat(STDOUT_FILENO, &output) == 0 && !S_ISREG(output.st_mode);
  real_output = may_block ? dup(STDOUT_FILENO) : -1;
  if (real_output >= 0)
    held = tmpfile();
  if (held)
    dup2(fileno(held), STDOUT_FILENO);
  store_open(store, store_path(path), false);
}

static void print_held_output(void)
{
  char block[1 << 16];
  fflush(stdout);
  dup2(real_output, STDOUT_FILENO);
  close(real_output);
  rewind(held);
  for (size_t size = sizeof block; size == sizeof block && !ferror(stdout);) {
    size = fread(block, 1, sizeof block, held);
    fwrite(block, 1, size, stdout);
  }
  fflush(stdout);
  fclose(held);
  held = NULL;
}

int db_finish(struct store *store, int code)
{
  bool ok = store_close(store);
  if (held)
    print_held_output();
  return ok ? code : print_error(EXIT_USAGE, "%s", store->error);
}
