#include "cli/answer/certificate.h"

#include "certificate/write/write.h"
#include "cli/command.h"
#include "judge/support/text.h"
#include "trusted/command/answer/rounded.h"
#include "trusted/command/text/print.h"

#include <errno.h>
#include <libgen.h>
#include <string.h>
#include <unistd.h>

static bool cannot_write(const char *path)
{
  print_message("cannot write the certificate to %s: %s", path, strerror(errno));
  return false;
}

bool may_save_certificate(const char *path, const char *list_path)
{
  if (!*path || strcmp(path, "-") == 0) {
    print_message("--certificate needs the name of a file: standard output has the answer");
    return false;
  }
  if (is_same_file(path, strcmp(list_path, "-") == 0 ? "/dev/stdin" : list_path)) {
    print_message("--certificate %s would overwrite the job list", path);
    return false;
  }
  struct text folder = {0};
  text_add(&folder, path);
  bool writable =
      access(path, W_OK) == 0 || (errno == ENOENT && access(dirname(folder.at), W_OK) == 0);
  if (!writable)
    cannot_write(path);
  text_free(&folder);
  return writable;
}

/* For people: what the whole numbers stand for. */
static void write_units(FILE *out, const struct job_list *jobs)
{
  char text[NUMBER_SIZE];
  if (jobs->scale.unit || jobs->scale.per_unit > 1) {
    put_integer(text, jobs->scale.per_unit);
    fprintf(out, "# Divide a time by %s to get the list's %s.\n", text,
            jobs->scale.unit ? jobs->scale.unit : "numbers");
  }
  if (jobs->scale.calendar) {
    put_moment(text, &jobs->scale, 0);
    fprintf(out, "# Time 0 is %s.%s\n", text,
            jobs->scale.hours ? " Only working hours count." : "");
  }
  if (jobs->weight && jobs->weight_per_unit > 1) {
    put_integer(text, jobs->weight_per_unit);
    fprintf(out, "# Divide a weight by %s to get the list's.\n", text);
  }
}

/* False if memory ran out. */
static bool write_outcome(FILE *out, const struct outcome *outcome)
{
  const struct question *question = &outcome->question;
  struct claims claims =
      claims_of(&question->problem, question->jobs->constraints, &outcome->result);
  struct budget budget;
  budget_start(&budget, NULL);
  claims.rounded = lost_digits(question->jobs);
  int64_t *block = claims.rounded ? round_the_other_way(question, &budget, &claims.easier) : NULL;
  bool written = (block || !claims.rounded) && write_certificate(out, &claims, &outcome->record);
  write_units(out, question->jobs);
  budget_free(&budget, block);
  return written;
}

bool save_certificate(const char *path, const struct outcome *outcome)
{
  if (outcome->status == OUTCOME_ERROR || outcome->question.reading != EXIT_OK) {
    print_message("there is no answer, so no certificate was written to %s", path);
    return true;
  }
  FILE *out = fopen(path, "we");
  if (!out)
    return cannot_write(path);
  bool whole = write_outcome(out, outcome);
  bool flushed = fflush(out) == 0 && !ferror(out);
  bool closed = fclose(out) == 0;
  if (!whole)
    errno = ENOMEM;
  return (whole && flushed && closed) || cannot_write(path);
}
