/* A binary heap with the greatest key at index 0. */
#ifndef PROVED_BASE_HEAP_H
#define PROVED_BASE_HEAP_H
#include "spec/selection.h"

struct entry {
  uint64_t key;
  uint32_t id;
};

/*@ predicate ids_below(struct entry *heap, integer size, integer limit) =
      \forall integer k; 0 <= k < size ==> heap[k].id < limit;
*/

/* Adds an entry to the `size` that are there. */
/*@ requires 0 <= size <= MAX_JOBS && \valid(heap + (0 .. size));
    requires ids_below(heap, size, limit) && id < limit;
    terminates \true;
    assigns heap[0 .. size];
    ensures ids_below(heap, size + 1, limit);
*/
void heap_push(struct entry *heap, int64_t size, uint64_t key, uint32_t id)
    /*@ ghost (int64_t limit) */;

/* Puts an entry in the place of the greatest. */
/*@ requires 0 < size <= MAX_JOBS && \valid(heap + (0 .. size - 1));
    requires ids_below(heap, size, limit) && id < limit;
    terminates \true;
    assigns heap[0 .. size - 1];
    ensures ids_below(heap, size, limit);
*/
void heap_replace(struct entry *heap, int64_t size, uint64_t key, uint32_t id)
    /*@ ghost (int64_t limit) */;

/* Removes the greatest entry. */
/*@ requires 0 < size <= MAX_JOBS && \valid(heap + (0 .. size - 1)) && ids_below(heap, size, limit);
    terminates \true;
    assigns heap[0 .. size - 1];
    ensures ids_below(heap, size - 1, limit);
*/
void heap_pop(struct entry *heap, int64_t size) /*@ ghost (int64_t limit) */;

#endif
