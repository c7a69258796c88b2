#include "base/prefault.h"

#include "base/tuning.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

/* Linux 5.14 added this, and the C library's headers may be older. An older kernel refuses it. */
#ifndef MADV_POPULATE_WRITE
#define MADV_POPULATE_WRITE 23
#endif

static void *populate(void *argument)
{
  const struct prefault *prefault = argument;
  size_t page = (size_t)sysconf(_SC_PAGESIZE);
  for (size_t b = 0; b < sizeof prefault->blocks / sizeof *prefault->blocks; b++) {
    char *start = prefault->blocks[b].start;
    for (size_t at = -(uintptr_t)start % page;
         at + PREFAULT_STEP_BYTES <= prefault->blocks[b].bytes; at += PREFAULT_STEP_BYTES)
      madvise(start + at, PREFAULT_STEP_BYTES, MADV_POPULATE_WRITE);
  }
  return NULL;
}

void prefault_start(struct prefault *prefault)
{
  prefault->running = prefault->blocks[0].bytes >= PREFAULT_LEAST_BYTES &&
                      pthread_create(&prefault->thread, NULL, populate, prefault) == 0;
}

void prefault_finish(struct prefault *prefault)
{
  if (prefault->running)
    pthread_join(prefault->thread, NULL);
}
