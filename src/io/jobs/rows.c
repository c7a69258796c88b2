/* Reads the rows of a table, one at a time. This decides what a row means: the fast path takes only
   those that can mean nothing else. */
#include "base/tuning.h"
#include "io/columns/transposed.h"
#include "io/jobs/fast_rows.h"
#include "io/jobs/reader.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

struct row_reading {
  const struct read_options *options;
  struct report *report;
  struct input_table *table;
  struct layout *layout;
  struct builder *builder;
  struct quantities quantities;
  bool settled;       /* the columns have been checked against a job */
  int64_t table_line; /* the last line of a sheet that belonged to the table */
  struct first_seen commented_job, job_with_hash_sign, remark;
};

void note_unused_weights(struct report *report)
{
  report_note(report, "the weights are not used: --objective weight uses them");
}

static const char *cell_of(const struct row_reading *r, enum role role)
{
  return record_field(&r->table->record, r->layout->header.field[role]);
}

static bool check_fields(struct row_reading *r)
{
  const struct record *record = &r->table->record;
  int fields = r->layout->header.fields;
  if (record->filled > fields && !r->table->has_margins)
    return REFUSE_ROW(r->table,
                      "%d fields where %d were expected: put quotes round a field that holds the "
                      "separator, or name every column",
                      record->filled, fields);
  if (r->layout->separator == ' ' && record->count < fields && fields > 2)
    return REFUSE_ROW(r->table, "%d fields where %d were expected: fill in the missing one",
                      record->count, fields);
  return true;
}

/* Settles the columns and their units once: at the first job that has a due date, or at the end. */
static bool settle(struct row_reading *r, const struct record *row)
{
  if (r->settled)
    return true;
  r->settled = true;
  return settle_columns(r->layout, row, r->report) && start_quantities(&r->quantities) &&
         (!r->options->keep_columns || keep_titles(r->builder, r->layout));
}

/* A spreadsheet's row of totals says so, and its length is the sum of those above. That sum may
   have been rounded, and may count rows that were left out. The row is the last job for now. */
static bool is_totals_row(const struct row_reading *r)
{
  const struct record *record = &r->table->record;
  int64_t length = r->builder->jobs->length[r->builder->jobs->count - 1];
  int64_t above = r->builder->time.total - length;
  int64_t off = r->builder->time.places > SURE_PLACES ? above / TOTALS_TOLERANCE_DIVISOR : 0;
  if (r->builder->jobs->count == 1 || length < above - off ||
      (length > above + off && !r->layout->incomplete_rows))
    return false;
  for (int i = 0; i < record->count; i++)
    if (is_among(record->field[i], "total totals total: sum sum: subtotal") ||
        strcasecmp(record->field[i], "grand total") == 0)
      return true;
  return false;
}

static const char ADVICE_ON_INCOMPLETE[] =
    "fill it in, or leave out such rows with --skip-incomplete";

static bool skip_incomplete(struct row_reading *r, enum role role)
{
  const struct record *record = &r->table->record;
  r->layout->incomplete_rows++;
  note_first(&r->layout->first_incomplete, record->line, record->text);
  return r->options->skip_incomplete ||
         REFUSE_ROW(r->table, "the job has no %s: %s", role_names[role], ADVICE_ON_INCOMPLETE);
}

static bool finish_job(struct row_reading *r)
{
  int64_t job = r->builder->jobs->count - 1;
  const char *name = cell_of(r, ROLE_NAME);
  r->layout->numbered |= job == 0 && *name >= '0' && *name <= '9';
  return take_due(&r->quantities) && (!r->builder->keeps_weights || take_weight(&r->quantities)) &&
         check_release(&r->quantities) && take_must(&r->quantities) &&
         (!r->options->keep_columns || keep_cells(r->builder, r->layout)) &&
         (!r->builder->keeps_names || add_name(r->builder, job, name, strlen(name)));
}

static bool is_merged(const struct row_reading *r, enum role role)
{
  return record_type(&r->table->record, r->layout->header.field[role]) & TYPE_MERGED;
}

/* Whether the row is only more room for the job above, whose cells reach down into it. */
static bool continues_job(const struct row_reading *r)
{
  const struct header *header = &r->layout->header;
  return is_merged(r, ROLE_DUE) && (header->has_fixed_length || is_merged(r, ROLE_LENGTH)) &&
         (header->field[ROLE_NAME] < 0 ? !header->has_fixed_length : is_merged(r, ROLE_NAME));
}

/* Jobs can share a due date, but a length or a weight could be each job's or their sum. */
static bool check_merged(const struct row_reading *r)
{
  enum role role =
      is_merged(r, ROLE_LENGTH) || !r->builder->keeps_weights ? ROLE_LENGTH : ROLE_WEIGHT;
  return !is_merged(r, role) ||
         REFUSE_ROW(r->table,
                    "the job shares a merged cell for its %s with the job above: give each its own",
                    role_names[role]);
}

static bool read_job(struct row_reading *r)
{
  const struct input_table *table = r->table;
  bool has_due = !row_lacks(table, r->layout, ROLE_DUE);
  if (has_due && !settle(r, &table->record))
    return false;
  if (row_lacks(table, r->layout, ROLE_LENGTH))
    return skip_incomplete(r, ROLE_LENGTH);
  if (!has_due && (!r->settled || !is_value(cell_of(r, ROLE_LENGTH))))
    return skip_incomplete(r, ROLE_DUE);
  if (!start_job(r->builder) || !take_length(&r->quantities))
    return false;
  bool totals = is_totals_row(r);
  if (has_due && !totals)
    return finish_job(r);
  drop_job(r->builder);
  if (totals)
    report_note(r->report, "%s %" PRId64 " was taken for totals, not a job",
                report_place(r->report), table->record.line);
  return totals || skip_incomplete(r, ROLE_DUE);
}

/* Whether a row of a sheet is a remark: it lies beside the table, or it lies below an empty row and
   has neither a length nor a due date. */
static bool is_in_margin(struct row_reading *r)
{
  const struct input_table *table = r->table;
  if (!table->has_margins)
    return false;
  if (is_side_note(table, r->layout))
    return true;
  if (table->record.line > r->table_line + 1 && r->builder->jobs->count &&
      row_lacks_both(table, r->layout)) {
    note_first(&r->remark, table->record.line, table->record.text);
    return true;
  }
  r->table_line = table->record.line;
  return false;
}

static bool read_row(struct row_reading *r)
{
  struct record *record = &r->table->record;
  if (is_filler(record->text))
    return true;
  if (!split_row(r->table, r->layout))
    return false;
  if (is_comment(record->text, r->layout)) {
    if (r->layout->header.field[ROLE_NAME] == 0 && record->count == r->layout->header.fields &&
        is_value(cell_of(r, ROLE_LENGTH)))
      note_first(&r->commented_job, record->line, record->text);
    return true;
  }
  if (*skip_blanks(record->text) == '#')
    note_first(&r->job_with_hash_sign, record->line, record->text);
  return is_in_margin(r) || continues_job(r) || (check_fields(r) && check_merged(r) && read_job(r));
}

static bool read_all_rows(struct row_reading *r)
{
  struct batch batch;
  bool tried_two_threads = false;
  r->table->skips_gaps = true;
  start_batch(&batch, r->layout, r->builder);
  do {
    if (!read_row(r) || !numbers_are_plain(&r->quantities))
      continue;
    if (!tried_two_threads && worth_two_threads(r->builder)) {
      tried_two_threads = true;
      read_in_parallel(r->builder, &batch);
    }
    take_plain_rows(r->builder, &batch);
  } while (table_read(r->table, r->layout->separator));
  return !report_failed(r->report);
}

static bool choose_columns(struct row_reading *r)
{
  const struct read_options *options = r->options;
  struct layout *layout = r->layout;
  int *field = layout->header.field;
  if (options->ignore_release)
    field[ROLE_RELEASE] = -1;
  if (!choose_must_column(layout, options, r->report))
    return false;
  r->builder->keeps_weights = r->builder->jobs->objective == ONTIME_WEIGHT;
  /* A conflict among the jobs that must be on time is told by their names. */
  r->builder->keeps_names =
      field[ROLE_NAME] >= 0 && (!options->skip_names || field[ROLE_MUST] >= 0);
  if (layout->count > ONTIME_MAX_JOBS)
    return refuse(r->report, layout->count_line, "the count is more than %d jobs: split the list",
                  ONTIME_MAX_JOBS);
  if (r->builder->keeps_weights && field[ROLE_WEIGHT] < 0 && layout->has_row)
    return refuse(r->report, layout->header_line,
                  "--objective weight needs a column of weights: name it w, or pick it with "
                  "--columns w=HEADER");
  if (!r->builder->keeps_weights && field[ROLE_WEIGHT] >= 0)
    note_unused_weights(r->report);
  return true;
}

/* The end of a message on a line above bare columns, which may be no part of the table. */
static const char *advice_on_preamble(const struct layout *layout, char advice[MESSAGE_SIZE / 4])
{
  *advice = '\0';
  if (!layout->header_line && layout->first_row_line)
    snprintf(advice, MESSAGE_SIZE / 4,
             "; if no line above line %" PRId64 " is a job, give --skip-lines %" PRId64,
             layout->first_row_line, layout->first_row_line - 1);
  return advice;
}

/* The rows that the search for the first job passed over. */
static bool check_rows_above(struct row_reading *r)
{
  const struct first_seen *first = &r->layout->first_incomplete;
  char advice[MESSAGE_SIZE / 4];
  return !first->line || r->options->skip_incomplete ||
         refuse(r->report, first->line, "'%s' lacks a length or a due date: %s%s", first->text,
                ADVICE_ON_INCOMPLETE, advice_on_preamble(r->layout, advice));
}

static bool check_count(struct row_reading *r)
{
  const struct layout *layout = r->layout;
  char advice[MESSAGE_SIZE / 4];
  int64_t rows = r->builder->jobs->count + layout->incomplete_rows;
  if (layout->count_line && layout->count != rows)
    return refuse(r->report, layout->count_line,
                  "the count says %" PRId64 " jobs, but %" PRId64 " follow: mend or remove it%s",
                  layout->count, rows, advice_on_preamble(layout, advice));
  if (rows && !r->builder->jobs->count)
    return refuse(r->report, layout->first_incomplete.line,
                  "no row has both a length and a due date: pick other columns with --columns");
  return true;
}

static void note_skipped_rows(const struct row_reading *r)
{
  struct report *report = r->report;
  const struct layout *layout = r->layout;
  const char *place = report_place(report);
  if (layout->incomplete_rows)
    report_note(report,
                "left out %" PRId64 " row%s with no length or no due date, from %s %" PRId64 " on",
                layout->incomplete_rows, layout->incomplete_rows == 1 ? "" : "s", place,
                layout->first_incomplete.line);
  if (r->remark.line)
    report_note(report, "%s %" PRId64 " was taken for a remark, not a job", place, r->remark.line);
  if (r->commented_job.line)
    report_note(report, "line %" PRId64 " is a comment: quote a name that starts with #",
                r->commented_job.line);
  if (r->job_with_hash_sign.line)
    report_note(report, "line %" PRId64 " is a job: for a comment, put a space after the #",
                r->job_with_hash_sign.line);
  if (!layout->has_row && !layout->header_line && !layout->count_line)
    report_note(report, "there are no jobs in it");
}

static void describe_column(const struct row_reading *r, enum role role)
{
  const struct header *header = &r->layout->header;
  const struct unit *unit =
      role <= ROLE_DUE && header->unit[role] ? header->unit[role] : r->builder->unit;
  bool bare = role == ROLE_LENGTH ? r->quantities.bare_length.line && !r->quantities.mixed_lengths
                                  : role == ROLE_DUE && r->quantities.bare_due.line;
  char columns[MESSAGE_SIZE / 4], *text = r->builder->jobs->columns;
  size_t used = strlen(text);
  if (role == ROLE_LENGTH && header->has_fixed_length)
    stpcpy(columns, "--length");
  else
    put_columns(columns, sizeof columns, r->layout, role);
  snprintf(text + used, COLUMNS_SIZE - used, "%s%s from %s%s%s", used ? ", " : "", role_names[role],
           columns, bare && unit ? " in " : "", bare && unit ? unit->name : "");
}

static void describe_columns(const struct row_reading *r)
{
  describe_column(r, ROLE_LENGTH);
  describe_column(r, ROLE_DUE);
  if (r->builder->keeps_weights)
    describe_column(r, ROLE_WEIGHT);
  if (r->quantities.unit_column[ROLE_LENGTH].first)
    describe_column(r, ROLE_LENGTH_UNIT);
  if (r->quantities.unit_column[ROLE_DUE].first)
    describe_column(r, ROLE_DUE_UNIT);
}

bool find_table(struct reader *reader)
{
  struct input_table *table = &reader->table;
  grid_free(&reader->transposed, reader->source.budget);
  return (!table->has_margins || table_skip_lines(table, reader->options->skip_lines)) &&
         turn_if_transposed(table, &reader->spec, reader->options->rows, &reader->transposed) &&
         find_layout(table, &reader->spec, &reader->layout);
}

static bool read_table(struct row_reading *r)
{
  if (!choose_columns(r) || !check_rows_above(r) || (r->layout->has_row && !read_all_rows(r)) ||
      !settle(r, &(struct record){0}) || !check_count(r))
    return false;
  note_skipped_rows(r);
  if (r->builder->jobs->count)
    describe_columns(r);
  return finish_quantities(&r->quantities);
}

bool read_rows(struct reader *reader)
{
  struct builder *builder = &reader->builder;
  struct row_reading r = {
      .options = reader->options,
      .report = reader->source.report,
      .table = &reader->table,
      .layout = &reader->layout,
      .builder = builder,
      .quantities = {.builder = builder,
                     .layout = &reader->layout,
                     .options = reader->options,
                     .dates = {.builder = builder, .options = reader->options}}};
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (!reader->layout.header.unit[role])
      reader->layout.header.unit[role] = reader->sheet.unit;
  bool read = read_table(&r);
  buffer_free(&r.quantities.dates.ambiguous, reader->source.budget);
  return read;
}
