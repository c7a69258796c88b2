/* Judges the parsers. Each must refuse with a cause, or give something within its limits that comes
   back the same after it is written out and read again. */
#include "judge/input.h"

#include "io/vectors.h"
#include "judge/canonical.h"
#include "judge/corpus.h"
#include "judge/record.h"

#include <string.h>

const char *refusal_fault(const struct report *report, bool read)
{
  if (read)
    return report_failed(report) ? "it succeeded, and reported a failure" : NULL;
  return report_failed(report) ? NULL : "it refused, and gave no cause";
}

void start_reading(struct budget *budget)
{
  budget_start(budget, &(ontime_options){.memory_limit = 64 << 20});
}

static void take_vector(struct series *series, const int64_t *values, int64_t count)
{
  for (int64_t i = 0; i < count; i++)
    series_push(series, values ? values[i] : 0);
}

/* If they were read, appends their canonical text. */
static const char *read_as_vectors(const struct text *input, struct text *canonical)
{
  FILE *file = fmemopen(input->at, input->size, "r");
  struct vectors vectors = {0};
  struct report report = {0};
  struct budget budget;
  struct specimen specimen = {0};
  start_reading(&budget);
  specimen_reset(&specimen, KIND_CONVOLUTION);
  bool read = read_vectors(file, &budget, &vectors, &report);
  const char *fault = refusal_fault(&report, read);
  if (read) {
    ontime_vectors view = vectors_view(&vectors);
    take_vector(&specimen.vector[0], view.a, view.a_count);
    take_vector(&specimen.vector[1], view.b, view.b_count);
    take_vector(&specimen.vector[2], view.d, view.a_count + view.b_count - 1);
    canonical_write(canonical, &specimen);
    fault = specimen_valid(&specimen) ? fault : "the vectors are outside the library's limits";
  }
  specimen_free(&specimen);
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
    canonical_write(canonical, &file.specimen);
    fault = specimen_valid(&file.specimen) ? fault : "the instance is not valid";
  }
  for (const char *at = input->at; (at = corpus_next_discrepancy(at, &noted));)
    fault = *noted.verdict.solver ? fault : "a discrepancy has no solver";
  text_free(&noted.solver);
  specimen_free(&file.specimen);
  return fault;
}

static const char *read_as_record(const struct text *input, struct text *canonical)
{
  struct text line = {0};
  struct spool_record record;
  /* No fuzzer would guess the checksum, so the line is also tried with the right one. */
  for (int sealed = 0; sealed <= 1 && !canonical->size; sealed++) {
    const char *start = input->at + (*input->at == '\n');
    text_clear(&line);
    text_bytes(&line, start, strcspn(start, "\n"));
    if (sealed)
      spool_record_seal(&line, 0);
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

bool judge_input(struct judge *judge, const struct specimen *input)
{
  struct text text = {0};
  text_clear(&text);
  for (int64_t i = 0; i < input->vector->size; i++)
    text_bytes(&text, &(unsigned char){(unsigned char)input->vector->at[i]}, 1);
  const char *fault = input->kind == KIND_JOB_LIST   ? examine_job_list(&text)
                      : input->kind == KIND_SCHEDULE ? examine_schedule(&text)
                      : input->kind == KIND_VECTORS  ? round_trip(read_as_vectors, &text)
                      : input->kind == KIND_SPOOL    ? round_trip(read_as_record, &text)
                                                     : round_trip(read_as_canonical, &text);
  text_free(&text);
  return !fault || judge_fail(judge, FAILED_INVALID, NO_FIGURE, NO_FIGURE, "%s", fault);
}
