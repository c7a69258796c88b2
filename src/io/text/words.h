/* Blanks and words in UTF-8 text. No-break and zero-width spaces count as blanks. */
#ifndef IO_TEXT_WORDS_H
#define IO_TEXT_WORDS_H
#include <stdbool.h>

const char *skip_blanks(const char *text);

/* The same, but it stops at a separator that is a blank. */
const char *skip_blanks_but(const char *text, char separator);

char *trim(char *text);

/* Whether the text is one of the words of a list like "a b c", whatever its case. */
bool is_among(const char *text, const char *words);

#endif
