#ifndef SPEC_LEMMAS_DATES_H
#define SPEC_LEMMAS_DATES_H
#include <stdint.h>

/*@ // The latest due date of the jobs before j, which are in due-date order.
    logic integer due_before(int64_t *d, integer j) = j <= 0 ? 0 : d[j - 1];
*/
#endif
