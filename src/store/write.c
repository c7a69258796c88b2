/* Every row enters the database as a record, whether from a spool, a run or another database.
   The view `proven` rests on this file: it must bind an instance's columns as prove_row left them. */
#include "store/store.h"

#include "base/budget.h"
#include "base/tuning.h"
#include "judge/cases/verdict.h"
#include "judge/support/hash.h"
#include "store/attempts.h"
#include "store/claims.h"
#include "trusted/command/text/print.h"

#include <sqlite3.h>
#include <string.h>
#include <unistd.h>

/* Each type refers only to those before it. */
enum { RUN, TALLY, INSTANCE, FINDING, PROOF, EXPOSURE };
static const char *const types[RECORD_TYPES] = {"run",     "tally", "instance",
                                                "finding", "proof", "exposure"};

enum { LISTING }; /* the first statement of a type; the others store */

static sqlite3_stmt **statements_of(struct store *store, int type)
{
  sqlite3_stmt **statement = store->statement[type];
  if (statement[LISTING])
    return statement;
  const char *sql = store_sql("records", types[type]);
  for (int i = 0; i < MAX_STATEMENTS; i++)
    if (sqlite3_prepare_v2(store->connection, sql, -1, &statement[i], &sql) != SQLITE_OK) {
      store_sqlite_failed(store);
      return NULL;
    }
  return statement;
}

/* Fields are bound as text, which STRICT tables convert where no digit is lost, or refuse. */
static bool run_with(struct store *store, sqlite3_stmt *statement, const char *const row[])
{
  for (int i = 1; i <= sqlite3_bind_parameter_count(statement); i++)
    sqlite3_bind_text(statement, i, row[i - 1], -1, SQLITE_STATIC);
  bool done = sqlite3_step(statement) == SQLITE_DONE || store_sqlite_failed(store);
  sqlite3_reset(statement);
  return done;
}

static bool commit(struct store *store)
{
  bool open = store->began > 0;
  store->began = 0;
  return !open || store_execute(store, "COMMIT");
}

static bool commit_if_due(struct store *store)
{
  if (monotonic_seconds() - store->began < STORE_COMMIT_SECONDS)
    return true;
  bool committed = commit(store);
  usleep(3000); /* three polls of wait_for_lock, so that a waiting process gets the lock */
  return committed;
}

/* A transaction holds as many rows as arrive in a fraction of a second. */
static bool write_row(struct store *store, sqlite3_stmt **statement, const char *const row[])
{
  if (store->began == 0) {
    /* Inserts by hash touch the whole index, so writers get a cache of 128 MiB: chosen, not
       measured. Readers only scan, and a large cache would slow them. */
    if (!store_execute(store, "PRAGMA cache_size = -131072; BEGIN IMMEDIATE"))
      return false;
    store->began = monotonic_seconds();
  }
  for (int i = LISTING + 1; i < MAX_STATEMENTS && statement[i]; i++)
    if (!run_with(store, statement[i], row))
      return false;
  return commit_if_due(store);
}

static struct optional stored_optimum(struct store *store, const char *const row[])
{
  sqlite3_stmt **query = &store->stored_optimum;
  struct optional optimum = UNKNOWN;
  if (!*query && sqlite3_prepare_v2(store->connection, store_sql("records", "stored-optimum"), -1,
                                    query, NULL) != SQLITE_OK) {
    store_sqlite_failed(store);
    return optimum;
  }
  sqlite3_bind_text(*query, 1, row[ROW_HASH], -1, SQLITE_STATIC);
  sqlite3_bind_text(*query, 2, row[ROW_TEXT], -1, SQLITE_STATIC);
  int status = sqlite3_step(*query);
  if (status == SQLITE_ROW && sqlite3_column_type(*query, 0) != SQLITE_NULL)
    optimum = (struct optional){.known = true, .value = sqlite3_column_int64(*query, 0)};
  else if (status != SQLITE_ROW && status != SQLITE_DONE)
    store_sqlite_failed(store);
  sqlite3_reset(*query);
  return optimum;
}

/* Two optima for one instance are a discrepancy of the judge that recorded the false one. */
static bool write_conflict(struct store *store, const char *const row[], int64_t proved,
                           int64_t other)
{
  char expected[NUMBER_SIZE], got[NUMBER_SIZE], now[NUMBER_SIZE];
  put_integer(expected, proved);
  put_integer(got, other);
  put_integer(now, microseconds_since_1970());
  const char *const finding[] = {row[ROW_RUN],
                                 row[ROW_HASH],
                                 "judge",
                                 "0",
                                 failure_names[FAILED_WRONG],
                                 expected,
                                 got,
                                 "the instance was recorded with two different optima",
                                 now,
                                 now,
                                 "0"};
  sqlite3_stmt **statement = statements_of(store, FINDING);
  return statement && write_row(store, statement, finding);
}

/* What db/records/instance.sql stores after the columns of a record. */
enum { ROW_TOTAL = ROW_COLUMNS, ROW_ALGORITHM, ROW_EVIDENCE, ROW_WORK, STORED_COLUMNS };

static bool write_checked_row(struct store *store, sqlite3_stmt **statement,
                              const char *const row[static ROW_COLUMNS], struct claim_check check)
{
  char total[NUMBER_SIZE], work[NUMBER_SIZE];
  put_integer(total, check.total_length);
  put_integer(work, check.effort.work);
  const char *stored[STORED_COLUMNS] = {0};
  memcpy(stored, row, ROW_COLUMNS * sizeof *row);
  if (row[ROW_OPTIMUM]) {
    stored[ROW_TOTAL] = total;
    stored[ROW_ALGORITHM] = check.effort.algorithm;
    stored[ROW_EVIDENCE] = check.effort.evidence;
    stored[ROW_WORK] = work;
  }
  return write_row(store, statement, stored);
}

/* An instance whose optimum is refused is stored without one, since a finding may refer to it. */
static bool write_instance(struct store *store, sqlite3_stmt **statement,
                           const char *const claimed[], struct intake *intake)
{
  const char *text = claimed[ROW_TEXT];
  if (!text || !claimed[ROW_HASH] ||
      strcmp(hash_of(text, strlen(text)).hex, claimed[ROW_HASH]) != 0) {
    report_refusal(claimed, "its text has another hash, so it is not stored", intake);
    return true;
  }
  const char *row[ROW_COLUMNS];
  memcpy(row, claimed, sizeof row);
  struct attempts attempts = {0};
  struct claim_check check =
      prove_row(row, (struct attempt_source){.next = next_attempt, .context = &attempts});
  if (check.outcome == CLAIM_NO_MEMORY)
    return store_fail(store, "out of memory");
  struct optional stored = claimed[ROW_OPTIMUM] ? stored_optimum(store, row) : UNKNOWN;
  if (*store->error || !write_checked_row(store, statement, row, check))
    return false;
  if (sqlite3_changes(store->connection) == 0) {
    report_refusal(claimed, "another text has this hash, so it is not stored", intake);
    return true;
  }
  report_claim(claimed, check, intake);
  int64_t claim = claimed[ROW_OPTIMUM] ? parse_optional(claimed[ROW_OPTIMUM]).value : 0;
  if (!stored.known || stored.value == claim)
    return true;
  if (!row[ROW_OPTIMUM])
    return check.outcome != CLAIM_WRONG || write_conflict(store, row, check.optimum, claim);
  report_replacement(row, stored.value, intake);
  return write_conflict(store, row, claim, stored.value);
}

static bool write_record(struct store *store, const struct spool_record *record,
                         struct intake *intake)
{
  if (*store->error)
    return false;
  int type = 0;
  while (type < RECORD_TYPES && strcmp(types[type], record->field[0]) != 0)
    type++;
  sqlite3_stmt **statement = type < RECORD_TYPES ? statements_of(store, type) : NULL;
  if (!statement || sqlite3_column_count(statement[LISTING]) != record->count - 1)
    return store_fail(store, "this version knows no such record of type %s", record->field[0]);
  intake->records++;
  if (type == INSTANCE)
    return write_instance(store, statement, record->field + 1, intake);
  return write_row(store, statement, record->field + 1);
}

bool store_line(struct store *store, char *line, size_t size, struct intake *intake)
{
  struct spool_record record;
  if (size == 0 || *line == '#')
    return true;
  if (!spool_record_read(line, size, &record)) {
    intake->damaged++;
    return true;
  }
  return write_record(store, &record, intake);
}

bool store_save(struct store *store, const char *path, struct text *records, struct intake *intake)
{
  bool ok = store_open(store, path, true);
  for (size_t at = 0, size; ok && at < records->size; at += size + 1) {
    size = strcspn(records->at + at, "\n");
    ok = store_line(store, records->at + at, size, intake);
  }
  text_clear(records);
  return store_close(store);
}

static bool copy_type(struct store *store, struct store *other, int type, struct intake *intake)
{
  sqlite3_stmt **statement = statements_of(other, type);
  if (!statement)
    return false;
  sqlite3_stmt *rows = statement[LISTING];
  struct spool_record record = {.count = 1 + sqlite3_column_count(rows), .field = {types[type]}};
  int status = sqlite3_step(rows);
  for (; status == SQLITE_ROW; status = sqlite3_step(rows)) {
    for (int i = 1; i < record.count; i++)
      record.field[i] = (const char *)sqlite3_column_text(rows, i - 1);
    if (!write_record(store, &record, intake))
      return false;
  }
  return status == SQLITE_DONE || store_sqlite_failed(other);
}

bool store_merge(struct store *store, struct store *other, struct intake *intake)
{
  /* A pattern such as *.db takes in the target, which would wait for its own reader. */
  if (is_same_file(store->path, other->path))
    return true;
  /* One transaction, so that a finding which is added meanwhile does not lack its instance. */
  bool ok = store_execute(other, "BEGIN");
  for (int type = 0; ok && type < RECORD_TYPES; type++)
    ok = copy_type(store, other, type, intake);
  /* The next to be opened may be this one, whose locks would go when that is closed. */
  return commit(store) && ok;
}
