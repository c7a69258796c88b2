/* Numbers different strings from 0, in the order in which they come. */
#ifndef IO_TABLE_STRING_INDEX_H
#define IO_TABLE_STRING_INDEX_H
#include "io/table/grid.h"

/* All zeros at first. */
struct string_index {
  struct cell_grid strings; /* a row for each */
  struct buffer slots;      /* a hash table of their numbers, counted from 1 */
  size_t slot_count;
};

/* The string's number, or -1 if it is not there. */
int32_t string_index_find(const struct string_index *index, const char *text);

/* The same, but a new string is added. -1 if a limit is reached, which is reported to the source. */
int32_t string_index_add(struct string_index *index, struct source *source, const char *text);

void string_index_free(struct string_index *index, struct budget *budget);

#endif
