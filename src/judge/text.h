/* A string that grows, and the memory behind the judge's other containers. */
#ifndef JUDGE_TEXT_H
#define JUDGE_TEXT_H
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* realloc for tools: with no memory left it says so and ends the process with status 2. */
void *resize(void *block, size_t count, size_t size);

/* All zeros is empty. After any addition, `at` ends with a null byte. */
struct text {
  char *at;
  size_t size, capacity;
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

/* 128 bits that tell texts apart; not proof against an adversary. Databases are keyed by it, so it
   can never change. */
struct hash {
  uint64_t high, low;
  char hex[33];
};

struct hash hash_of(const void *bytes, size_t size);

/* Writes everything, or sets errno. */
bool write_fully(int file, const void *bytes, size_t size);

#endif
