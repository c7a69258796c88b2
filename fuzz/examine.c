#include "fuzz/harness.h"
#include "judge/cases/canonical.h"
#include "judge/cases/corpus.h"
#include "judge/run/runner.h"

#include <fts.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FINDINGS = 3 }; /* one fault can make every kept input fail */

void print_failure(const struct test_case *test_case, const struct verdict *verdict)
{
  struct text text = {0};
  describe_verdict(&text, verdict);
  text_add(&text, "\n");
  canonical_write(&text, test_case);
  fputs(text.at, stderr);
  text_free(&text);
}

/* The engines give this name to an input that killed them. A time-out that does not recur is no
   finding, as a busy machine causes those. */
static bool is_crash(const char *name)
{
  return !strncmp(name, "crash-", 6) || !strncmp(name, "leak-", 5) || !strncmp(name, "oom-", 4);
}

static bool examine_file(struct runner *runner, const FTSENT *file, struct test_case *test_case)
{
  struct text bytes = {0};
  if (!text_load(&bytes, file->fts_path))
    exit_with_errno(file->fts_path);
  harness.decode((const uint8_t *)bytes.at, bytes.size, test_case);
  text_free(&bytes);
  bool passed = runner_judge(runner, test_case);
  if (runner->judge->verdict.unrunnable) {
    fprintf(stderr, "%s cannot be run: %s\n", runner->command, runner->judge->verdict.detail);
    exit(2);
  }
  if (passed && !is_crash(file->fts_name))
    return true;
  struct finding finding = {
      .verdict = {.failure = FAILED_CRASH, .solver = "judge", .detail = "it did not recur"}};
  if (runner->command)
    finding.verdict = (struct verdict){
        .failure = FAILED_CRASH,
        .solver = runner->command,
        .detail = "it did not recur in a new process: does one call leave state for the next?"};
  if (passed)
    finding.hash = journal_finding(&runner->journal, test_case, &finding.verdict,
                                   runner->command != NULL, false);
  else
    finding = shrink_and_log(runner, test_case);
  print_failure(passed ? test_case : &finding.test_case, &finding.verdict);
  fprintf(stderr, "Once the spool is imported, `ontime db replay %.12s%s%s` reproduces it.\n\n",
          finding.hash.hex, runner->command ? " --solver " : "",
          runner->command ? runner->command : "");
  test_case_free(&finding.test_case);
  return false;
}

int examine(char **paths)
{
  /* The defaults are those of docs/fuzzing.md: 20 s for a test case, and two minutes to shrink. */
  struct optional given = parse_optional(getenv("ONTIME_TIMEOUT"));
  double seconds = given.known ? (double)given.value : 20;
  struct runner runner = {.timeout.seconds = seconds, .shrink_seconds = 6 * seconds};
  struct scope scope;
  if (harness.outside) {
    scope = harness.outside->scope();
    runner.scope = &scope;
    runner.command = harness.outside->command;
  }
  struct test_case test_case = {0};
  int findings = 0;
  FTS *tree = *paths ? fts_open(paths, FTS_LOGICAL, NULL) : NULL;
  if (!tree) {
    fputs("--examine takes files and folders\n", stderr);
    return 2;
  }
  runner_start(&runner, spool_open());
  for (FTSENT *entry = fts_read(tree); entry && findings < MAX_FINDINGS; entry = fts_read(tree)) {
    if (entry->fts_info == FTS_F || entry->fts_errno)
      findings += !examine_file(&runner, entry, &test_case);
    spool_append(&runner.journal);
  }
  fts_close(tree);
  test_case_free(&test_case);
  runner_end(&runner);
  return findings > 0;
}
