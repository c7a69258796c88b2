/* Checks the choice of columns against a job's cells, and says what was left aside. */
#ifndef IO_COLUMNS_CHOICE_H
#define IO_COLUMNS_CHOICE_H
#include "io/columns/layout.h"

/* Finds a time of day that belongs to the due date, and the units in columns of their own. Refuses
   what is still in doubt. The row, which is split, may be empty. */
bool settle_columns(struct layout *layout, const struct record *row, struct report *report);

/* Names each unused column that would make a different problem. */
void note_unused_columns(const struct layout *layout, struct report *report);

/* Like: 'Setup' + 'Run', or: column 2. */
void put_columns(char *out, size_t size, const struct layout *layout, enum role role);

#endif
