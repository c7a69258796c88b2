/* Reads the rows of a table, one at a time. This decides what a row means: the fast path takes only
   those that can mean nothing else. */
#include "base/tuning.h"
#include "io/columns/transposed.h"
#include "io/jobs/fast_rows.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

void note_unused_weights(const struct reader *reader)
{
  report_note(reader->source.report, "the weights are not used: --objective weight uses them");
}

static const char *cell_of(const struct reader *reader, enum role role)
{
  return record_field(&reader->table.record, reader->layout.header.field[role]);
}

static bool check_fields(struct reader *reader)
{
  const struct record *record = &reader->table.record;
  int fields = reader->layout.header.fields;
  if (record->filled > fields && !reader->table.has_margins)
    return REFUSE_ROW(reader,
                      "%d fields where %d were expected: put quotes round a field that holds the "
                      "separator, or name every column",
                      record->filled, fields);
  if (reader->layout.separator == ' ' && record->count < fields && fields > 2)
    return REFUSE_ROW(reader, "%d fields where %d were expected: fill in the missing one",
                      record->count, fields);
  return true;
}

/* Settles the columns and their units once: at the first job that has a due date, or at the end. */
static bool settle(struct reader *reader, const struct record *row)
{
  if (reader->settled)
    return true;
  reader->settled = true;
  return settle_columns(&reader->layout, row, reader->source.report) && start_quantities(reader);
}

/* A spreadsheet's row of totals says so, and its length is the sum of those above. That sum may
   have been rounded, and may count rows that were left out. The row is the last job for now. */
static bool is_totals_row(const struct reader *reader)
{
  const struct record *record = &reader->table.record;
  int64_t length = reader->jobs->length[reader->jobs->count - 1];
  int64_t above = reader->time.total - length;
  int64_t off = reader->time.places > SURE_PLACES ? above / TOTALS_TOLERANCE_DIVISOR : 0;
  if (reader->jobs->count == 1 || length < above - off ||
      (length > above + off && !reader->layout.incomplete_rows))
    return false;
  for (int i = 0; i < record->count; i++)
    if (is_among(record->field[i], "total totals total: sum sum: subtotal") ||
        strcasecmp(record->field[i], "grand total") == 0)
      return true;
  return false;
}

static bool refuse_incomplete(struct reader *reader, int64_t line, const char *what)
{
  return refuse(reader->source.report, line,
                "%s: fill it in, or leave out such rows with --skip-incomplete", what);
}

static bool skip_incomplete(struct reader *reader, enum role role)
{
  const struct record *record = &reader->table.record;
  reader->layout.incomplete_rows++;
  note_first(&reader->layout.first_incomplete, record->line, record->text);
  return reader->options->skip_incomplete ||
         refuse_incomplete(reader, record->line,
                           role == ROLE_DUE ? "the job has no due date" : "the job has no length");
}

static bool finish_job(struct reader *reader)
{
  int64_t job = reader->jobs->count - 1;
  const char *name = cell_of(reader, ROLE_NAME);
  reader->layout.numbered |= job == 0 && *name >= '0' && *name <= '9';
  return take_due(reader) && (!reader->keeps_weights || take_weight(reader)) &&
         check_release(reader) &&
         (!reader->keeps_names || add_name(reader, job, name, strlen(name)));
}

static bool read_job(struct reader *reader)
{
  const struct input_table *table = &reader->table;
  bool has_due = !row_lacks(table, &reader->layout, ROLE_DUE);
  if (has_due && !settle(reader, &table->record))
    return false;
  if (row_lacks(table, &reader->layout, ROLE_LENGTH))
    return skip_incomplete(reader, ROLE_LENGTH);
  if (!has_due && (!reader->settled || !is_value(cell_of(reader, ROLE_LENGTH))))
    return skip_incomplete(reader, ROLE_DUE);
  if (!start_job(reader) || !take_length(reader))
    return false;
  bool totals = is_totals_row(reader);
  if (has_due && !totals)
    return finish_job(reader);
  drop_job(reader);
  if (totals)
    report_note(reader->source.report, "%s %" PRId64 " was taken for totals, not a job",
                report_place(reader->source.report), table->record.line);
  return totals || skip_incomplete(reader, ROLE_DUE);
}

/* Whether a row of a sheet is a remark: it lies beside the table, or it lies below an empty row and
   has neither a length nor a due date. */
static bool is_in_margin(struct reader *reader)
{
  const struct input_table *table = &reader->table;
  if (!table->has_margins)
    return false;
  if (is_side_note(table, &reader->layout))
    return true;
  if (table->record.line > reader->table_line + 1 && reader->jobs->count &&
      row_lacks(table, &reader->layout, ROLE_LENGTH) &&
      row_lacks(table, &reader->layout, ROLE_DUE)) {
    note_first(&reader->remark, table->record.line, table->record.text);
    return true;
  }
  reader->table_line = table->record.line;
  return false;
}

static bool read_row(struct reader *reader)
{
  struct record *record = &reader->table.record;
  if (is_filler(record->text))
    return true;
  if (!split_row(&reader->table, &reader->layout))
    return false;
  if (is_comment(record->text, &reader->layout)) {
    if (reader->layout.header.field[ROLE_NAME] == 0 &&
        record->count == reader->layout.header.fields && is_value(cell_of(reader, ROLE_LENGTH)))
      note_first(&reader->commented_job, record->line, record->text);
    return true;
  }
  if (*skip_blanks(record->text) == '#')
    note_first(&reader->job_with_hash_sign, record->line, record->text);
  return is_in_margin(reader) || (check_fields(reader) && read_job(reader));
}

static bool read_all_rows(struct reader *reader)
{
  struct batch batch;
  bool tried_two_threads = false;
  start_batch(reader, &batch);
  do {
    if (!read_row(reader) || !numbers_are_plain(reader))
      continue;
    if (!tried_two_threads && worth_two_threads(reader)) {
      tried_two_threads = true;
      read_in_parallel(reader, &batch);
    }
    take_plain_rows(reader, &batch);
  } while (table_read(&reader->table, reader->layout.separator));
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

/* The rows that the search for the first job passed over. */
static bool check_rows_above(struct reader *reader)
{
  const struct first_seen *first = &reader->layout.first_incomplete;
  char what[MESSAGE_SIZE];
  snprintf(what, sizeof what, "'%s' lacks a length or a due date", first->text);
  return !first->line || reader->options->skip_incomplete ||
         refuse_incomplete(reader, first->line, what);
}

static bool check_count(struct reader *reader)
{
  const struct layout *layout = &reader->layout;
  int64_t rows = reader->jobs->count + layout->incomplete_rows;
  if (layout->count_line && layout->count != rows)
    return refuse(reader->source.report, layout->count_line,
                  "the count says %" PRId64 " jobs, but %" PRId64 " follow: mend or remove it",
                  layout->count, rows);
  if (rows && !reader->jobs->count)
    return refuse(reader->source.report, layout->first_incomplete.line,
                  "no row has both a length and a due date: pick other columns with --columns");
  return true;
}

static void note_skipped_rows(const struct reader *reader)
{
  struct report *report = reader->source.report;
  const struct layout *layout = &reader->layout;
  const char *place = report_place(report);
  if (layout->incomplete_rows)
    report_note(report,
                "left out %" PRId64 " row%s with no length or no due date, from %s %" PRId64 " on",
                layout->incomplete_rows, layout->incomplete_rows == 1 ? "" : "s", place,
                layout->first_incomplete.line);
  if (reader->remark.line)
    report_note(report, "%s %" PRId64 " was taken for a remark, not a job", place,
                reader->remark.line);
  if (reader->commented_job.line)
    report_note(report, "line %" PRId64 " is a comment: quote a name that starts with #",
                reader->commented_job.line);
  if (reader->job_with_hash_sign.line)
    report_note(report, "line %" PRId64 " is a job: for a comment, put a space after the #",
                reader->job_with_hash_sign.line);
  if (!layout->has_row && !layout->header_line && !layout->count_line)
    report_note(report, "there are no jobs in it");
}

static void describe_column(const struct reader *reader, enum role role)
{
  const struct header *header = &reader->layout.header;
  const struct unit *unit =
      role <= ROLE_DUE && header->unit[role] ? header->unit[role] : reader->unit;
  bool bare = role == ROLE_LENGTH ? reader->bare_length.line && !reader->mixed_lengths
                                  : role == ROLE_DUE && reader->bare_due.line;
  char columns[MESSAGE_SIZE / 4], *text = reader->jobs->columns;
  size_t used = strlen(text);
  put_columns(columns, sizeof columns, &reader->layout, role);
  snprintf(text + used, COLUMNS_SIZE - used, "%s%s from %s%s%s", used ? ", " : "", role_names[role],
           columns, bare && unit ? " in " : "", bare && unit ? unit->name : "");
}

static void describe_columns(const struct reader *reader)
{
  describe_column(reader, ROLE_LENGTH);
  describe_column(reader, ROLE_DUE);
  if (reader->keeps_weights)
    describe_column(reader, ROLE_WEIGHT);
  if (reader->unit_column[ROLE_LENGTH].first)
    describe_column(reader, ROLE_LENGTH_UNIT);
  if (reader->unit_column[ROLE_DUE].first)
    describe_column(reader, ROLE_DUE_UNIT);
}

bool find_table(struct reader *reader)
{
  grid_free(&reader->transposed, reader->source.budget);
  return turn_if_transposed(&reader->table, &reader->spec, reader->options->rows,
                            &reader->transposed) &&
         find_layout(&reader->table, &reader->spec, &reader->layout);
}

bool read_rows(struct reader *reader)
{
  if (!choose_columns(reader) || !check_rows_above(reader) ||
      (reader->layout.has_row && !read_all_rows(reader)) || !settle(reader, &(struct record){0}) ||
      !check_count(reader))
    return false;
  note_skipped_rows(reader);
  if (reader->jobs->count)
    describe_columns(reader);
  return finish_quantities(reader);
}
