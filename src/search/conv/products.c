#include "search/conv/products.h"

#include "proved/conv/boolean.h"

bool products_affordable(int64_t size, struct budget *budget)
{
  void *block = budget_alloc(budget, BOOLEAN_HEAP(size), 1);
  budget_free(budget, block);
  return block != NULL;
}
