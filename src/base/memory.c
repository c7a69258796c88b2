/* The memory side of a budget: the account of its blocks. */
#include "base/block.h"
#include "base/tuning.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* A block's header would hide an access just before the block from AddressSanitizer. */
#ifndef __has_feature
#define __has_feature(name) 0
#endif
#if defined __SANITIZE_ADDRESS__ || __has_feature(address_sanitizer)
#include <sanitizer/asan_interface.h>
#else
#define __asan_region_is_poisoned(start, bytes) NULL
#define ASAN_POISON_MEMORY_REGION(start, bytes) ((void)0)
#define ASAN_UNPOISON_MEMORY_REGION(start, bytes) ((void)0)
#endif

enum { HUGE_PAGE = 2 << 20 }; /* of x86-64 */

size_t budget_available(struct budget *budget)
{
  if (!budget->options.memory_limit)
    budget->options.memory_limit = default_memory_limit();
  size_t limit = budget->options.memory_limit;
  return limit > budget->used + BLOCK_HEADER ? limit - budget->used - BLOCK_HEADER : 0;
}

/* Applies the advice to the huge pages that lie wholly within the block. */
static void advise(void *block, size_t bytes, int advice)
{
  size_t skipped = -(uintptr_t)block % HUGE_PAGE;
  if (bytes >= skipped + HUGE_PAGE)
    madvise((char *)block + skipped, (bytes - skipped) / HUGE_PAGE * HUGE_PAGE, advice);
}

void prefer_huge_pages(void *block, size_t bytes)
{
  advise(block, bytes, MADV_HUGEPAGE);
}

void discard_pages(void *block, size_t bytes)
{
  advise(block, bytes, MADV_DONTNEED);
}

bool budget_affords(struct budget *budget, size_t bytes)
{
  if (!budget->options.memory_limit && bytes < SURELY_AVAILABLE_BYTES &&
      budget->used < SURELY_AVAILABLE_BYTES)
    return true;
  return bytes <= budget_available(budget);
}

void budget_charge(struct budget *budget, char *header, size_t bytes)
{
  if (!header) {
    if (budget->stop == ONTIME_FINISHED)
      budget->stop = ONTIME_MEMORY_LIMIT;
    return;
  }
  prefer_huge_pages(header, bytes);
  memcpy(header, &bytes, sizeof bytes);
  ASAN_POISON_MEMORY_REGION(header, BLOCK_HEADER);
  budget->used += bytes;
}

size_t budget_block_size(const void *block)
{
  if (!block)
    return 0;
  const char *header = (const char *)block - BLOCK_HEADER;
  size_t bytes;
  ASAN_UNPOISON_MEMORY_REGION(header, BLOCK_HEADER);
  memcpy(&bytes, header, sizeof bytes);
  ASAN_POISON_MEMORY_REGION(header, BLOCK_HEADER);
  return bytes - BLOCK_HEADER;
}

void budget_free(struct budget *budget, void *block)
{
  if (!block)
    return;
  if (budget)
    budget->used -= BLOCK_HEADER + budget_block_size(block);
  free((char *)block - BLOCK_HEADER);
}

void budget_free_each(struct budget *budget, void *const *blocks, size_t count)
{
  for (size_t k = 0; k < count; k++)
    budget_free(budget, blocks[k]);
}

bool is_addressable(const void *start, size_t bytes)
{
  return bytes == 0 || (start && !__asan_region_is_poisoned((void *)start, bytes));
}
