#include "judge/cases/corpus.h"

#include "io/jobs/joblist.h"
#include "io/table/source.h"
#include "judge/cases/canonical.h"

#include <stdio.h>
#include <string.h>

/* Times are counted in the list's ticks, so a stated optimum holds only if those are its unit. */
static bool read_job_list(const struct text *bytes, struct corpus_file *file, struct report *report)
{
  struct job_list list = {0};
  struct read_options options = {.skip_names = true};
  const char *comment = comment_after(file->text.at, "start");
  char start[40];
  if (comment && sscanf(comment, "%39[-0-9 :T]", start) == 1)
    options.start = start;
  bool read = read_jobs_memory(bytes->at, bytes->size, &options, NULL, &list, report);
  file->has_marks = !read || list.constraints.must;
  if (!read) { /* The cause may be a cell among the marks, which an instance has no use for. */
    options.ignore_must = true;
    job_list_free(&list);
    read = read_jobs_memory(bytes->at, bytes->size, &options, NULL, &list, report);
  }
  test_case_reset(&file->test_case, KIND_JOBS);
  for (int64_t j = 0; read && j < list.count; j++)
    test_case_add_job(&file->test_case, list.length[j], list.due[j], 0);
  file->optimum.known &= list.scale.per_unit == 1;
  job_list_free(&list);
  return read;
}

/* The heading must be found in every file that the reader of job lists takes. That reader would
   pass over it, and so lose the machines and the objective. */
static bool decode(const struct text *bytes, struct text *text, struct report *report)
{
  struct source source;
  text_clear(text);
  bool is_open =
      source_open_memory(&source, bytes->at, bytes->size, (struct encoding){0}, NULL, report);
  for (; is_open && source_peek(&source, 0) >= 0; source.at++) {
    if (*source.at != '\r')
      text_bytes(text, source.at, 1);
    else if (source_peek(&source, 1) != '\n')
      text_add(text, "\n");
  }
  source_close(&source);
  return !report_failed(report);
}

bool corpus_read(const struct text *bytes, struct corpus_file *file, struct report *report)
{
  if (!decode(bytes, &file->text, report))
    return false;
  const struct text *text = &file->text;
  int64_t line = 1;
  const char *error = strlen(text->at) < text->size
                          ? "a null byte"
                          : canonical_read(text->at, &file->test_case, &line);
  const char *family = comment_after(text->at, "family");
  file->optimum = parse_optional(comment_after(text->at, "optimum"));
  const char *proof = comment_after(text->at, "proof");
  bool is_certificate = proof && strncmp(proof, "certificate", strlen("certificate")) == 0;
  file->proof = is_certificate ? ONTIME_PROOF_CERTIFICATE : ONTIME_PROOF_VERIFIED;
  if (error && comment_after(text->at, "ontime"))
    return refuse(report, line, "%s", error);
  if (error && !read_job_list(bytes, file, report))
    return false;
  if (family && sscanf(family, "%63[-a-z0-9]", file->family) == 1)
    file->test_case.family = file->family;
  return true;
}

void corpus_file_free(struct corpus_file *file)
{
  test_case_free(&file->test_case);
  text_free(&file->text);
}

bool corpus_next_discrepancy(const char **rest, struct noted_discrepancy *noted)
{
  for (const char *text = comment_after(*rest, "discrepancy"); text;
       text = comment_after(text, "discrepancy")) {
    char outside, fixed, failure[16], expected[24], got[24];
    int size = 0, line = (int)strcspn(text, "\r\n");
    sscanf(text, "outside=%c fixed=%c failure=%15s expected=%23s got=%23s solver=%n", &outside,
           &fixed, failure, expected, got, &size);
    if (size == 0 || size >= line)
      continue;
    text_clear(&noted->solver);
    text_bytes(&noted->solver, text + size, (size_t)(line - size));
    noted->outside = outside == '1';
    noted->fixed = fixed == '1';
    noted->verdict = (struct verdict){.failure = failure_named(failure),
                                      .solver = noted->solver.at,
                                      .expected = parse_optional(expected),
                                      .got = parse_optional(got)};
    text += line;
    if (strncmp(text, "\n" DETAIL_COMMENT, 5) == 0)
      snprintf(noted->verdict.detail, sizeof noted->verdict.detail, "%.*s",
               (int)strcspn(text + 5, "\r\n"), text + 5);
    *rest = text;
    return true;
  }
  return false;
}
