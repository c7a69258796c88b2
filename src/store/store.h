/* The regression database. Only this folder calls SQLite. */
#ifndef STORE_STORE_H
#define STORE_STORE_H
#include "judge/cases/spool_record.h"

enum { RECORD_TYPES = 6, MAX_STATEMENTS = 3 };

/* After a call fails, `error` says why, and later calls fail at once. */
struct store {
  const char *path;
  struct sqlite3 *connection;
  struct sqlite3_stmt *statement[RECORD_TYPES][MAX_STATEMENTS];
  struct sqlite3_stmt *stored_optimum;
  double began;         /* when the open transaction did, or 0 */
  double waiting_since; /* for a lock */
  int64_t restored;     /* the version of a copy that has lost its header's numbers, or 0 */
  bool locked;          /* the error is that a wait for a lock was given up */
  char error[1024];
};

/* If set, this is asked during each wait for a lock. Otherwise a wait ends after two minutes. */
extern bool (*store_keeps_waiting)(const char *path, double seconds);

/* The given path, else $ONTIME_DB, else ontime.db. */
const char *store_path(const char *given);

/* Refuses, without touching it, a file that is not ours or that a newer version wrote. An older one
   is brought up to date. The store must be closed in every case, and before any fork. */
bool store_open(struct store *store, const char *path, bool create);

/* Commits, and tells whether everything since store_open went well. */
bool store_close(struct store *store);

/* What became of the records that were given to the store. */
struct intake {
  void (*tell)(const char *format, ...); /* gets a message on the first few of the last two kinds */
  int64_t records;                       /* that were whole */
  int64_t damaged;                       /* lines of a spool that were not */
  int64_t refused;    /* instances with a false hash, or an optimum that the gate did not give */
  int64_t relabelled; /* instances that claimed `certificate`, and are stored as `verified` */
};

/* Stores a line of a spool, or counts it as damaged. The line is overwritten. */
bool store_line(struct store *store, char *line, size_t size, struct intake *intake);

/* Opens or creates the database, stores whole lines of a spool, empties them and closes it. */
bool store_save(struct store *store, const char *path, struct text *records, struct intake *intake);

/* Adds all that another database holds. */
bool store_merge(struct store *store, struct store *other, struct intake *intake);

struct sql_cell {
  const char *name;
  const char *text; /* null for NULL; a blob is in hexadecimal */
  bool number;
};

/* Gets the columns' names as row -1, and then each row from 0, until it returns false. */
typedef bool row_reader(void *context, int64_t row, const struct sql_cell cells[], int count);

struct sql_query {
  const char *sql;
  const char *parameters[3]; /* ?1 and on, as text */
};

/* Runs one statement, which may only read. */
bool store_query(struct store *store, struct sql_query query, row_reader *reader, void *context);

/* The text of an embedded file, and of db/FOLDER/NAME.sql; null if there is no such file. */
const char *store_file(const char *path);
const char *store_sql(const char *folder, const char *name);

/* Records the first failure, after the database's name, and returns false. */
bool store_fail(struct store *store, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For this folder's own files. */
bool store_sqlite_failed(struct store *store);
bool store_execute(struct store *store, const char *sql);

#endif
