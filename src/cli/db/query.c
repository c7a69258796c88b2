/* The actions that print what the database holds: stats, list and sql. */
#include "cli/db/rows.h"
#include "cli/db/selection.h"
#include "judge/support/embedded.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

int db_stats(int argc, char **argv)
{
  const char *path = NULL;
  int format = ROWS_TABLE;
  const struct flag flags[] = {
      {"db", .text = &path}, {"format", .choice = &format, .choices = row_formats}, {0}};
  if (parse_flags(&db_command, flags, argc, argv) > 0)
    return usage_error(&db_command, "unexpected '%s': name the database with --db", argv[0]);
  struct store store;
  db_open_to_print(&store, path);
  print_row(&store, (struct sql_query){.sql = store_sql("queries", "stats")}, format);
  if (format == ROWS_TABLE && !*store.error) {
    putchar('\n');
    print_rows(&store, (struct sql_query){.sql = store_sql("queries", "solvers")}, format,
               INT64_MAX);
  }
  return db_finish(&store, EXIT_OK);
}

/* CSV and JSON have every column. A table has the columns that fit a terminal. */
static const char *listing(bool proven, bool table)
{
  if (proven)
    return table ? "SELECT hash, jobs, machines, objective, pmax, optimum, proof, family "
                   "FROM chosen_proven"
                 : "SELECT * FROM chosen_proven";
  return table ? "SELECT hash, jobs, pmax, failure, expected, got, fixed, solver "
                 "FROM chosen_discrepancies"
               : "SELECT * FROM chosen_discrepancies";
}

int db_list(int argc, char **argv)
{
  const char *path = NULL;
  int format = ROWS_TABLE;
  int64_t limit = -1;
  struct selection selection = everything;
  const struct flag flags[] = {{"db", .text = &path},
                               {"format", .choice = &format, .choices = row_formats},
                               {"limit", .integer = &limit, .most = INT64_MAX},
                               SELECTION_FLAGS(&selection),
                               {0}};
  int operands = parse_flags(&db_command, flags, argc, argv);
  bool table = format == ROWS_TABLE;
  int64_t most = table ? 100 : INT64_MAX;
  if (limit >= 0)
    most = limit;
  struct store store;
  struct text sql = {0};
  bool abridged = false;
  db_open_to_print(&store, path);
  if (!*store.error && selection_resolve(&selection, &store, operands, argv)) {
    struct sql_query query = selection_query(&selection, listing(selection.proven, table), &sql);
    abridged = print_rows(&store, query, format, most) > most && limit < 0;
  }
  text_free(&sql);
  text_free(&selection.condition);
  int code = db_finish(&store, EXIT_OK);
  fflush(stdout);
  if (abridged)
    print_message("these are the first %" PRId64 " rows; --limit asks for more", most);
  return code;
}

static int list_saved_queries(void)
{
  static const char folder[] = "db/queries/";
  int code = usage_error(&db_command, "give one query, in quotes, or the name of a saved one");
  for (const struct embedded *file = embedded_files; file->path; file++)
    if (strncmp(file->path, folder, strlen(folder)) == 0) {
      const char *name = file->path + strlen(folder), *about = file->text + strlen("-- ");
      fprintf(stderr, "  %-14.*s%.*s\n", (int)strcspn(name, "."), name, (int)strcspn(about, "\n"),
              about);
    }
  return code;
}

int db_sql(int argc, char **argv)
{
  const char *path = NULL;
  int format = ROWS_TABLE;
  const struct flag flags[] = {
      {"db", .text = &path}, {"format", .choice = &format, .choices = row_formats}, {0}};
  if (parse_flags(&db_command, flags, argc, argv) != 1)
    return list_saved_queries();
  const char *saved = store_sql("queries", argv[0]);
  struct text sql = {0};
  struct store store;
  db_open_to_print(&store, path);
  if (strcmp(argv[0], "-") != 0)
    text_add(&sql, saved ? saved : argv[0]);
  else if (!text_read(&sql, stdin))
    store_fail(&store, "cannot read the query: %s", strerror(errno));
  print_rows(&store, (struct sql_query){.sql = sql.at}, format, INT64_MAX);
  text_free(&sql);
  return db_finish(&store, EXIT_OK);
}
