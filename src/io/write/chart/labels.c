/* Shortens a job's name to the part that tells it from the others: SO-2027-0142 becomes 0142. */
#include "base/tuning.h"
#include "io/write/chart/chart.h"
#include "io/write/terminal.h"
#include "trusted/command/text/escape.h"

#include <ctype.h>

#define ELLIPSIS "\xe2\x80\xa6"

enum { MOST_COLUMNS = LABEL_SIZE / 5, LEAST_CUT_COLUMNS = 4 };

static bool is_in_word(char byte)
{
  return isalnum((unsigned char)byte) || (byte & 0x80);
}

static bool has_words(const char *name, const char *words)
{
  for (const char *at = strstr(name, words); at; at = strstr(at + 1, words))
    if ((at == name || !is_in_word(at[-1])) && !is_in_word(at[strlen(words)]))
      return true;
  return false;
}

static bool has_text(const char *name, const char *text)
{
  return strstr(name, text);
}

/* Whether no other name has that part. Jobs of the very same name cannot be told apart anyway. */
static bool tells_apart(const struct job_list *jobs, const char *name, const char *part,
                        bool (*has_part)(const char *name, const char *part))
{
  for (int64_t j = 0; j < jobs->count; j++) {
    char position[POSITION_SIZE];
    const char *other = job_name(jobs, j, position);
    if (strcmp(other, name) != 0 && has_part(other, part))
      return false;
  }
  return true;
}

static const char *word_start(const char *text)
{
  while (*text && !is_in_word(*text))
    text++;
  return text;
}

static const char *word_end(const char *text)
{
  while (is_in_word(*text))
    text++;
  return text;
}

/* Looks among the runs of so many words for one that tells the name apart. The first with a digit is
   best, since that is likely to be the order's number. */
static bool find_words(char out[LABEL_SIZE], const struct job_list *jobs, const char *name,
                       int words)
{
  bool found = false;
  for (const char *start = word_start(name); *start && start < name + LABEL_SIZE;
       start = word_start(word_end(start))) {
    char part[LABEL_SIZE];
    const char *end = start;
    for (int k = 0; k < words && *word_start(end); k++)
      end = word_end(word_start(end));
    if (snprintf(part, sizeof part, "%.*s", (int)(end - start), start) >= LABEL_SIZE)
      continue;
    bool has_digit = strpbrk(part, "0123456789");
    if ((has_digit || !found) && tells_apart(jobs, name, part, has_words)) {
      stpcpy(out, part);
      found = true;
      if (has_digit)
        break;
    }
  }
  return found;
}

/* The fewest words that tell the name apart, in the buffer; or else the name. */
static const char *telling_part(char buffer[LABEL_SIZE], const struct job_list *jobs,
                                const char *name)
{
  for (int words = 1; jobs->count <= CHART_MOST_COMPARED && words <= CHART_MOST_WORDS; words++)
    if (find_words(buffer, jobs, name, words))
      return buffer;
  return name;
}

size_t label_columns(const struct job_list *jobs, int64_t job)
{
  char position[POSITION_SIZE], buffer[LABEL_SIZE];
  size_t columns = terminal_width(telling_part(buffer, jobs, job_name(jobs, job, position)));
  return columns < CHART_LONG_LABEL ? columns : CHART_LONG_LABEL;
}

static const char *tail_of(const char *text, size_t columns)
{
  for (size_t left = terminal_width(text); left > columns;) {
    char character[8] = "";
    const char *start = text;
    take_character(&text);
    left -= terminal_width(memcpy(character, start, (size_t)(text - start)));
  }
  return text;
}

/* Keeps the start of the part or its end, whichever still tells the name apart. Where there is room for
   a long label, the start is kept if neither does. */
static void put_cut_part(char out[LABEL_SIZE], const struct job_list *jobs, const char *name,
                         const char *part, size_t columns)
{
  char head[LABEL_SIZE - sizeof ELLIPSIS];
  const char *tail = tail_of(part, columns - 1);
  bool may_compare = jobs->count <= CHART_MOST_COMPARED;
  snprintf(head, sizeof head, "%.*s", (int)terminal_prefix(part, columns - 1), part);
  bool head_tells = may_compare && tells_apart(jobs, name, head, has_text);
  if (!head_tells && may_compare && tells_apart(jobs, name, tail, has_text))
    snprintf(out, LABEL_SIZE, ELLIPSIS "%s", tail);
  else if (head_tells || columns >= CHART_LONG_LABEL)
    snprintf(out, LABEL_SIZE, "%s" ELLIPSIS, head);
}

void put_label(char out[LABEL_SIZE], const struct job_list *jobs, int64_t job, size_t columns)
{
  char position[POSITION_SIZE], buffer[LABEL_SIZE];
  const char *name = job_name(jobs, job, position);
  columns = columns < MOST_COLUMNS ? columns : MOST_COLUMNS;
  const char *part = terminal_width(name) <= columns ? name : telling_part(buffer, jobs, name);
  *out = '\0';
  if (terminal_width(part) <= columns)
    snprintf(out, LABEL_SIZE, "%s", part);
  else if (columns >= LEAST_CUT_COLUMNS)
    put_cut_part(out, jobs, name, part, columns);
}
