#include "cli/db/selection.h"

#include <inttypes.h>
#include <string.h>

const struct selection everything = {.min_jobs = -1,
                                     .max_jobs = -1,
                                     .min_pmax = -1,
                                     .max_pmax = -1,
                                     .machines = -1,
                                     .objective = -1};

struct matches {
  struct text *condition;
  int64_t count;
};

static bool add_match(void *context, int64_t row, const struct sql_cell cells[], int count)
{
  (void)count;
  struct matches *matches = context;
  matches->count = row + 1;
  if (row == 0)
    text_format(matches->condition, "%s, ", cells[0].text);
  return true;
}

static bool add_hash(struct text *condition, struct store *store, const char *start)
{
  if (!*start || start[strspn(start, "0123456789abcdefABCDEF")])
    return store_fail(store, "'%s' is not `proven`, `discrepancies` or the start of a hash", start);
  struct matches matches = {condition, 0};
  struct sql_query query = {"SELECT quote(hash) FROM instances "
                            "WHERE hash >= lower(?1) AND hash < lower(?1) || 'g' LIMIT 2",
                            {start}};
  if (store_query(store, query, add_match, &matches) && matches.count != 1)
    store_fail(store,
               matches.count ? "several hashes start with %s: give more digits"
                             : "no instance has a hash that starts with %s",
               start);
  return !*store->error;
}

static void add_bound(struct text *condition, const char *test, int64_t value)
{
  if (value >= 0)
    text_format(condition, " AND %s %" PRId64, test, value);
}

bool selection_resolve(struct selection *selection, struct store *store, int count, char **operands)
{
  struct text *condition = &selection->condition;
  bool hashes = false;
  text_add(condition, "(?1 IS NULL OR family = ?1)");
  size_t plain_size = condition->size;
  for (int i = 0; i < count && !*store->error; i++)
    if (strcmp(operands[i], "proven") == 0) {
      selection->proven = true;
    } else if (strcmp(operands[i], "discrepancies") == 0) {
      selection->discrepancies = true;
    } else {
      text_add(condition, hashes ? "" : " AND hash IN (");
      hashes = add_hash(condition, store, operands[i]);
    }
  text_add(condition, hashes ? "NULL)" : "");
  bool sends_proven = selection->proven && selection->runs_solver;
  bool failures = (selection->solver && !sends_proven) || selection->open || selection->fixed;
  if (selection->proven && failures)
    return store_fail(store, "--solver, --open and --fixed choose among discrepancies, not proven");
  selection->discrepancies |= failures;
  if (!selection->proven && !selection->discrepancies) {
    selection->proven = true;
    selection->discrepancies = true;
    selection->implicit = !hashes;
  }
  add_bound(condition, "jobs >=", selection->min_jobs);
  add_bound(condition, "jobs <=", selection->max_jobs);
  add_bound(condition, "pmax >=", selection->min_pmax);
  add_bound(condition, "pmax <=", selection->max_pmax);
  add_bound(condition, "machines =", selection->machines);
  if (selection->objective >= 0)
    text_format(condition, " AND objective = '%s'", objective_names[selection->objective]);
  selection->whole = selection->implicit && !selection->family && condition->size == plain_size;
  return !*store->error;
}

struct sql_query selection_query(const struct selection *selection, const char *sql,
                                 struct text *text)
{
  const char *state = "true";
  if (selection->open != selection->fixed)
    state = selection->fixed ? "fixed" : "NOT fixed";
  text_clear(text);
  text_format(text,
              "WITH chosen_proven AS NOT MATERIALIZED (SELECT * FROM proven WHERE %d AND %s),\n"
              "chosen_discrepancies AS (SELECT * FROM discrepancies\n"
              "  WHERE %d AND %s AND %s AND (?2 IS NULL OR solver = ?2))\n%s",
              selection->proven, selection->condition.at, selection->discrepancies,
              selection->condition.at, state, sql);
  return (struct sql_query){.sql = text->at, .parameters = {selection->family, selection->solver}};
}
