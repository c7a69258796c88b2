#ifndef SEARCH_ILP_ORDER_H
#define SEARCH_ILP_ORDER_H
#include <stdint.h>

/* Lists the jobs by due date, and equal ones by number. `build_scheduling` checks the list. */
void list_by_due_date(const int64_t *due, int64_t count, int32_t *job);

#endif
