/* An array that grows within a budget. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H
#include "base/budget.h"

/* All zeros is an empty one. */
struct room {
  void *items;
  int64_t capacity;
};

/* Makes room for `count` items, and forgets those that are there. False if memory ran out. */
bool room_for(struct room *room, int64_t count, size_t size, struct budget *budget);

/* Doubles the room, keeping the first `used` items. */
bool room_double(struct room *room, int64_t used, size_t size, struct budget *budget);

void room_free(struct room *room, struct budget *budget);

#endif
