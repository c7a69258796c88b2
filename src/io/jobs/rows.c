/* Reads the rows of a table, one at a time. This decides what a row means: the fast path takes only
   those that can mean nothing else. */
#include "io/jobs/fast_rows.h"

#include <inttypes.h>
#include <string.h>

static const char *cell_of(const struct reader *reader, enum role role)
{
  return record_field(&reader->record, reader->layout.header.field[role]);
}

static bool check_fields(struct reader *reader)
{
  const struct record *record = &reader->record;
  int fields = reader->layout.header.fields;
  if (record->filled > fields)
    return REFUSE_ROW(reader,
                      "%d fields where %d were expected: put quotes round a field that holds the "
                      "separator, or name every column",
                      record->filled, fields);
  if (reader->layout.separator == ' ' && record->count < fields && fields > 2)
    return REFUSE_ROW(reader, "%d fields where %d were expected: fill in the missing one",
                      record->count, fields);
  return true;
}

/* A spreadsheet's row of totals says so, and its length is the sum of those above. */
static bool is_totals_row(const struct reader *reader, int64_t length)
{
  for (int i = 0; length == reader->total && reader->jobs->count && i < reader->record.count; i++)
    if (is_among(reader->record.field[i], "total totals total: sum sum: subtotal") ||
        strcasecmp(reader->record.field[i], "grand total") == 0)
      return true;
  return false;
}

static bool add_job(struct reader *reader, int64_t length)
{
  struct job_list *jobs = reader->jobs;
  int64_t job = jobs->count;
  if (job == ONTIME_MAX_JOBS)
    return REFUSE_ROW(reader, "more than %d jobs: split the list", ONTIME_MAX_JOBS);
  if (length > ONTIME_MAX_TOTAL - reader->total)
    return refuse_total(reader, ROLE_LENGTH);
  if (!reserve_jobs(reader, 1))
    return false;
  reader->total += jobs->length[job] = length;
  jobs->due[job] = 0;
  jobs->count++;
  const char *name = cell_of(reader, ROLE_NAME);
  reader->layout.numbered |= job == 0 && *name >= '0' && *name <= '9';
  return take_due(reader, cell_of(reader, ROLE_DUE)) &&
         (!reader->keeps_weights || take_weight(reader, cell_of(reader, ROLE_WEIGHT))) &&
         check_release(reader, cell_of(reader, ROLE_RELEASE)) &&
         (!reader->keeps_names || add_name(reader, job, name, strlen(name)));
}

static bool read_row(struct reader *reader)
{
  struct record *record = &reader->record;
  int64_t length;
  if (is_filler(record->text))
    return true;
  if (!split_row(record, &reader->source, &reader->layout))
    return false;
  if (is_comment(record->text, &reader->layout)) {
    if (reader->layout.header.field[ROLE_NAME] == 0 &&
        record->count == reader->layout.header.fields &&
        parse_cell(cell_of(reader, ROLE_LENGTH), DECIMAL_AUTO).kind != CELL_TEXT)
      note_first(&reader->commented_job, record->line, record->text);
    return true;
  }
  if (*skip_blanks(record->text) == '#')
    note_first(&reader->job_with_hash_sign, record->line, record->text);
  if (!check_fields(reader) || !take_length(reader, cell_of(reader, ROLE_LENGTH), &length))
    return false;
  if (!is_totals_row(reader, length))
    return add_job(reader, length);
  report_note(reader->source.report, "line %" PRId64 " was taken for totals, not a job",
              record->line);
  return true;
}

static bool read_all_rows(struct reader *reader)
{
  struct batch batch;
  start_batch(reader, &batch);
  while (read_row(reader) && read_plain_rows(reader, &batch) &&
         record_read(&reader->record, &reader->source, reader->layout.separator))
    continue;
  return !report_failed(reader->source.report);
}

static bool choose_columns(struct reader *reader)
{
  const struct read_options *options = reader->options;
  struct layout *layout = &reader->layout;
  int *field = layout->header.field;
  if (options->ignore_release)
    field[ROLE_RELEASE] = -1;
  reader->keeps_names = field[ROLE_NAME] >= 0 && !options->skip_names;
  if (layout->count > ONTIME_MAX_JOBS)
    return refuse(reader->source.report, layout->count_line,
                  "the count is more than %d jobs: split the list", ONTIME_MAX_JOBS);
  if (reader->keeps_weights && field[ROLE_WEIGHT] < 0 && layout->has_row)
    return refuse(reader->source.report, layout->header_line,
                  "--objective weight needs a column of weights: name it w, or pick it with "
                  "--columns w=HEADER");
  if (!reader->keeps_weights && field[ROLE_WEIGHT] >= 0)
    note_unused_weights(reader);
  return true;
}

bool read_rows(struct reader *reader)
{
  struct column_spec spec;
  struct report *report = reader->source.report;
  const struct layout *layout = &reader->layout;
  if (!parse_column_spec(reader->options->columns, &spec, report) ||
      !find_layout(&reader->source, &reader->record, &spec, &reader->layout) ||
      !choose_columns(reader) || !start_ticks(reader) ||
      (layout->has_row && !read_all_rows(reader)))
    return false;
  if (layout->count_line && layout->count != reader->jobs->count)
    return refuse(report, layout->count_line,
                  "the count says %" PRId64 " jobs, but %" PRId64 " follow: mend or remove it",
                  layout->count, reader->jobs->count);
  if (reader->commented_job.line)
    report_note(report, "line %" PRId64 " is a comment: quote a name that starts with #",
                reader->commented_job.line);
  if (reader->job_with_hash_sign.line)
    report_note(report, "line %" PRId64 " is a job: for a comment, put a space after the #",
                reader->job_with_hash_sign.line);
  if (!layout->has_row && !layout->header_line && !layout->count_line)
    report_note(report, "there are no jobs in it");
  return finish_ticks(reader);
}
