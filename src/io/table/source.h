/* A file, a pipe or some memory, read a piece at a time. Other encodings arrive as UTF-8. */
#ifndef IO_TABLE_SOURCE_H
#define IO_TABLE_SOURCE_H
#include "base/buffer.h"
#include "base/tuning.h"
#include "io/text/report.h"

#include <iconv.h>

enum { MAX_LINE = 1 << 20 }; /* bytes; docs/input.md states it */

/* What the user says of the bytes. A byte-order mark overrules it. */
struct encoding {
  const char *name; /* as iconv knows it, or null */
  bool unless_utf8; /* it does not hold for an input that starts as UTF-8 */
};

struct source {
  struct budget *budget; /* may be null */
  struct report *report;
  char *at, *end; /* the buffered text, which a NUL follows */
  int64_t line;   /* the number of the line at `at` */
  int64_t size;   /* of the whole input, or 0 if that is not known */
  int64_t taken;  /* bytes of input so far */
  bool is_zip;    /* the input is not text, but an archive such as a workbook */
  /* With no mark and no name to go by, it was taken as UTF-16, or some bytes as Windows-1252. */
  bool guessed_width, guessed_bytes;

  int descriptor; /* -1 for memory */
  int64_t offset; /* of a part, in its file */
  bool is_part;
  const char *memory;
  bool ended;
  struct buffer buffer;
  char *mark; /* the buffer keeps the text from here on, unless this is null */
  int64_t marked_line;
  iconv_t converter; /* null unless an encoding is named */
  size_t width;      /* bytes in one unit of the encoding; 0 with a converter */
  bool big_endian;
  unsigned char raw[SOURCE_DECODED_BYTES + 1]; /* units that await decoding */
  size_t raw_size;
};

/* Both clear the report. The path "-" is standard input. Close the source in every case. */
bool source_open_file(struct source *source, const char *path, struct encoding encoding,
                      struct budget *budget, struct report *report);
bool source_open_memory(struct source *source, const void *bytes, size_t size,
                        struct encoding encoding, struct budget *budget, struct report *report);
void source_close(struct source *source);

/* A source can be read again from where it was marked, once. */
void source_mark(struct source *source);
void source_rewind(struct source *source);

/* Adds a note, or a sentence to the error, if the encoding was a guess. */
void source_report_guess(const struct source *source);

/* Where `at` is in a regular file that needs no decoding, or -1 for any other input. */
int64_t source_offset(const struct source *source);

/* Opens a second source, for any thread, on the bytes from `from` up to `to`. The whole source must
   be one for which source_offset is not -1. */
bool source_open_part(struct source *part, const struct source *whole, int64_t from, int64_t to,
                      struct budget *budget, struct report *report);

/* Passes that many bytes, which hold that many lines. source_offset must not be -1. */
void source_skip(struct source *source, int64_t bytes, int64_t lines);

/* Makes the buffer at least that large, within the source's budget, or reports the limit. */
static inline bool source_reserve(struct source *source, struct buffer *buffer, size_t bytes)
{
  if (buffer->items && bytes <= buffer->bytes)
    return true;
  return buffer_reserve(buffer, (int64_t)bytes, 1, source->budget) || report_stop(source->report);
}

/* Counts the work on that many bytes, or reports that a limit has ended it. */
bool source_spend(struct source *source, size_t bytes);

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
