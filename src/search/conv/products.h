#ifndef SEARCH_CONV_PRODUCTS_H
#define SEARCH_CONV_PRODUCTS_H
#include "base/budget.h"

/* Whether there is the memory that GMP takes for vectors with `size` entries between them. GMP
   aborts when malloc fails, so this is asked beforehand. */
bool products_affordable(int64_t size, struct budget *budget);

#endif
