#include "io/jobs/header.h"

#include "io/text/utf8.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define SECOND INT64_C(1000000)

const char *const role_names[ROLES] = {"length", "due date", "weight", "name", "release date"};

static const struct unit UNITS[] = {
    {"microseconds", "us \xc2\xb5s \xce\xbcs usec microsecond microseconds", 1},
    {"milliseconds", "ms msec millis millisecond milliseconds", SECOND / 1000},
    {"seconds", "s sec secs second seconds", SECOND},
    {"minutes", "m min mins minute minutes", 60 * SECOND},
    {"hours", "h hr hrs hour hours", 3600 * SECOND},
    {"days", "d day days", 86400 * SECOND},
    {"weeks", "w wk wks week weeks", 604800 * SECOND},
    {"shifts", "shift shifts", 0},
    {"months", "month months", 0},
    {"years", "yr year years", 0}};

/* In lower case, without spaces or punctuation. A weak one counts only if no column has a strong
   one. */
static const struct {
  const char *strong, *weak;
} SPELLINGS[ROLES] = {
    [ROLE_LENGTH] = {"p pi pj ptime ptimes proc proctime proctimes processing processingtime "
                     "processingtimes processtime processtimes duration durations jobduration "
                     "taskduration",
                     "length lengths joblength time runtime executiontime bursttime dur pt effort"},
    [ROLE_DUE] = {"d di dj ddate ddates due duedate duedates duetime duedatetime dueby dueon dueat "
                  "deadline deadlines neededon neededby",
                  "dd needed needby requiredby deliverydate finishby"},
    [ROLE_WEIGHT] = {"w wi wj weight weights", "wt jobweight penalty"},
    [ROLE_NAME] = {"job jobs jobid id name jobname task taskid taskname orderid",
                   "j i no order orderno ordernumber jobno jobnumber jobindex index item label"},
    [ROLE_RELEASE] = {"r ri rj rdate rdates rtime rtimes release releases releasedate releasedates "
                      "releasetime releasetimes readytime readydate arrival arrivaltime "
                      "arrivaldate earlieststart",
                      ""}};

enum match { NO_MATCH, WEAK, STRONG, REQUESTED };

/* A header without its case, spacing and punctuation, and with what it has in brackets apart. */
struct key {
  char text[KEY_SIZE], bracketed[KEY_SIZE];
  bool starts_word[KEY_SIZE];
};

static void append(char *text, uint32_t code)
{
  size_t size = strlen(text);
  if (size + UTF8_MOST < KEY_SIZE)
    utf8_encode(code, text + size);
}

static uint32_t folded(uint32_t code)
{
  code = code >= 0xff01 && code <= 0xff5e ? code - 0xff01 + '!' : code;
  bool capital = (code >= 'A' && code <= 'Z') || (code >= 0xc0 && code <= 0xde) ||
                 (code >= 0x410 && code <= 0x42f);
  return capital ? code + ('a' - 'A') : code;
}

static struct key key_of(const char *text)
{
  struct key key = {0};
  bool inside = false;
  while (*text) {
    uint32_t code = ' ';
    const char *next = skip_blanks(text);
    size_t size = next > text ? (size_t)(next - text) : utf8_decode(text, &code);
    text += size ? size : 1;
    code = folded(code);
    if (code >= 0x80 || isalnum((int)code))
      append(inside ? key.bracketed : key.text, code);
    else
      key.starts_word[strlen(key.text)] = true;
    inside = code == '(' || code == '[' || (inside && code != ')' && code != ']');
  }
  return key;
}

const struct unit *unit_named(const char *name)
{
  for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS; i++)
    if (is_among(name, UNITS[i].spellings))
      return &UNITS[i];
  return NULL;
}

static const struct unit *unit_of(const char *key)
{
  return unit_named(strncmp(key, "in", 2) == 0 ? key + 2 : key);
}

const struct unit *unit_in(const char *text)
{
  struct key key = key_of(text);
  return unit_of(key.text[0] ? key.text : key.bracketed);
}

static enum match match_of(const char *key, enum role role)
{
  return is_among(key, SPELLINGS[role].strong) ? STRONG
         : is_among(key, SPELLINGS[role].weak) ? WEAK
                                               : NO_MATCH;
}

/* Cuts a unit off the end of the key. Short ones must be words: "durations" is not in seconds. */
static const struct unit *cut_unit(struct key *key)
{
  size_t size = strlen(key->text);
  for (size_t at = 0; at < size; at++) {
    const struct unit *unit = unit_of(key->text + at);
    bool apart = at == 0 ? size > 2 : key->starts_word[at] || (at > 2 && size - at > 1);
    if (unit && apart) {
      key->text[at] = '\0';
      return unit;
    }
  }
  return NULL;
}

static enum match match_role(const char *text, enum role role, const struct column_spec *spec,
                             const struct unit **unit)
{
  struct key key = key_of(text), stem = key, requested = key_of(spec->header[role]);
  const struct unit *suffix = match_of(key.text, role) ? NULL : cut_unit(&stem);
  *unit = unit_of(key.bracketed) ? unit_of(key.bracketed) : suffix;
  if (spec->header[role][0]) {
    bool same = strcmp(key.text, requested.text) == 0 &&
                (!requested.bracketed[0] || strcmp(key.bracketed, requested.bracketed) == 0);
    return same && *text ? REQUESTED : NO_MATCH;
  }
  if (role == ROLE_NAME && strcmp(text, "#") == 0)
    return WEAK;
  if (role == ROLE_NAME || role == ROLE_WEIGHT)
    return match_of(key.text, role);
  return role == ROLE_LENGTH && suffix && !stem.text[0] ? WEAK : match_of(stem.text, role);
}

/* The role that the header matches best. */
static enum match best_role(const char *text, const struct column_spec *spec, enum role *best,
                            const struct unit **unit)
{
  enum match most = NO_MATCH;
  for (enum role role = 0; role < ROLES; role++) {
    const struct unit *found;
    enum match match = match_role(text, role, spec, &found);
    if (match > most) {
      most = match;
      *best = role;
      *unit = found;
    }
  }
  return most;
}

/* Joins words while together they still make a header, as in "due date (hours)". */
static int join_words(const struct record *record, int first, const struct column_spec *spec,
                      char text[KEY_SIZE])
{
  int next = first + 1;
  snprintf(text, KEY_SIZE, "%s", record->field[first]);
  for (; next < record->count; next++) {
    char longer[2 * KEY_SIZE];
    enum role role;
    const struct unit *unit;
    const char *word = record->field[next];
    size_t size = (size_t)snprintf(longer, sizeof longer, "%s %s", text, word);
    if (size >= KEY_SIZE || strlen(word) < 2 || !best_role(longer, spec, &role, &unit))
      break;
    memcpy(text, longer, size + 1);
  }
  return next;
}

struct header match_header(const struct record *record, const struct column_spec *spec, bool spaced)
{
  enum { MAX_HEADERS = 1 << 14 }; /* a spreadsheet's width */
  struct header header = {0};
  enum match held[ROLES] = {NO_MATCH};
  for (enum role role = 0; role < ROLES; role++)
    header.field[role] = header.tied_field[role] = -1;
  for (int at = 0; at < record->count; header.fields++) {
    char joined[KEY_SIZE];
    const char *text = spaced ? joined : record->field[at];
    at = spaced ? join_words(record, at, spec, joined) : at + 1;
    enum role role = ROLE_LENGTH;
    const struct unit *unit = NULL;
    bool wanted = *text && header.fields < MAX_HEADERS;
    enum match match = wanted ? best_role(text, spec, &role, &unit) : NO_MATCH;
    header.known += match && !held[role];
    if (match > held[role]) {
      held[role] = match;
      header.field[role] = header.fields;
      header.tied_field[role] = -1;
      header.unit[role] = unit;
    } else if (match && match == held[role]) {
      header.tied_field[role] = header.fields;
    }
  }
  return header;
}

static bool add_column(char *item, struct column_spec *spec, struct report *report)
{
  char *header = strchr(item, '=');
  if (header)
    *header++ = '\0';
  else
    spec->places++;
  struct key key = key_of(item);
  if (!header && (!key.text[0] || is_among(key.text, "x skip")))
    return true;
  enum role role = 0;
  while (role < ROLES && !match_of(key.text, role))
    role++;
  if (role == ROLES)
    return refuse(report, 0, "--columns knows p, d, w, name, r, and _ to skip one, not '%s'", item);
  if (spec->field[role] >= 0 || spec->header[role][0])
    return refuse(report, 0, "--columns names the %s twice", role_names[role]);
  if (!header)
    spec->field[role] = spec->places - 1;
  else if (!snprintf(spec->header[role], KEY_SIZE, "%s", trim(header)))
    return refuse(report, 0, "--columns needs a header after '%s='", item);
  return true;
}

bool parse_column_spec(const char *columns, struct column_spec *spec, struct report *report)
{
  *spec = (struct column_spec){0};
  for (enum role role = 0; role < ROLES; role++)
    spec->field[role] = -1;
  for (const char *at = columns; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
    char item[KEY_SIZE];
    snprintf(item, sizeof item, "%.*s", (int)strcspn(at, ","), at);
    if (!add_column(item, spec, report))
      return false;
  }
  if (spec->places &&
      (strchr(columns, '=') || spec->field[ROLE_LENGTH] < 0 || spec->field[ROLE_DUE] < 0))
    return refuse(report, 0,
                  "--columns takes a list with p and d, like p,w,d, or headers, like "
                  "p=Hours,d=Needed");
  return true;
}
