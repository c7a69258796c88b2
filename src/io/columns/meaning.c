#include "io/columns/meaning.h"

#include "base/tuning.h"
#include "io/text/words.h"
#include "trusted/command/text/utf8.h"

#include <ctype.h>
#include <string.h>

const char *const role_names[ROLES] = {"length",
                                       "due date",
                                       "weight",
                                       "name",
                                       "release date",
                                       "unit of lengths",
                                       "unit of due dates",
                                       "mark of the jobs that must be on time"};

/* In lower case, without spaces or punctuation. The last kind needs a unit beside it, as in
   "work hours" and "days to due". */
static const struct {
  const char *strong, *weak, *with_unit;
} SPELLINGS[ROLES] = {
    [ROLE_LENGTH] = {"p pi pj ptime ptimes proc proctime proctimes processing processingtime "
                     "processingtimes processtime processtimes duration durations jobduration "
                     "taskduration",
                     "length lengths joblength time runtime executiontime bursttime dur pt effort "
                     "estimate estimates estimatedtime esttime timeestimate originalestimate "
                     "estimatedduration estduration durationestimate plannedduration "
                     "expectedduration estimatedeffort esteffort effortestimate workload "
                     "timerequired requiredtime timeneeded servicetime productiontime",
                     "est estimated planned expected required work ofwork job task run labor "
                     "labour process production tocomplete"},
    [ROLE_DUE] = {"d di dj ddate ddates due duedate duedates duetime duedatetime dueby dueon dueat "
                  "deadline deadlines neededon neededby",
                  "dd needed needby requiredby deliverydate finishby datedue deadlinedate "
                  "dateneeded needbydate requireddate promisedate promiseddate targetdate shipby "
                  "completeby",
                  "duein deadlinein todue untildue tilldue toduedate untilduedate todeadline "
                  "untildeadline tilldeadline"},
    [ROLE_WEIGHT] = {"w wi wj weight weights", "wt jobweight penalty", ""},
    [ROLE_NAME] = {"job jobs jobid id name jobname task taskid taskname orderid",
                   "j i no order orderno ordernumber jobno jobnumber jobindex index item label "
                   "title",
                   ""},
    [ROLE_RELEASE] = {"r ri rj rdate rdates rtime rtimes release releases releasedate releasedates "
                      "releasetime releasetimes readytime readydate arrival arrivaltime "
                      "arrivaldate earlieststart",
                      "", ""},
    [ROLE_LENGTH_UNIT] = {"", "unit units uom timeunit timeunits unitoftime unitofmeasure", ""},
    [ROLE_DUE_UNIT] = {"", "", ""},
    [ROLE_MUST] = {"must mustship mustdeliver mustfinish mustbeontime mustontime mustshipontime",
                   "", ""}};

/* Letters and digits in lower case, and where words start among them. */
struct words {
  char text[HEADER_KEY_SIZE];
  bool starts[HEADER_KEY_SIZE];
  size_t size;
};

struct key {
  struct words main, bracketed;
};

static uint32_t lower_case(uint32_t code)
{
  bool capital = (code >= 'A' && code <= 'Z') || (code >= 0xc0 && code <= 0xde) ||
                 (code >= 0x410 && code <= 0x42f);
  return capital ? code + ('a' - 'A') : code;
}

static struct key key_of(const char *text)
{
  struct key key = {.main.starts[0] = true, .bracketed.starts[0] = true};
  struct words *words = &key.main;
  for (uint32_t before = 0; *text;) {
    uint32_t code = ' ';
    const char *next = skip_blanks(text);
    size_t size = next > text ? (size_t)(next - text) : utf8_decode(text, &code);
    text += size ? size : 1;
    code = without_full_width(code);
    bool kept = code >= 0x80 || isalnum((int)code);
    words->starts[words->size] |=
        !kept || (before >= 'a' && before <= 'z' && code >= 'A' && code <= 'Z');
    if (kept && words->size + UTF8_MOST < HEADER_KEY_SIZE)
      words->size += utf8_encode(lower_case(code), words->text + words->size);
    if (code == '(' || code == '[')
      words = &key.bracketed;
    else if (code == ')' || code == ']')
      words = &key.main;
    before = code;
  }
  return key;
}

static const struct unit *unit_of(const char *text)
{
  return unit_named(strncmp(text, "in", 2) == 0 ? text + 2 : text);
}

static struct meaning meaning_of(const char *text, enum role roles, const struct unit *unit)
{
  for (enum role role = 0; role < roles; role++) {
    if (is_among(text, SPELLINGS[role].strong))
      return (struct meaning){.match = STRONG, .role = role, .unit = unit};
    if (is_among(text, SPELLINGS[role].weak))
      return (struct meaning){
          .match = WEAK, .role = role, .unit = unit, .loose = role == ROLE_LENGTH_UNIT};
    if (unit && is_among(text, SPELLINGS[role].with_unit))
      return (struct meaning){.match = WEAK, .role = role, .unit = unit, .loose = true};
  }
  return (struct meaning){.unit = unit};
}

/* "duration unit" and "due units". */
static struct meaning unit_column_meaning(struct words words)
{
  char *end = strstr(words.text, "unit");
  if (!end || !is_among(end, "unit units"))
    return (struct meaning){0};
  *end = '\0';
  struct meaning stem = meaning_of(words.text, ROLE_WEIGHT, NULL);
  return (struct meaning){.match = stem.match ? STRONG : NO_MATCH,
                          .role = stem.role == ROLE_DUE ? ROLE_DUE_UNIT : ROLE_LENGTH_UNIT,
                          .loose = true};
}

/* Cuts a unit off the end. A short one must be a word, or follow a known header: "durations" is
   not in seconds, nor "Termin" in minutes. */
static const struct unit *cut_last_unit(struct words *words)
{
  for (size_t at = 0; at < words->size; at++) {
    const struct unit *unit = unit_of(words->text + at);
    size_t size = words->size - at;
    if (!unit || (at == 0 && size < 3))
      continue;
    struct words stem = *words;
    stem.size = at;
    stem.text[at] = '\0';
    bool known = meaning_of(stem.text, ROLE_LENGTH_UNIT, unit).match;
    if (words->starts[at] || (at > 2 && size > (known ? 1 : 3))) {
      *words = stem;
      return unit;
    }
  }
  return NULL;
}

/* The unit that the letters from `at` up to `end` spell, unless they usually mean something else
   before another word. */
static const struct unit *unit_between(const struct words *words, size_t at, size_t end,
                                       const char *doubtful)
{
  char word[HEADER_KEY_SIZE];
  *(char *)mempcpy(word, words->text + at, end - at) = '\0';
  return is_among(word, doubtful) ? NULL : unit_named(word);
}

/* Cuts out the first word that is a unit. A plural at the front need not be a word of its own. */
static const struct unit *cut_any_unit(struct words *words, const char *doubtful)
{
  for (size_t at = 0; at < words->size; at++)
    for (size_t end = words->size; words->starts[at] && end > at; end--) {
      bool ends = end == words->size || words->starts[end] ||
                  (at == 0 && end > 3 && words->text[end - 1] == 's');
      const struct unit *unit = ends ? unit_between(words, at, end, doubtful) : NULL;
      if (unit) {
        memmove(words->text + at, words->text + end, words->size - end + 1);
        return unit;
      }
    }
  return NULL;
}

static const struct unit *bracketed_unit(struct key key)
{
  const struct unit *unit = unit_of(key.bracketed.text);
  return unit ? unit : cut_any_unit(&key.bracketed, "");
}

/* The meaning of a header that matches none of the spellings until a unit is cut out of it. */
static struct meaning meaning_with_unit(struct words words)
{
  struct words whole = words;
  const struct unit *unit = cut_last_unit(&words);
  if (unit && !words.size) /* in other languages, the word for hours may mean a time of day */
    return is_among(whole.text, unit->foreign)
               ? (struct meaning){.unit = unit}
               : (struct meaning){.match = WEAK, .role = ROLE_LENGTH, .unit = unit};
  bool last = unit;
  if (!last)
    unit = cut_any_unit(&words, "s m h d w us min second shift month year");
  struct meaning meaning = meaning_of(words.text, ROLE_LENGTH_UNIT, unit);
  if (!last && is_among(words.text, "needed")) /* "hours needed", unlike "needed (hours)" */
    meaning.role = ROLE_LENGTH;
  if (meaning.role == ROLE_NAME || meaning.role == ROLE_WEIGHT)
    meaning.match = NO_MATCH;
  else if (!last && meaning.match)
    meaning.match = WEAK;
  meaning.loose |= !last;
  return meaning;
}

struct meaning header_meaning(const char *header)
{
  if (strcmp(header, "#") == 0)
    return (struct meaning){.match = WEAK, .role = ROLE_NAME};
  struct key key = key_of(header);
  struct meaning meaning = meaning_of(key.main.text, ROLES, NULL);
  if (!meaning.match)
    meaning = unit_column_meaning(key.main);
  if (!meaning.match)
    meaning = meaning_with_unit(key.main);
  const struct unit *unit = bracketed_unit(key);
  if (!meaning.match && unit) /* "Work (h)" */
    meaning = meaning_of(key.main.text, ROLE_WEIGHT, unit);
  meaning.unit = unit ? unit : meaning.unit;
  return meaning;
}

const struct unit *unit_in(const char *text)
{
  struct key key = key_of(text);
  return key.main.size ? unit_of(key.main.text) : bracketed_unit(key);
}

bool has_unknown_unit(const char *header)
{
  return key_of(header).bracketed.size && !header_meaning(header).unit;
}

bool is_requested(const char *header, const char *request)
{
  struct key key = key_of(header), wanted = key_of(request);
  return *header && strcmp(key.main.text, wanted.main.text) == 0 &&
         (!wanted.bracketed.size || strcmp(key.bracketed.text, wanted.bracketed.text) == 0);
}

bool header_is_among(const char *header, const char *words)
{
  return is_among(key_of(header).main.text, words);
}

/* Whether the letters from `at` to the end of their word are none, or only what often follows a word. */
static bool is_word_ending(const struct words *words, size_t at)
{
  char rest[HEADER_KEY_SIZE];
  size_t size = 0;
  while (at + size < words->size && !words->starts[at + size] &&
         !isdigit((unsigned char)words->text[at + size]))
    size++;
  *(char *)mempcpy(rest, words->text + at, size) = '\0';
  return size == 0 || is_among(rest, "s id ids no nr name time times date dates hours hrs min mins "
                                     "minutes zeit");
}

/* Whether the header has one of the phrases as whole words, whose spaces the phrases leave out. */
static bool has_phrase(const struct words *words, const char *phrases)
{
  for (size_t size; *phrases; phrases += size + (phrases[size] == ' ')) {
    size = strcspn(phrases, " ");
    for (size_t at = 0; at < words->size; at++)
      if (words->starts[at] && strncmp(words->text + at, phrases, size) == 0 &&
          is_word_ending(words, at + size))
        return true;
  }
  return false;
}

bool header_has_phrase(const char *header, const char *phrases)
{
  struct key key = key_of(header);
  return has_phrase(&key.main, phrases);
}

const char *advice_on_unused(const char *header)
{
  static const struct {
    const char *phrases, *advice;
  } kinds[] = {
      {"setup changeover cleanup cleaning teardown prep preparation rüst",
       "to add it to the length, give --columns p=HEADER+HEADER"},
      {"pred predecessor precedence precedes preceding prereq prerequisite depend dependency "
       "dependencies dependson deps successor blockedby blocks after vorgänger",
       "jobs may run in any order"},
      {"earliest release released arrival ready available notbefore startdate starttime startafter",
       "every job is taken as ready at the start"},
      {"machine resource workcenter workcentre workstation",
       "any job may run on any of the --machines"},
      {"quantity qty pieces", "a length is taken as that of the whole job"},
      {"status state done complete completed finished closed cancelled canceled deleted archived "
       "active enabled include exclude skip onhold progress erledigt storniert",
       "every row counts as a job, so remove those that are done or cancelled"}};
  struct key key = key_of(header);
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
    if (has_phrase(&key.main, kinds[i].phrases))
      return kinds[i].advice;
  return NULL;
}

bool names_no_time(const char *header)
{
  return advice_on_unused(header) ||
         header_has_phrase(header, "id no nr num number code sku zip phone index position priority "
                                   "prio rank score cost price value amount revenue profit penalty "
                                   "weight customer start end year");
}
