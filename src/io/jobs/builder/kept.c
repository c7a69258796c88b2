/* The columns that --keep-columns carries along: all that the answer does not already have. */
#include "io/columns/cell.h"
#include "io/columns/schedule_keys.h"
#include "io/jobs/builder/builder.h"

#include <stdio.h>
#include <string.h>

enum { MOST_EXACT_DIGITS = 15 }; /* of a spreadsheet's number */

static bool is_kept(const struct builder *builder, const struct layout *layout, int field)
{
  const struct header *header = &layout->header;
  if (builder->table->has_margins && !*record_field(&layout->titles, field))
    return false;
  return field != header->field[ROLE_NAME] &&
         (field != header->field[ROLE_LENGTH] || header->added[ROLE_LENGTH].count) &&
         field != header->field[ROLE_DUE] &&
         (field != header->field[ROLE_WEIGHT] || !builder->keeps_weights);
}

/* Whether a spreadsheet and JSON would both give the text back as it is, which 007 and 1.50 are not. */
static bool is_plain_number(const char *text)
{
  const char *digits = text + (*text == '-');
  size_t whole = strspn(digits, "0123456789");
  size_t places = digits[whole] == '.' ? strspn(digits + whole + 1, "0123456789") : 0;
  const char *end = digits + whole + (places ? places + 1 : 0);
  return !*end && whole > 0 && (whole == 1 || *digits != '0') && (!places || end[-1] != '0');
}

static enum kept_kind kind_of(const struct builder *builder, const char *text, int type)
{
  struct date date;
  bool is_typed_number = (type & TYPE_KIND) != TYPE_TEXT;
  if (is_plain_number(text) &&
      (builder->table->has_margins ? is_typed_number : strlen(text) <= MOST_EXACT_DIGITS))
    return KEPT_NUMBER;
  bool is_iso = strspn(text, "0123456789") == 4 && text[4] == '-';
  return is_iso && parse_date(text, &date) && !date.has_zone ? KEPT_DATE : KEPT_TEXT;
}

static bool add_cell(struct builder *builder, enum kept_kind kind, const char *text)
{
  size_t size = strlen(text) + 1;
  if (!source_reserve(builder->source, &builder->kept_cells, builder->kept_size + 1 + size))
    return false;
  char *cell = (char *)builder->kept_cells.items + builder->kept_size;
  *cell = (char)kind;
  memcpy(cell + 1, text, size);
  builder->kept_size += 1 + size;
  return true;
}

static bool repeats_title(const struct record *titles, int field)
{
  for (int i = 0; i < field; i++)
    if (strcmp(record_field(titles, i), record_field(titles, field)) == 0)
      return true;
  return false;
}

/* No two columns of the answer have one title. */
static bool add_title(struct builder *builder, const struct record *titles, int field)
{
  char changed[2 * HEADER_KEY_SIZE];
  const char *title = record_field(titles, field);
  if (!*title)
    snprintf(changed, sizeof changed, "column %d", field + 1);
  else if (repeats_title(titles, field))
    snprintf(changed, sizeof changed, "column %d: %.*s", field + 1, HEADER_KEY_SIZE, title);
  else if (is_schedule_title(title))
    snprintf(changed, sizeof changed, "list: %.*s", HEADER_KEY_SIZE, title);
  else
    return add_cell(builder, KEPT_TEXT, title);
  return add_cell(builder, KEPT_TEXT, changed);
}

bool keep_titles(struct builder *builder, const struct layout *layout)
{
  for (int i = 0; i < layout->header.fields; i++) {
    if (!is_kept(builder, layout, i))
      continue;
    if (!source_spend(builder->source, (size_t)i) || !add_title(builder, &layout->titles, i))
      return false;
    builder->jobs->kept.count++;
  }
  if (builder->jobs->kept.count == 0)
    report_note(builder->source->report, "--keep-columns is not used: there is no other column");
  return true;
}

bool keep_cells(struct builder *builder, const struct layout *layout)
{
  const struct record *row = &builder->table->record;
  int64_t job = builder->jobs->count - 1;
  if (!source_reserve(builder->source, &builder->kept_rows, (size_t)(job + 1) * sizeof(size_t)))
    return false;
  ((size_t *)builder->kept_rows.items)[job] = builder->kept_size;
  for (int i = 0; i < layout->header.fields; i++) {
    const char *text = record_field(row, i);
    if (is_kept(builder, layout, i) &&
        !add_cell(builder, kind_of(builder, text, record_type(row, i)), text))
      return false;
  }
  return true;
}
