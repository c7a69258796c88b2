/* Opens, recognises, migrates and closes the database. */
#include "store/store.h"

#include "judge/support/embedded.h"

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
  BUSY_MILLISECONDS = 120000   /* the wait for a lock; chosen, not measured */
};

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
  snprintf(path, sizeof path, "%s/%s.sql", folder, name);
  return store_file(path);
}

/* The SQL that leads from this version to the next, or null at the newest. */
static const char *migration_from(int64_t version)
{
  for (const struct embedded *file = embedded_files; file->path; file++)
    if (strncmp(file->path, "migrations/", strlen("migrations/")) == 0 && version-- == 0)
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

/* Reads the header by hand: merely by opening another program's file, SQLite may roll back its
   journal or fold in its log. */
static bool inspect(struct store *store, bool create)
{
  int file = open(store->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0 && errno == ENOENT && *store->path)
    return create || store_fail(store, "no such database; `ontime diff` or `ontime db import` "
                                       "makes one");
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
  return recognise(store, sqlite ? big_endian(header + 68) : 0, big_endian(header + 60));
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
  return read && (*version == 0 || recognise(store, APPLICATION_ID, *version));
}

static bool migrate(struct store *store)
{
  int64_t version = 0;
  if (!read_version(store, &version) || !migration_from(version))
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

/* SQLite's own handler backs off to 100 ms, and so misses the gaps that a busy writer leaves. */
static int wait_for_lock(void *context, int attempts)
{
  (void)context;
  usleep(1000);
  return attempts < BUSY_MILLISECONDS;
}

bool store_open(struct store *store, const char *path, bool create)
{
  *store = (struct store){.path = path};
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
  sqlite3_busy_handler(store->connection, wait_for_lock, NULL);
  return store_execute(store, "PRAGMA foreign_keys = ON") && migrate(store);
}

bool store_close(struct store *store)
{
  for (int type = 0; type < RECORD_TYPES; type++)
    for (int i = 0; i < MAX_STATEMENTS; i++) {
      sqlite3_finalize(store->statement[type][i]);
      store->statement[type][i] = NULL;
    }
  if (store->began > 0)
    store_execute(store, "COMMIT");
  sqlite3_close(store->connection);
  store->connection = NULL;
  store->began = 0;
  return !*store->error;
}
