#include "io/columns/header.h"

#include "base/tuning.h"

#include <stdio.h>
#include <string.h>

enum { MAX_HEADERS = 1 << 14 }; /* a spreadsheet's width */

/* Copies the text up to the mark. Returns what follows the mark, or null if there is none. */
static const char *take_item(const char *text, char mark, char item[HEADER_KEY_SIZE])
{
  const char *end = strchrnul(text, mark);
  snprintf(item, HEADER_KEY_SIZE, "%.*s", (int)(end - text), text);
  return *end ? end + 1 : NULL;
}

static bool is_term_of(const char *header, const char *sum)
{
  char term[HEADER_KEY_SIZE];
  while (sum) {
    sum = take_item(sum, '+', term);
    if (is_requested(header, term))
      return true;
  }
  return false;
}

struct meaning requested_meaning(const char *header, const struct column_spec *spec)
{
  struct meaning meaning = header_meaning(header);
  for (enum role role = 0; role < ROLES; role++)
    if (spec->header[role][0] && is_requested(header, spec->header[role]))
      return (struct meaning){.match = REQUESTED, .role = role, .unit = meaning.unit};
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (spec->header[role][0] && is_term_of(header, spec->header[role]))
      return (struct meaning){.match = WEAK, .role = role, .unit = meaning.unit};
  if (spec->header[meaning.role][0] || (spec->has_fixed_length && meaning.role == ROLE_LENGTH))
    meaning.match = NO_MATCH;
  return meaning;
}

/* Whether the words together still make a header, as "due date" and "(hours)" do. */
static bool belong_together(const char *words, const char *next, const struct column_spec *spec)
{
  char both[HEADER_KEY_SIZE];
  if (strlen(next) < 2 || snprintf(both, sizeof both, "%s %s", words, next) >= HEADER_KEY_SIZE)
    return false;
  struct meaning meaning = requested_meaning(both, spec);
  return meaning.match && !meaning.loose;
}

bool split_headers(struct record *record, struct source *source, const char *text, char separator,
                   const struct column_spec *spec)
{
  if (!record_split(record, source, text, separator))
    return false;
  for (int i = 0; separator == ' ' && record->count <= HEADER_MOST_WORDS && i + 1 < record->count;)
    if (belong_together(record->field[i], record->field[i + 1], spec))
      record_join(record, i);
    else
      i++;
  return true;
}

struct header header_by_place(const struct column_spec *spec)
{
  struct header header = {.fields = spec->places, .has_fixed_length = spec->has_fixed_length};
  for (enum role role = 0; role < ROLES; role++) {
    header.field[role] = spec->field[role];
    header.match[role] = spec->field[role] >= 0 ? REQUESTED : NO_MATCH;
    header.tied_field[role] = -1;
  }
  return header;
}

static int find_header(const struct record *record, const char *request)
{
  for (int i = 0; i < record->count && i < MAX_HEADERS; i++)
    if (is_requested(record->field[i], request))
      return i;
  return -1;
}

/* Gives the role the columns of a request like Setup+Run, or none if any of them is missing. */
static void match_sum(struct header *header, const struct record *record, enum role role,
                      const char *sum)
{
  header->field[role] = -1;
  header->tied_field[role] = -1;
  struct header trial = *header;
  struct added_columns *added = &trial.added[role];
  char term[HEADER_KEY_SIZE];
  for (bool first = true; sum; first = false) {
    sum = take_item(sum, '+', term);
    int field = find_header(record, term);
    if (field < 0 || is_used(&trial, field) || added->count == MOST_ADDED_COLUMNS)
      return;
    const struct unit *unit = header_meaning(record->field[field]).unit;
    if (first) {
      trial.field[role] = field;
      trial.unit[role] = unit;
    } else {
      added->field[added->count] = field;
      added->unit[added->count] = unit;
      added->count++;
    }
  }
  trial.match[role] = REQUESTED;
  *header = trial;
}

struct header match_header(const struct record *record, const struct column_spec *spec)
{
  struct header header = header_by_place(spec);
  header.fields = record->count;
  for (int i = 0; i < record->count && i < MAX_HEADERS; i++) {
    if (!*record->field[i])
      continue;
    struct meaning meaning = requested_meaning(record->field[i], spec);
    enum role role = meaning.role;
    header.known += meaning.match && !header.match[role];
    if (meaning.match > header.match[role]) {
      header.match[role] = meaning.match;
      header.field[role] = i;
      header.tied_field[role] = -1;
      header.unit[role] = meaning.unit;
    } else if (meaning.match && meaning.match == header.match[role]) {
      header.tied_field[role] = i;
    }
  }
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    if (spec->header[role][0] && header.match[role] == WEAK)
      match_sum(&header, record, role, spec->header[role]);
  return header;
}

bool is_complete(const struct header *header)
{
  return (header->field[ROLE_LENGTH] >= 0 || header->has_fixed_length) &&
         header->field[ROLE_DUE] >= 0;
}

bool is_used(const struct header *header, int field)
{
  bool used = false;
  for (enum role role = 0; role < ROLES; role++)
    used |= header->field[role] == field;
  for (enum role role = ROLE_LENGTH; role <= ROLE_DUE; role++)
    for (int i = 0; i < header->added[role].count; i++)
      used |= header->added[role].field[i] == field;
  return used;
}

static bool add_column(char *item, struct column_spec *spec, struct report *report)
{
  char *header = strchr(item, '=');
  if (header)
    *header++ = '\0';
  else
    spec->places++;
  if (!header && (is_requested(item, "") || !*item || header_is_among(item, "x skip")))
    return true;
  struct meaning meaning = header_meaning(item);
  enum role role = meaning.role;
  if (!meaning.match)
    return refuse(report, 0,
                  "%s knows p, d, w, name, r, must, unit, due_unit, and _ to skip one, not '%s'",
                  spec->flag, item);
  if (role == ROLE_LENGTH && spec->has_fixed_length)
    return refuse(report, 0, "give the lengths with --length or with %s, not both", spec->flag);
  if (spec->field[role] >= 0 || spec->header[role][0])
    return refuse(report, 0, "%s names the %s twice", spec->flag, role_names[role]);
  if (!header)
    spec->field[role] = spec->places - 1;
  else if (!snprintf(spec->header[role], HEADER_KEY_SIZE, "%s", trim(header)))
    return refuse(report, 0, "%s needs a header after '%s='", spec->flag, item);
  return true;
}

bool parse_column_spec(const char *list, struct column_spec *spec, struct report *report)
{
  for (enum role role = 0; role < ROLES; role++)
    spec->field[role] = -1;
  for (const char *at = list; at;) {
    char item[HEADER_KEY_SIZE];
    at = take_item(at, ',', item);
    if (!add_column(item, spec, report))
      return false;
  }
  struct header header = header_by_place(spec);
  if (spec->places && (strchr(list, '=') || !is_complete(&header)))
    return refuse(report, 0,
                  "%s takes a list with p and d, like p,w,d, or headers, like p=Hours,d=Needed",
                  spec->flag);
  return true;
}
