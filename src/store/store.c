/* Opens, recognises, migrates and closes the database. */
#include "store/store.h"

#include "base/budget.h"
#include "base/tuning.h"
#include "judge/support/embedded.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <sqlite3.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  APPLICATION_ID = 0x4f6e546d, /* "OnTm" */
  OLDEST_SQLITE = 3037000      /* the first with STRICT tables */
};

_Static_assert(SQLITE_VERSION_NUMBER >= OLDEST_SQLITE, "ontime needs SQLite 3.37 or later");

bool (*store_keeps_waiting)(const char *path, double seconds);

bool store_fail(struct store *store, const char *format, ...)
{
  if (*store->error)
    return false;
  char cause[512];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  snprintf(store->error, sizeof store->error, "%s: %s", store->path, cause);
  return false;
}

bool store_sqlite_failed(struct store *store)
{
  int code = sqlite3_errcode(store->connection), cause = sqlite3_system_errno(store->connection);
  store->locked = code == SQLITE_BUSY;
  if (cause && (code == SQLITE_IOERR || code == SQLITE_CANTOPEN))
    return store_fail(store, "%s (%s)", sqlite3_errmsg(store->connection), strerror(cause));
  return store_fail(store, "%s", sqlite3_errmsg(store->connection));
}

bool store_execute(struct store *store, const char *sql)
{
  return !*store->error && (sqlite3_exec(store->connection, sql, NULL, NULL, NULL) == SQLITE_OK ||
                            store_sqlite_failed(store));
}

const char *store_path(const char *given)
{
  const char *path = given ? given : getenv("ONTIME_DB");
  return given || (path && *path) ? path : "ontime.db";
}

const char *store_file(const char *path)
{
  const struct embedded *file = embedded_files;
  while (file->path && strcmp(file->path, path) != 0)
    file++;
  return file->text;
}

const char *store_sql(const char *folder, const char *name)
{
  char path[128];
  snprintf(path, sizeof path, "db/%s/%s.sql", folder, name);
  return store_file(path);
}

/* The SQL that leads from this version to the next, or null at the newest. */
static const char *migration_from(int64_t version)
{
  for (const struct embedded *file = embedded_files; file->path; file++)
    if (strncmp(file->path, "db/migrations/", strlen("db/migrations/")) == 0 && version-- == 0)
      return file->text;
  return NULL;
}

static bool recognise(struct store *store, int64_t application, int64_t version)
{
  if (application != APPLICATION_ID || version < 1)
    return store_fail(store, "not an ontime database; it is left as it is. Name another with --db");
  if (!migration_from(version - 1))
    return store_fail(store, "written by a newer ontime (schema %lld); it is left as it is",
                      (long long)version);
  return true;
}

static int64_t big_endian(const unsigned char *bytes)
{
  return (int64_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
}

/* The SQL of all that a database defines. */
static void read_schema(struct text *text, sqlite3 *connection)
{
  sqlite3_stmt *rows = NULL;
  sqlite3_prepare_v2(connection,
                     "SELECT sql FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*' ORDER BY name",
                     -1, &rows, NULL);
  text_clear(text);
  while (rows && sqlite3_step(rows) == SQLITE_ROW)
    text_format(text, "%s;", (const char *)sqlite3_column_text(rows, 0));
  sqlite3_finalize(rows);
}

/* A copy that was restored from `sqlite3 .dump` lacks the numbers in the header. This is the version
   whose schema it has, or 0. Opened as immutable, the file is not touched, nor is its journal. */
static int64_t version_by_schema(const char *path)
{
  struct text address = {0}, theirs = {0}, ours = {0};
  text_add(&address, "file:");
  for (const unsigned char *at = (const unsigned char *)path; *at; at++)
    text_format(&address, isalnum(*at) ? "%c" : "%%%02X", *at);
  text_add(&address, "?immutable=1");
  sqlite3 *file = NULL, *model = NULL;
  sqlite3_open_v2(address.at, &file, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, NULL);
  read_schema(&theirs, file);
  sqlite3_close(file);
  sqlite3_open(":memory:", &model);
  int64_t found = 0;
  for (int64_t version = 0; migration_from(version); version++) {
    sqlite3_exec(model, migration_from(version), NULL, NULL, NULL);
    read_schema(&ours, model);
    found = ours.size && strcmp(ours.at, theirs.at) == 0 ? version + 1 : found;
  }
  sqlite3_close(model);
  text_free(&ours);
  text_free(&theirs);
  text_free(&address);
  return found;
}

/* Reads the header by hand: merely by opening another program's file, SQLite may roll back its
   journal or fold in its log. */
static bool inspect(struct store *store, bool create)
{
  int file = open(store->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0 && errno == ENOENT && *store->path)
    return create || store_fail(store, "no such database; `ontime db import --shipped` or "
                                       "`ontime diff` makes one");
  if (file < 0)
    return store_fail(store, "%s", strerror(errno));
  struct stat status;
  unsigned char header[100] = {0};
  bool regular = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
  ssize_t size = regular ? read(file, header, sizeof header) : -1;
  close(file);
  if (size == 0)
    return create || store_fail(store, "the file is empty, not an ontime database");
  bool sqlite = memcmp(header, "SQLite format 3", 16) == 0;
  int64_t application = sqlite ? big_endian(header + 68) : -1, version = big_endian(header + 60);
  if (application == 0 && version == 0)
    store->restored = version_by_schema(store->path);
  return store->restored || recognise(store, application, version);
}

static bool read_version(struct store *store, int64_t *version)
{
  sqlite3_stmt *statement = NULL;
  sqlite3_prepare_v2(store->connection, "PRAGMA user_version", -1, &statement, NULL);
  bool read = statement && sqlite3_step(statement) == SQLITE_ROW;
  if (read)
    *version = sqlite3_column_int64(statement, 0);
  else
    store_sqlite_failed(store);
  sqlite3_finalize(statement);
  *version = *version ? *version : store->restored;
  return read && (*version == 0 || recognise(store, APPLICATION_ID, *version));
}

/* A writer also gives a restored copy its numbers back. */
static bool migrate(struct store *store, bool writer)
{
  int64_t version = 0;
  if (!read_version(store, &version) || !(migration_from(version) || (writer && store->restored)))
    return !*store->error;
  /* Another process may have done it while this one waited for the lock. */
  if (!store_execute(store, "BEGIN IMMEDIATE") || !read_version(store, &version))
    return false;
  for (; migration_from(version); version++)
    store_execute(store, migration_from(version));
  char sql[128];
  snprintf(sql, sizeof sql, "PRAGMA application_id = %d; PRAGMA user_version = %lld; COMMIT",
           APPLICATION_ID, (long long)version);
  return store_execute(store, sql);
}

/* An older file that cannot be written is read through a temporary copy, which is brought up to date. */
static bool migrate_copy(struct store *store)
{
  sqlite3 *file = store->connection;
  *store->error = '\0';
  sqlite3_exec(file, "ROLLBACK", NULL, NULL, NULL);
  sqlite3_open("", &store->connection);
  sqlite3_backup *copy = sqlite3_backup_init(store->connection, "main", file, "main");
  bool copied = copy && sqlite3_backup_step(copy, -1) == SQLITE_DONE;
  sqlite3_backup_finish(copy);
  sqlite3_close(file);
  return copied ? migrate(store, false) : store_sqlite_failed(store);
}

/* SQLite's own handler backs off to 100 ms, and so misses the gaps that a busy writer leaves. */
static int wait_for_lock(void *context, int attempts)
{
  struct store *store = context;
  if (attempts == 0)
    store->waiting_since = monotonic_seconds();
  usleep(1000);
  double seconds = monotonic_seconds() - store->waiting_since;
  return store_keeps_waiting ? store_keeps_waiting(store->path, seconds)
                             : seconds < STORE_LOCK_SECONDS;
}

bool store_open(struct store *store, const char *path, bool create)
{
  *store = (struct store){.path = path};
  if (sqlite3_libversion_number() < OLDEST_SQLITE)
    return store_fail(store, "ontime needs SQLite 3.37 or later, and has %s", sqlite3_libversion());
  if (!inspect(store, create))
    return false;
  /* Names such as ":memory:" and "file:x" mean something else to SQLite. */
  struct text name = {0};
  text_format(&name, "%s%s", *path == '/' ? "" : "./", path);
  int flags = SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (create ? SQLITE_OPEN_CREATE : 0);
  int status = sqlite3_open_v2(name.at, &store->connection, flags, NULL);
  text_free(&name);
  if (status != SQLITE_OK)
    return store_sqlite_failed(store);
  sqlite3_busy_handler(store->connection, wait_for_lock, store);
  if (store_execute(store, "PRAGMA foreign_keys = ON") && migrate(store, create))
    return true;
  return !create && sqlite3_errcode(store->connection) == SQLITE_READONLY && migrate_copy(store);
}

bool store_close(struct store *store)
{
  for (int type = 0; type < RECORD_TYPES; type++)
    for (int i = 0; i < MAX_STATEMENTS; i++) {
      sqlite3_finalize(store->statement[type][i]);
      store->statement[type][i] = NULL;
    }
  sqlite3_finalize(store->stored_optimum);
  store->stored_optimum = NULL;
  if (store->began > 0)
    store_execute(store, "COMMIT");
  sqlite3_close(store->connection);
  store->connection = NULL;
  store->began = 0;
  return !*store->error;
}
