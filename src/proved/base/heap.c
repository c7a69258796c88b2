/* Proved: only safety, and that every entry's id stays in range. */
#include "proved/base/heap.h"

void heap_push(struct entry *heap, int64_t size, uint64_t key, uint32_t id)
/*@ ghost (int64_t limit) */
{
  int64_t hole = size;
  /*@ loop invariant 0 <= hole <= size;
      loop invariant \forall integer k; 0 <= k <= size && k != hole ==> heap[k].id < limit;
      loop assigns hole, heap[0 .. size];
      loop variant hole;
  */
  while (hole > 0 && heap[(hole - 1) / 2].key < key) {
    int64_t parent = (hole - 1) / 2;
    heap[hole].key = heap[parent].key;
    heap[hole].id = heap[parent].id;
    hole = parent;
  }
  heap[hole].key = key;
  heap[hole].id = id;
}

void heap_replace(struct entry *heap, int64_t size, uint64_t key, uint32_t id)
/*@ ghost (int64_t limit) */
{
  int64_t hole = 0;
  /*@ loop invariant 0 <= hole < size && ids_below(heap, size, limit);
      loop assigns hole, heap[0 .. size - 1];
      loop variant size - hole;
  */
  while (2 * hole + 1 < size) {
    int64_t child = 2 * hole + 1;
    if (child + 1 < size && heap[child + 1].key > heap[child].key)
      child++;
    if (heap[child].key <= key)
      break;
    heap[hole].key = heap[child].key;
    heap[hole].id = heap[child].id;
    hole = child;
  }
  heap[hole].key = key;
  heap[hole].id = id;
}

void heap_pop(struct entry *heap, int64_t size) /*@ ghost (int64_t limit) */
{
  heap_replace(heap, size, heap[size - 1].key, heap[size - 1].id) /*@ ghost (limit) */;
}
