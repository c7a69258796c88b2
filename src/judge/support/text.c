#include "judge/support/text.h"

#include "trusted/command/text/print.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static char *extend(struct text *text, size_t size)
{
  text->at = grow_or_exit(&text->buffer, (int64_t)(text->size + size + 1), 1);
  text->size += size;
  text->at[text->size] = '\0';
  return text->at + text->size - size;
}

void text_bytes(struct text *text, const void *bytes, size_t size)
{
  char *end = extend(text, size);
  if (size)
    memcpy(end, bytes, size);
}

void text_add(struct text *text, const char *string)
{
  text_bytes(text, string, strlen(string));
}

/* Logging is mostly this, and printf would cost several times as much. */
void text_number(struct text *text, int64_t number)
{
  char digits[NUMBER_SIZE];
  text_bytes(text, digits, (size_t)(put_integer(digits, number) - digits));
}

void text_format(struct text *text, const char *format, ...)
{
  va_list arguments, again;
  va_start(arguments, format);
  va_copy(again, arguments);
  size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
  vsnprintf(extend(text, size), size + 1, format, again);
  va_end(again);
  va_end(arguments);
}

void text_shell_word(struct text *text, const char *word)
{
  static const char plain[] =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:@_";
  if (*word && !word[strspn(word, plain)]) {
    text_add(text, word);
    return;
  }
  text_add(text, "'");
  for (; *word; word++)
    if (*word == '\'')
      text_add(text, "'\\''");
    else
      text_bytes(text, word, 1);
  text_add(text, "'");
}

bool text_read(struct text *text, FILE *file)
{
  char block[1 << 14];
  for (size_t size = sizeof block; size == sizeof block;) {
    size = fread(block, 1, sizeof block, file);
    text_bytes(text, block, size);
  }
  return !ferror(file);
}

bool text_load(struct text *text, const char *path)
{
  FILE *file = fopen(path, "re");
  if (!file)
    return false;
  bool read = text_read(text, file);
  fclose(file);
  return read;
}

void text_clear(struct text *text)
{
  text->size = 0;
  extend(text, 0);
}

void text_free(struct text *text)
{
  free(text->at);
  *text = (struct text){0};
}

bool write_fully(int file, const void *bytes, size_t size)
{
  for (size_t done = 0; done < size;) {
    ssize_t written = write(file, (const char *)bytes + done, size - done);
    if (written < 0 && errno != EINTR)
      return false;
    done += written < 0 ? 0 : (size_t)written;
  }
  return true;
}

bool is_same_file(const char *path, const char *other_path)
{
  struct stat one, other;
  return stat(path, &one) == 0 && stat(other_path, &other) == 0 && one.st_dev == other.st_dev &&
         one.st_ino == other.st_ino;
}
