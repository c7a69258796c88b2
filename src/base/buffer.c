#include "base/buffer.h"

#include <string.h>

enum { BYTES_PER_POLL = 1 << 20 };

bool room_for(struct room *room, int64_t count, size_t size, struct budget *budget)
{
  if (count <= room->capacity)
    return true;
  room_free(room, budget);
  count += count / 4 + 16;
  room->items = budget_alloc(budget, count, size);
  room->capacity = room->items ? count : 0;
  return room->items;
}

bool room_double(struct room *room, int64_t used, size_t size, struct budget *budget)
{
  struct room old = *room;
  *room = (struct room){budget_alloc(budget, 2 * old.capacity, size), 2 * old.capacity};
  bool going = room->items;
  for (size_t at = 0, left = (size_t)used * size; going && left > 0;) {
    size_t bytes = left < BYTES_PER_POLL ? left : BYTES_PER_POLL;
    memcpy((char *)room->items + at, (char *)old.items + at, bytes);
    at += bytes;
    left -= bytes;
    going = !budget_spent(budget, (int64_t)bytes / 4);
  }
  room_free(going ? &old : room, budget);
  if (!going)
    *room = old;
  return going;
}

void room_free(struct room *room, struct budget *budget)
{
  budget_free(budget, room->items);
  *room = (struct room){NULL, 0};
}
