/* Reads the rows of a table. Plain ones go through scan_rows in batches; any other row goes through
   read_row, which decides what every row means. */
#include "io/reader.h"
#include "model/kernel.h"

#include <inttypes.h>
#include <string.h>

enum { BATCH_CELLS = 1536, MOST_PLAIN_FIELDS = 127 };

struct batch {
  bool numeric[MOST_PLAIN_FIELDS];
  int64_t rows; /* to try next: few while rows keep needing the slow path */
  int64_t cell[BATCH_CELLS];
};

static bool add_name(struct reader *reader, int64_t job, const char *name, size_t size)
{
  if (!array_reserve(&reader->names, reader->names_size + size + 1, reader->source.budget,
                     reader->source.report))
    return false;
  *(char *)mempcpy((char *)reader->names.items + reader->names_size, name, size) = '\0';
  reader->jobs->name_at[job] = (int64_t)reader->names_size;
  reader->names_size += size + 1;
  return true;
}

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
      sight(&reader->commented_job, record->line, record->text);
    return true;
  }
  if (!check_fields(reader) || !take_length(reader, cell_of(reader, ROLE_LENGTH), &length))
    return false;
  if (!is_totals_row(reader, length))
    return add_job(reader, length);
  report_note(reader->source.report, "line %" PRId64 " was taken for totals, not a job",
              record->line);
  return true;
}

/* Keeps a name that needs neither decoding nor trimming. */
static bool add_plain_name(struct reader *reader, int64_t job, const char *name)
{
  size_t size = 0;
  while (name[size] >= ' ' && name[size] != reader->layout.separator)
    size++;
  return (unsigned char)name[size] < 0x80 && (size == 0 || name[size - 1] != ' ') &&
         add_name(reader, job, name, size);
}

/* Takes the cells of a plain row that only some lists need. */
static bool add_plain_extras(struct reader *reader, int64_t job, const int64_t *cell)
{
  const int *field = reader->layout.header.field;
  int64_t weight = 0;
  if (field[ROLE_RELEASE] >= 0 && cell[field[ROLE_RELEASE]] != 0)
    return false;
  if (reader->keeps_weights &&
      (__builtin_mul_overflow(cell[field[ROLE_WEIGHT]], reader->jobs->weight_per_unit, &weight) ||
       weight > ONTIME_MAX_TOTAL - reader->total_weight))
    return false;
  if (reader->keeps_names &&
      !add_plain_name(reader, job, reader->source.at + cell[field[ROLE_NAME]]))
    return false;
  if (reader->keeps_weights)
    reader->total_weight += reader->jobs->weight[job] = weight;
  return true;
}

/* Adds scanned rows up to the first that needs a closer look, and returns how many. */
static int64_t add_plain_rows(struct reader *reader, const int64_t *cell, int64_t rows)
{
  const struct header *header = &reader->layout.header;
  struct job_list *jobs = reader->jobs;
  const int64_t per_unit = jobs->scale.per_unit, first = jobs->count, stride = header->fields + 1;
  const int length_field = header->field[ROLE_LENGTH], due_field = header->field[ROLE_DUE];
  bool extras = reader->keeps_names || reader->keeps_weights || header->field[ROLE_RELEASE] >= 0;
  int64_t *length = jobs->length + first, *due = jobs->due + first, total = reader->total, row = 0;
  for (int64_t p, d; row < rows; row++, cell += stride) {
    if (__builtin_mul_overflow(cell[length_field], per_unit, &p) ||
        __builtin_mul_overflow(cell[due_field], per_unit, &d) || p > ONTIME_MAX_TOTAL - total ||
        p == total || (extras && !add_plain_extras(reader, first + row, cell)))
      break;
    total += length[row] = p;
    due[row] = d;
  }
  reader->total = total;
  jobs->count += row;
  return row;
}

/* Bare numbers need no thought unless there are dates, times or two units about. */
static bool numbers_are_plain(const struct reader *reader)
{
  return reader->layout.header.fields <= MOST_PLAIN_FIELDS && !reader->options->start &&
         !reader->jobs->scale.per_second && reader->bare_length.line && reader->bare_due.line;
}

static bool read_plain_rows(struct reader *reader, struct batch *batch)
{
  struct source *source = &reader->source;
  const int64_t stride = reader->layout.header.fields + 1;
  for (bool more = numbers_are_plain(reader); more;) {
    int64_t most = ONTIME_MAX_JOBS - reader->jobs->count, size = source->end - source->at;
    most = batch->rows < most ? batch->rows : most;
    REQUIRE(size <= MOST_TEXT && !source->at[size] && most * stride <= BATCH_CELLS);
    int64_t rows = scan_rows(source->at, size, reader->layout.separator, batch->numeric, stride - 1,
                             batch->cell, most * stride) /
                   stride;
    if (!reserve_jobs(reader, rows))
      return false;
    rows = add_plain_rows(reader, batch->cell, rows);
    source->at += rows ? batch->cell[rows * stride - 1] : 0;
    source->line += rows;
    more = rows == batch->rows;
    batch->rows = 2 * rows < BATCH_CELLS / stride ? 2 * rows + 1 : BATCH_CELLS / stride;
  }
  return !report_failed(source->report);
}

static bool read_all_rows(struct reader *reader)
{
  struct batch batch = {.rows = 1};
  const int *field = reader->layout.header.field;
  for (int i = 0; i < MOST_PLAIN_FIELDS; i++)
    batch.numeric[i] = i == field[ROLE_LENGTH] || i == field[ROLE_DUE] ||
                       i == field[ROLE_RELEASE] ||
                       (i == field[ROLE_WEIGHT] && reader->keeps_weights);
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
  struct wishes wishes;
  struct report *report = reader->source.report;
  const struct layout *layout = &reader->layout;
  if (!parse_wishes(reader->options->columns, &wishes, report) ||
      !find_layout(&reader->source, &reader->record, &wishes, &reader->layout) ||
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
  if (!layout->has_row && !layout->header_line && !layout->count_line)
    report_note(report, "there are no jobs in it");
  return finish_ticks(reader);
}
