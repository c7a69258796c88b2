/* Picks the sheet, or the list in some JSON, that holds the jobs. */
#include "base/tuning.h"
#include "io/jobs/reader.h"

#include <stdio.h>
#include <string.h>

/* What a sheet holds, from the least to the most like a job list. */
enum content { NOTHING, OTHER_CELLS, BARE_ROWS, HEADER_ALONE, JOB_LIST };

struct survey {
  enum content content[MAX_SHEETS];
  int64_t best, rivals; /* the likeliest sheet, and how many others are as likely */
  int64_t filled;       /* how many hold anything */
  int64_t hidden_list;  /* a hidden sheet that holds a job list, or -1 */
};

static bool load(struct reader *reader, struct sheets *sheets, int64_t index, int64_t enough)
{
  struct report *report = reader->source.report;
  grid_free(&reader->sheet.grid, reader->source.budget);
  reader->sheet.unit = NULL;
  if (sheets->is_workbook)
    snprintf(report->place, PLACE_SIZE, "sheet '%.124s', row", grid_text(&sheets->names, index));
  else
    snprintf(report->place, PLACE_SIZE, "item");
  table_open(&reader->table, &reader->source, &reader->sheet.grid);
  reader->table.has_margins = sheets->is_workbook;
  return sheets->load(sheets, index, enough, &reader->sheet);
}

/* Leaves the report as it was, unless a limit is reached or a workbook is damaged. */
static enum content judge(struct reader *reader, struct sheets *sheets, int64_t index)
{
  struct report *report = reader->source.report;
  struct report before = *report;
  const struct layout *layout = &reader->layout;
  reader->layout.header_line = 0;
  reader->layout.has_row = false;
  bool loaded = load(reader, sheets, index, reader->options->skip_lines + SHEET_ROWS_TO_JUDGE);
  bool found = loaded && find_table(reader);
  if (!report->stopped && (loaded || !sheets->is_workbook))
    *report = before;
  if (layout->header_line)
    return found && !layout->has_row && !layout->incomplete_rows ? HEADER_ALONE : JOB_LIST;
  if (found && layout->has_row)
    return reader->spec.places ? JOB_LIST : BARE_ROWS;
  return loaded && !reader->sheet.grid.count ? NOTHING : OTHER_CELLS;
}

static bool survey_sheets(struct reader *reader, struct sheets *sheets, struct survey *survey)
{
  int64_t most_rows = 0;
  for (int64_t i = 0; i < sheets->names.count && !report_failed(reader->source.report); i++) {
    if (is_hidden_sheet(sheets, i)) {
      if (survey->hidden_list < 0 && judge(reader, sheets, i) == JOB_LIST)
        survey->hidden_list = i;
      continue;
    }
    enum content best = survey->content[survey->best];
    enum content content = judge(reader, sheets, i);
    survey->content[i] = content;
    survey->filled += content != NOTHING;
    survey->rivals = content > best ? 0 : survey->rivals + (content == best);
    if (content > best || (content == best && reader->sheet.grid.count > most_rows)) {
      survey->best = i;
      most_rows = reader->sheet.grid.count;
    }
  }
  return !report_failed(reader->source.report);
}

/* Lists the sheets whose content is at least `least`, except for sheet number `but`. Without a
   survey, the content does not count. */
static void list_names(char list[MESSAGE_SIZE / 2], const struct sheets *sheets,
                       const struct survey *survey, enum content least, int64_t but)
{
  *list = '\0';
  for (int64_t i = 0; i < sheets->names.count; i++) {
    size_t used = strlen(list);
    if (i != but && (!survey || survey->content[i] >= least))
      snprintf(list + used, MESSAGE_SIZE / 2 - used, "%s'%s'", used ? ", " : "",
               grid_text(&sheets->names, i));
  }
}

/* The index of the sheet that --sheet names, or -1. */
static int64_t named_sheet(struct reader *reader, const struct sheets *sheets)
{
  char names[MESSAGE_SIZE / 2];
  for (int exact = 1; exact >= 0; exact--)
    for (int64_t i = 0; i < sheets->names.count; i++)
      if ((exact ? strcmp : strcasecmp)(grid_text(&sheets->names, i), reader->options->sheet) == 0)
        return i;
  list_names(names, sheets, NULL, NOTHING, -1);
  refuse(reader->source.report, 0, "--sheet asks for '%.60s', but there is only %s",
         reader->options->sheet, names);
  return -1;
}

/* The index of the one sheet that holds jobs, or -1. Bare columns, or a header alone, count only
   where there is nothing else. If no sheet has a known header, the sheet with the most rows is
   read, to say what it lacks. */
static int64_t only_job_list(struct reader *reader, struct sheets *sheets)
{
  struct report *report = reader->source.report;
  struct survey survey = {.hidden_list = -1};
  char names[MESSAGE_SIZE / 2];
  if (!survey_sheets(reader, sheets, &survey))
    return -1;
  enum content best = survey.content[survey.best];
  const char *hidden =
      survey.hidden_list < 0 ? NULL : grid_text(&sheets->names, survey.hidden_list);
  if (hidden && best < BARE_ROWS) {
    refuse(report, 0,
           "only the hidden sheet '%.124s' holds jobs: to read it, give its name to --sheet",
           hidden);
    return -1;
  }
  if (hidden)
    report_note(report, "the hidden sheet '%.124s' holds jobs too, and was not read", hidden);
  bool clear = best == JOB_LIST ? !survey.rivals : survey.filled == 1 || best == OTHER_CELLS;
  if (!clear) {
    list_names(names, sheets, best ? &survey : NULL, best == JOB_LIST ? JOB_LIST : OTHER_CELLS, -1);
    refuse(report, 0, "the jobs could be in any of %s: pick one with --sheet NAME", names);
    return -1;
  }
  list_names(names, sheets, &survey, OTHER_CELLS, survey.best);
  if (*names)
    report_note(report, "the jobs were read from '%.124s', and nothing from %s",
                grid_text(&sheets->names, survey.best), names);
  return survey.best;
}

bool load_job_sheet(struct reader *reader, struct sheets *sheets)
{
  int64_t index = 0;
  if (reader->options->sheet)
    index = named_sheet(reader, sheets);
  else if (sheets->names.count != 1)
    index = only_job_list(reader, sheets);
  else if (is_hidden_sheet(sheets, 0))
    report_note(reader->source.report, "the only sheet is hidden, and was read all the same");
  return index >= 0 && load(reader, sheets, index, INT64_MAX);
}
