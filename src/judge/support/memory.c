#include "judge/support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static _Noreturn void out_of_memory(void)
{
  fputs("ontime: out of memory\n", stderr);
  _exit(2);
}

void *allocate_or_exit(int64_t count, size_t size)
{
  void *block = calloc(count ? (size_t)count : 1, size);
  if (!block)
    out_of_memory();
  return block;
}

void *grow_or_exit(struct buffer *buffer, int64_t count, size_t size)
{
  if (!buffer_reserve(buffer, count, size, NULL))
    out_of_memory();
  return buffer->items;
}
