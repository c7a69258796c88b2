/* OR-Library's weighted tardiness files: nothing but whole numbers, for each instance n lengths,
   n weights and n due dates. They do not state n. */
#include "io/jobs/reader.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_INSTANCES = 125 };

struct numbers {
  struct buffer buffer;
  int64_t count;
};

static bool add_number(struct reader *reader, struct numbers *numbers, const char *text)
{
  struct decimal number;
  if (!parse_decimal(text, (int64_t)strlen(text), false, &number) || number.places ||
      number.negative || number.huge)
    return REFUSE_ROW(&reader->table,
                      "an OR-Library file has only whole numbers, not '%.60s': leave out "
                      "--orlib for other files",
                      text);
  if (!source_reserve(&reader->source, &numbers->buffer,
                      (size_t)(numbers->count + 1) * sizeof(int64_t)))
    return false;
  ((int64_t *)numbers->buffer.items)[numbers->count++] = number.digits;
  return true;
}

static bool read_numbers(struct reader *reader, struct numbers *numbers)
{
  struct record *record = &reader->table.record;
  while (record_read(record, &reader->source, NO_SEPARATOR)) {
    if (is_filler(record->text) || *skip_blanks(record->text) == '#')
      continue;
    if (!record_split(record, &reader->source, record->text, ' '))
      return false;
    for (int i = 0; i < record->count; i++)
      if (!add_number(reader, numbers, record->field[i]))
        return false;
  }
  return !report_failed(reader->source.report);
}

/* From the flag, or a name such as wt40.txt, or else the usual number of instances. */
static int64_t jobs_per_instance(const struct reader *reader, const char *path, int64_t numbers)
{
  const char *name = path ? basename(path) : "";
  int64_t named = strncasecmp(name, "wt", 2) == 0 ? strtoll(name + 2, NULL, 10) : 0;
  if (reader->options->orlib_jobs)
    return reader->options->orlib_jobs;
  if (named > 0 && named <= ONTIME_MAX_JOBS)
    return named;
  return numbers % (3 * USUAL_INSTANCES) == 0 ? numbers / (3 * USUAL_INSTANCES) : 0;
}

static bool sum_fits(const int64_t *values, int64_t count)
{
  int64_t left = ONTIME_MAX_TOTAL;
  for (int64_t j = 0; j < count; j++) {
    if (values[j] > left)
      return false;
    left -= values[j];
  }
  return true;
}

static bool take_instance(struct reader *reader, const struct numbers *numbers, int64_t n)
{
  struct job_list *jobs = reader->builder.jobs;
  int64_t wanted = reader->options->orlib;
  reader->table.record.line = 0;
  if (n <= 0 || n > ONTIME_MAX_JOBS || numbers->count % (3 * n) != 0)
    return REFUSE_ROW(&reader->table,
                      "its %" PRId64 " numbers do not make whole instances: say how many "
                      "jobs each has with --orlib-jobs N",
                      numbers->count);
  if (wanted < 1 || wanted > numbers->count / (3 * n))
    return REFUSE_ROW(&reader->table,
                      "there is no instance %" PRId64 ": --orlib takes 1 to %" PRId64, wanted,
                      numbers->count / (3 * n));
  const int64_t *first = (const int64_t *)numbers->buffer.items + (wanted - 1) * 3 * n;
  if (!sum_fits(first, n))
    return refuse_total(&reader->builder, ROLE_LENGTH);
  if (reader->builder.keeps_weights && !sum_fits(first + n, n))
    return refuse_total(&reader->builder, ROLE_WEIGHT);
  if (!reserve_jobs(&reader->builder, n))
    return false;
  jobs->count = n;
  memcpy(jobs->length, first, (size_t)n * sizeof *first);
  memcpy(jobs->due, first + 2 * n, (size_t)n * sizeof *first);
  if (reader->builder.keeps_weights)
    memcpy(jobs->weight, first + n, (size_t)n * sizeof *first);
  else
    note_unused_weights(reader->source.report);
  return true;
}

static void note_unused_flags(const struct read_options *options, struct report *report)
{
  const struct {
    bool is_given;
    const char *name;
  } flags[] = {{options->columns, "columns"},
               {options->rows, "rows"},
               {options->sheet, "sheet"},
               {options->start, "start"},
               {options->unit, "unit"},
               {options->end_of_day, "end-of-day"},
               {options->date_order, "date-order"},
               {options->decimal, "decimal"},
               {options->skip_incomplete, "skip-incomplete"},
               {options->ignore_release, "ignore-release"},
               {options->ignore_must, "ignore-must"},
               {options->keep_columns, "keep-columns"}};
  for (size_t k = 0; k < sizeof flags / sizeof *flags; k++)
    if (flags[k].is_given)
      report_note(report, "--%s is not used: an OR-Library file has only whole numbers",
                  flags[k].name);
}

bool read_orlib(struct reader *reader, const char *path)
{
  struct numbers numbers = {0};
  note_unused_flags(reader->options, reader->source.report);
  reader->builder.keeps_weights = reader->builder.jobs->objective == ONTIME_WEIGHT;
  bool read = table_skip_lines(&reader->table, reader->options->skip_lines) &&
              read_numbers(reader, &numbers) &&
              take_instance(reader, &numbers, jobs_per_instance(reader, path, numbers.count));
  buffer_free(&numbers.buffer, reader->source.budget);
  return read;
}
