#include "io/columns/no_header.h"

#include "io/columns/cell.h"

#include <ctype.h>
#include <stdarg.h>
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
      likely->separator = *separator;
      likely->values = values;
      likely->sample = (struct column_sample){0};
    }
    if (values)
      break;
  }
  if (likely->values && table_split(table, record->text, likely->separator) && count_values(record))
    sample_row(&likely->sample, record);
  keep_line(&likely->previous, record->line, record->text);
}

/* Adds to a text of MESSAGE_SIZE bytes. */
__attribute__((format(printf, 2, 3))) static void append(char *text, const char *format, ...)
{
  size_t used = strlen(text);
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text + used, MESSAGE_SIZE - used, format, arguments);
  va_end(arguments);
}

/* The pairs of a length and a due date that the headers and the values allow. */
struct column_orders {
  int count;
  int length[HINT_MOST_CHOICES], due[HINT_MOST_CHOICES];
};

/* `header` and `titles` are null for bare columns. */
static bool may_have_role(const struct header *header, const struct record *titles, int field,
                          enum role role)
{
  if (!header)
    return true;
  if (header->field[role] >= 0)
    return field == header->field[role];
  const char *title = record_field(titles, field);
  return *title && !is_used(header, field) && !names_no_time(title);
}

static struct column_orders find_choices(const struct column_sample *sample,
                                         const struct header *header, const struct record *titles)
{
  struct column_orders choices = {0};
  for (int length = 0; length < sample->columns; length++)
    for (int due = 0; due < sample->columns; due++) {
      if (!may_have_role(header, titles, length, ROLE_LENGTH) ||
          !may_have_role(header, titles, due, ROLE_DUE) ||
          !could_be_length_and_due(sample, length, due))
        continue;
      if (choices.count < HINT_MOST_CHOICES) {
        choices.length[choices.count] = length;
        choices.due[choices.count] = due;
      }
      choices.count++;
    }
  return choices;
}

static bool can_be_pasted(const char *title)
{
  return !strpbrk(title, "\"$`\\!,"); /* those are special to a shell, or to --columns */
}

/* Says which columns to pick, and returns the first role that the header lacks. */
static enum role advise_on_header(struct input_table *table, const struct column_spec *spec,
                                  const struct likely_header *likely, char advice[MESSAGE_SIZE])
{
  struct record *titles = &table->record;
  if (!split_headers(titles, table->source, likely->header.text, likely->separator, spec))
    return ROLE_LENGTH;
  struct header header = match_header(titles, spec);
  struct column_orders choices = find_choices(&likely->sample, &header, titles);
  bool aligned = likely->separator != ' ' || titles->count == likely->sample.columns;
  const char *length = record_field(titles, choices.length[0]);
  const char *due = record_field(titles, choices.due[0]);
  if (aligned && choices.count == 1 && can_be_pasted(length) && can_be_pasted(due)) {
    snprintf(advice, MESSAGE_SIZE, "the values suggest --columns \"p=%.60s,d=%.60s\"", length, due);
  } else if (aligned && choices.count <= HINT_MOST_CHOICES) {
    for (int k = 0; k < choices.count; k++)
      append(advice, "%s '%.30s' and '%.30s'", k ? ", or" : "; by their values they could be",
             record_field(titles, choices.length[k]), record_field(titles, choices.due[k]));
  }
  if (choices.count != 1 && !header.has_fixed_length && header.field[ROLE_DUE] >= 0)
    append(advice, "; if every job takes the same time, give --length N");
  return header.field[ROLE_LENGTH] < 0 && !header.has_fixed_length ? ROLE_LENGTH : ROLE_DUE;
}

bool refuse_no_header(struct input_table *table, const struct column_spec *spec,
                      const struct likely_header *likely, const struct kept_line *line)
{
  struct report *report = table->source->report;
  char advice[MESSAGE_SIZE] = "pick the columns with --columns p=HEADER,d=HEADER";
  if (spec->places)
    return refuse(report, line->line, "'%.60s' has no length and due date where %s says",
                  line->text, spec->flag);
  bool lacks_only_due =
      spec->has_fixed_length || (spec->header[ROLE_DUE][0] && !spec->header[ROLE_LENGTH][0]);
  enum role role = lacks_only_due ? ROLE_DUE : ROLE_LENGTH;
  if (likely->values) {
    line = &likely->header;
    role = advise_on_header(table, spec, likely, advice);
  }
  if (spec->header[role][0])
    return refuse(report, line->line, "%s asks for '%s', but the header is '%.200s'", spec->flag,
                  spec->header[role], line->text);
  return refuse(report, line->line,
                "no header for the %s in '%.160s': %s (--rows does the same for one job a column)",
                role_names[role], line->text, advice);
}

/* Appends a list for --columns. A third column of values is taken for the weight. */
static void append_order(char advice[MESSAGE_SIZE], const struct column_sample *sample, int length,
                         int due)
{
  bool has_names = length > 0 && due > 0 && is_numbering(sample, 0);
  for (int i = 0; i < sample->columns; i++) {
    const char *role = sample->columns - has_names == 3 ? "w" : "_";
    if (i == length || i == due)
      role = i == length ? "p" : "d";
    else if (i == 0 && has_names)
      role = "name";
    append(advice, "%s%s", i ? "," : "", role);
  }
}

static void advise_on_order(char advice[MESSAGE_SIZE], const struct column_sample *sample,
                            int columns)
{
  struct column_orders choices = find_choices(sample, NULL, NULL);
  if (columns > HEADERLESS_FEW_FIELDS || choices.count > HINT_MOST_CHOICES)
    choices.count = 0;
  append(advice, choices.count == 1 ? "the values suggest --columns "
                                    : "name each with --columns, as p, d, w, name or _");
  for (int k = 0; k < choices.count; k++) {
    if (choices.count > 1)
      append(advice, k ? " or " : "; the values would fit ");
    append_order(advice, sample, choices.length[k], choices.due[k]);
  }
}

bool refuse_bare_columns(struct input_table *table, char separator)
{
  /* An OR-Library file has 125 instances of three numbers a job, with 40 to 100 jobs. */
  enum { ORLIB_MULTIPLE = 375, MOST_NUMBERS = 100 * ORLIB_MULTIPLE };
  const struct record *record = &table->record;
  struct column_sample sample = {0};
  int64_t line = record->line;
  int64_t numbers = 0;
  int columns = record->filled;
  do {
    numbers += record->filled;
    if (record->filled > 0)
      sample_row(&sample, record);
  } while (numbers <= MOST_NUMBERS && table_read(table, separator) &&
           table_split(table, record->text, separator));
  char advice[MESSAGE_SIZE] = "";
  if (sample.all_rows <= HEADERLESS_FEW_FIELDS && sample.all_rows < columns)
    sample.columns = 0; /* each column may well be a job */
  advise_on_order(advice, &sample, columns);
  if (sample.all_rows <= HEADERLESS_FEW_FIELDS)
    append(advice, "; if each column is a job, name the rows with --rows");
  else if (separator == ' ' && columns > HEADERLESS_FEW_FIELDS && numbers % ORLIB_MULTIPLE == 0)
    append(advice, "; or give --orlib K if this is an OR-Library file");
  return refuse(table->source->report, line,
                "%d columns with no known header could be in any order: %s", columns, advice);
}

/* Whether the text starts like: name = [ or name = array2d( */
static bool assigns_array(const char *text)
{
  const char *at = text;
  while (isalnum((unsigned char)*at) || *at == '_')
    at++;
  if (at == text || *skip_blanks(at) != '=')
    return false;
  at = skip_blanks(skip_blanks(at) + 1);
  return *at == '[' || (strncmp(at, "array", 5) == 0 && isdigit((unsigned char)at[5]));
}

bool check_not_model_data(const struct input_table *table)
{
  const char *text = skip_blanks(table->record.text);
  bool is_statement = strncmp(text, "param", 5) == 0 || strncmp(text, "set ", 4) == 0;
  const char *format = NULL;
  if (is_statement && strstr(text, ":="))
    format = "AMPL or MathProg";
  else if (assigns_array(text))
    format = "MiniZinc or OPL";
  return !format || table->grid ||
         refuse(table->source->report, table->record.line,
                "this is %s data, which is not read: write one row for each job, below a header "
                "like name,duration,due",
                format);
}
