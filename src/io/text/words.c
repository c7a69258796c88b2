#include "io/text/words.h"

#include <string.h>

static const char *const WIDE_BLANKS[] = {"\xc2\xa0",     "\xe2\x80\x89", "\xe2\x80\x8b",
                                          "\xe2\x80\xaf", "\xe3\x80\x80", "\xef\xbb\xbf"};

static size_t blank_size(const char *text)
{
  if ((unsigned char)*text < 0x80)
    return *text == ' ' || *text == '\t';
  for (size_t i = 0; i < sizeof WIDE_BLANKS / sizeof *WIDE_BLANKS; i++)
    if (strncmp(text, WIDE_BLANKS[i], strlen(WIDE_BLANKS[i])) == 0)
      return strlen(WIDE_BLANKS[i]);
  return 0;
}

const char *skip_blanks_but(const char *text, char separator)
{
  while (*text != separator) {
    size_t size = blank_size(text);
    if (size == 0)
      break;
    text += size;
  }
  return text;
}

const char *skip_blanks(const char *text)
{
  return skip_blanks_but(text, '\0');
}

uint32_t without_full_width(uint32_t code)
{
  enum { FIRST_FULL_WIDTH = 0xff01, LAST_FULL_WIDTH = 0xff5e }; /* the forms of ! and ~ */
  return code >= FIRST_FULL_WIDTH && code <= LAST_FULL_WIDTH ? code - FIRST_FULL_WIDTH + '!' : code;
}

char *trim(char *text)
{
  char *start = text + (skip_blanks(text) - text), *end = start;
  for (char *at = start; *at;) {
    size_t blank = blank_size(at);
    at += blank ? blank : 1;
    end = blank ? end : at;
  }
  *end = '\0';
  return start;
}

bool is_among(const char *text, const char *words)
{
  size_t size = strlen(text);
  for (size_t length; *words; words += length + (words[length] == ' ')) {
    length = (size_t)(strchrnul(words, ' ') - words);
    if (length == size && strncasecmp(text, words, size) == 0)
      return true;
  }
  return false;
}
