/* The formats in which an answer is written. These functions only lay it out: the words and the
   numbers come from trusted/command/answer, as do the rows of CSV and JSON. */
#ifndef IO_WRITE_FORMATS_H
#define IO_WRITE_FORMATS_H
#include "trusted/command/answer/csv_json.h"
#include "trusted/command/answer/summary.h"

enum format { FORMAT_TABLE, FORMAT_CSV, FORMAT_JSON, FORMAT_SVG, FORMAT_XLSX };

/* table.c. Long lists are abridged unless `all`. */
void write_table(FILE *out, const struct outcome *outcome, bool all);
void write_table_summary(FILE *out, const struct outcome *outcome, bool header, size_t file_width);

/* fields.c. The JSON object has no line end after it. */
void write_csv_summary(FILE *out, const struct outcome *outcome, bool header);
void write_json(FILE *out, const struct outcome *outcome);
void write_json_fields(FILE *out, const struct summary *summary);

/* workbook/archive.c. Returns null, or else why nothing was written. */
const char *write_workbook(FILE *out, const struct outcome *outcome);

/* chart/gantt.c */
void write_svg(FILE *out, const struct outcome *outcome);

#endif
