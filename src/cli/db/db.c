#include "cli/db/db.h"

#include <stdio.h>
#include <string.h>

static const struct action {
  const char *name;
  int (*run)(int argc, char **argv);
} actions[] = {{"stats", db_stats},   {"list", db_list},     {"show", db_show},
               {"export", db_export}, {"import", db_import}, {"replay", db_replay},
               {"merge", db_merge},   {"sql", db_sql},       {"report", db_report}};

static int run(int argc, char **argv)
{
  /* --db is the one flag that all actions take, so it may come first. */
  int at = 1;
  if (argc > 1 && strncmp(argv[1], "--db", 4) == 0)
    at += strcmp(argv[1], "--db") == 0 ? 2 : 1;
  char names[128] = "";
  for (size_t i = 0; i < sizeof actions / sizeof *actions; i++) {
    if (at < argc && strcmp(argv[at], actions[i].name) == 0) {
      memmove(argv + 2, argv + 1, (size_t)(at - 1) * sizeof *argv);
      return actions[i].run(argc - 1, argv + 1);
    }
    list_name(names, sizeof names, actions[i].name);
  }
  if (at >= argc)
    return usage_error(&db_command, "name an action: %s", names);
  if (strcmp(argv[at], "--help") != 0 && strcmp(argv[at], "-h") != 0)
    return usage_error(&db_command, "unknown action '%s': choose from %s", argv[at], names);
  fputs(db_command.help, stdout);
  return EXIT_OK;
}

static const char HELP[] =
    "Usage: ontime db ACTION [ARGUMENTS] [--db FILE]\n"
    "The database is --db, else $ONTIME_DB, else ontime.db.\n"
    "\n"
    "Actions:\n"
    "  stats                    the database at a glance\n"
    "  list [WHICH]             a row for each (default: proven)\n"
    "  show HASH                one instance, in a form that `ontime solve` reads\n"
    "  export FOLDER [WHICH]    write corpus files (default: all)\n"
    "  import PATH...           add corpus files and job lists, which are judged, spools, the\n"
    "                           report of `make prove`, and folders of those\n"
    "  import --shipped         add the corpus that comes with ontime\n"
    "  replay [WHICH]           judge again (default: discrepancies), and mark each fixed or open\n"
    "  merge FILE...            add other databases; repeating it changes nothing\n"
    "  sql QUERY                a read-only query, the name of a saved one, or - to read one\n"
    "  report                   print a self-contained HTML page\n"
    "\n"
    "WHICH is `proven`, `discrepancies` or the starts of hashes, narrowed by:\n"
    "  --min-jobs N  --max-jobs N  --min-pmax P  --max-pmax P  --machines M\n"
    "  --objective time|weight|count  --family NAME\n"
    "  --solver NAME  --open  --fixed     (these three imply `discrepancies`)\n"
    "replay runs an outside solver only if --solver spells out its command. With `proven`, it\n"
    "sends that solver the proven instances that `ontime diff --solver` would send.\n"
    "\n"
    "Flags:\n"
    "  --format table|csv|json  for stats, list, show and sql\n"
    "  --limit N                rows for list (default: 100 in a table, otherwise all)\n"
    "  --timeout SECONDS        for one instance, in import and replay (default 60)\n"
    "  --certificates           export also writes HASH.cert beside each proven instance\n"
    "  --max-total T  --degenerate  --findings N  --schedule\n"
    "                           for `replay proven --solver`, as in `ontime diff`: by default\n"
    "                           sums are at most 100000, and it stops at the first failure\n"
    "\n"
    "Views: proven, discrepancies, runs, proofs, comparisons, instances, exposures.\n"
    "\n"
    "Examples:\n"
    "  ontime db list --min-jobs 100 --max-pmax 5\n"
    "  ontime db import --shipped && ontime db replay proven --solver ./mine\n"
    "  ontime db list --open --format json\n"
    "  ontime db show 3fa2 | ontime solve -\n"
    "  ontime db sql 'SELECT pmax, count(*) FROM proven GROUP BY pmax LIMIT 10'\n"
    "  ontime db report > report.html\n";

const struct command db_command = {.name = "db",
                                   .summary = "query and maintain the regression database",
                                   .help = HELP,
                                   .run = run};
