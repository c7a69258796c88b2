#include "judge/cases/spool_record.h"
#include "judge/support/hash.h"

#include <string.h>
#include <time.h>

enum { CHECKSUM = 12 }; /* hexadecimal digits; part of the format */

/* The letter that stands for the byte after a backslash, or 0 if the byte stands for itself. */
static char escape_of(char byte)
{
  if (byte == '\n')
    return 'n';
  if (byte == '\t')
    return 't';
  return byte == '\\' ? '\\' : '\0';
}

/* The inverse of escape_of, or 0 if the letter stands for no byte. */
static char escaped_by(char letter)
{
  if (letter == 'n')
    return '\n';
  if (letter == 't')
    return '\t';
  return letter == '\\' ? '\\' : '\0';
}

static void write_field(struct text *spool, const char *field)
{
  char block[512];
  size_t used = 0;
  for (; field && *field; field++) {
    char escape = escape_of(*field);
    if (escape)
      block[used++] = '\\';
    block[used++] = (char)(escape ? escape : *field);
    if (used + 2 >= sizeof block) {
      text_bytes(spool, block, used);
      used = 0;
    }
  }
  block[used++] = '\t';
  text_bytes(spool, block, used);
}

void spool_record_add_checksum(struct text *spool, size_t start)
{
  struct hash hash = hash_of(spool->at + start, spool->size - start);
  text_bytes(spool, hash.hex, CHECKSUM);
}

/* A record also starts with a line end, which cuts it off from the half-written line of a
   writer that was killed. */
void spool_record_write(struct text *spool, const struct spool_record *record)
{
  text_add(spool, "\n");
  size_t start = spool->size;
  for (int i = 0; i < record->count; i++)
    write_field(spool, record->field[i]);
  spool_record_add_checksum(spool, start);
  text_add(spool, "\n");
}

bool spool_record_read(char *line, size_t size, struct spool_record *record)
{
  if (size <= CHECKSUM)
    return false;
  size -= CHECKSUM;
  struct hash hash = hash_of(line, size);
  if (memcmp(hash.hex, line + size, CHECKSUM) != 0 || line[size - 1] != '\t')
    return false;
  record->count = 0;
  char *start = line, *to = line;
  for (const char *from = line; from < line + size; from++) {
    if (!*from || record->count == MAX_FIELDS)
      return false;
    if (*from == '\t') {
      record->field[record->count++] = to == start ? NULL : start;
      *to++ = '\0';
      start = to;
    } else if (*from != '\\') {
      *to++ = *from;
    } else if (escaped_by(from[1])) {
      from++;
      *to++ = escaped_by(*from);
    } else {
      return false;
    }
  }
  return record->count && record->field[0];
}

int64_t microseconds_since_1970(void)
{
  struct timespec time;
  clock_gettime(CLOCK_REALTIME, &time);
  return (int64_t)time.tv_sec * 1000000 + time.tv_nsec / 1000;
}
