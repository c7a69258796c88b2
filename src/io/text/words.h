/* Blanks and words in UTF-8 text. No-break and zero-width spaces count as blanks. */
#ifndef IO_TEXT_WORDS_H
#define IO_TEXT_WORDS_H
#include <stdbool.h>
#include <stdint.h>

/* The values of a flag that may be repeated. */
struct text_list {
  const char *text;
  struct text_list *next;
};

const char *skip_blanks(const char *text);

/* Skips blanks, but stops at a separator that is itself a blank. */
const char *skip_blanks_but(const char *text, char separator);

char *trim(char *text);
/* The ASCII character for a full-width form, which East Asian keyboards type; or else the code. */
uint32_t without_full_width(uint32_t code);

/* Whether the text is one of the words of a list like "a b c", whatever its case. */
bool is_among(const char *text, const char *words);

#endif
