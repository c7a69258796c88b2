/* Lines are titles until one is a header or a row. A later header replaces an earlier one, since
   a title may happen to read like a header. */
#include "io/jobs/layout.h"

#include "io/jobs/cell.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

/* Lines above the table, and bytes kept of one: chosen to exceed what exports have. */
enum { MAX_TITLES = 200, KEPT_SIZE = 512 };

struct kept_line {
  int64_t line; /* 0 if there is none */
  char text[KEPT_SIZE];
};

struct search {
  struct source *source;
  struct record *record;
  const struct column_spec *spec;
  struct layout *layout;
  char separators[8]; /* those to try, likeliest first */
  int titles;
  struct kept_line title, comment; /* the latest of each */
  struct kept_line suspect_row;    /* the first title that may be a faulty row */
  struct kept_line partial;        /* the title that came closest to a header */
  struct header partial_header;
};

static void keep(struct kept_line *kept, int64_t line, const char *text)
{
  kept->line = line;
  snprintf(kept->text, sizeof kept->text, "%s", text);
}

static bool split(struct search *search, const char *text, char separator)
{
  return record_split(search->record, search->source, text, separator);
}

static bool is_value(const char *text)
{
  return parse_cell(text, DECIMAL_AUTO).kind != CELL_TEXT;
}

static int count_values(const struct record *record)
{
  int values = 0;
  for (int i = 0; i < record->count; i++)
    values += is_value(record->field[i]);
  return values;
}

static bool is_complete(const struct header *header)
{
  return header->field[ROLE_LENGTH] >= 0 && header->field[ROLE_DUE] >= 0;
}

/* Between spaces, a date and its time arrive as two fields, which lie end to end. */
static void join_times(struct record *record, int fields)
{
  char **field = record->field;
  for (int i = 1; i < record->count && record->count > fields; i++) {
    size_t size = strlen(field[i - 1]);
    if (field[i] != field[i - 1] + size + 1 ||
        parse_cell(field[i], DECIMAL_AUTO).kind != CELL_CLOCK ||
        parse_cell(field[i - 1], DECIMAL_AUTO).kind != CELL_DATE)
      continue;
    field[i - 1][size] = ' ';
    memmove(field + i, field + i + 1, (size_t)(--record->count - i) * sizeof *field);
    record->filled--;
  }
}

bool split_row(struct record *record, struct source *source, const struct layout *layout)
{
  if (!record_split(record, source, record->text, layout->separator))
    return false;
  int fields = layout->header.fields;
  if (layout->separator == ' ' && record->count <= 2 * fields)
    join_times(record, fields);
  if (layout->separator != ' ' || record->count <= fields)
    return true;
  return record_split(record, source, record->text, WIDE_GAP) &&
         (record->count == fields || record_split(record, source, record->text, ' '));
}

bool is_comment(const char *text, const struct layout *layout)
{
  text = skip_blanks(text);
  return *text == '#' && (layout->header.field[ROLE_NAME] != 0 || layout->numbered ||
                          !isdigit((unsigned char)text[1]));
}

static bool try_header(struct search *search, const char *text, int64_t line, struct layout *found)
{
  for (const char *separator = search->separators; *separator; separator++) {
    if (!split(search, text, *separator))
      return false;
    struct header header = match_header(search->record, search->spec, *separator == ' ');
    if (is_complete(&header)) {
      found->separator = (char)(*separator == WIDE_GAP ? ' ' : *separator);
      found->header = header;
      found->header_line = line;
      return true;
    }
    if (header.known > search->partial_header.known) {
      search->partial_header = header;
      keep(&search->partial, line, text);
    }
  }
  return false;
}

/* A comment such as "# p d", above rows of as many fields. */
static bool try_comment_as_header(struct search *search)
{
  struct layout found = *search->layout;
  const struct kept_line *comment = &search->comment;
  struct search trial = *search;
  if (!comment->line || !try_header(&trial, comment->text, comment->line, &found) ||
      !split_row(search->record, search->source, &found) ||
      search->record->count != found.header.fields ||
      !is_value(record_field(search->record, found.header.field[ROLE_LENGTH])))
    return false;
  *search->layout = found;
  return true;
}

static bool try_count(struct search *search)
{
  struct decimal number;
  char digits[32];
  const char *text = skip_blanks(search->record->text);
  size_t size = strcspn(text, ",; \t");
  if (search->layout->count_line || search->layout->header_line || size >= sizeof digits ||
      !is_filler(text + size))
    return false;
  *(char *)mempcpy(digits, text, size) = '\0';
  if (!parse_decimal(digits, (int64_t)size, true, &number) || number.places || number.negative)
    return false;
  search->layout->count = number.digits;
  search->layout->count_line = search->record->line;
  return true;
}

/* Columns with no header: all values, or values where --columns puts the length and due date. */
static bool try_bare_row(struct search *search)
{
  const struct column_spec *spec = search->spec;
  const struct record *record = search->record;
  for (const char *separator = search->separators; *separator; separator++) {
    if (!split(search, record->text, *separator))
      return false;
    bool fits = spec->places ? is_value(record_field(record, spec->field[ROLE_LENGTH])) &&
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

static bool refuse_no_header(struct search *search)
{
  struct report *report = search->source->report;
  const struct header *header = &search->partial_header;
  const struct kept_line *line = header->known              ? &search->partial
                                 : search->suspect_row.line ? &search->suspect_row
                                                            : &search->title;
  enum role role = header->known && header->field[ROLE_LENGTH] >= 0 ? ROLE_DUE : ROLE_LENGTH;
  if (search->spec->places)
    return refuse(report, line->line, "'%.60s' has no length and due date where --columns says",
                  line->text);
  if (search->spec->header[role][0])
    return refuse(report, line->line, "--columns asks for '%s', but the header is '%.120s'",
                  search->spec->header[role], line->text);
  return refuse(report, line->line,
                "no header for the %s in '%.120s': name the columns p and d, pick them with "
                "--columns p=HEADER,d=HEADER, or list them in order, like --columns name,p,d",
                role_names[role], line->text);
}

/* Nothing that could be a job, or a header that gives another order, is dropped in silence. */
static bool check_titles(struct search *search)
{
  const struct layout *layout = search->layout;
  const struct record *record = search->record;
  const struct kept_line *title = search->suspect_row.line ? &search->suspect_row : &search->title;
  if (!title->line || layout->count_line > title->line)
    return true;
  if (!split(search, title->text, layout->separator))
    return false;
  if (record->count != layout->header.fields && !is_value(record_field(record, 0)))
    return true;
  bool words = layout->separator == ' ' && !is_value(record_field(record, 0));
  if (count_values(record) && !words)
    return refuse(search->source->report, title->line,
                  "'%.60s' lacks a length or a due date: mend it, or start it with #", title->text);
  if (!search->spec->places && (!words || search->partial.line == title->line))
    return refuse_no_header(search);
  if (words)
    report_note(search->source->report, "line %" PRId64 " was taken for a title", title->line);
  return true;
}

static bool use_bare_columns(struct search *search)
{
  const struct column_spec *spec = search->spec;
  struct header *header = &search->layout->header;
  int filled = search->record->filled;
  header->fields = spec->places ? spec->places : 2;
  memcpy(header->field, spec->field, sizeof header->field);
  if (spec->places)
    return check_titles(search);
  if (spec->header[ROLE_LENGTH][0] || spec->header[ROLE_DUE][0] ||
      (filled > 2 && search->partial_header.known))
    return refuse_no_header(search);
  if (filled > 2)
    return refuse(search->source->report, search->record->line,
                  "%d columns with no known header could be in any order: name them, like "
                  "--columns p,w,d (or use --orlib K for an OR-Library file)",
                  filled);
  header->field[ROLE_LENGTH] = 0;
  header->field[ROLE_DUE] = 1;
  return check_titles(search);
}

/* A row such as ",hours,hours" below the header. */
static bool try_units(struct search *search)
{
  struct header *header = &search->layout->header;
  const char *length = record_field(search->record, header->field[ROLE_LENGTH]);
  if (!unit_in(length) && *length != '(' && *length != '[')
    return false;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (!header->unit[role])
      header->unit[role] = unit_in(record_field(search->record, header->field[role]));
  return true;
}

static void skip_title(struct search *search)
{
  const struct record *record = search->record;
  bool suspect = search->layout->header_line;
  for (const char *separator = search->separators; *separator && !suspect; separator++)
    suspect = split(search, record->text, *separator) && count_values(record) &&
              (*separator != ' ' || is_value(record->field[0]));
  if (suspect && !search->suspect_row.line)
    keep(&search->suspect_row, record->line, record->text);
  keep(&search->title, record->line, record->text);
  search->titles++;
}

static bool try_separator_line(struct search *search)
{
  const char *text = search->record->text + (search->record->text[0] == '"');
  if (strncasecmp(text, "sep=", 4) != 0 || (!ispunct((unsigned char)text[4]) && text[4] != '\t') ||
      text[4] == '"' || !is_filler(text + 5))
    return false;
  search->separators[0] = text[4];
  search->separators[1] = '\0';
  return true;
}

/* Tells whether the record is the first row. */
static bool is_first_row(struct search *search)
{
  struct layout *layout = search->layout;
  struct record *record = search->record;
  const char *text = skip_blanks(record->text);
  if (is_filler(text) || try_separator_line(search) || try_count(search))
    return false;
  if (layout->header_line && split_row(record, search->source, layout)) {
    if (is_value(record_field(record, layout->header.field[ROLE_LENGTH])) ||
        is_value(record_field(record, layout->header.field[ROLE_DUE])))
      return true;
    if (*text != '#' && try_units(search))
      return false;
  }
  if (is_comment(text, layout) && !(text[1] && strchr(",;|", text[1]))) {
    keep(&search->comment, record->line, text + 1);
    return false;
  }
  if (!search->spec->places && try_header(search, record->text, record->line, layout)) {
    search->suspect_row.line = search->title.line = 0;
    return false;
  }
  if (!layout->header_line && !search->spec->places && try_comment_as_header(search))
    return true;
  if (!layout->header_line && try_bare_row(search))
    return use_bare_columns(search);
  skip_title(search);
  return false;
}

static bool check_header(struct search *search)
{
  const struct layout *layout = search->layout;
  const struct header *header = &layout->header;
  if (search->suspect_row.line > layout->header_line)
    return refuse(search->source->report, search->suspect_row.line,
                  "'%.60s' has no length and no due date: mend it, or start it with #",
                  search->suspect_row.text);
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (header->tied_field[role] >= 0)
      return refuse(search->source->report, layout->header_line,
                    "columns %d and %d could both be the %s: pick one with --columns %c=HEADER",
                    header->field[role] + 1, header->tied_field[role] + 1, role_names[role],
                    "pd"[role]);
  for (enum role role = ROLE_WEIGHT; role < ROLES; role++)
    if (search->spec->header[role][0] && header->field[role] < 0)
      return refuse(search->source->report, layout->header_line,
                    "--columns asks for '%s', but no column has that header",
                    search->spec->header[role]);
  return true;
}

bool find_layout(struct source *source, struct record *record, const struct column_spec *spec,
                 struct layout *layout)
{
  struct search search = {source, record, spec, layout,
                          .separators = {'\t', ';', ',', '|', WIDE_GAP, ' '}};
  *layout = (struct layout){0};
  memcpy(layout->header.field, spec->field, sizeof spec->field);
  while (
      !layout->has_row && search.titles < MAX_TITLES && !report_failed(source->report) &&
      record_read(record, source, (char)(layout->header_line ? layout->separator : ANY_SEPARATOR)))
    layout->has_row = is_first_row(&search);
  if (report_failed(source->report))
    return false;
  if (layout->header_line)
    return check_header(&search);
  bool only_a_header = spec->places && search.titles == 1 && !search.suspect_row.line;
  return layout->has_row || !search.titles || only_a_header || refuse_no_header(&search);
}
