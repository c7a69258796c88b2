/* Harnesses log to a file and not to the database, whose connections must not cross AFL++'s forks.
   Each append is one write, so nothing waits in a buffer when the process is killed. */
#include "fuzz/harness.h"
#include "judge/cases/corpus.h"
#include "judge/cases/spool_record.h"
#include "judge/run/child.h"
#include "judge/run/journal.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

static int spool = -1;

struct run spool_open(void)
{
  const char *path = getenv("ONTIME_SPOOL");
  if (path) {
    spool = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (spool < 0 || !write_fully(spool, SPOOL_HEADING, strlen(SPOOL_HEADING)))
      exit_with_errno(path);
  }
  return (struct run){.key = getenv("ONTIME_KEY"),
                      .engine = harness.engine,
                      .harness = harness.name,
                      .seed = parse_optional(getenv("ONTIME_SEED"))};
}

void spool_append(struct journal *journal)
{
  if (spool >= 0 && !write_fully(spool, journal->records.at, journal->records.size))
    exit_with_errno("cannot write to the spool");
  text_clear(&journal->records);
}
