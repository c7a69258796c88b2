/* Prints the rows of a query. */
#ifndef CLI_DB_ROWS_H
#define CLI_DB_ROWS_H
#include "store/store.h"

enum row_format { ROWS_TABLE, ROWS_CSV, ROWS_JSON };

extern const char *const row_formats[]; /* by value, ending with a null pointer */

/* Prints at most `limit` rows, and returns how many there were, counting to one past that. */
int64_t print_rows(struct store *store, struct sql_query query, int format, int64_t limit);

/* For a query of one row: a table has a line for each column, and JSON is an object. */
void print_row(struct store *store, struct sql_query query, int format);

#endif
