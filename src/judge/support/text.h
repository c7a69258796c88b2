/* A string that grows. */
#ifndef JUDGE_SUPPORT_TEXT_H
#define JUDGE_SUPPORT_TEXT_H
#include "judge/support/memory.h"

#include <stdio.h>

/* All zeros is empty. After any addition, `at` ends with a null byte. */
struct text {
  char *at;
  size_t size;
  struct buffer buffer; /* behind `at` */
};

void text_bytes(struct text *text, const void *bytes, size_t size);
void text_add(struct text *text, const char *string);
void text_number(struct text *text, int64_t number);
void text_format(struct text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Adds the string as one word of the shell. */
void text_shell_word(struct text *text, const char *word);

/* Add a whole file, or the rest of one, or set errno. */
bool text_read(struct text *text, FILE *file);
bool text_load(struct text *text, const char *path);

void text_clear(struct text *text);
void text_free(struct text *text);

/* Writes everything, or sets errno. */
bool write_fully(int file, const void *bytes, size_t size);

/* Whether both paths lead to one file that exists. */
bool is_same_file(const char *path, const char *other_path);

#endif
