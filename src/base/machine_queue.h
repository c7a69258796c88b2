/* Gives each job in turn to the machine that is free first, and of several to the one with the lowest
   number. */
#ifndef BASE_MACHINE_QUEUE_H
#define BASE_MACHINE_QUEUE_H
#include "base/budget.h"
#include "proved/base/heap.h"

/* A key has no space for a time and a number, so the machines that are free first have a heap of their
   own. A heap has its greatest key on top, so keys are complemented. */
struct machine_queue {
  struct entry *first, *later; /* by number; by the time at which they are free */
  int64_t first_count, later_count;
  uint64_t now; /* when those in `first` are free */
};

/* Makes room for so many machines, or returns false. Close the queue in every case. */
bool machine_queue_open(struct machine_queue *queue, int64_t machines, struct budget *budget);
void machine_queue_close(struct machine_queue *queue, struct budget *budget);

/* Add every machine before the first job. */
void machine_queue_add(struct machine_queue *queue, int32_t machine, int64_t free_at);

/* The machine for a job of that length, which then starts at queue->now. */
int32_t machine_queue_take(struct machine_queue *queue, int64_t length);

#endif
