#include "fuzz/harness.h"
#include "judge/canonical.h"
#include "judge/corpus.h"
#include "judge/inquiry.h"

#include <fts.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FINDINGS = 3 }; /* one fault can make every kept input fail */

void print_failure(const struct specimen *specimen, const struct verdict *verdict)
{
  struct text text = {0};
  describe_verdict(&text, verdict);
  text_add(&text, "\n");
  canonical_write(&text, specimen);
  fputs(text.at, stderr);
  text_free(&text);
}

/* The engines give this name to an input that killed them. A time-out that does not recur is no
   finding, as a busy machine causes those. */
static bool is_crash(const char *name)
{
  return !strncmp(name, "crash-", 6) || !strncmp(name, "leak-", 5) || !strncmp(name, "oom-", 4);
}

static bool examine_file(struct inquiry *inquiry, const FTSENT *file, struct specimen *specimen)
{
  struct text bytes = {0};
  if (!text_load(&bytes, file->fts_path))
    give_up(file->fts_path);
  harness.decode((const uint8_t *)bytes.at, bytes.size, specimen);
  text_free(&bytes);
  bool passed = inquiry_hear(inquiry, specimen);
  if (passed && !is_crash(file->fts_name))
    return true;
  struct finding finding = {.verdict = {FAILED_CRASH, "judge", .detail = "it did not recur"}};
  if (passed)
    finding.hash = journal_finding(&inquiry->journal, specimen, &finding.verdict, false, false);
  else
    finding = inquiry_pursue(inquiry, specimen);
  print_failure(passed ? specimen : &finding.specimen, &finding.verdict);
  fprintf(stderr, "Once the spool is imported, `ontime db replay %.12s` reproduces it.\n\n",
          finding.hash.hex);
  specimen_free(&finding.specimen);
  return false;
}

int examine(char **paths)
{
  struct figure given = figure_from(getenv("ONTIME_TIMEOUT"));
  double seconds = given.known ? (double)given.value : 20;
  struct inquiry inquiry = {.patience.seconds = seconds, .shrink_seconds = 6 * seconds};
  struct specimen specimen = {0};
  int findings = 0;
  FTS *tree = *paths ? fts_open(paths, FTS_LOGICAL, NULL) : NULL;
  if (!tree) {
    fputs("--examine takes files and folders\n", stderr);
    return 2;
  }
  inquiry_start(&inquiry, spool_open());
  for (FTSENT *entry; findings < MOST_FINDINGS && (entry = fts_read(tree));) {
    if (entry->fts_info == FTS_F || entry->fts_errno)
      findings += !examine_file(&inquiry, entry, &specimen);
    spool_append(&inquiry.journal);
  }
  fts_close(tree);
  specimen_free(&specimen);
  inquiry_end(&inquiry);
  return findings > 0;
}
