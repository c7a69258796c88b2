/* Has a second thread map in large blocks before they are first written. The kernel's clearing of
   fresh pages is otherwise a third of a large solve. It changes no byte, and may do nothing. */
#ifndef BASE_PREFAULT_H
#define BASE_PREFAULT_H
#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

struct prefault {
  struct {
    void *start;
    size_t bytes;
  } blocks[4];
  bool running;
  pthread_t thread;
};

void prefault_start(struct prefault *prefault);

/* Must be called before any of the blocks is freed. */
void prefault_finish(struct prefault *prefault);

#endif
