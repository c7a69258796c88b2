/* Lines are titles until one is a header or a row. A later header replaces an earlier one, since
   a title may happen to read like a header. */
#include "io/columns/layout.h"

#include "base/tuning.h"
#include "io/columns/cell.h"
#include "io/columns/no_header.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

struct header_search {
  struct input_table *table;
  struct record *record; /* the table's */
  struct report *report;
  const struct column_spec *spec;
  struct layout *layout;
  int titles, headers, suspect_rows;
  struct kept_line title, comment, header; /* the latest of each */
  struct kept_line suspect_row;            /* the first title that may be a faulty row */
  struct kept_line partial;                /* the title that came closest to a header */
  int partial_known;
  struct likely_header likely;
};

/* Between spaces, a date and its time arrive as two fields, and so do 2 and hours. */
static void join_values(struct record *record, int fields)
{
  for (int i = 0; i + 1 < record->count && record->count > fields;) {
    const char *next = record->field[i + 1];
    enum cell_kind first = parse_cell(record->field[i], DECIMAL_AUTO).kind;
    if ((first == CELL_DATE && parse_cell(next, DECIMAL_AUTO).kind == CELL_CLOCK) ||
        (first == CELL_NUMBER && strlen(next) > 1 && unit_named(next)))
      record_join(record, i);
    else
      i++;
  }
}

bool split_row(struct input_table *table, const struct layout *layout)
{
  struct record *record = &table->record;
  if (!table_split(table, record->text, layout->separator))
    return false;
  int fields = layout->header.fields;
  if (layout->separator == ' ' && record->count <= 2 * fields)
    join_values(record, fields);
  if (layout->separator != ' ' || record->count <= fields)
    return true;
  return table_split(table, record->text, WIDE_GAP) &&
         (record->count == fields || table_split(table, record->text, ' '));
}

bool is_comment(const char *text, const struct layout *layout)
{
  text = skip_blanks(text);
  return *text == '#' && (layout->header.field[ROLE_NAME] != 0 || layout->numbered ||
                          !isdigit((unsigned char)text[1]));
}

bool row_lacks(const struct input_table *table, const struct layout *layout, enum role role)
{
  const struct added_columns *added = &layout->header.added[role];
  if (role == ROLE_LENGTH && layout->header.has_fixed_length)
    return false;
  bool lacks = is_missing(record_field(&table->record, layout->header.field[role]));
  for (int i = 0; role == ROLE_LENGTH && i < added->count; i++)
    lacks &= is_missing(record_field(&table->record, added->field[i]));
  return lacks;
}

bool row_lacks_both(const struct input_table *table, const struct layout *layout)
{
  return row_lacks(table, layout, ROLE_DUE) &&
         (layout->header.has_fixed_length || row_lacks(table, layout, ROLE_LENGTH));
}

bool is_side_note(const struct input_table *table, const struct layout *layout)
{
  for (int i = 0; table->has_margins && i < table->record.filled; i++)
    if (*table->record.field[i] && is_used(&layout->header, i))
      return false;
  return table->has_margins;
}

int64_t lone_count(const char *text)
{
  struct decimal number;
  char digits[32];
  text = skip_blanks(text);
  size_t size = strcspn(text, ",; \t");
  if (size >= sizeof digits || !is_filler(text + size))
    return -1;
  *(char *)mempcpy(digits, text, size) = '\0';
  bool whole = parse_decimal(digits, (int64_t)size, true, &number) && !number.places;
  return whole && !number.negative ? number.digits : -1;
}

/* Tells which separator makes the text a header, or returns NO_SEPARATOR. */
static char try_header(struct header_search *search, const char *text, int64_t line,
                       struct layout *found)
{
  struct input_table *table = search->table;
  bool delimited = strpbrk(text, ",;");
  for (const char *separator = table->separators; *separator; separator++) {
    bool is_only_column = search->spec->has_fixed_length && !strpbrk(text, ",;|\t");
    if ((*separator == ' ' && delimited) ||
        (!strchr(text, *separator == WIDE_GAP ? ' ' : *separator) && !is_only_column))
      continue;
    if (!split_headers(search->record, table->source, text, *separator, search->spec))
      break;
    struct header header = match_header(search->record, search->spec);
    if (is_complete(&header)) {
      found->separator = (char)(*separator == WIDE_GAP ? ' ' : *separator);
      found->header = header;
      found->header_line = line;
      return *separator;
    }
    if (header.known > search->partial_known) {
      search->partial_known = header.known;
      keep_line(&search->partial, line, text);
    }
  }
  return NO_SEPARATOR;
}

static bool store_titles(struct header_search *search, const char *text, char separator)
{
  return split_headers(&search->layout->titles, search->table->source, text, separator,
                       search->spec);
}

/* A comment such as "# p d", above rows of as many fields. */
static bool try_comment_as_header(struct header_search *search)
{
  const struct kept_line *comment = &search->comment;
  if (!comment->line)
    return false;
  struct layout found = *search->layout;
  struct header_search trial = *search;
  char separator = try_header(&trial, comment->text, comment->line, &found);
  if (!separator || !split_row(search->table, &found) ||
      search->record->count != found.header.fields ||
      !is_value(
          record_field(search->record,
                       found.header.field[found.header.has_fixed_length ? ROLE_DUE : ROLE_LENGTH])))
    return false;
  *search->layout = found;
  return store_titles(search, comment->text, separator);
}

static bool try_count(struct header_search *search)
{
  struct layout *layout = search->layout;
  bool may_be_due = search->spec->has_fixed_length && search->spec->places == 1;
  if (layout->count_line || layout->header_line || may_be_due ||
      lone_count(search->record->text) < 0)
    return false;
  layout->count = lone_count(search->record->text);
  layout->count_line = search->record->line;
  return true;
}

/* Columns with no header: all values, or values where --columns puts the length and due date. */
static bool try_bare_row(struct header_search *search)
{
  const struct column_spec *spec = search->spec;
  const struct record *record = search->record;
  for (const char *separator = search->table->separators; *separator; separator++) {
    if (!table_split(search->table, record->text, *separator))
      return false;
    bool fits = spec->places ? (spec->has_fixed_length ||
                                is_value(record_field(record, spec->field[ROLE_LENGTH]))) &&
                                   is_value(record_field(record, spec->field[ROLE_DUE]))
                             : record->filled >= 2 && count_values(record) == record->filled;
    if (fits) {
      bool blanks = *separator == WIDE_GAP ||
                    (*separator == '\t' && !spec->places && !strchr(record->text, ' '));
      search->layout->separator = (char)(blanks ? ' ' : *separator);
      return true;
    }
  }
  return false;
}

/* The line that best shows the user why no header was found. */
static const struct kept_line *line_to_quote(const struct header_search *search)
{
  if (search->suspect_row.line)
    return &search->suspect_row;
  if (search->partial_known)
    return &search->partial;
  return search->title.line ? &search->title : &search->comment;
}

static bool no_header(struct header_search *search)
{
  return refuse_no_header(search->table, search->spec, &search->likely, line_to_quote(search));
}

/* A header above columns that are listed by place still tells their units. */
static bool take_units_from_title(struct header_search *search)
{
  struct layout *layout = search->layout;
  if (!store_titles(search, search->title.text, layout->separator))
    return false;
  if (layout->titles.count != layout->header.fields)
    layout->titles.count = 0;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    layout->header.unit[role] =
        header_meaning(record_field(&layout->titles, layout->header.field[role])).unit;
  return true;
}

/* Nothing that could be a job, or a header that gives another order, is dropped in silence. */
static bool check_titles(struct header_search *search)
{
  struct layout *layout = search->layout;
  const struct record *record = search->record;
  const struct kept_line *title = search->suspect_row.line ? &search->suspect_row : &search->title;
  if (!title->line || layout->count_line > title->line)
    return true;
  if (!table_split(search->table, title->text, layout->separator))
    return false;
  if (record->count != layout->header.fields && !is_value(record_field(record, 0)))
    return true;
  bool words = layout->separator == ' ' && !is_value(record_field(record, 0));
  if (count_values(record) && !words) {
    if (!row_lacks(search->table, layout, ROLE_LENGTH) &&
        !row_lacks(search->table, layout, ROLE_DUE))
      return refuse(
          search->report, title->line,
          "'%.60s' lacks a length or a due date: mend it, or if no line above line %" PRId64
          " is a job, give --skip-lines %" PRId64,
          title->text, record->line, record->line - 1);
    layout->incomplete_rows = search->suspect_rows;
    note_first(&layout->first_incomplete, title->line, title->text);
    return true;
  }
  if (!search->spec->places && (!words || search->partial.line == title->line))
    return no_header(search);
  if (words)
    report_note(search->report, "line %" PRId64 " was taken for a title", title->line);
  return true;
}

static bool use_bare_columns(struct header_search *search)
{
  const struct column_spec *spec = search->spec;
  struct header *header = &search->layout->header;
  if (spec->places)
    return check_titles(search) && take_units_from_title(search);
  int filled = search->record->filled;
  consider_line(&search->likely, search->table);
  if (spec->header[ROLE_LENGTH][0] || spec->header[ROLE_DUE][0] ||
      (filled > 2 && (search->partial_known || search->likely.values)))
    return no_header(search);
  if (filled > 2 || spec->has_fixed_length)
    return table_split(search->table, search->record->text, search->layout->separator) &&
           refuse_bare_columns(search->table, search->layout->separator);
  header->fields = 2;
  header->field[ROLE_LENGTH] = 0;
  header->field[ROLE_DUE] = 1;
  return check_titles(search);
}

/* A row such as ",hours,hours" below the header. */
static bool try_units(struct header_search *search)
{
  struct header *header = &search->layout->header;
  struct added_columns *added = &header->added[ROLE_LENGTH];
  const struct record *record = search->record;
  const char *length = record_field(record, header->field[ROLE_LENGTH]);
  const char *due = record_field(record, header->field[ROLE_DUE]);
  if (!unit_in(length) && *length != '(' && *length != '[' && (*length || !unit_in(due)))
    return false;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (!header->unit[role])
      header->unit[role] = unit_in(role == ROLE_DUE ? due : length);
  for (int i = 0; i < added->count; i++)
    if (!added->unit[i])
      added->unit[i] = unit_in(record_field(record, added->field[i]));
  return true;
}

/* A row below the header with neither a length nor a due date, such as a heading. */
static bool try_empty_row(struct header_search *search)
{
  struct layout *layout = search->layout;
  if (!split_row(search->table, layout) || !row_lacks_both(search->table, layout) ||
      layout->separator == ' ')
    return false;
  if (!is_side_note(search->table, layout)) {
    layout->incomplete_rows++;
    note_first(&layout->first_incomplete, search->record->line, search->record->text);
  }
  consider_line(&search->likely, search->table);
  return true;
}

static void skip_title(struct header_search *search)
{
  const struct record *record = search->record;
  bool suspect = search->layout->header_line;
  for (const char *separator = search->table->separators; *separator && !suspect; separator++)
    suspect = table_split(search->table, record->text, *separator) && count_values(record) &&
              (*separator != ' ' || is_value(record->field[0]));
  if (suspect && !search->suspect_row.line)
    keep_line(&search->suspect_row, record->line, record->text);
  keep_line(&search->title, record->line, record->text);
  consider_line(&search->likely, search->table);
  search->suspect_rows += suspect;
  search->titles++;
}

static bool take_header(struct header_search *search)
{
  struct layout *layout = search->layout;
  const struct record *record = search->record;
  char separator = try_header(search, record->text, record->line, layout);
  if (!separator)
    return false;
  search->headers++;
  search->suspect_row.line = 0;
  search->title.line = 0;
  layout->incomplete_rows = 0;
  layout->first_incomplete.line = 0;
  keep_line(&search->header, record->line, record->text);
  store_titles(search, record->text, separator);
  return true;
}

/* Tells whether the record is the first row. */
static bool is_first_row(struct header_search *search)
{
  struct layout *layout = search->layout;
  struct record *record = search->record;
  const char *text = skip_blanks(record->text);
  if (is_filler(text) || table_takes_separator(search->table) || try_count(search))
    return false;
  if (!layout->header_line && !check_not_model_data(search->table))
    return false;
  if (layout->header_line && split_row(search->table, layout)) {
    if (is_value(record_field(record, layout->header.field[ROLE_LENGTH])) ||
        is_value(record_field(record, layout->header.field[ROLE_DUE])))
      return true;
    if (*text != '#' && try_units(search))
      return false;
  }
  if (is_comment(text, layout) && !(text[1] && strchr(",;|", text[1]))) {
    keep_line(&search->comment, record->line, text + 1);
    return false;
  }
  if (!search->spec->places && take_header(search))
    return false;
  if (layout->header_line && try_empty_row(search))
    return false;
  if (!layout->header_line && !search->spec->places && try_comment_as_header(search))
    return true;
  if (!layout->header_line && try_bare_row(search))
    return use_bare_columns(search);
  skip_title(search);
  return false;
}

/* A header with no rows below it must not be a sentence, or a job like "p: 3, d: 15". */
static bool is_header_alone(struct header_search *search)
{
  const struct layout *layout = search->layout;
  const struct kept_line *line = layout->header_line ? &search->header : &search->title;
  bool sentence = layout->separator == ' ' && layout->header.known < layout->header.fields;
  if (!strpbrk(line->text, ":={<0123456789") && !sentence && !search->suspect_rows &&
      (layout->header_line ? search->headers : search->titles) == 1)
    return true;
  return refuse(search->report, line->line,
                "found no jobs, and '%.120s' is more than a header: write one row for each job, "
                "below a header like name,duration,due",
                line->text);
}

static bool check_header(struct header_search *search)
{
  const struct layout *layout = search->layout;
  if (search->suspect_row.line >= layout->header_line)
    return refuse(search->report, search->suspect_row.line,
                  "'%.60s' has no length and no due date below the header '%.200s': mend it, or "
                  "start it with #",
                  search->suspect_row.text, search->header.text);
  for (enum role role = ROLE_WEIGHT; role < ROLES; role++)
    if (search->spec->header[role][0] && layout->header.field[role] < 0)
      return refuse(search->report, layout->header_line,
                    "%s asks for '%s', but the header is '%.200s'", search->spec->flag,
                    search->spec->header[role], search->header.text);
  return layout->has_row || layout->incomplete_rows || is_header_alone(search);
}

bool find_layout(struct input_table *table, const struct column_spec *spec, struct layout *layout)
{
  struct report *report = table->source->report;
  struct header_search search = {
      .table = table, .record = &table->record, .report = report, .spec = spec, .layout = layout};
  *layout = (struct layout){.header = header_by_place(spec), .titles = layout->titles};
  layout->titles.count = 0;
  while (!layout->has_row && search.titles < MAX_TITLES && !report_failed(report) &&
         table_read(table, (char)(layout->header_line ? layout->separator : ANY_SEPARATOR)))
    layout->has_row = is_first_row(&search);
  layout->first_row_line = layout->has_row ? table->record.line : 0;
  if (report_failed(report))
    return false;
  if (layout->header_line)
    return check_header(&search);
  if (layout->has_row || (!search.titles && (layout->count_line || !search.comment.line)))
    return true;
  return spec->places && search.titles == 1 && !search.suspect_rows ? is_header_alone(&search)
                                                                    : no_header(&search);
}
