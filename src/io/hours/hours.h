/* Reads the flags --hours and --closed, in the forms that docs/planning.md describes. */
#ifndef IO_HOURS_HOURS_H
#define IO_HOURS_HOURS_H
#include "io/table/source.h"
#include "io/text/date_order.h"
#include "io/text/words.h"
#include "trusted/command/list/working_hours.h"

/* weekly.c. Marks the minutes of the week that the text opens. */
bool parse_weekly_hours(const char *text, bool is_open[MINUTES_PER_WEEK], struct report *report);

/* closed.c. Adds the closures that the texts name, each a date, a range or a file of those. The source
   lends its budget and its report. Free hours->closure in every case. */
bool read_closures(const struct text_list *texts, enum date_order order, struct source *source,
                   struct working_hours *hours);

#endif
