#include "io/columns/choice.h"

#include "base/tuning.h"
#include "io/columns/cell.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static bool is_length_header(const char *title)
{
  struct meaning meaning = header_meaning(title);
  return meaning.match && meaning.role == ROLE_LENGTH;
}

/* An unused column that could be the length or the due date, best of all by its header; or -1. */
static int find_rival(const struct layout *layout, const struct record *row, enum role role)
{
  int rival = -1;
  for (int i = layout->titles.count - 1; i >= 0; i--) {
    const char *title = title_of(layout, i);
    if (!*title || is_used(&layout->header, i))
      continue;
    enum cell_kind kind = parse_field(row, i, DECIMAL_AUTO).kind;
    if (role == ROLE_LENGTH && is_length_header(title))
      return i;
    if (kind != CELL_TEXT && (kind != CELL_DATE || role == ROLE_DUE) && !names_no_time(title))
      rival = i;
  }
  return rival;
}

/* The column that may hold the due date's time of day, or -1. */
static int find_time_of_day(const struct layout *layout, const struct record *row)
{
  const struct header *header = &layout->header;
  for (int i = 0; i < layout->titles.count && !header->added[ROLE_DUE].count; i++) {
    const char *title = title_of(layout, i), *cell = record_field(row, i);
    bool requested = header->match[ROLE_LENGTH] == REQUESTED && is_used(header, i);
    if (i != header->field[ROLE_DUE] && !requested && (is_time_of_day(cell) || !*cell) &&
        header_is_among(title, "time timeofday duetime timedue deadlinetime hour uhrzeit"))
      return i;
  }
  return -1;
}

static void join_time(struct layout *layout, int time, struct report *report)
{
  struct header *header = &layout->header;
  header->added[ROLE_DUE] = (struct added_columns){.count = 1, .field = {time}};
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (header->tied_field[role] == time)
      header->tied_field[role] = -1;
  report_note(report, "'%.60s' was taken for the time of day of '%.60s'", title_of(layout, time),
              title_of(layout, header->field[ROLE_DUE]));
}

/* A column of times of day is joined to the column of due dates just before it, if a third column
   surely is the length. */
static bool settle_time_of_day(struct layout *layout, const struct record *row,
                               struct report *report)
{
  struct header *header = &layout->header;
  int due = header->field[ROLE_DUE], length = header->field[ROLE_LENGTH];
  struct cell cell = parse_field(row, due, DECIMAL_AUTO);
  int time = cell.kind == CELL_DATE ? find_time_of_day(layout, row) : -1;
  int other = time == length ? find_rival(layout, row, ROLE_LENGTH) : length;
  if (time < 0 || (other < 0 && !header->has_fixed_length))
    return true;
  if (other == length && (header->match[ROLE_DUE] == REQUESTED || cell.date.has_time)) {
    report_note(report, "'%.60s' is not used: --columns d=DATE+TIME joins a time to a date",
                title_of(layout, time));
    return true;
  }
  if ((time != due + 1 && !header->has_fixed_length) || other != length)
    return refuse(report, layout->header_line,
                  "'%.60s' could be the due date's time of day: give --columns "
                  "\"p=%.60s,d=%.60s+%.60s\" if it is, or else --columns \"p=%.60s,d=%.60s\"",
                  title_of(layout, time), title_of(layout, other), title_of(layout, due),
                  title_of(layout, time), title_of(layout, length), title_of(layout, due));
  join_time(layout, time, report);
  return true;
}

static bool is_letter(const char *title)
{
  return isalpha((unsigned char)title[0]) && !title[1];
}

/* P and D among other single letters may be the names of jobs. */
static bool check_letters(const struct layout *layout, struct report *report)
{
  const struct header *header = &layout->header;
  const char *length = title_of(layout, header->field[ROLE_LENGTH]);
  const char *due = title_of(layout, header->field[ROLE_DUE]);
  int others = 0;
  if (!is_letter(length) || !is_letter(due) || header->match[ROLE_LENGTH] == REQUESTED)
    return true;
  for (int i = 0; i < layout->titles.count; i++)
    others += is_letter(title_of(layout, i)) && !is_used(header, i);
  if (others >= HEADER_MANY_LETTERS)
    return refuse(report, layout->header_line,
                  "%s and %s stand among other letters, and may be jobs: give --rows name,p,d if "
                  "each column is a job, or else --columns p=%s,d=%s",
                  length, due, length, due);
  if (others)
    report_note(report, "%s and %s were taken for headers: if they are jobs, give --rows name,p,d",
                length, due);
  return true;
}

static bool check_rivals(const struct layout *layout, const struct record *row, enum role role,
                         struct report *report)
{
  const struct header *header = &layout->header;
  const char *title = title_of(layout, header->field[role]);
  int tied = header->tied_field[role];
  if (tied >= 0)
    return refuse(report, layout->header_line,
                  "columns %d and %d could both be the %s, '%.60s' and '%.60s': pick one with "
                  "--columns %c=HEADER",
                  header->field[role] + 1, tied + 1, role_names[role], title,
                  title_of(layout, tied), "pd"[role]);
  int rival = header->match[role] == WEAK ? find_rival(layout, row, role) : -1;
  if (rival >= 0)
    report_note(report,
                "'%.60s' was taken for the %s, not '%.60s': --columns %c=HEADER changes that",
                title, role_names[role], title_of(layout, rival), "pd"[role]);
  return true;
}

/* A column that is only called "unit" belongs to the one that it follows, or else to the lengths.
   A column of any other name belongs to the column before it if its cell holds a unit. */
static void settle_unit_columns(struct layout *layout, const struct record *row)
{
  struct header *header = &layout->header;
  int *field = header->field;
  bool vague = header->match[ROLE_LENGTH_UNIT] == WEAK;
  if (vague && (header->unit[ROLE_LENGTH] || is_value(record_field(row, field[ROLE_LENGTH_UNIT]))))
    field[ROLE_LENGTH_UNIT] = -1;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++) {
    enum role unit = role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT;
    int next = field[role] + 1;
    if (field[unit] < 0 && !header->unit[role] && !is_used(header, next) &&
        next < layout->titles.count && header->match[role] != NO_MATCH &&
        !header_is_among(title_of(layout, next), "shift") && unit_named(record_field(row, next)) &&
        (strlen(record_field(row, next)) > 1 || header_meaning(title_of(layout, next)).match)) {
      field[unit] = next;
      header->match[unit] = WEAK;
    }
  }
}

/* What a planner sees may then be another column than the one that is read. */
static void note_hidden_columns(const struct layout *layout, const struct record *row,
                                struct report *report)
{
  for (int i = 0; i < row->filled; i++)
    if ((record_type(row, i) & TYPE_HIDDEN) && is_used(&layout->header, i))
      report_note(report, "column %d, '%.60s', is hidden, and was read all the same", i + 1,
                  title_of(layout, i));
}

bool settle_columns(struct layout *layout, const struct record *row, struct report *report)
{
  note_hidden_columns(layout, row, report);
  settle_unit_columns(layout, row);
  return check_letters(layout, report) && settle_time_of_day(layout, row, report) &&
         check_rivals(layout, row, ROLE_LENGTH, report) &&
         check_rivals(layout, row, ROLE_DUE, report);
}

void note_unused_columns(const struct layout *layout, struct report *report)
{
  for (int i = 0; i < layout->titles.count && report->notes < MAX_NOTES; i++) {
    const char *title = title_of(layout, i);
    const char *advice = advice_on_unused(title);
    if (layout->header.has_fixed_length && is_length_header(title))
      advice = "--length gives every job its length";
    if (advice && !is_used(&layout->header, i))
      report_note(report, "the column '%.60s' is not used: %s", title, advice);
  }
}

void put_columns(char *out, size_t size, const struct layout *layout, enum role role)
{
  const struct header *header = &layout->header;
  int added = role <= ROLE_DUE ? header->added[role].count : 0;
  *out = '\0';
  for (int i = -1; i < added; i++) {
    int field = i < 0 ? header->field[role] : header->added[role].field[i];
    size_t used = strlen(out);
    if (*title_of(layout, field))
      snprintf(out + used, size - used, "%s'%.60s'", used ? " + " : "", title_of(layout, field));
    else
      snprintf(out + used, size - used, "column %d", field + 1);
  }
}
