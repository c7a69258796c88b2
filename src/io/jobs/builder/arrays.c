/* The list's arrays, which grow as it is read. */
#include "base/tuning.h"
#include "io/jobs/builder/builder.h"

#include <string.h>

enum { MAX_ARRAYS = 6 };

struct builder start_builder(const struct input_table *table, struct job_list *jobs)
{
  const struct scale scale = {.per_unit = 1, .base = 1, .most_places = MAX_PLACES};
  return (struct builder){
      .source = table->source, .table = table, .jobs = jobs, .time = scale, .weights = scale};
}

/* Once a sample is in, the file's size tells how many jobs to expect, which saves copying. */
static int64_t expected_jobs(const struct builder *builder)
{
  const struct source *source = builder->source;
  double passed = (double)(source->taken - (source->end - source->at));
  if (builder->jobs->count < JOBS_BEFORE_ESTIMATE || source->width != 1 || builder->table->grid)
    return 0;
  double expected = (double)builder->jobs->count * (double)source->size / passed;
  return expected < ONTIME_MAX_JOBS ? (int64_t)expected : ONTIME_MAX_JOBS;
}

/* Lists the arrays that have an entry for each job, and returns their number. */
static int job_arrays(struct builder *builder, struct buffer *arrays[MAX_ARRAYS])
{
  int count = 0;
  arrays[count++] = &builder->time.values;
  arrays[count++] = &builder->due;
  if (builder->keeps_weights)
    arrays[count++] = &builder->weights.values;
  if (builder->keeps_names)
    arrays[count++] = &builder->name_at;
  if (builder->time.excess.items)
    arrays[count++] = &builder->time.excess;
  if (builder->weights.excess.items)
    arrays[count++] = &builder->weights.excess;
  return count;
}

void point_to_arrays(struct builder *builder)
{
  struct job_list *jobs = builder->jobs;
  struct buffer *arrays[MAX_ARRAYS];
  size_t least = SIZE_MAX;
  for (int i = 0, count = job_arrays(builder, arrays); i < count; i++)
    least = arrays[i]->bytes < least ? arrays[i]->bytes : least;
  builder->capacity = (int64_t)(least / sizeof(int64_t));
  jobs->length = builder->time.values.items;
  jobs->due = builder->due.items;
  jobs->weight = builder->weights.values.items;
  jobs->rounding.length = builder->time.excess.items;
  jobs->rounding.weight = builder->weights.excess.items;
  jobs->name_at = builder->name_at.items;
  jobs->names = builder->names.items;
  jobs->constraints.must = builder->must.items;
  jobs->is_due_by_day = builder->due_by_day.items;
  jobs->kept.cells = builder->kept_cells.items;
  jobs->kept.job_at = builder->kept_rows.items;
}

bool reserve_expected_jobs(struct builder *builder)
{
  struct budget *budget = builder->source->budget;
  struct buffer *arrays[MAX_ARRAYS];
  int64_t expected = expected_jobs(builder);
  size_t count = (size_t)job_arrays(builder, arrays);
  size_t bytes = (size_t)(expected + expected / 16) * sizeof(int64_t);
  /* An estimate may be too high, so it must not use up the budget. The margin above it, of a
     sixteenth, is chosen, not measured. */
  if (expected > builder->capacity && (!budget || 2 * count * bytes < budget_available(budget)))
    for (size_t i = 0; i < count; i++)
      buffer_resize(arrays[i], bytes, budget);
  point_to_arrays(builder);
  return builder->capacity >= expected;
}

bool reserve_jobs(struct builder *builder, int64_t more)
{
  int64_t needed = builder->jobs->count + more;
  if (needed <= builder->capacity)
    return true;
  reserve_expected_jobs(builder);
  struct buffer *arrays[MAX_ARRAYS];
  for (int i = 0, count = job_arrays(builder, arrays); i < count; i++)
    if (!source_reserve(builder->source, arrays[i], (size_t)needed * sizeof(int64_t)))
      return false;
  point_to_arrays(builder);
  return true;
}

bool start_excess(struct builder *builder, struct scale *scale)
{
  size_t bytes = (size_t)builder->capacity * sizeof(int64_t);
  if (scale->excess.items)
    return true;
  if (!source_reserve(builder->source, &scale->excess, bytes))
    return false;
  memset(scale->excess.items, 0, bytes);
  return true;
}

bool add_name(struct builder *builder, int64_t job, const char *name, size_t size)
{
  if (!source_reserve(builder->source, &builder->names, builder->names_size + size + 1))
    return false;
  *(char *)mempcpy((char *)builder->names.items + builder->names_size, name, size) = '\0';
  builder->jobs->name_at[job] = (int64_t)builder->names_size;
  builder->names_size += size + 1;
  return true;
}

static bool extend_marks(struct builder *builder, struct buffer *marks)
{
  size_t before = marks->bytes;
  if (!source_reserve(builder->source, marks, (size_t)builder->jobs->count))
    return false;
  memset((bool *)marks->items + before, false, marks->bytes - before);
  return true;
}

bool mark_job(struct builder *builder, struct buffer *marks)
{
  if (!extend_marks(builder, marks))
    return false;
  ((bool *)marks->items)[builder->jobs->count - 1] = true;
  return true;
}

bool finish_marks(struct builder *builder)
{
  return (!builder->must.items || extend_marks(builder, &builder->must)) &&
         (!builder->due_by_day.items || extend_marks(builder, &builder->due_by_day));
}

void shrink_arrays(struct builder *builder)
{
  struct buffer *arrays[MAX_ARRAYS];
  size_t bytes = (size_t)(builder->jobs->count + 1) * sizeof(int64_t);
  for (int i = 0, count = job_arrays(builder, arrays); i < count; i++)
    buffer_resize(arrays[i], bytes, builder->source->budget);
  if (builder->names_size)
    buffer_resize(&builder->names, builder->names_size, builder->source->budget);
}
