/* Opens a job list of any format, and hands it to its reader. */
#include "io/jobs/reader.h"
#include "io/table/json/lists.h"
#include "io/table/json/stream.h"
#include "io/table/workbook/workbook.h"

static bool load_workbook(struct reader *reader)
{
  struct workbook workbook;
  bool loaded =
      workbook_open(&workbook, &reader->source) && load_job_sheet(reader, &workbook.sheets);
  workbook_close(&workbook);
  return loaded;
}

static int roles_of_key(const void *context, const char *key)
{
  const struct column_spec *spec = context;
  struct meaning meaning = requested_meaning(key, spec);
  if (!meaning.match || meaning.role > ROLE_DUE)
    return 0;
  if (meaning.role == ROLE_LENGTH)
    return KEY_OF_LENGTH;
  return spec->has_fixed_length ? KEY_OF_LENGTH | KEY_OF_DUE : KEY_OF_DUE;
}

static bool load_json(struct reader *reader)
{
  struct json_lists json;
  struct key_test test = {.roles = roles_of_key, .context = &reader->spec};
  bool loaded =
      json_lists_open(&json, &reader->source, test) && load_job_sheet(reader, &json.sheets);
  json_lists_close(&json);
  return loaded;
}

static bool open_table(struct reader *reader)
{
  if (reader->source.is_zip)
    return load_workbook(reader);
  if (!table_skip_lines(&reader->table, reader->options->skip_lines))
    return false;
  if (starts_as_json(&reader->source))
    return load_json(reader);
  if (reader->options->sheet)
    report_note(reader->source.report, "--sheet is not used: this is no workbook");
  return read_heading(reader);
}

static bool check_fixed_length(const char *text, struct report *report)
{
  struct cell cell = parse_cell(text, DECIMAL_AUTO);
  return (cell.kind != CELL_TEXT && cell.kind != CELL_DATE && !cell.number.negative) ||
         refuse(report, 0, "--length takes a length, such as 1, 1:30 or 2h, not '%.60s'", text);
}

static bool read_any_format(struct reader *reader, const char *path)
{
  const struct read_options *options = reader->options;
  struct report *report = reader->source.report;
  if (options->rows && options->columns)
    return refuse(report, 0, "give --rows or --columns, not both");
  if (options->length && options->orlib)
    return refuse(report, 0, "give --length or --orlib, not both");
  if (options->orlib && (options->hours || options->closed || options->busy))
    return refuse(report, 0, "--hours, --closed and --busy do not go with --orlib");
  if (options->length && !check_fixed_length(options->length, report))
    return false;
  if (options->orlib)
    return read_orlib(reader, path);
  reader->spec.flag = options->rows ? "--rows" : "--columns";
  reader->spec.has_fixed_length = options->length;
  return parse_column_spec(options->rows ? options->rows : options->columns, &reader->spec,
                           report) &&
         open_table(reader) && find_table(reader) && read_rows(reader);
}

static void close_reader(struct reader *reader)
{
  struct budget *budget = reader->source.budget;
  record_free(&reader->layout.titles, budget);
  grid_free(&reader->sheet.grid, budget);
  grid_free(&reader->transposed, budget);
  table_close(&reader->table);
  source_close(&reader->source);
}

static struct job_list list_for(int32_t machines, ontime_objective objective)
{
  return (struct job_list){
      .machines = machines, .objective = objective, .weight_per_unit = 1, .scale.per_unit = 1};
}

/* After a limit the list is still printed, so nothing half built may stay in it. */
static void empty_list(struct job_list *jobs)
{
  struct job_list empty = list_for(jobs->machines, jobs->objective);
  job_list_free(jobs);
  *jobs = empty;
}

static bool read_jobs(struct reader *reader, bool opened, const char *path, struct job_list *jobs)
{
  const struct read_options *options = reader->options;
  struct builder *builder = &reader->builder;
  *jobs = list_for(options->machines ? (int32_t)options->machines : 1,
                   (ontime_objective)options->objective);
  table_open(&reader->table, &reader->source, NULL);
  *builder = start_builder(&reader->table, jobs);
  bool read =
      opened && read_any_format(reader, path) && reserve_jobs(builder, 1) && finish_marks(builder);
  if (read)
    shrink_arrays(builder);
  point_to_arrays(builder);
  if (!read)
    empty_list(jobs);
  source_report_guess(&reader->source);
  if (read)
    note_unused_columns(&reader->layout, reader->source.report);
  close_reader(reader);
  return read;
}

static const struct read_options DEFAULTS;

bool read_jobs_file(const char *path, const struct read_options *options, struct budget *budget,
                    struct job_list *jobs, struct report *report)
{
  struct reader reader = {.options = options ? options : &DEFAULTS};
  struct encoding encoding = {.name = reader.options->encoding};
  bool opened = source_open_file(&reader.source, path, encoding, budget, report);
  return read_jobs(&reader, opened, path, jobs);
}

bool read_jobs_memory(const void *bytes, size_t size, const struct read_options *options,
                      struct budget *budget, struct job_list *jobs, struct report *report)
{
  struct reader reader = {.options = options ? options : &DEFAULTS};
  struct encoding encoding = {.name = reader.options->encoding};
  bool opened = source_open_memory(&reader.source, bytes, size, encoding, budget, report);
  return read_jobs(&reader, opened, NULL, jobs);
}
