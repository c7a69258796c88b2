/* The blocks of budget_alloc. Private to src/base. */
#ifndef BASE_BLOCK_H
#define BASE_BLOCK_H
#include "base/budget.h"

/* The bytes before each block, which hold its size. A cache line, so that blocks stay aligned. */
enum { BLOCK_HEADER = 64 };

/* Charges a new block to the budget. If `header` is null, records that memory ran out. */
void budget_charge(struct budget *budget, char *header, size_t bytes);

#endif
