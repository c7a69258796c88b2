/* UTF-8, one character at a time. */
#ifndef TRUSTED_COMMAND_TEXT_UTF8_H
#define TRUSTED_COMMAND_TEXT_UTF8_H
#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xfffd, UTF8_MOST = 4 };

/* The size of the well-formed character that starts the text, or 0. A NUL must follow the text. */
size_t utf8_decode(const char *text, uint32_t *code);

/* How many of the bytes are well-formed, from the first on. A NUL must come at or after their end. */
size_t utf8_span(const char *text, size_t size);

/* Returns the number of bytes written. */
size_t utf8_encode(uint32_t code, char *out);

/* The character that two UTF-16 units stand for, or 0 if they are not a surrogate pair. */
uint32_t surrogate_pair(uint32_t high, uint32_t low);

#endif
