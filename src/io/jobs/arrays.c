/* The list's arrays, which grow as it is read. */
#include "base/tuning.h"
#include "io/jobs/reader.h"

#include <string.h>

enum { MAX_ARRAYS = 6 };

/* Once a sample is in, the file's size tells how many jobs to expect, which saves copying. */
static int64_t expected_jobs(const struct reader *reader)
{
  const struct source *source = &reader->source;
  double passed = (double)(source->taken - (source->end - source->at));
  if (reader->jobs->count < JOBS_BEFORE_ESTIMATE || source->width != 1 || reader->table.grid)
    return 0;
  double expected = (double)reader->jobs->count * (double)source->size / passed;
  return expected < ONTIME_MAX_JOBS ? (int64_t)expected : ONTIME_MAX_JOBS;
}

/* Lists the arrays that have an entry for each job, and returns their number. */
static int job_arrays(struct reader *reader, struct buffer *arrays[MAX_ARRAYS])
{
  int count = 0;
  arrays[count++] = &reader->time.values;
  arrays[count++] = &reader->due;
  if (reader->keeps_weights)
    arrays[count++] = &reader->weights.values;
  if (reader->keeps_names)
    arrays[count++] = &reader->name_at;
  if (reader->time.excess.items)
    arrays[count++] = &reader->time.excess;
  if (reader->weights.excess.items)
    arrays[count++] = &reader->weights.excess;
  return count;
}

void point_to_arrays(struct reader *reader)
{
  struct job_list *jobs = reader->jobs;
  struct buffer *arrays[MAX_ARRAYS];
  size_t least = SIZE_MAX;
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    least = arrays[i]->bytes < least ? arrays[i]->bytes : least;
  reader->capacity = (int64_t)(least / sizeof(int64_t));
  jobs->length = reader->time.values.items;
  jobs->due = reader->due.items;
  jobs->weight = reader->weights.values.items;
  jobs->rounding.length = reader->time.excess.items;
  jobs->rounding.weight = reader->weights.excess.items;
  jobs->name_at = reader->name_at.items;
  jobs->names = reader->names.items;
}

bool reserve_expected_jobs(struct reader *reader)
{
  struct budget *budget = reader->source.budget;
  struct buffer *arrays[MAX_ARRAYS];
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
  struct buffer *arrays[MAX_ARRAYS];
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    if (!source_reserve(&reader->source, arrays[i], (size_t)needed * sizeof(int64_t)))
      return false;
  point_to_arrays(reader);
  return true;
}

bool start_excess(struct reader *reader, struct scale *scale)
{
  size_t bytes = (size_t)reader->capacity * sizeof(int64_t);
  if (scale->excess.items)
    return true;
  if (!source_reserve(&reader->source, &scale->excess, bytes))
    return false;
  memset(scale->excess.items, 0, bytes);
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

void shrink_arrays(struct reader *reader)
{
  struct buffer *arrays[MAX_ARRAYS];
  size_t bytes = (size_t)(reader->jobs->count + 1) * sizeof(int64_t);
  for (int i = 0, count = job_arrays(reader, arrays); i < count; i++)
    buffer_resize(arrays[i], bytes, reader->source.budget);
  if (reader->names_size)
    buffer_resize(&reader->names, reader->names_size, reader->source.budget);
}
