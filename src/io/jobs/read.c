/* Opens a job list of any format, and hands it to its reader. */
#include "io/jobs/reader.h"
#include "io/table/json.h"
#include "io/table/json_lists.h"
#include "io/table/workbook/workbook.h"

static bool load_workbook(struct reader *reader)
{
  struct workbook workbook;
  bool loaded =
      workbook_open(&workbook, &reader->source) && load_job_sheet(reader, &workbook.sheets);
  workbook_close(&workbook);
  return loaded;
}

static bool load_json(struct reader *reader)
{
  struct json_lists json;
  bool loaded = json_lists_open(&json, &reader->source) && load_job_sheet(reader, &json.sheets);
  json_lists_close(&json);
  return loaded;
}

static bool open_table(struct reader *reader)
{
  if (reader->source.is_zip)
    return load_workbook(reader);
  if (starts_as_json(&reader->source))
    return load_json(reader);
  if (reader->options->sheet)
    report_note(reader->source.report, "--sheet is not used: this is no workbook");
  return true;
}

static bool read_any_format(struct reader *reader, const char *path)
{
  const struct read_options *options = reader->options;
  struct report *report = reader->source.report;
  if (options->rows && options->columns)
    return refuse(report, 0, "give --rows or --columns, not both");
  if (options->orlib)
    return read_orlib(reader, path);
  return parse_column_spec(options->rows ? "--rows" : "--columns",
                           options->rows ? options->rows : options->columns, &reader->spec,
                           report) &&
         open_table(reader) && find_table(reader) && read_rows(reader);
}

static void close_reader(struct reader *reader)
{
  struct budget *budget = reader->source.budget;
  buffer_free(&reader->ambiguous_dates, budget);
  record_free(&reader->layout.titles, budget);
  grid_free(&reader->sheet, budget);
  grid_free(&reader->transposed, budget);
  table_close(&reader->table);
  source_close(&reader->source);
}

static bool read_jobs(struct reader *reader, bool opened, const char *path, struct job_list *jobs)
{
  *jobs = (struct job_list){
      .weight_per_unit = 1, .scale.per_unit = 1, .encoding = reader->options->encoding};
  reader->jobs = jobs;
  reader->keeps_weights = reader->options->objective == ONTIME_WEIGHT;
  reader->time = NEW_SCALE;
  reader->weights = NEW_SCALE;
  table_open(&reader->table, &reader->source, NULL);
  bool read = opened && read_any_format(reader, path) && reserve_jobs(reader, 1);
  if (read)
    shrink_arrays(reader);
  else
    jobs->count = 0;
  point_to_arrays(reader);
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
