/* Judges the parsers. Each must refuse with a cause, or give something within its limits that comes
   back the same after it is written out and read again. */
#include "io/vectors.h"
#include "judge/cases/canonical.h"
#include "judge/cases/corpus.h"
#include "judge/cases/spool_record.h"
#include "judge/checks/certificates.h"
#include "judge/checks/job_parsers.h"
#include "judge/checks/judge.h"
#include "judge/checks/refusal.h"

#include <string.h>

static void take_vector(struct series *series, const int64_t *values, int64_t count)
{
  for (int64_t i = 0; i < count; i++)
    series_push(series, values ? values[i] : 0);
}

/* Appends the canonical text of the vectors, if they could be read. */
static const char *read_as_vectors(const struct text *input, struct text *canonical)
{
  FILE *file = fmemopen(input->at, input->size, "r");
  struct vectors vectors = {0};
  struct report report = {0};
  struct budget budget;
  struct test_case test_case = {0};
  start_reading(&budget);
  test_case_reset(&test_case, KIND_CONVOLUTION);
  bool read = read_vectors(file, &budget, &vectors, &report);
  const char *fault = refusal_fault(&report, read);
  if (read) {
    ontime_vectors view = vectors_view(&vectors);
    take_vector(&test_case.vector[0], view.a, view.a_count);
    take_vector(&test_case.vector[1], view.b, view.b_count);
    take_vector(&test_case.vector[2], view.d, view.a_count + view.b_count - 1);
    canonical_write(canonical, &test_case);
    fault = test_case_valid(&test_case) ? fault : "the vectors are outside the library's limits";
  }
  test_case_free(&test_case);
  vectors_free(&vectors, &budget);
  fclose(file);
  return fault;
}

static const char *read_as_canonical(const struct text *input, struct text *canonical)
{
  struct corpus_file file = {0};
  struct report report = {0};
  struct noted_discrepancy noted = {0};
  bool read = corpus_read(input, &file, &report);
  const char *fault = refusal_fault(&report, read);
  if (read) {
    canonical_write(canonical, &file.test_case);
    fault = test_case_valid(&file.test_case) ? fault : "the instance is not valid";
  }
  for (const char *at = input->at; corpus_next_discrepancy(&at, &noted);)
    fault = *noted.verdict.solver ? fault : "a discrepancy has no solver";
  text_free(&noted.solver);
  corpus_file_free(&file);
  return fault;
}

static const char *read_as_record(const struct text *input, struct text *canonical)
{
  struct text line = {0};
  struct spool_record record;
  /* No fuzzer would guess the checksum, so the line is also tried with the right one. */
  for (int with_checksum = 0; with_checksum <= 1 && !canonical->size; with_checksum++) {
    const char *start = input->at + (*input->at == '\n');
    text_clear(&line);
    text_bytes(&line, start, strcspn(start, "\n"));
    if (with_checksum)
      spool_record_add_checksum(&line, 0);
    if (spool_record_read(line.at, line.size, &record))
      spool_record_write(canonical, &record);
  }
  text_free(&line);
  return NULL;
}

static const char *round_trip(const char *(*read)(const struct text *, struct text *),
                              const struct text *input)
{
  struct text first = {0}, second = {0};
  const char *fault = read(input, &first);
  if (!fault && first.size)
    fault = read(&first, &second);
  if (!fault && first.size && (!second.size || strcmp(first.at, second.at) != 0))
    fault = "what it read changes when written and read again";
  text_free(&first);
  text_free(&second);
  return fault;
}

static const char *parser_fault(enum kind kind, const struct text *text)
{
  switch (kind) {
  case KIND_JOB_LIST:
    return check_job_list_reader(text);
  case KIND_SCHEDULE:
    return check_schedule_reader(text);
  case KIND_VECTORS:
    return round_trip(read_as_vectors, text);
  case KIND_CERTIFICATE:
    return check_verifier(text);
  case KIND_SPOOL:
    return round_trip(read_as_record, text);
  default:
    return round_trip(read_as_canonical, text);
  }
}

bool judge_parser(struct judge *judge, const struct test_case *input)
{
  struct text text = {0};
  text_clear(&text);
  for (int64_t i = 0; i < input->vector->size; i++)
    text_bytes(&text, &(unsigned char){(unsigned char)input->vector->at[i]}, 1);
  const char *fault = parser_fault(input->kind, &text);
  text_free(&text);
  return !fault || judge_fail(judge, FAILED_INVALID, UNKNOWN, UNKNOWN, "%s", fault);
}
