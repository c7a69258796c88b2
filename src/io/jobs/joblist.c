#include "io/jobs/joblist.h"

#include "io/jobs/reader.h"
#include "io/text/print.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *const objective_names[] = {"time", "weight", "count", NULL};
const char *const date_order_names[] = {"auto", "dmy", "mdy", NULL};
const char *const decimal_names[] = {"auto", "point", "comma", NULL};

void note_first(struct first_seen *first_seen, int64_t line, const char *text)
{
  if (first_seen->line)
    return;
  first_seen->line = line;
  snprintf(first_seen->text, sizeof first_seen->text, "%s", text);
}

void note_unused_weights(const struct reader *reader)
{
  report_note(reader->source.report, "the weights are not used: --objective weight uses them");
}

/* Once a sample is in, the file's size tells how many jobs to expect, which saves copying. */
static int64_t expected_jobs(const struct reader *reader)
{
  const struct source *source = &reader->source;
  double passed = (double)(source->taken - (source->end - source->at));
  if (reader->jobs->count < SAMPLE_JOBS || source->width > 1)
    return 0;
  double expected = (double)reader->jobs->count * (double)source->size / passed;
  return expected < ONTIME_MAX_JOBS ? (int64_t)expected : ONTIME_MAX_JOBS;
}

/* Lists the arrays that have an entry for each job, and returns their number. */
static int job_arrays(struct reader *reader, struct buffer *arrays[4])
{
  int count = 0;
  arrays[count++] = &reader->length;
  arrays[count++] = &reader->due;
  if (reader->keeps_weights)
    arrays[count++] = &reader->weight;
  if (reader->keeps_names)
    arrays[count++] = &reader->name_at;
  return count;
}

/* Call this after any of the arrays has changed. */
static void point_to_arrays(struct reader *reader)
{
  struct job_list *jobs = reader->jobs;
  struct buffer *arrays[4];
  size_t least = SIZE_MAX;
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    least = arrays[i]->bytes < least ? arrays[i]->bytes : least;
  reader->capacity = (int64_t)(least / sizeof(int64_t));
  jobs->length = reader->length.items;
  jobs->due = reader->due.items;
  jobs->weight = reader->weight.items;
  jobs->name_at = reader->name_at.items;
  jobs->names = reader->names.items;
}

bool reserve_expected_jobs(struct reader *reader)
{
  struct budget *budget = reader->source.budget;
  struct buffer *arrays[4];
  int64_t expected = expected_jobs(reader);
  size_t count = (size_t)job_arrays(reader, arrays);
  size_t bytes = (size_t)(expected + expected / 16) * sizeof(int64_t);
  /* An estimate may be too high, so it must not use up the budget. The margin above it, of a
     sixteenth, is chosen, not measured. */
  if (expected > reader->capacity && (!budget || 2 * count * bytes < budget_available(budget)))
    for (size_t i = 0; i < count; i++)
      buffer_resize(arrays[i], bytes, budget);
  point_to_arrays(reader);
  return reader->capacity >= expected;
}

bool reserve_jobs(struct reader *reader, int64_t more)
{
  int64_t needed = reader->jobs->count + more;
  if (needed <= reader->capacity)
    return true;
  reserve_expected_jobs(reader);
  struct buffer *arrays[4];
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    if (!source_reserve(&reader->source, arrays[i], (size_t)needed * sizeof(int64_t)))
      return false;
  point_to_arrays(reader);
  return true;
}

bool add_name(struct reader *reader, int64_t job, const char *name, size_t size)
{
  if (!source_reserve(&reader->source, &reader->names, reader->names_size + size + 1))
    return false;
  *(char *)mempcpy((char *)reader->names.items + reader->names_size, name, size) = '\0';
  reader->jobs->name_at[job] = (int64_t)reader->names_size;
  reader->names_size += size + 1;
  return true;
}

/* Leaves the unused memory to the solver. */
static void shrink(struct reader *reader)
{
  struct buffer *arrays[4];
  size_t bytes = (size_t)(reader->jobs->count + 1) * sizeof(int64_t);
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    buffer_resize(arrays[i], bytes, reader->source.budget);
  if (reader->names_size)
    buffer_resize(&reader->names, reader->names_size, reader->source.budget);
}

static bool read_jobs(struct reader *reader, bool opened, const char *path,
                      const struct read_options *options, struct job_list *jobs)
{
  static const struct read_options defaults;
  *jobs = (struct job_list){.weight_per_unit = 1, .scale.per_unit = 1};
  reader->jobs = jobs;
  reader->options = options ? options : &defaults;
  reader->keeps_weights = reader->options->objective == ONTIME_WEIGHT;
  bool read = opened && (reader->options->orlib ? read_orlib(reader, path) : read_rows(reader)) &&
              reserve_jobs(reader, 1);
  if (read)
    shrink(reader);
  else
    jobs->count = 0;
  point_to_arrays(reader);
  buffer_free(&reader->ambiguous_dates, reader->source.budget);
  record_free(&reader->record, reader->source.budget);
  source_close(&reader->source);
  return read;
}

bool read_jobs_file(const char *path, const struct read_options *options, struct budget *budget,
                    struct job_list *jobs, struct report *report)
{
  struct reader reader = {0};
  bool opened = source_open_file(&reader.source, path, budget, report);
  return read_jobs(&reader, opened, path, options, jobs);
}

bool read_jobs_memory(const void *bytes, size_t size, const struct read_options *options,
                      struct budget *budget, struct job_list *jobs, struct report *report)
{
  struct reader reader = {0};
  bool opened = source_open_memory(&reader.source, bytes, size, budget, report);
  return read_jobs(&reader, opened, NULL, options, jobs);
}

void job_list_free(struct job_list *jobs)
{
  free(jobs->length);
  free(jobs->due);
  free(jobs->weight);
  free(jobs->names);
  free(jobs->name_at);
  *jobs = (struct job_list){0};
}

ontime_problem job_list_problem(const struct job_list *jobs, int32_t machines,
                                ontime_objective objective)
{
  return (ontime_problem){jobs->count, jobs->length, jobs->due, jobs->weight, machines, objective};
}

const char *job_name(const struct job_list *jobs, int64_t job, char buffer[POSITION_SIZE])
{
  if (jobs->names && jobs->names[jobs->name_at[job]])
    return jobs->names + jobs->name_at[job];
  put_integer(buffer, job + 1);
  return buffer;
}
