/* The plan has the columns of the CSV. But with dates it has no second pair of times as numbers, so that
   a job can be moved by its dates. */
#include "io/write/workbook/sheets.h"

#include "io/text/date_order.h"
#include "io/write/workbook/cells.h"
#include "trusted/command/answer/rows.h"
#include "trusted/command/answer/summary.h"

#include <string.h>

/* A spreadsheet's rows and columns, and the most columns that the plan has of its own. */
enum { MOST_ROWS = 1 << 20, MOST_COLUMNS = 1 << 14, OWN_COLUMNS = 12 };

const char *sheet_size_error(const struct job_list *jobs)
{
  if (jobs->count >= MOST_ROWS || jobs->kept.count > MOST_COLUMNS - OWN_COLUMNS)
    return "a sheet has at most 1,048,576 rows and 16,384 columns: use --format csv";
  return NULL;
}

static struct sheet_writer start_sheet(FILE *out, int columns, bool has_header)
{
  enum { COLUMN_WIDTH = 19 }; /* holds a date with its seconds */
  fputs("<worksheet xmlns=\"" SPREADSHEET_NAMESPACE "\">", out);
  if (has_header)
    fputs("<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\" "
          "activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews>",
          out);
  fprintf(out,
          "<cols><col min=\"1\" max=\"%d\" width=\"%d\" customWidth=\"1\"/></cols><sheetData>\n",
          columns, COLUMN_WIDTH);
  return (struct sheet_writer){.out = out};
}

static void end_sheet(const struct sheet_writer *sheet)
{
  fputs("</sheetData></worksheet>", sheet->out);
}

static void write_titles(struct sheet_writer *sheet, const struct outcome *outcome)
{
  const struct job_list *jobs = outcome->question.jobs;
  bool has_dates = jobs->scale.calendar;
  const char *const titles[OWN_COLUMNS] = {"id",
                                           "on_time",
                                           "machine",
                                           has_dates ? "start_at" : "start",
                                           has_dates ? "end_at" : "end",
                                           "length",
                                           "due",
                                           "position",
                                           jobs->weight ? "weight" : NULL,
                                           outcome->cost_on_time ? "cost_on_time" : NULL,
                                           outcome->cost_on_time ? "cost_is_bound" : NULL};
  start_sheet_row(sheet);
  for (int i = 0; i < OWN_COLUMNS; i++)
    if (titles[i])
      write_text_cell(sheet, STYLE_HEADER, titles[i]);
  const char *title = jobs->kept.cells;
  for (int i = 0; i < jobs->kept.count; i++) {
    write_text_cell(sheet, STYLE_HEADER, title + 1);
    title = next_kept_cell(title);
  }
  end_sheet_row(sheet);
}

static void write_decimal_cell(struct sheet_writer *sheet, int64_t ticks, int64_t per_unit)
{
  char digits[NUMBER_SIZE];
  put_decimal(digits, ticks, per_unit);
  write_number_cell(sheet, digits);
}

static void write_time_cell(struct sheet_writer *sheet, const struct timescale *scale,
                            struct instant instant, bool is_day)
{
  char text[NUMBER_SIZE];
  if (!scale->calendar && instant.ticks != DUE_NEVER && instant.ticks != -DUE_NEVER) {
    write_decimal_cell(sheet, instant.ticks, scale->per_unit);
    return;
  }
  put_instant(text, scale, instant);
  /* The day is that of the last second before it ends. */
  instant.seconds -= is_day;
  if (!scale->calendar || !write_date_cell(sheet, instant, scale->per_second, is_day))
    write_text_cell(sheet, STYLE_TEXT, text);
}

static void write_kept_cell(struct sheet_writer *sheet, const char *cell)
{
  struct date date;
  if (*cell == KEPT_NUMBER) {
    write_number_cell(sheet, cell + 1);
    return;
  }
  if (*cell == KEPT_DATE && parse_date(cell + 1, &date)) {
    struct instant instant = {.seconds = day_of(&date, DATE_ORDER_AUTO), .ticks = date.time.digits};
    if (write_date_cell(sheet, instant, denominator(&date.time), !date.has_time))
      return;
  }
  write_text_cell(sheet, STYLE_TEXT, cell + 1);
}

static void write_cost(struct sheet_writer *sheet, const struct question *question,
                       const struct cost_on_time *cost)
{
  char digits[NUMBER_SIZE] = "";
  if (cost && cost->kind != COST_IMPOSSIBLE)
    put_amount(digits, question, cost->amount);
  write_number_cell(sheet, digits);
  if (cost)
    write_truth_cell(sheet, cost->kind == COST_AT_LEAST);
  else
    sheet->column++;
}

static void write_job(struct sheet_writer *sheet, const struct outcome *outcome,
                      const struct row *row)
{
  const struct job_list *jobs = outcome->question.jobs;
  const struct timescale *scale = &jobs->scale;
  char position[POSITION_SIZE];
  start_sheet_row(sheet);
  write_text_cell(sheet, STYLE_TEXT, job_name(jobs, row->job, position));
  write_truth_cell(sheet, row->on_time);
  if (row->machine) {
    write_decimal_cell(sheet, row->machine, 1);
    write_time_cell(sheet, scale, start_instant(scale, row->start, row->length), false);
    write_time_cell(sheet, scale, first_instant(scale, row->end), false);
  } else {
    sheet->column += 3;
  }
  write_decimal_cell(sheet, row->length, scale->per_unit);
  write_time_cell(sheet, scale,
                  (struct instant){.seconds = scale->start, .ticks = written_due(jobs, row->job)},
                  jobs->is_due_by_day && jobs->is_due_by_day[row->job]);
  write_decimal_cell(sheet, row->job + 1, 1);
  if (jobs->weight)
    write_decimal_cell(sheet, jobs->weight[row->job], jobs->weight_per_unit);
  if (outcome->cost_on_time)
    write_cost(sheet, &outcome->question, cost_of_row(outcome, row));
  const char *cell = kept_cells_of(jobs, row->job);
  for (int i = 0; i < jobs->kept.count; i++) {
    write_kept_cell(sheet, cell);
    cell = next_kept_cell(cell);
  }
  end_sheet_row(sheet);
}

void write_plan_sheet(FILE *out, const struct outcome *outcome)
{
  struct sheet_writer sheet =
      start_sheet(out, OWN_COLUMNS + outcome->question.jobs->kept.count, true);
  write_titles(&sheet, outcome);
  for (struct rows rows = all_rows(outcome); rows_left(&rows) && !ferror(out);)
    write_job(&sheet, outcome, next_row(&rows));
  end_sheet(&sheet);
}

static void write_sentence(struct sheet_writer *sheet, enum cell_style style, const char *sentence)
{
  start_sheet_row(sheet);
  write_text_cell(sheet, style, sentence);
  end_sheet_row(sheet);
}

void write_summary_sheet(FILE *out, const struct outcome *outcome)
{
  const struct summary summary = summarise_outcome(outcome);
  struct sheet_writer sheet = start_sheet(out, 2, false);
  char sentence[SENTENCE_SIZE];
  put_headline(sentence, outcome);
  write_sentence(&sheet, STYLE_HEADER, sentence);
  put_proof_line(sentence, outcome);
  write_sentence(&sheet, STYLE_TEXT, sentence);
  for (const struct field *field = summary.field; field < summary.field + summary.count; field++) {
    if (field->optional)
      continue;
    start_sheet_row(&sheet);
    write_text_cell(&sheet, STYLE_TEXT, field->name);
    if (field->word)
      write_text_cell(&sheet, STYLE_TEXT, field->word);
    else if (strcmp(field->number, "true") == 0)
      write_truth_cell(&sheet, true);
    else
      write_number_cell(&sheet, field->number);
    end_sheet_row(&sheet);
  }
  end_sheet(&sheet);
}
