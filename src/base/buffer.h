/* A block of memory that grows. It is charged to a budget, which may be null. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H
#include "base/budget.h"

/* A buffer of all zeros is empty. free(items) also releases a buffer, but the budget stays charged. */
struct buffer {
  void *items;
  size_t bytes;
};

/* Gives the buffer exactly `bytes`, above 0, and keeps its contents. Without the memory it changes
   nothing, not even budget->stop. */
bool buffer_resize(struct buffer *buffer, size_t bytes, struct budget *budget);

/* Each of these functions makes the buffer large enough for `count` items of `size` bytes, or
   returns false, and then budget->stop says why. buffer_reserve keeps the contents. buffer_renew
   may discard them, and then gives zeros. */
bool buffer_reserve(struct buffer *buffer, int64_t count, size_t size, struct budget *budget);
bool buffer_renew(struct buffer *buffer, int64_t count, size_t size, struct budget *budget);

void buffer_free(struct buffer *buffer, struct budget *budget);

#endif
