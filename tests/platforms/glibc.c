/* What Debian's static libraries call in glibc, and musl has under another name. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>

int fcntl(int file, int command, ...); /* the header of glibc also declares fcntl64 */

void *__memcpy_chk(void *to, const void *from, size_t size, size_t most)
{
  if (size > most)
    __builtin_trap();
  return memcpy(to, from, size);
}

void *__memset_chk(void *to, int byte, size_t size, size_t most)
{
  if (size > most)
    __builtin_trap();
  return memset(to, byte, size);
}

int __fprintf_chk(FILE *out, int level, const char *format, ...)
{
  (void)level;
  va_list arguments;
  va_start(arguments, format);
  int size = vfprintf(out, format, arguments);
  va_end(arguments);
  return size;
}

void arc4random_buf(void *to, size_t size)
{
  if (getrandom(to, size, 0) < 0)
    __builtin_trap();
}

/* SQLite passes a third argument in every call. */
int fcntl64(int file, int command, ...)
{
  va_list arguments;
  va_start(arguments, command);
  void *argument = va_arg(arguments, void *);
  va_end(arguments);
  return fcntl(file, command, argument);
}
