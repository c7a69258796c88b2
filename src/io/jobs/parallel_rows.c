/* Two threads read a half of the file each, straight into the list's arrays. The second finds its
   place by counting the first one's lines. Its jobs are kept only if every one of those lines was a
   plain row, so the list is always what one thread would have read. */
#include "base/tuning.h"
#include "io/jobs/fast_rows.h"

#include "proved/base/kernel.h"

#include <pthread.h>
#include <stdatomic.h>
#include <string.h>

/* A source and a builder of its own, whose list shares the arrays. */
struct half {
  struct source source;
  struct builder builder;
  struct job_list jobs;
  struct batch batch;
  struct report report;
  int64_t first_job;
  atomic_bool abandoned;
};

struct parallel_read {
  struct half first, second;
  struct source recount; /* the first half again, for counting */
  struct report recount_report;
};

bool worth_two_threads(const struct builder *builder)
{
  const struct source *source = builder->source;
  return !builder->keeps_names && !builder->keeps_weights &&
         source->size - source->taken > PARALLEL_LEAST_BYTES &&
         builder->jobs->count >= JOBS_BEFORE_ESTIMATE;
}

static void read_half(struct half *half)
{
  struct source *source = &half->source;
  while (!half->abandoned && source->end - source->at < PARALLEL_LONGEST_ROW && source_more(source))
    take_plain_rows(&half->builder, &half->batch);
}

/* Also reads text[size], to tell a lone CR from the CR of a CRLF. */
VECTORISED static int64_t count_line_ends(const char *text, int64_t size)
{
  int32_t count = 0;
  for (int64_t at = 0; at < size; at++)
    count += (text[at] == '\n') | ((text[at] == '\r') & (text[at + 1] != '\n'));
  return count;
}

static void *read_second_half(void *context)
{
  struct parallel_read *both = context;
  struct half *half = &both->second;
  struct source *recount = &both->recount;
  int64_t lines = 1; /* the last byte, which is never counted, ends a line */
  for (; !half->abandoned && source_more(recount); recount->at = recount->end - 1)
    lines += count_line_ends(recount->at, recount->end - recount->at - 1);
  half->jobs.count += lines;
  half->first_job = half->jobs.count;
  if (recount->taken == recount->size && half->first_job < half->builder.capacity &&
      half->first_job < ONTIME_MAX_JOBS)
    read_half(half);
  return NULL;
}

static bool open_half(struct half *half, const struct builder *builder, const struct batch *batch,
                      int64_t from, int64_t to, struct budget *budget)
{
  half->builder = *builder;
  half->jobs = *builder->jobs;
  half->builder.jobs = &half->jobs;
  half->builder.source = &half->source;
  half->batch = *batch;
  half->first_job = builder->jobs->count;
  return source_open_part(&half->source, builder->source, from, to, budget, &half->report);
}

/* The start of a line at 55% of what is left, or 0. The second thread gets less, since it also
   counts the first one's lines. The share is chosen, not measured. */
static int64_t find_middle(const struct source *whole, int64_t from)
{
  struct source part;
  struct report report;
  int64_t middle = from + (whole->size - from) / 20 * 11;
  bool read =
      source_open_part(&part, whole, middle, middle + PARALLEL_LONGEST_ROW, NULL, &report) &&
      source_more(&part);
  const char *end = read ? strchr(part.at, '\n') : NULL;
  middle = end ? middle + (end + 1 - part.at) : 0;
  source_close(&part);
  return middle;
}

/* `total` is what the half's own total started from. */
static void keep_half(struct builder *builder, const struct half *half, int64_t total)
{
  const struct source *part = &half->source;
  int64_t length = half->builder.time.total - total, rows = half->jobs.count - half->first_job;
  if (source_offset(builder->source) != part->offset || builder->jobs->count != half->first_job ||
      length > ONTIME_MAX_TOTAL - builder->time.total)
    return;
  builder->time.total += length;
  builder->jobs->count += rows;
  source_skip(builder->source, source_offset(part) - part->offset, rows);
}

static void run_threads(struct builder *builder, struct parallel_read *both)
{
  pthread_t thread;
  if (pthread_create(&thread, NULL, read_second_half, both) != 0)
    return;
  int64_t total = builder->time.total;
  read_half(&both->first);
  keep_half(builder, &both->first, total);
  both->second.abandoned = source_offset(builder->source) != both->second.source.offset;
  pthread_join(thread, NULL);
  keep_half(builder, &both->second, total);
}

void read_in_parallel(struct builder *builder, const struct batch *batch)
{
  struct source *whole = builder->source;
  int64_t from = source_offset(whole), middle = from < 0 ? 0 : find_middle(whole, from);
  if (from < 0 || middle <= from || !reserve_expected_jobs(builder))
    return;
  struct parallel_read both = {0};
  bool opened = open_half(&both.first, builder, batch, from, middle, whole->budget);
  opened &= open_half(&both.second, builder, batch, middle, whole->size, NULL);
  opened &= source_open_part(&both.recount, whole, from, middle, NULL, &both.recount_report);
  if (opened)
    run_threads(builder, &both);
  source_close(&both.first.source);
  source_close(&both.second.source);
  source_close(&both.recount);
}
