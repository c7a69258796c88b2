#include "certificate/scanner.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum { WORK_PER_WORD = 32 };

static void fail(struct scanner *scanner, ontime_status status, const char *format,
                 va_list arguments)
{
  if (!scanner_ok(scanner))
    return;
  scanner->status = status;
  size_t used = 0;
  if (status == ONTIME_BAD_INPUT)
    used = (size_t)sprintf(scanner->error, "line %" PRId64 ": ", scanner->line);
  vsnprintf(scanner->error + used, sizeof scanner->error - used, format, arguments);
}

void fail_to_read(struct scanner *scanner, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  fail(scanner, ONTIME_BAD_INPUT, format, arguments);
  va_end(arguments);
}

void fail_to_hold(struct scanner *scanner, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  fail(scanner, ONTIME_INVALID, format, arguments);
  va_end(arguments);
}

void fail_at_word(struct scanner *scanner, const char *expected)
{
  if (*scanner->word)
    fail_to_read(scanner, "expected %s, but found '%s'", expected, scanner->word);
  else
    fail_to_read(scanner, "expected %s, but the file ends", expected);
}

static bool is_space(int c)
{
  return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}

/* Returns the first character that is neither white space nor in a comment. */
static int skip_space(struct scanner *scanner)
{
  int c = scanner->next;
  int previous = 0;
  bool in_comment = false;
  while (c != EOF && (in_comment || c == '#' || is_space(c))) {
    if (budget_spent(scanner->budget, WORK_PER_WORD))
      return EOF;
    scanner->line += c == '\r' || (c == '\n' && previous != '\r');
    in_comment = c == '#' || (in_comment && c != '\n' && c != '\r');
    previous = c;
    c = getc_unlocked(scanner->file);
  }
  return c;
}

static void advance(struct scanner *scanner)
{
  int c = skip_space(scanner);
  int size = 0;
  while (c > ' ' && c <= '~' && c != '#' && size < LONGEST_WORD) {
    scanner->word[size++] = (char)c;
    c = getc_unlocked(scanner->file);
  }
  scanner->word[size] = '\0';
  scanner->next = c;
  if (c == EOF && ferror(scanner->file))
    fail_to_read(scanner, "%s", strerror(errno));
  else if (c != EOF && c != '#' && !is_space(c))
    fail_to_read(scanner, "this is no certificate: %s",
                 size == LONGEST_WORD ? "a word is too long" : "it is not plain ASCII text");
}

/* Some editors put the three bytes of a byte order mark before the text. */
static int first_character(FILE *file)
{
  int c = getc_unlocked(file);
  if (c == 0xef && getc_unlocked(file) == 0xbb && getc_unlocked(file) == 0xbf)
    return ' ';
  return c;
}

void scanner_start(struct scanner *scanner, FILE *file, struct budget *budget)
{
  *scanner =
      (struct scanner){.file = file, .budget = budget, .line = 1, .next = first_character(file)};
  advance(scanner);
}

bool scan_optional(struct scanner *scanner, const char *word)
{
  if (!scanner_ok(scanner) || strcmp(scanner->word, word) != 0)
    return false;
  advance(scanner);
  return true;
}

void scan_word(struct scanner *scanner, const char *word)
{
  if (scan_optional(scanner, word))
    return;
  char quoted[LONGEST_WORD + 3];
  snprintf(quoted, sizeof quoted, "'%s'", word);
  fail_at_word(scanner, quoted);
}

static bool parse_integer(const char *word, int64_t *number)
{
  int64_t sign = *word == '-' ? -1 : 1;
  const char *digits = word + (sign < 0);
  int64_t value = 0;
  for (const char *at = digits; *at; at++)
    if (*at < '0' || *at > '9' || __builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, sign * (*at - '0'), &value))
      return false;
  *number = value;
  return *digits != '\0';
}

int64_t scan_number(struct scanner *scanner, int64_t least, int64_t most)
{
  int64_t number = least;
  if (!scanner_ok(scanner))
    return least;
  if (parse_integer(scanner->word, &number) && least <= number && number <= most) {
    advance(scanner);
    return number;
  }
  char expected[sizeof "a whole number from -9223372036854775808 to -9223372036854775808"];
  sprintf(expected, "a whole number from %" PRId64 " to %" PRId64, least, most);
  fail_at_word(scanner, least == INT64_MIN ? "a whole number of 64 bits" : expected);
  return least;
}

int64_t scan_field(struct scanner *scanner, const char *name, int64_t least, int64_t most)
{
  scan_word(scanner, name);
  return scan_number(scanner, least, most);
}

void scan_numbers(struct scanner *scanner, int64_t *numbers, int64_t count, int64_t least,
                  int64_t most)
{
  for (int64_t k = 0; k < count && scanner_ok(scanner); k++)
    numbers[k] = scan_number(scanner, least, most);
}
