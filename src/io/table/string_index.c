#include "io/table/string_index.h"

#include <string.h>

/* The slot that holds the text, or would. The hash is FNV-1a. */
static int32_t *slot_of(const struct string_index *index, const char *text)
{
  int32_t *slots = index->slots.items;
  uint64_t hash = UINT64_C(0xcbf29ce484222325);
  for (const char *at = text; *at; at++)
    hash = (hash ^ (unsigned char)*at) * UINT64_C(0x100000001b3);
  size_t slot = (hash ^ hash >> 32) & (index->slot_count - 1);
  while (slots[slot] && strcmp(grid_text(&index->strings, slots[slot] - 1), text) != 0)
    slot = (slot + 1) & (index->slot_count - 1);
  return &slots[slot];
}

int32_t string_index_find(const struct string_index *index, const char *text)
{
  return index->slot_count ? *slot_of(index, text) - 1 : -1;
}

/* The table has a power of two of slots, and is at most half full. */
static bool grow(struct string_index *index, struct source *source)
{
  size_t count = index->slot_count ? 2 * index->slot_count : 16;
  if (!source_spend(source, count) ||
      !source_reserve(source, &index->slots, count * sizeof(int32_t)))
    return false;
  memset(index->slots.items, 0, count * sizeof(int32_t));
  index->slot_count = count;
  for (int32_t k = 0; k < index->strings.count; k++)
    *slot_of(index, grid_text(&index->strings, k)) = k + 1;
  return true;
}

int32_t string_index_add(struct string_index *index, struct source *source, const char *text)
{
  if (2 * (size_t)index->strings.count >= index->slot_count && !grow(index, source))
    return -1;
  int32_t *slot = slot_of(index, text);
  if (*slot == 0 && grid_add_text(&index->strings, source, 0, text))
    *slot = (int32_t)index->strings.count;
  return *slot - 1;
}

void string_index_free(struct string_index *index, struct budget *budget)
{
  grid_free(&index->strings, budget);
  buffer_free(&index->slots, budget);
}
