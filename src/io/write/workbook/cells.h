/* Writes the rows and the typed cells of a sheet. Text is an inline string, so it is never a formula. */
#ifndef IO_WRITE_WORKBOOK_CELLS_H
#define IO_WRITE_WORKBOOK_CELLS_H
#include "trusted/command/list/timescale.h"

#include <stdio.h>

#define SPREADSHEET_NAMESPACE "http://schemas.openxmlformats.org/spreadsheetml/2006/main"

/* Each is an index into CELL_STYLES. */
enum cell_style { STYLE_GENERAL, STYLE_HEADER, STYLE_TEXT, STYLE_DAY, STYLE_MINUTE, STYLE_SECOND };

/* The part xl/styles.xml. */
extern const char CELL_STYLES[];

/* Only `out` is set at first. */
struct sheet_writer {
  FILE *out;
  int64_t row;
  int column; /* of the next cell, from 0 */
};

void start_sheet_row(struct sheet_writer *sheet);
void end_sheet_row(struct sheet_writer *sheet);

/* An empty text, or empty digits, leave the cell empty. */
void write_text_cell(struct sheet_writer *sheet, enum cell_style style, const char *text);
void write_number_cell(struct sheet_writer *sheet, const char *digits);
void write_truth_cell(struct sheet_writer *sheet, bool truth);

/* Writes the day alone if `is_day`. False, and writes nothing, if a spreadsheet has no such date. */
bool write_date_cell(struct sheet_writer *sheet, struct instant instant, int64_t per_second,
                     bool is_day);

#endif
