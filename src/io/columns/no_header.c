#include "io/columns/no_header.h"

#include "base/tuning.h"
#include "io/columns/cell.h"

#include <stdio.h>
#include <string.h>

void keep_line(struct kept_line *kept, int64_t line, const char *text)
{
  kept->line = line;
  snprintf(kept->text, sizeof kept->text, "%s", text);
}

/* Between spaces, a header may have more words than its row has fields. */
static bool heads(struct input_table *table, const char *text, char separator, int fields)
{
  const struct record *record = &table->record;
  return table_split(table, text, separator) && record->filled >= 2 &&
         2 * count_values(record) < record->filled &&
         (record->count >= fields || table->has_margins);
}

void consider_line(struct likely_header *likely, struct input_table *table)
{
  const struct record *record = &table->record;
  for (const char *separator = table->separators; *separator; separator++) {
    if (!table_split(table, record->text, *separator) || record->filled < 2)
      continue;
    int values = count_values(record), fields = record->filled;
    if (values > likely->values && heads(table, likely->previous.text, *separator, fields) &&
        (!likely->values || !count_values(record))) {
      likely->header = likely->previous;
      keep_line(&likely->row, record->line, record->text);
      likely->separator = *separator;
      likely->values = values;
    }
    if (values)
      break;
  }
  keep_line(&likely->previous, record->line, record->text);
}

/* Fills in the columns that the header lacks with the first that hold values of the right kind. */
static void guess_columns(struct input_table *table, const struct likely_header *likely,
                          struct header *header)
{
  const struct record *record = &table->record;
  if (!table_split(table, likely->row.text, likely->separator))
    return;
  for (int i = 0; i < record->count && header->field[ROLE_DUE] < 0; i++)
    if (!is_used(header, i) && parse_cell(record->field[i], DECIMAL_AUTO).kind == CELL_DATE)
      header->field[ROLE_DUE] = i;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    for (int i = 0; i < record->count && header->field[role] < 0; i++)
      if (!is_used(header, i) && is_value(record->field[i]) && (i > 0 || likely->values < 3))
        header->field[role] = i;
}

/* Returns the first role that the header lacks. */
static enum role suggest_columns(struct input_table *table, const struct column_spec *spec,
                                 const struct likely_header *likely, char flags[MESSAGE_SIZE])
{
  struct record *record = &table->record;
  if (!split_headers(record, table->source, likely->header.text, likely->separator, spec))
    return ROLE_LENGTH;
  struct header header = match_header(record, spec);
  enum role lacking = header.field[ROLE_LENGTH] < 0 ? ROLE_LENGTH : ROLE_DUE;
  guess_columns(table, likely, &header);
  bool aligned = record->count == header.fields || likely->separator != ' ';
  if (!split_headers(record, table->source, likely->header.text, likely->separator, spec))
    return lacking;
  const char *length = record_field(record, header.field[ROLE_LENGTH]);
  const char *due = record_field(record, header.field[ROLE_DUE]);
  const char *special = "\"$`\\!,"; /* to a shell, or to --columns */
  if (aligned && *length && *due && !strpbrk(length, special) && !strpbrk(due, special))
    snprintf(flags, MESSAGE_SIZE, "\"p=%.60s,d=%.60s\"", length, due);
  return lacking;
}

bool refuse_no_header(struct input_table *table, const struct column_spec *spec,
                      const struct likely_header *likely, const struct kept_line *line)
{
  struct report *report = table->source->report;
  char flags[MESSAGE_SIZE] = "p=HEADER,d=HEADER";
  if (spec->places)
    return refuse(report, line->line, "'%.60s' has no length and due date where %s says",
                  line->text, spec->flag);
  bool only_due_requested = spec->header[ROLE_DUE][0] && !spec->header[ROLE_LENGTH][0];
  enum role role = only_due_requested ? ROLE_DUE : ROLE_LENGTH;
  if (likely->values) {
    line = &likely->header;
    role = suggest_columns(table, spec, likely, flags);
  }
  if (spec->header[role][0])
    return refuse(report, line->line, "%s asks for '%s', but the header is '%.200s'", spec->flag,
                  spec->header[role], line->text);
  return refuse(report, line->line,
                "no header for the %s in '%.200s': pick the columns, like --columns %s, or list "
                "them in order, like --columns name,p,d (or --rows name,p,d for one job a column)",
                role_names[role], line->text, flags);
}

/* The end of a message, for a table with so few rows that each column may be a job. */
static const char *advice_on_few_rows(int64_t rows)
{
  if (rows == 2)
    return ", or give --rows p,d if each column is a job";
  if (rows <= HEADERLESS_FEW_FIELDS)
    return ", or name the rows, like --rows p,d,w, if each column is a job";
  return "";
}

bool refuse_bare_columns(struct input_table *table, char separator)
{
  /* An OR-Library file has 125 instances of three numbers a job, with 40 to 100 jobs. */
  enum { ORLIB_MULTIPLE = 375, MOST_NUMBERS = 100 * ORLIB_MULTIPLE };
  const struct record *record = &table->record;
  int64_t line = record->line, numbers = record->filled, rows = 1;
  int columns = record->filled;
  for (; numbers <= MOST_NUMBERS && table_read(table, separator) &&
         table_split(table, record->text, separator);
       numbers += record->filled)
    rows += record->filled > 0;
  bool orlib = separator == ' ' && columns > HEADERLESS_FEW_FIELDS &&
               rows > HEADERLESS_FEW_FIELDS && numbers % ORLIB_MULTIPLE == 0;
  return refuse(table->source->report, line,
                "%d columns with no known header could be in any order: name them, like --columns "
                "p,w,d%s",
                columns,
                orlib ? ", or give --orlib K if this is an OR-Library file"
                      : advice_on_few_rows(rows));
}
