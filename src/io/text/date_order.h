/* Which day a date means, if days, months or years may come first. */
#ifndef IO_TEXT_DATE_ORDER_H
#define IO_TEXT_DATE_ORDER_H
#include "io/text/calendar.h"

enum date_order { DATE_ORDER_AUTO, DAY_FIRST, MONTH_FIRST, YEAR_FIRST };

/* By value, ending with a null pointer. */
extern const char *const date_order_names[];

/* Whether day first and month first give two different days. */
bool is_ambiguous(const struct date *date);

/* For an order other than YEAR_FIRST: whether the date can be read so, and the seconds from 1970 to
   its day. The day is read in the other order if only that is possible. */
bool allows_order(const struct date *date, enum date_order order);
int64_t day_of(const struct date *date, enum date_order order);

/* Sets the seconds from 1970 to the day, and tells whether the order leaves exactly that reading. */
bool day_in_order(const struct date *date, enum date_order order, int64_t *day);

#endif
