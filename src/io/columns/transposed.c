#include "io/columns/transposed.h"

#include "base/tuning.h"
#include "io/columns/cell.h"
#include "io/columns/layout.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* How well some texts, the first cells of the rows or the cells of one row, do as headers. */
struct labels {
  int strength[ROLE_DUE + 1]; /* 0 if none has the role, 2 for a strong word, or else 1 */
  int unknown;
};

/* What the start of the table shows with one separator. */
struct label_evidence {
  struct labels rows, header;
  int64_t label_line, header_line; /* the first of each, or 0 */
  int jobs;                        /* the most values in the row of the lengths or due dates */
  int plain_rows;                  /* between the header and the first label */
  bool ruled_out;                  /* a header or a bare row comes below the labels */
};

static bool has_both(const struct labels *labels)
{
  return labels->strength[ROLE_LENGTH] && labels->strength[ROLE_DUE];
}

/* Tells whether the text is a label of the lengths or of the due dates. */
static bool add_label(struct labels *labels, const char *text, const struct column_spec *spec)
{
  struct meaning meaning = requested_meaning(text, spec);
  labels->unknown += !meaning.match;
  if (!meaning.match || meaning.role > ROLE_DUE)
    return false;
  int strength = meaning.match >= STRONG && text[1] ? 2 : 1;
  if (strength > labels->strength[meaning.role])
    labels->strength[meaning.role] = strength;
  return true;
}

/* Between spaces, the words before the values are one label. */
static void join_label(struct record *record, int values)
{
  for (int i = 0; i < TRANSPOSED_LABEL_WORDS && record->count > values + 1; i++)
    record_join(record, 0);
}

static void weigh_as_header(struct label_evidence *evidence, const struct record *record,
                            const struct column_spec *spec)
{
  struct labels labels = {.strength[ROLE_LENGTH] = spec->has_fixed_length};
  for (int i = 0; i < record->count && i < TRANSPOSED_MOST_HEADERS && !evidence->header_line; i++)
    if (*record->field[i])
      add_label(&labels, record->field[i], spec);
  if (!has_both(&labels))
    return;
  evidence->header = labels;
  evidence->header_line = record->line;
  evidence->ruled_out |= evidence->label_line != 0;
}

static void weigh_line(struct label_evidence *evidence, struct record *record, char separator,
                       const struct column_spec *spec)
{
  int values = count_values(record), first = 0;
  if (!values)
    weigh_as_header(evidence, record, spec);
  if (values && separator == ' ')
    join_label(record, values);
  while (!*record->field[first])
    first++;
  evidence->plain_rows += values && evidence->header_line && !evidence->label_line;
  if (is_value(record->field[first])) {
    evidence->ruled_out |= has_both(&evidence->rows);
  } else if (!values) {
    evidence->rows.unknown += !header_meaning(record->field[first]).match;
  } else if (add_label(&evidence->rows, record->field[first], spec)) {
    if (!evidence->label_line)
      evidence->label_line = record->line;
    evidence->jobs = values > evidence->jobs ? values : evidence->jobs;
  }
}

/* A line that is neither a comment nor blank. */
static bool has_content(struct input_table *table)
{
  const char *text = skip_blanks(table->record.text);
  return !is_filler(text) && !table_takes_separator(table) &&
         (*text != '#' || (text[1] && strchr(",;|\t", text[1])));
}

/* Fills in the evidence for each separator. Tells whether it saw the whole table. */
static bool look_ahead(struct input_table *table, const struct column_spec *spec,
                       struct label_evidence *evidence)
{
  struct record *record = &table->record;
  for (int line = 0; line < TRANSPOSED_LOOK_AHEAD; line++) {
    if (!table_read(table, NO_SEPARATOR))
      return true;
    bool delimited = strpbrk(record->text, ";|");
    for (size_t i = 0; has_content(table) && table->separators[i]; i++) {
      char separator = table->separators[i];
      if (strchr(record->text, separator == WIDE_GAP ? ' ' : separator) &&
          (separator != ',' || table->grid || !delimited) &&
          table_split(table, record->text, separator) && record->filled >= 2)
        weigh_line(&evidence[i], record, separator, spec);
      if (evidence[i].plain_rows > TRANSPOSED_PLAIN_ROWS)
        return false;
    }
  }
  return false;
}

/* With both a header and labels: words beat letters, and else the fewer unknown texts win. */
static bool labels_win(const struct label_evidence *evidence, struct report *report)
{
  const struct labels *rows = &evidence->rows, *header = &evidence->header;
  int stronger = rows->strength[ROLE_LENGTH] + rows->strength[ROLE_DUE] -
                 header->strength[ROLE_LENGTH] - header->strength[ROLE_DUE];
  int clearer = header->unknown - rows->unknown;
  if (stronger > 0 && clearer < 0)
    return refuse(report, evidence->header_line,
                  "its jobs could be its rows or its columns: name the columns with --columns, "
                  "or the rows with --rows");
  bool win = stronger > 0 || (stronger == 0 && clearer > 0);
  if (stronger == 0 && clearer >= 0)
    report_note(report, "each %s was taken for a job: --%s name,p,d changes that",
                win ? "column" : "row", win ? "columns" : "rows");
  return win;
}

/* The separator with which the rows start with labels, or NO_SEPARATOR. */
static char find_labels(struct input_table *table, const struct column_spec *spec, int *jobs)
{
  struct label_evidence evidence[sizeof table->separators] = {0};
  for (size_t i = 0; i < sizeof table->separators; i++)
    evidence[i].rows.strength[ROLE_LENGTH] = spec->has_fixed_length;
  table_mark(table);
  bool whole = look_ahead(table, spec, evidence);
  table_rewind(table);
  for (size_t i = 0; table->separators[i]; i++) {
    const struct label_evidence *found = &evidence[i];
    if (!has_both(&found->rows) && !found->header_line)
      continue;
    *jobs = found->jobs;
    bool labelled = has_both(&found->rows) && !found->ruled_out &&
                    (!found->header_line || (whole && labels_win(found, table->source->report)));
    return (char)(labelled ? table->separators[i] : NO_SEPARATOR);
  }
  return NO_SEPARATOR;
}

/* For --rows: the separator that gives any line the most values. */
static char find_separator(struct input_table *table, int *jobs)
{
  char best = table->separators[0];
  table_mark(table);
  for (int line = 0; line < TRANSPOSED_LOOK_AHEAD && table_read(table, NO_SEPARATOR); line++)
    for (const char *separator = table->separators; has_content(table) && *separator; separator++) {
      bool split = table_split(table, table->record.text, *separator);
      int values = split ? count_values(&table->record) : 0;
      if (values > *jobs) {
        *jobs = values;
        best = *separator;
      }
    }
  table_rewind(table);
  return best;
}

struct gathering {
  struct input_table *table;
  const struct column_spec *spec;
  char separator;
  int jobs;
  int64_t count, count_line; /* what a line above the table states */
  struct cell_grid rows;
};

/* Without separators that stand for empty cells, every row must show all of its own. */
static bool align_row(struct gathering *gathering, bool *unlabelled)
{
  struct record *record = &gathering->table->record;
  if (gathering->separator != ' ' && gathering->separator != WIDE_GAP)
    return true;
  int values = count_values(record);
  join_label(record, gathering->jobs);
  *unlabelled = record->count == gathering->jobs && (values == 0 || is_value(record->field[0]));
  return record->count == gathering->jobs + !*unlabelled ||
         refuse(gathering->table->source->report, record->line,
                "the row does not have a cell for each of the %d jobs: fill in the missing one",
                gathering->jobs);
}

static bool gather_row(struct gathering *gathering)
{
  struct source *source = gathering->table->source;
  const struct record *record = &gathering->table->record;
  struct cell_grid *rows = &gathering->rows;
  int filled = 0;
  bool unlabelled = false;
  for (int i = 0; i < record->filled; i++)
    filled += *record->field[i] != '\0';
  if (!rows->count && gathering->jobs > 1 && lone_count(record->text) >= 0) {
    gathering->count = lone_count(record->text);
    gathering->count_line = record->line;
  }
  bool title = !rows->count && filled < gathering->jobs && count_values(record) < 2 &&
               (filled < 2 || !requested_meaning(record->field[0], gathering->spec).match);
  if (title || (filled < 2 && gathering->jobs > 1 && !count_values(record)))
    return true;
  if (rows->count == MAX_TITLES)
    return refuse(source->report, record->line, "more than %d rows, with one job a column",
                  MAX_TITLES);
  bool added = align_row(gathering, &unlabelled) && grid_add_row(rows, source, record->line) &&
               (!unlabelled || grid_add_cell(rows, source, ""));
  for (int i = 0; added && i < record->count; i++) {
    struct grid_cell cell = {
        .column = unlabelled + i, .type = record_type(record, i), .text = record->field[i]};
    added = grid_put(rows, source, cell);
  }
  return added;
}

static bool gather_rows(struct gathering *gathering)
{
  struct input_table *table = gathering->table;
  struct report *report = table->source->report;
  while (table_read(table, gathering->separator))
    if (has_content(table) && table_split(table, table->record.text, gathering->separator))
      gather_row(gathering);
  if (gathering->count_line && gathering->count != gathering->jobs)
    refuse(report, gathering->count_line,
           "the count says %" PRId64 " jobs, but %d follow: mend or remove it", gathering->count,
           gathering->jobs);
  if (gathering->spec->places && gathering->spec->places != gathering->rows.count)
    refuse(report, 0,
           "--rows names %d rows, but there are %" PRId64 ": name each, with _ to skip one",
           gathering->spec->places, gathering->rows.count);
  return !report_failed(report);
}

bool turn_if_transposed(struct input_table *table, const struct column_spec *spec, bool forced,
                        struct cell_grid *grid)
{
  struct source *source = table->source;
  struct gathering gathering = {.table = table, .spec = spec};
  if (forced)
    gathering.separator = find_separator(table, &gathering.jobs);
  else if (!spec->places)
    gathering.separator = find_labels(table, spec, &gathering.jobs);
  if (gathering.separator && gather_rows(&gathering) &&
      grid_transpose(grid, source, &gathering.rows)) {
    table_open(table, source, grid);
    char *place = source->report->place, *last = strrchr(place, ' ');
    size_t kept = last ? (size_t)(last + 1 - place) : 0; /* the name of a sheet */
    snprintf(place + kept, PLACE_SIZE - kept, "column");
  }
  grid_free(&gathering.rows, source->budget);
  return !report_failed(source->report);
}
