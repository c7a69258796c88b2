#include "io/text/date_order.h"

#include <stddef.h>

const char *const date_order_names[] = {"auto", "dmy", "mdy", "ymd", NULL};

bool is_ambiguous(const struct date *date)
{
  return date->can_be_day_first && date->can_be_month_first && date->day_first != date->month_first;
}

bool allows_order(const struct date *date, enum date_order order)
{
  return order == DATE_ORDER_AUTO ||
         (order == DAY_FIRST ? date->can_be_day_first : date->can_be_month_first);
}

int64_t day_of(const struct date *date, enum date_order order)
{
  bool month_first = date->can_be_month_first && (order == MONTH_FIRST || !date->can_be_day_first);
  return month_first ? date->month_first : date->day_first;
}

bool day_in_order(const struct date *date, enum date_order order, int64_t *day)
{
  if (date->can_be_year_first && order == YEAR_FIRST) {
    *day = date->year_first;
    return true;
  }
  *day = day_of(date, order);
  if (order == DAY_FIRST || order == MONTH_FIRST)
    return allows_order(date, order);
  return !is_ambiguous(date) && !date->can_be_year_first;
}
