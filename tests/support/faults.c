#include "tests/support/faults.h"

#include <errno.h>
#include <stdatomic.h>
#include <stddef.h>

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);

static atomic_long countdown;
static atomic_bool happened;

void fail_allocation(long nth)
{
  happened = false;
  countdown = nth;
}

bool allocation_failed(void)
{
  countdown = 0;
  return happened;
}

static bool due(void)
{
  if (countdown <= 0 || --countdown != 0)
    return false;
  happened = true;
  errno = ENOMEM;
  return true;
}

void *__wrap_malloc(size_t size)
{
  return due() ? NULL : __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size)
{
  return due() ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size)
{
  return due() ? NULL : __real_realloc(block, size);
}
