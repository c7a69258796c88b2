/* Runs queries, the user's among them, with no way to change this file or to touch another. */
#include "store/store.h"

#include <math.h>
#include <sqlite3.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char only_reads[] = "queries are read-only, and this one would write";

static bool query_failed(struct store *store, int status)
{
  return status == SQLITE_AUTH || status == SQLITE_READONLY ? store_fail(store, only_reads)
                                                            : store_sqlite_failed(store);
}

static bool pragma_reads(const char *name, const char *argument)
{
  static const char *const inspecting[] = {
      "table_info",  "table_xinfo",     "table_list",       "index_list",       "index_info",
      "quick_check", "integrity_check", "foreign_key_list", "foreign_key_check"};
  for (size_t i = 0; i < sizeof inspecting / sizeof *inspecting; i++)
    if (strcasecmp(name, inspecting[i]) == 0)
      return true;
  return !argument && strcasecmp(name, "optimize") != 0;
}

/* Denies the actions that sqlite3_stmt_readonly would accept although they change something. */
static int authorise(void *context, int action, const char *first, const char *second,
                     const char *database, const char *view)
{
  (void)context;
  (void)database;
  (void)view;
  bool denied = action == SQLITE_ATTACH || action == SQLITE_DETACH ||
                action == SQLITE_TRANSACTION || action == SQLITE_SAVEPOINT ||
                (action == SQLITE_PRAGMA && !pragma_reads(first, second));
  return denied ? SQLITE_DENY : SQLITE_OK;
}

static bool prepare_read_only(struct store *store, const char *sql, sqlite3_stmt **statement)
{
  int status = sqlite3_prepare_v2(store->connection, sql, -1, statement, &sql);
  if (status != SQLITE_OK)
    return query_failed(store, status);
  if (!*statement)
    return store_fail(store, "the query is empty");
  if (!sqlite3_stmt_readonly(*statement))
    return store_fail(store, only_reads);
  sqlite3_stmt *next = NULL;
  bool alone = sqlite3_prepare_v2(store->connection, sql, -1, &next, NULL) == SQLITE_OK && !next;
  sqlite3_finalize(next);
  return alone || store_fail(store, "give one statement at a time");
}

static void read_cell(sqlite3_stmt *statement, int column, struct sql_cell *cell, struct text *hex)
{
  int type = sqlite3_column_type(statement, column);
  cell->number = type == SQLITE_INTEGER ||
                 (type == SQLITE_FLOAT && isfinite(sqlite3_column_double(statement, column)));
  if (type != SQLITE_BLOB) {
    cell->text = (const char *)sqlite3_column_text(statement, column);
    return;
  }
  const unsigned char *bytes = sqlite3_column_blob(statement, column);
  text_clear(hex);
  for (int i = 0; i < sqlite3_column_bytes(statement, column); i++)
    text_format(hex, "%02x", bytes[i]);
  cell->text = hex->at;
}

static void read_rows(struct store *store, sqlite3_stmt *statement, row_reader *reader,
                      void *context)
{
  /* A query that fails mostly does so at its first step, and then prints no heading. */
  int status = sqlite3_step(statement), count = sqlite3_column_count(statement);
  struct sql_cell *cells = allocate_or_exit(count, sizeof *cells);
  struct text *hex_texts = allocate_or_exit(count, sizeof *hex_texts);
  for (int i = 0; i < count; i++) {
    const char *name = sqlite3_column_name(statement, i);
    cells[i] = (struct sql_cell){.name = name, .text = name};
    hex_texts[i] = (struct text){0};
  }
  bool wanted =
      (status == SQLITE_ROW || status == SQLITE_DONE) && reader(context, -1, cells, count);
  for (int64_t row = 0; wanted && status == SQLITE_ROW; row++) {
    for (int i = 0; i < count; i++)
      read_cell(statement, i, &cells[i], &hex_texts[i]);
    wanted = reader(context, row, cells, count);
    status = wanted ? sqlite3_step(statement) : SQLITE_DONE;
  }
  if (status != SQLITE_ROW && status != SQLITE_DONE)
    query_failed(store, status);
  for (int i = 0; i < count; i++)
    text_free(&hex_texts[i]);
  free(hex_texts);
  free(cells);
}

bool store_query(struct store *store, struct sql_query query, row_reader *reader, void *context)
{
  /* A statement that only reads can still start one that writes, which this refuses. */
  if (!store_execute(store, "PRAGMA query_only = ON"))
    return false;
  sqlite3_stmt *statement = NULL;
  sqlite3_set_authorizer(store->connection, authorise, NULL);
  if (prepare_read_only(store, query.sql, &statement)) {
    for (size_t i = 0; i < sizeof query.parameters / sizeof *query.parameters; i++)
      if (query.parameters[i])
        sqlite3_bind_text(statement, (int)i + 1, query.parameters[i], -1, SQLITE_STATIC);
    read_rows(store, statement, reader, context);
  }
  sqlite3_finalize(statement);
  sqlite3_set_authorizer(store->connection, NULL, NULL);
  return store_execute(store, "PRAGMA query_only = OFF");
}
