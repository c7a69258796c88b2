/* The XML of a workbook's two sheets, and of the styles that their cells refer to. */
#ifndef IO_WRITE_WORKBOOK_SHEETS_H
#define IO_WRITE_WORKBOOK_SHEETS_H
#include "trusted/command/answer/outcome.h"

#include <stdio.h>

/* Null, or else why a spreadsheet cannot hold the jobs. */
const char *sheet_size_error(const struct job_list *jobs);

void write_plan_sheet(FILE *out, const struct outcome *outcome);
void write_summary_sheet(FILE *out, const struct outcome *outcome);

#endif
