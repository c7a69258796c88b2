#include "judge/cases/canonical.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

void canonical_write_jobs(struct text *text, const struct test_case *jobs)
{
  int columns = jobs->objective == ONTIME_WEIGHT ? 3 : 2;
  for (int64_t j = 0; j < jobs->vector[LENGTH].size; j++)
    for (int v = 0; v < columns; v++) {
      text_number(text, jobs->vector[v].at[j]);
      text_bytes(text, v + 1 < columns ? " " : "\n", 1);
    }
}

void canonical_write_vector(struct text *text, const struct series *vector)
{
  for (int64_t i = 0; i < vector->size; i++) {
    text_number(text, vector->at[i]);
    text_bytes(text, i + 1 < vector->size ? " " : "\n", 1);
  }
}

/* Bytes are escaped as in a URL, including every byte that could pass for a comment or for layout. */
static void write_bytes(struct text *text, const struct series *bytes)
{
  for (int64_t i = 0; i < bytes->size; i++) {
    unsigned char byte = (unsigned char)bytes->at[i];
    if (byte > ' ' && byte <= '~' && byte != '%' && byte != '#')
      text_bytes(text, &byte, 1);
    else
      text_format(text, "%%%02X", byte);
    if (byte == '\n' || i + 1 == bytes->size)
      text_add(text, "\n");
  }
}

void canonical_write(struct text *text, const struct test_case *test_case)
{
  text_add(text, "# ontime ");
  text_add(text, kind_names[test_case->kind]);
  if (test_case->kind == KIND_JOBS) {
    text_add(text, " machines=");
    text_number(text, test_case->machines);
    text_add(text, " objective=");
    text_add(text, objective_names[test_case->objective]);
    text_add(text, test_case->objective == ONTIME_WEIGHT ? "\np d w\n" : "\np d\n");
    canonical_write_jobs(text, test_case);
    return;
  }
  text_add(text, "\n");
  if (test_case->kind >= KIND_JOB_LIST)
    write_bytes(text, test_case->vector);
  else
    for (int v = 0; v < VECTORS; v++)
      canonical_write_vector(text, &test_case->vector[v]);
}

static const char *next_line(const char *at)
{
  at += strcspn(at, "\n");
  return *at ? at + 1 : at;
}

/* Steps over the word, if it comes next. */
static bool take(const char **at, const char *word)
{
  size_t size = strlen(word);
  if (strncmp(*at, word, size) != 0)
    return false;
  *at += size;
  return true;
}

static bool at_line_end(const char **at)
{
  *at += strspn(*at, " \t\r");
  return !**at || **at == '\n';
}

/* Steps over spaces and tabs, and tells whether there were any. */
static bool take_blanks(const char **at)
{
  size_t size = strspn(*at, " \t");
  *at += size;
  return size > 0;
}

const char *comment_after(const char *text, const char *word)
{
  for (; *text; text = next_line(text)) {
    const char *at = text;
    take_blanks(&at);
    if (take(&at, DETAIL_COMMENT) || !take(&at, "#"))
      continue;
    take_blanks(&at);
    if (take(&at, word) && take_blanks(&at))
      return at;
  }
  return NULL;
}

static bool take_number(const char **at, int64_t *number)
{
  if (!isdigit((unsigned char)(*at)[**at == '-']))
    return false;
  char *end;
  errno = 0;
  *number = strtoll(*at, &end, 10);
  *at = end;
  return !errno && (!*end || isspace((unsigned char)*end));
}

static int take_name(const char **at, const char *const names[], int count)
{
  int index = 0;
  while (index < count && !take(at, names[index]))
    index++;
  return index < count ? index : -1;
}

static bool read_heading(const char *at, struct test_case *test_case)
{
  int kind = take_name(&at, kind_names, KINDS), objective = ONTIME_TIME;
  int64_t machines = 1;
  if (kind < 0)
    return false;
  while (kind == KIND_JOBS && !at_line_end(&at)) {
    if (take(&at, "objective="))
      objective = take_name(&at, objective_names, ONTIME_COUNT + 1);
    else if (!take(&at, "machines=") || !take_number(&at, &machines))
      return false;
    if (objective < 0 || machines < 1 || machines > INT32_MAX)
      return false;
  }
  test_case->kind = (enum kind)kind;
  test_case->objective = (ontime_objective)objective;
  test_case->machines = (int32_t)machines;
  return at_line_end(&at);
}

static const char *read_job(const char *at, int64_t row, struct test_case *jobs)
{
  bool weighted = jobs->objective == ONTIME_WEIGHT;
  if (row == 0) {
    bool is_header = take(&at, "p") && take_blanks(&at) && take(&at, "d") &&
                     (!weighted || (take_blanks(&at) && take(&at, "w"))) && at_line_end(&at);
    return is_header ? NULL : "expected the header `p d`, or `p d w` under objective=weight";
  }
  int64_t value[VECTORS] = {0};
  for (int v = 0; v < 2 + weighted; v++)
    if (at_line_end(&at) || !take_number(&at, &value[v]))
      return "expected a whole number for each column";
  test_case_add_job(jobs, value[LENGTH], value[DUE], value[WEIGHT]);
  return at_line_end(&at) ? NULL : "more numbers than columns";
}

static const char *read_vector(const char *at, int64_t row, struct test_case *test_case)
{
  if (row >= VECTORS)
    return "more than three lines of numbers";
  for (int64_t value; !at_line_end(&at); series_push(&test_case->vector[row], value))
    if (!take_number(&at, &value))
      return "expected a whole number";
  return NULL;
}

static const char *read_bytes(const char *at, struct series *bytes)
{
  while (!at_line_end(&at)) {
    int64_t byte = (unsigned char)*at++;
    if (byte == '%') {
      if (!isxdigit((unsigned char)at[0]) || !isxdigit((unsigned char)at[1]))
        return "expected two hexadecimal digits after %";
      byte = strtol((char[]){at[0], at[1], '\0'}, NULL, 16);
      at += 2;
    }
    series_push(bytes, byte);
  }
  return NULL;
}

static const char *read_row(const char *at, int64_t row, struct test_case *test_case)
{
  if (test_case->kind == KIND_JOBS)
    return read_job(at, row, test_case);
  if (test_case->kind >= KIND_JOB_LIST)
    return read_bytes(at, test_case->vector);
  return read_vector(at, row, test_case);
}

const char *canonical_read(const char *text, struct test_case *test_case, int64_t *line)
{
  test_case_reset(test_case, KIND_JOBS);
  *line = 1;
  const char *heading = comment_after(text, "ontime");
  if (heading && !read_heading(heading, test_case))
    return "the heading `# ontime ...` names an unknown kind or setting";
  for (int64_t row = 0; *text; text = next_line(text)) {
    if (!at_line_end(&text) && *text != '#') {
      const char *error = read_row(text, row, test_case);
      if (error)
        return error;
      row++;
    }
    *line += 1;
  }
  *line = 1;
  return test_case_valid(test_case) ? NULL : "the instance is outside the limits of its kind";
}
