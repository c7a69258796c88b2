/* A file, a pipe or some memory, read a piece at a time. UTF-16 and UTF-32 arrive as UTF-8. */
#ifndef IO_TABLE_SOURCE_H
#define IO_TABLE_SOURCE_H
#include "base/buffer.h"
#include "io/text/report.h"

enum { MAX_LINE = 1 << 20 }; /* bytes; docs/input.md states it */

struct source {
  struct budget *budget; /* may be null */
  struct report *report;
  char *at, *end; /* the buffered text, which a NUL follows */
  int64_t line;   /* the number of the line at `at` */
  int64_t size;   /* of the whole input, or 0 if that is not known */
  int64_t taken;  /* bytes of input so far */

  int descriptor; /* -1 for memory */
  int64_t offset; /* of a part, in its file */
  bool is_part;
  const char *memory;
  bool ended;
  struct buffer buffer;
  size_t width; /* bytes in one unit of the encoding */
  bool big_endian;
  unsigned char raw[1 << 12]; /* units that await decoding */
  size_t raw_size;
};

/* Both clear the report. The path "-" is standard input. Close the source in every case. */
bool source_open_file(struct source *source, const char *path, struct budget *budget,
                      struct report *report);
bool source_open_memory(struct source *source, const void *bytes, size_t size,
                        struct budget *budget, struct report *report);
void source_close(struct source *source);

/* Where `at` is in a regular file that needs no decoding, or -1 for any other input. */
int64_t source_offset(const struct source *source);

/* For such a file: reads the bytes from `from` up to `to` as well, on any thread. */
bool source_open_part(struct source *part, const struct source *whole, int64_t from, int64_t to,
                      struct budget *budget, struct report *report);

/* For such a file: passes that many bytes, which hold that many lines. */
void source_skip(struct source *source, int64_t bytes, int64_t lines);

/* Makes the buffer at least that large, within the source's budget, or reports the limit. */
bool source_reserve(struct source *source, struct buffer *buffer, size_t bytes);

/* Adds to the buffered text, which may move. False at the end of the input, and on a failure. */
bool source_more(struct source *source);

/* The byte that far past `at`, or -1 if there is none. */
static inline int source_peek(struct source *source, size_t offset)
{
  while (offset >= (size_t)(source->end - source->at))
    if (!source_more(source))
      return -1;
  return (unsigned char)source->at[offset];
}

#endif
