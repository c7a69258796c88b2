/* The actions that add rows from files: import and merge. */
#include "cli/db/db.h"
#include "cli/limits.h"
#include "cli/session.h"
#include "judge/cases/canonical.h"
#include "judge/cases/corpus.h"
#include "judge/checks/reference.h"
#include "judge/support/embedded.h"

#include <ctype.h>
#include <errno.h>
#include <fts.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PROOFS_HEADING "file\tfunction\tgoals\tproved\tseconds"

struct import {
  struct session session;
  struct intake spools;
  int64_t instances, functions;
  bool is_shipping; /* the instances now come from the command's own corpus */
  int code;
};

static void raise_exit_code(struct import *import, int code)
{
  import->code = code > import->code ? code : import->code;
}

/* A spool can be larger than memory, so it goes straight to the store. */
static void import_spool(struct import *import, const char *path, FILE *file)
{
  struct store *store = &import->session.store;
  int64_t damaged = import->spools.damaged;
  char *line = NULL;
  size_t capacity = 0;
  bool ok = session_save(&import->session) && store_open(store, import->session.path, true);
  while (ok && !interrupted()) {
    ssize_t size = getline(&line, &capacity, file);
    if (size <= 0)
      break;
    ok = store_line(store, line, (size_t)size - (line[size - 1] == '\n'), &import->spools);
  }
  if (ferror(file))
    raise_exit_code(import, print_error(EXIT_USAGE, "%s: %s", path, strerror(errno)));
  free(line);
  store_close(store);
  if (import->spools.damaged > damaged)
    print_message("%s: skipped %" PRId64 " damaged or half-written lines", path,
                  import->spools.damaged - damaged);
}

static void import_proofs(struct import *import, const char *path, char *rows)
{
  struct journal *journal = &import->session.runner.journal;
  for (int64_t number = 2; rows; number++) {
    char *row = strsep(&rows, "\n");
    if (*row && journal_proof(journal, row))
      import->functions++;
    else if (*row)
      raise_exit_code(import, print_error(EXIT_USAGE,
                                          "%s:%" PRId64
                                          ": expected a file, a function, its goals, how many "
                                          "are proved, and seconds",
                                          path, number));
  }
}

/* A discrepancy of one of our solvers is fixed if the instance passes now. An outside solver is not
   run here, so the file says whether its discrepancy is fixed. */
static void import_discrepancies(struct import *import, const char *text,
                                 const struct test_case *test_case, bool passed)
{
  struct noted_discrepancy noted = {0};
  while (corpus_next_discrepancy(&text, &noted))
    journal_finding(&import->session.runner.journal, test_case, &noted.verdict, noted.outside,
                    noted.outside ? noted.fixed : passed);
  text_free(&noted.solver);
}

static void import_exposures(struct import *import, const char *text, const struct test_case *jobs)
{
  struct text solver = {0};
  for (text = comment_after(text, "exposes"); text; text = comment_after(text, "exposes")) {
    size_t size = strcspn(text, "\n");
    while (size > 0 && isblank((unsigned char)text[size - 1]))
      size--;
    text_clear(&solver);
    text_bytes(&solver, text, size);
    if (solver.size > 0 && jobs->kind == KIND_JOBS)
      journal_exposure(&import->session.runner.journal, jobs, solver.at);
  }
  text_free(&solver);
}

/* The tests have judged every solver on the shipped corpus, so only its optima are proved here. The
   past failures of our own solvers, which it notes, are left out. */
static bool judge_instance(struct import *import, const struct test_case *test_case)
{
  struct runner *runner = &import->session.runner;
  if (!import->is_shipping || test_case->kind != KIND_JOBS)
    return runner_judge(runner, test_case);
  runner->judge->verdict = (struct verdict){0};
  establish_optimum(test_case, &runner->judge->verdict);
  journal_proven(&runner->journal, test_case, &runner->judge->verdict);
  return true;
}

static void import_instance(struct import *import, const char *path, const struct text *text)
{
  struct runner *runner = &import->session.runner;
  struct corpus_file file = {0};
  struct report report = {0};
  if (!corpus_read(text, &file, &report)) {
    raise_exit_code(import, print_error(EXIT_USAGE, "%s:%" PRId64 ": %s", path,
                                        report.line ? report.line : 1, report.error));
  } else {
    bool passed = judge_instance(import, &file.test_case);
    struct optional optimum = runner->judge->verdict.optimum;
    import->instances++;
    if (file.has_marks)
      print_message("%s: note: the instance lets any job be tardy, also those that must be on time",
                    path);
    import_exposures(import, file.text.at, &file.test_case);
    if (!runner->timeout.abandoned && !import->is_shipping)
      import_discrepancies(import, file.text.at, &file.test_case, passed);
    if (!passed) {
      print_message("%s fails", path);
      session_report_failure(&import->session, &file.test_case);
    } else if (file.optimum.known && optimum.known && file.optimum.value != optimum.value) {
      raise_exit_code(import,
                      print_error(EXIT_FAILED, "%s: the optimum is %" PRId64 ", not %" PRId64, path,
                                  optimum.value, file.optimum.value));
    } else if (file.optimum.known && !optimum.known && !runner->timeout.abandoned) {
      print_message("%s: no proved solver reached the instance, so its stated optimum is neither "
                    "checked nor stored",
                    path);
    }
  }
  corpus_file_free(&file);
}

static bool starts(const char *text, const char *start)
{
  return strncmp(text, start, strlen(start)) == 0;
}

static void import_stream(struct import *import, const char *path, FILE *file)
{
  struct text text = {0};
  char start[sizeof SPOOL_HEADING] = "";
  text_bytes(&text, start, fread(start, 1, sizeof start - 1, file));
  if (strcmp(start, SPOOL_HEADING) == 0)
    import_spool(import, path, file);
  else if (!text_read(&text, file))
    raise_exit_code(import, print_error(EXIT_USAGE, "%s: %s", path, strerror(errno)));
  else if (strlen(start) == text.size && starts(SPOOL_HEADING, start))
    print_message("%s: nothing in it", path);
  else if (starts(start, SPOOL_MAGIC))
    raise_exit_code(import, print_error(EXIT_USAGE, "%s: a spool of a newer ontime", path));
  else if (starts(start, "SQLite format"))
    raise_exit_code(import, print_error(EXIT_USAGE, "%s: a database; use `ontime db merge`", path));
  else if (starts(text.at, PROOFS_HEADING "\n"))
    import_proofs(import, path, text.at + strlen(PROOFS_HEADING "\n"));
  else
    import_instance(import, path, &text);
  text_free(&text);
}

static void import_file(struct import *import, const char *path)
{
  FILE *file = fopen(path, "re");
  if (!file) {
    raise_exit_code(import, print_error(EXIT_USAGE, "%s: %s", path, strerror(errno)));
    return;
  }
  import_stream(import, path, file);
  fclose(file);
}

static bool wanted_from_folder(const char *name)
{
  const char *ending = strrchr(name, '.');
  return ending && ending > name &&
         (!strcmp(ending, ".txt") || !strcmp(ending, ".csv") || !strcmp(ending, ".tsv") ||
          !strcmp(ending, ".spool"));
}

/* A path that the user named is taken whatever its ending, unless it is a folder. */
static bool is_wanted(const FTSENT *entry)
{
  if (entry->fts_level == FTS_ROOTLEVEL)
    return entry->fts_info != FTS_D && entry->fts_info != FTS_DP;
  return entry->fts_info == FTS_F && wanted_from_folder(entry->fts_name);
}

static int by_name(const FTSENT **a, const FTSENT **b)
{
  return strcmp((*a)->fts_name, (*b)->fts_name);
}

static void import_path(struct import *import, char *path)
{
  FTS *tree = fts_open((char *[]){path, NULL}, FTS_LOGICAL, by_name);
  if (!tree) {
    raise_exit_code(import, print_error(EXIT_USAGE, "'%s': %s", path, strerror(errno)));
    return;
  }
  for (FTSENT *entry = fts_read(tree); entry && session_idle(&import->session);
       entry = fts_read(tree))
    if (entry->fts_errno)
      raise_exit_code(
          import, print_error(EXIT_USAGE, "%s: %s", entry->fts_path, strerror(entry->fts_errno)));
    else if (is_wanted(entry))
      import_file(import, entry->fts_path);
  fts_close(tree);
}

static void import_shipped(struct import *import)
{
  struct text text = {0};
  import->is_shipping = true;
  for (const struct embedded *file = embedded_files; file->path; file++)
    if (starts(file->path, "corpus/") && session_idle(&import->session)) {
      text_clear(&text);
      text_add(&text, file->text);
      import_instance(import, file->path, &text);
    }
  import->is_shipping = false;
  text_free(&text);
}

int db_import(int argc, char **argv)
{
  struct import import = {.session = thorough_session, .spools.tell = print_message};
  struct session *session = &import.session;
  bool shipped = false;
  const struct flag flags[] = {{"shipped", .on = &shipped}, SESSION_FLAGS(session), {0}};
  int operands = parse_flags(&db_command, flags, argc, argv);
  if (operands == 0 && !shipped)
    return usage_error(&db_command, "import needs files or folders, or --shipped");
  session_start(session, (struct run){.engine = "import"});
  if (shipped)
    import_shipped(&import);
  for (int i = 0; i < operands && session_idle(session); i++)
    if (strcmp(argv[i], "-") == 0)
      import_stream(&import, "standard input", stdin);
    else
      import_path(&import, argv[i]);
  if (session_save(session))
    printf("imported %" PRId64 " instances, %" PRId64 " spool records and %" PRId64 " functions\n",
           import.instances, import.spools.records, import.functions);
  if (session->findings)
    raise_exit_code(&import, EXIT_FAILED);
  else if (interrupted())
    raise_exit_code(&import, EXIT_LIMIT);
  return session_end(session, report_intake(&import.spools, import.code));
}

int db_merge(int argc, char **argv)
{
  const char *path = NULL;
  const struct flag flags[] = {{"db", .text = &path}, {0}};
  int operands = parse_flags(&db_command, flags, argc, argv), code = EXIT_OK;
  if (operands == 0)
    return usage_error(&db_command, "merge needs the databases to add");
  struct intake intake = {.tell = print_message};
  struct store store, other;
  store_open(&store, store_path(path), true);
  for (int i = 0; i < operands && !*store.error; i++) {
    if (store_open(&other, argv[i], false))
      store_merge(&store, &other, &intake);
    code = db_finish(&other, code);
  }
  if (store_close(&store))
    printf("merged %" PRId64 " records\n", intake.records);
  return db_finish(&store, report_intake(&intake, code));
}
