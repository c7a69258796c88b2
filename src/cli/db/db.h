/* The parts of `ontime db`. Each gets its own name as argv[0], and returns the exit code. */
#ifndef CLI_DB_DB_H
#define CLI_DB_DB_H
#include "cli/options.h"
#include "store/store.h"

int db_stats(int argc, char **argv);
int db_list(int argc, char **argv);
int db_show(int argc, char **argv);
int db_export(int argc, char **argv);
int db_import(int argc, char **argv);
int db_replay(int argc, char **argv);
int db_merge(int argc, char **argv);
int db_sql(int argc, char **argv);
int db_report(int argc, char **argv);

/* Opens the database, and holds standard output back in a temporary file until db_finish. A pager
   that stops reading would otherwise keep the database locked. */
void db_open_to_print(struct store *store, const char *path);

/* Closes the store. Returns the code, unless the store failed: then it says why. */
int db_finish(struct store *store, int code);

#endif
