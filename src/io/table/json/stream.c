#include "io/table/json/stream.h"

#include "trusted/command/text/utf8.h"

#include <ctype.h>
#include <string.h>

bool json_expected(struct json *json, const char *what)
{
  return refuse(json->source->report, json->source->line, "the JSON is broken: expected %s", what);
}

/* People paste JSON with comments and with Markdown's fences. Each is space up to its line's end. */
static bool is_space(struct source *source, size_t at, bool *in_comment)
{
  int c = source_peek(source, at);
  bool opens = c == '#' || ((c == '/' || c == '`') && source_peek(source, at + 1) == c);
  *in_comment = c != '\n' && c != '\r' && (*in_comment || opens);
  return c >= 0 && (*in_comment || isspace(c));
}

int json_peek(struct json *json)
{
  struct source *source = json->source;
  for (bool in_comment = false; is_space(source, 0, &in_comment); source->at++)
    source->line += *source->at == '\n';
  int c = source_peek(source, 0);
  return report_failed(source->report) ? -1 : c;
}

static bool take(struct json *json, char c)
{
  if (json_peek(json) != c)
    return false;
  json->source->at++;
  return true;
}

/* Leaves space for one more character after that many bytes. */
static char *text_at(struct json *json, size_t size)
{
  struct source *source = json->source;
  bool reserved = size > 3 * (size_t)MAX_LINE
                      ? json_expected(json, "a shorter text")
                      : source_reserve(source, &json->text, size + UTF8_MOST + 1);
  return reserved ? (char *)json->text.items + size : NULL;
}

/* The unit of a \uXXXX that far ahead, or 0. No text here can hold a NUL, so that is replaced. */
static uint32_t peek_unit(struct source *source, size_t offset)
{
  uint32_t unit = 0;
  if (source_peek(source, offset) != '\\' || source_peek(source, offset + 1) != 'u')
    return 0;
  for (size_t i = 2; i < 6; i++) {
    int c = source_peek(source, offset + i);
    if (c < 0 || !isxdigit(c))
      return 0;
    unit = unit << 4 | (uint32_t)(isdigit(c) ? c - '0' : tolower(c) - 'a' + 10);
  }
  return unit ? unit : REPLACEMENT_CHARACTER;
}

/* Takes an escape that starts with a backslash. Returns its character, or 0 if it is not valid. */
static uint32_t take_escape(struct source *source)
{
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  enum { UNIT_SIZE = sizeof "\\uXXXX" - 1 };
  uint32_t unit = peek_unit(source, 0);
  if (unit) {
    uint32_t pair = surrogate_pair(unit, peek_unit(source, UNIT_SIZE));
    source->at += pair ? 2 * UNIT_SIZE : UNIT_SIZE;
    return pair ? pair : unit;
  }
  int c = source_peek(source, 1);
  const char *letter = c > 0 ? strchr(letters, c) : NULL;
  if (!letter)
    return 0;
  source->at += 2;
  return (uint32_t)meanings[letter - letters];
}

static bool take_string(struct json *json)
{
  struct source *source = json->source;
  if (!take(json, '"'))
    return json_expected(json, "a string");
  for (size_t size = 0;;) {
    char *out = text_at(json, size);
    if (!out)
      return false;
    int c = source_peek(source, 0);
    uint32_t code = c == '\\' ? take_escape(source) : 0;
    if (code) {
      size += utf8_encode(code, out);
      continue;
    }
    if (c < ' ' || c == '\\')
      return json_expected(json, "the end of the string");
    source->at++;
    *out = (char)(c == '"' ? '\0' : c);
    if (c == '"')
      return true;
    size++;
  }
}

/* Takes a number, or a word such as true. */
static bool take_word(struct json *json)
{
  for (size_t size = 0;; size++) {
    char *out = text_at(json, size);
    if (!out)
      return false;
    int c = source_peek(json->source, 0);
    if (c <= 0 || (!isalnum(c) && !strchr("+-.", c))) {
      *out = '\0';
      return size > 0 || json_expected(json, "a value");
    }
    *out = (char)c;
    json->source->at++;
  }
}

const char *json_scalar(struct json *json)
{
  if (json_peek(json) == '"')
    return take_string(json) ? json->text.items : NULL;
  if (!take_word(json))
    return NULL;
  return strcmp(json->text.items, "null") == 0 ? "" : json->text.items;
}

bool json_next(struct json *json, char bracket, int64_t *count)
{
  bool object = bracket == '{';
  if (*count == 0 && !take(json, bracket))
    return json_expected(json, object ? "{" : "[");
  if (take(json, object ? '}' : ']'))
    return false;
  if ((*count)++ > 0 && !take(json, ','))
    return json_expected(json, object ? "a comma or }" : "a comma or ]");
  return !object || (take_string(json) && (take(json, ':') || json_expected(json, "a colon")));
}

static bool skip_within(struct json *json, int depth)
{
  int c = json_peek(json);
  if (c != '{' && c != '[')
    return json_scalar(json);
  if (depth == MAX_JSON_DEPTH)
    return json_expected(json, "less nesting");
  for (int64_t count = 0; json_next(json, (char)c, &count) && skip_within(json, depth + 1);)
    continue;
  return !report_failed(json->source->report);
}

bool json_skip(struct json *json)
{
  return skip_within(json, 0);
}

bool json_end(struct json *json)
{
  return json_peek(json) < 0 ? !report_failed(json->source->report)
                             : json_expected(json, "nothing more");
}

static int next_mark(struct source *source, size_t *at)
{
  for (bool in_comment = false; *at < MAX_LINE && is_space(source, *at, &in_comment);)
    ++*at;
  return source_peek(source, (*at)++);
}

/* Whether the rest of the line has a comma, and a bracket at its end and nowhere else. */
static bool ends_as_array(struct source *source, size_t at)
{
  bool has_comma = false;
  int c = source_peek(source, at);
  for (; at < MAX_LINE && c > 0 && !strchr("]\r\n", c); c = source_peek(source, ++at))
    has_comma |= c == ',';
  at++;
  int next = next_mark(source, &at);
  return has_comma && c == ']' && (next < 0 || next == '[');
}

bool starts_as_json(struct source *source)
{
  size_t at = 0;
  int first = next_mark(source, &at);
  if (first != '{' && first != '[')
    return false;
  int second = next_mark(source, &at);
  if (first == '[' && second > 0 && (isdigit(second) || strchr("\"-", second)))
    return ends_as_array(source, at);
  return second > 0 && strchr(first == '{' ? "\"}" : "{[]", second);
}
