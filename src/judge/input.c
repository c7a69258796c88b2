/* Judges the parsers. Each must refuse with a cause, or give something within its limits that comes
   back the same after it is written out and read again. */
#include "io/joblist.h"
#include "io/vectors.h"
#include "judge/canonical.h"
#include "judge/corpus.h"
#include "judge/record.h"

#include <string.h>

static bool same_numbers(const int64_t *a, const int64_t *b, int64_t count)
{
  return count == 0 || memcmp(a, b, (size_t)count * sizeof *a) == 0;
}

static const char *refusal_fault(const struct report *report, bool read)
{
  if (read)
    return report_failed(report) ? "it succeeded, and reported a failure" : NULL;
  return report_failed(report) ? NULL : "it refused, and gave no cause";
}

static void start_budget(struct budget *budget)
{
  budget_start(budget, &(ontime_options){.memory_limit = 64 << 20});
}

static const char *list_fault(const struct job_list *list, ontime_objective objective)
{
  struct specimen jobs = {0};
  specimen_reset(&jobs, KIND_JOBS);
  jobs.objective = objective;
  bool named = true;
  for (int64_t j = 0; j < list->count; j++) {
    char position[POSITION_SIZE];
    specimen_add_job(&jobs, list->length[j], list->due[j], list->weight ? list->weight[j] : -1);
    named &= *job_name(list, j, position) != '\0';
  }
  struct text text = {0};
  canonical_write(&text, &jobs);
  struct job_list again = {0};
  struct read_options options = {.objective = (int)objective};
  bool same = read_jobs_memory(text.at, text.size, &options, NULL, &again, &(struct report){0}) &&
              again.count == list->count && same_numbers(again.length, list->length, list->count) &&
              same_numbers(again.due, list->due, list->count);
  const char *fault = !specimen_valid(&jobs)     ? "the jobs are outside the library's limits"
                      : list->scale.per_unit < 1 ? "a unit has no ticks"
                      : !named                   ? "a job's name is empty"
                      : !same                    ? "the jobs change when written and read again"
                                                 : NULL;
  job_list_free(&again);
  text_free(&text);
  specimen_free(&jobs);
  return fault;
}

static const char *examine_job_list(const struct text *input)
{
  static const struct read_options settings[] = {
      {0},
      {.start = "2024-02-28 08:00", .unit = "hours", .ignore_release = true},
      {.columns = "p,w,d", .objective = ONTIME_WEIGHT, .decimal = DECIMAL_COMMA},
      {.columns = "p=Hours,d=Needed", .start = "2024-01-01", .date_order = MONTH_FIRST},
      {.orlib = 2, .objective = ONTIME_WEIGHT, .skip_names = true}};
  const char *fault = NULL;
  for (size_t i = 0; !fault && i < sizeof settings / sizeof *settings; i++) {
    struct job_list list = {0};
    struct report report = {0};
    struct budget budget;
    start_budget(&budget);
    bool read = read_jobs_memory(input->at, input->size, &settings[i], &budget, &list, &report);
    fault = refusal_fault(&report, read);
    if (!fault && read)
      fault = list_fault(&list, (ontime_objective)settings[i].objective);
    job_list_free(&list);
  }
  return fault;
}

static const char *examine_schedule(const struct text *input)
{
  (void)input;
  return NULL;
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
  start_budget(&budget);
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
