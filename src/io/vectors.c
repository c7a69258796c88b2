#include "io/vectors.h"

#include "base/tuning.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { WORD_SIZE = 48 }; /* 2^61 has 19 digits; the rest allows for leading zeros */

struct vector_scanner {
  FILE *in;
  struct budget *budget;
  struct report *report;
  int next; /* the byte that was read ahead, or EOF */
  int64_t line;
};

static void advance(struct vector_scanner *s)
{
  s->next = budget_spent(s->budget, VECTOR_WORK_PER_BYTE) ? EOF : getc_unlocked(s->in);
}

static bool ends_line(int byte)
{
  return byte == '\n' || byte == '\r' || byte == '#' || byte == EOF;
}

/* Brackets count as blanks, so that a list can be pasted from a program or a paper. */
static bool separates(int byte)
{
  return byte > 0 && strchr(" \t,;()[]", byte);
}

static void next_line(struct vector_scanner *s)
{
  while (s->next != '\n' && s->next != '\r' && s->next != EOF)
    advance(s);
  bool carriage_return = s->next == '\r';
  if (s->next != EOF)
    advance(s);
  if (carriage_return && s->next == '\n')
    advance(s);
  s->line++;
}

static void skip_byte_order_mark(struct vector_scanner *s)
{
  static const unsigned char mark[] = {0xef, 0xbb, 0xbf};
  size_t matched = 0;
  for (; matched < sizeof mark && s->next == mark[matched]; matched++)
    advance(s);
  if (matched % sizeof mark != 0 || s->next >= 0xfe)
    refuse(s->report, 1, "this is not plain text: save it as ASCII or UTF-8");
}

static bool read_number(struct vector_scanner *s, int64_t *number)
{
  char word[WORD_SIZE];
  size_t size = 0;
  for (; size + 1 < sizeof word && !ends_line(s->next) && !separates(s->next); advance(s))
    word[size++] = (char)(s->next ? s->next : '?');
  word[size] = '\0';
  const char *digits = word + (word[0] == '-' || word[0] == '+');
  if (!*digits || digits[strspn(digits, "0123456789")])
    return refuse(s->report, s->line, "'%s' is not a whole number", word);
  *number = strtoimax(word, NULL, 10);
  if (size + 1 == sizeof word || *number < -ONTIME_MAX_VALUE || *number > ONTIME_MAX_VALUE)
    return refuse(s->report, s->line, "'%s' is too large: values are from -2^61 to 2^61", word);
  return true;
}

static bool append(struct vector_scanner *s, struct vector *v, int64_t number)
{
  if (!buffer_reserve(&v->values, v->count + 1, sizeof number, s->budget))
    return false;
  ((int64_t *)v->values.items)[v->count++] = number;
  return true;
}

/* Moves to the next word, past blank lines and comments. False at the end of the input. */
static bool find_vector(struct vector_scanner *s)
{
  while (s->next != EOF && (separates(s->next) || ends_line(s->next)))
    if (ends_line(s->next))
      next_line(s);
    else
      advance(s);
  return s->next != EOF;
}

static bool read_vector(struct vector_scanner *s, struct vector *v, int64_t most)
{
  while (!ends_line(s->next)) {
    int64_t number = 0;
    if (separates(s->next))
      advance(s);
    else if (v->count == most)
      return refuse(s->report, s->line, "a and b can have at most %d entries", ONTIME_MAX_JOBS);
    else if (!read_number(s, &number) || !append(s, v, number))
      return false;
  }
  return true;
}

static bool read_lines(struct vector_scanner *s, struct vectors *v)
{
  if (!find_vector(s) || !read_vector(s, &v->a, ONTIME_MAX_JOBS) || !find_vector(s) ||
      !read_vector(s, &v->b, ONTIME_MAX_JOBS))
    return refuse(s->report, 0, "two lines of numbers are needed, a and b; a third, d, may follow");
  if (!find_vector(s))
    return true;
  if (!read_vector(s, &v->d, 2 * ONTIME_MAX_JOBS))
    return false;
  /* The paper gives d one entry more, which no pair of indices reaches. */
  int64_t needed = v->a.count + v->b.count - 1;
  if (v->d.count == needed + 1)
    report_note(s->report, "the last entry of d is not used: no i + j is that large");
  else if (v->d.count != needed)
    return refuse(s->report, s->line,
                  "d has %" PRId64 " entries, but needs %" PRId64 ": one for each sum i + j",
                  v->d.count, needed);
  return !find_vector(s) ||
         refuse(s->report, s->line,
                "there is a fourth line of numbers: put each vector on one line");
}

bool read_vectors(FILE *in, struct budget *budget, struct vectors *vectors, struct report *report)
{
  *vectors = (struct vectors){0};
  *report = (struct report){0};
  struct vector_scanner s = {.in = in, .budget = budget, .report = report, .line = 1};
  advance(&s);
  skip_byte_order_mark(&s);
  bool read = !report_failed(report) && read_lines(&s, vectors);
  int cause = errno;
  if (budget->stop == ONTIME_FINISHED && !ferror(in))
    return read;
  /* The input was cut short, so whatever seemed wrong with it is beside the point. */
  *report = (struct report){0};
  return ferror(in) ? refuse(report, 0, "%s", strerror(cause)) : report_stop(report);
}

void vectors_free(struct vectors *vectors, struct budget *budget)
{
  buffer_free(&vectors->a.values, budget);
  buffer_free(&vectors->b.values, budget);
  buffer_free(&vectors->d.values, budget);
  *vectors = (struct vectors){0};
}

ontime_vectors vectors_view(const struct vectors *v)
{
  return (ontime_vectors){.a_count = v->a.count,
                          .b_count = v->b.count,
                          .a = v->a.values.items,
                          .b = v->b.values.items,
                          .d = v->d.values.items};
}
