/* The time and memory that one call may use, and its caller's right to cancel. */
#ifndef BASE_BUDGET_H
#define BASE_BUDGET_H
#include "ontime.h"
#include "spec/poll.h"

/* One thread uses a budget at a time. */
struct budget {
  ontime_options options;
  const char *phase; /* for the progress callback */
  ontime_stop stop;  /* why the work must end, or ONTIME_FINISHED while it may go on */
  double started;
  int64_t work_until_poll; /* work that may be done before the clock is read again */
  int64_t work;            /* all the work reported so far */
  int64_t quota;           /* see budget_attempt */
  int64_t work_limit;      /* see budget_limit_work */
  bool reached_work_limit;
  size_t used;
};

void budget_start(struct budget *budget, const ontime_options *options);

/* The options for a call within this one: what is left of the limits, and all else as it is. */
ontime_options budget_options_left(const struct budget *budget);

/* Zeroed memory, or null, after which budget->stop says so. A count may be 0. */
void *budget_alloc(struct budget *budget, int64_t count, size_t size);
void budget_free(struct budget *budget, void *block);

/* Frees each of the blocks that follow the budget. */
#define BUDGET_FREE_ALL(budget, ...)                                                               \
  budget_free_each(budget, (void *[]){__VA_ARGS__},                                                \
                   sizeof((void *[]){__VA_ARGS__}) / sizeof(void *))
void budget_free_each(struct budget *budget, void *const *blocks, size_t count);

/* The bytes of a block from budget_alloc, or 0 for a null pointer. */
size_t budget_block_size(const void *block);

/* False for a null pointer and, in sanitized builds, for memory that AddressSanitizer forbids. */
bool is_addressable(const void *start, size_t bytes);

/* Bytes that can still be allocated. */
size_t budget_available(struct budget *budget);

/* Whether `bytes` more can be allocated. For small sizes this is cheaper than budget_available. */
bool budget_affords(struct budget *budget, size_t bytes);

/* Brackets an attempt that has an alternative. budget_spent turns true after `work`, at the
   same point on every run. Ending the attempt lifts that limit, forgets a lack of memory, and tells
   whether the call may go on. Attempts do not nest. */
void budget_attempt(struct budget *budget, int64_t work);
bool budget_end_attempt(struct budget *budget);

/* Brackets a run of a whole solver, which may make attempts of its own. After about `work`, the budget
   stops as if it had been cancelled. Lifting the limit undoes that stop, and forgets a lack of memory.
   Limits do not nest. */
void budget_limit_work(struct budget *budget, int64_t work);
void budget_lift_limit(struct budget *budget);

/* Such as "the time limit was reached". */
const char *stop_reason(ontime_stop stop);

/* Half of the memory that the machine, and the control group if there is one, has available. */
size_t default_memory_limit(void);

/* The least memory limit of this process's control groups, of either version, or SIZE_MAX. `root`
   goes before /proc and /sys. */
size_t control_group_limit(const char *root);

/* Asks for huge pages under a large block: page faults cost more than the work on it. */
void prefer_huge_pages(void *block, size_t bytes);

/* Gives the pages of a large block back to the system. What the block holds is undefined afterwards. */
void discard_pages(void *block, size_t bytes);

/* Seconds on a clock that never goes back. */
double monotonic_seconds(void);

#endif
