/* The columns, or JSON keys, of a schedule. */
#ifndef IO_COLUMNS_SCHEDULE_KEYS_H
#define IO_COLUMNS_SCHEDULE_KEYS_H
#include <stdbool.h>

/* Those from ON_TIME to END_AT make a table more than an order of jobs. A LIST_COLUMN repeats the job
   list, which alone counts, or is another figure that says nothing of the schedule. */
enum key {
  ID,
  ON_TIME,
  MACHINE,
  START,
  END,
  START_AT,
  END_AT,
  POSITION,
  LENGTH,
  LIST_COLUMN,
  UNKNOWN_KEY
};

enum key key_named(const char *name);

/* As `solve` writes it. */
const char *key_name(enum key key);

/* Whether a further column with that title would be taken for one that `solve` writes. */
bool is_schedule_title(const char *title);

#endif
