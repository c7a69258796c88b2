#include "io/table/source.h"

#include "base/tuning.h"
#include "trusted/command/text/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
  MARK_SIZE = 4,   /* the longest byte-order mark */
  MOST_GROWTH = 16 /* bytes of UTF-8 for one of any encoding: TSCII has up to four characters */
};

/* Waits in short steps, so that limits and Ctrl-C hold while a pipe is silent. */
static size_t read_descriptor(struct source *source, void *into, size_t space)
{
  struct pollfd input = {.fd = source->descriptor, .events = POLLIN};
  for (;;) {
    if (poll(&input, 1, SOURCE_WAIT_MILLISECONDS) > 0) {
      ssize_t size = read(source->descriptor, into, space);
      if (size >= 0)
        return (size_t)size;
      if (errno != EAGAIN && errno != EINTR)
        return refuse(source->report, 0, "cannot read it: %s", strerror(errno));
    }
    if (budget_spent(source->budget, SOURCE_WAIT_MILLISECONDS * 1000000))
      return report_stop(source->report);
  }
}

/* An error only ends the part: whoever reads on from there meets it again. */
static size_t read_part(const struct source *source, void *into, size_t space)
{
  ssize_t size = pread(source->descriptor, into, space, source->offset + source->taken);
  return size > 0 ? (size_t)size : 0;
}

/* Ctrl-C also ends the writer of a pipe, and what it wrote must not pass for the whole input. */
static bool cut_short(const struct source *source)
{
  struct budget *budget = source->budget;
  if (source->size > 0 || !budget || !budget->options.progress ||
      !budget->options.progress(budget->options.context, budget->phase, 0))
    return false;
  budget->stop = ONTIME_CANCELLED;
  return true;
}

static size_t read_bytes(struct source *source, void *into, size_t space)
{
  if (source->ended)
    return 0;
  size_t size = (size_t)(source->size - source->taken);
  if (size > space)
    size = space;
  if (source->is_part)
    size = read_part(source, into, size);
  else if (source->descriptor >= 0)
    size = read_descriptor(source, into, space);
  else if (size > 0)
    memcpy(into, source->memory + source->taken, size);
  source->taken += (int64_t)size;
  if (budget_spent(source->budget, (int64_t)size) || (size == 0 && cut_short(source)))
    size = report_stop(source->report);
  source->ended = size == 0;
  return size;
}

static uint32_t unit_at(const struct source *source, size_t at)
{
  uint32_t unit = 0;
  for (size_t i = 0; i < source->width; i++)
    unit = unit << 8 | source->raw[at + (source->big_endian ? i : source->width - 1 - i)];
  return unit;
}

/* Keeps the last unit back until the end, in case it is half of a pair. */
static void decode_units(struct source *source)
{
  size_t at = 0, width = source->width;
  for (; at + (source->ended ? width : 2 * width) <= source->raw_size; at += width) {
    uint32_t code = unit_at(source, at);
    uint32_t pair =
        at + 2 * width <= source->raw_size ? surrogate_pair(code, unit_at(source, at + width)) : 0;
    if (pair) {
      code = pair;
      at += width;
    } else if (code > 0x10ffff) {
      code = REPLACEMENT_CHARACTER;
    }
    source->end += utf8_encode(code, source->end);
  }
  source->raw_size -= at;
  memmove(source->raw, source->raw + at, source->raw_size);
}

static void convert(struct source *source)
{
  char *in = (char *)source->raw;
  size_t space = MOST_GROWTH * (source->raw_size + 1);
  if (iconv(source->converter, &in, &source->raw_size, &source->end, &space) == (size_t)-1 &&
      errno != EINVAL) {
    int64_t line = source->line;
    for (const char *at = source->at; at < source->end; at++)
      line += *at == '\n';
    refuse(source->report, line, "the byte 0x%02x is not of the --encoding that was named",
           (unsigned char)*in);
    source->ended = true;
  }
  memmove(source->raw, in, source->raw_size);
  if (source->ended) /* some encodings hold a letter back, in case an accent follows */
    iconv(source->converter, NULL, NULL, &source->end, &space);
}

static void decode(struct source *source)
{
  if (source->converter)
    convert(source);
  else
    decode_units(source);
  if (source->ended && source->raw_size)
    refuse(source->report, 0, "it ends in the middle of a character: save it again");
}

/* The most text that decoding so many bytes can give. */
static size_t decoded_size(const struct source *source, size_t bytes)
{
  return source->converter ? MOST_GROWTH * (bytes + 1) : 2 * bytes;
}

static size_t read_raw(struct source *source)
{
  size_t size =
      read_bytes(source, source->raw + source->raw_size, SOURCE_DECODED_BYTES - source->raw_size);
  source->raw_size += size;
  return size;
}

bool source_spend(struct source *source, size_t bytes)
{
  return !budget_spent(source->budget, (int64_t)bytes) || report_stop(source->report);
}

/* Moves the buffered text to the front of a buffer with that much space behind it. */
static bool make_space(struct source *source, size_t space)
{
  char *first = source->mark ? source->mark : source->at;
  size_t kept = (size_t)(source->end - first), passed = (size_t)(source->at - first);
  if (first != source->buffer.items)
    memmove(source->buffer.items, first, kept);
  bool enough = source_reserve(source, &source->buffer, kept + space + 1);
  first = source->buffer.items;
  source->mark = source->mark ? first : NULL;
  source->at = first + passed;
  source->end = first + kept;
  return enough;
}

bool source_more(struct source *source)
{
  if (source->ended || report_failed(source->report))
    return false;
  size_t kept = (size_t)(source->end - source->at);
  size_t space = source->size > 0 && source->size < SOURCE_PIECE_BYTES ? (size_t)source->size
                                                                       : SOURCE_PIECE_BYTES;
  if (make_space(source, source->width == 1 ? space : decoded_size(source, SOURCE_DECODED_BYTES))) {
    if (source->width == 1)
      source->end += read_bytes(source, source->end, space);
    while (source->width != 1 && source->end == source->at + kept && !source->ended) {
      read_raw(source);
      decode(source);
    }
  }
  *source->end = '\0';
  return source->end > source->at + kept;
}

void source_mark(struct source *source)
{
  source->mark = source->at;
  source->marked_line = source->line;
}

void source_rewind(struct source *source)
{
  source->at = source->mark;
  source->mark = NULL;
  source->line = source->marked_line;
}

void source_report_guess(const struct source *source)
{
  struct report *report = source->report;
  const char *guess = NULL;
  if (source->guessed_bytes)
    guess = "bytes that are not UTF-8 were read as Windows-1252: if text looks wrong, give "
            "--encoding, like cp1250, cp1251, gbk, big5, cp932 or cp949";
  else if (source->guessed_width)
    guess = "it was read as UTF-16: if text looks wrong, give --encoding";
  size_t used = strlen(report->error);
  if (guess && used)
    snprintf(report->error + used, sizeof report->error - used, " (%s)", guess);
  else if (guess)
    report_note(report, "%s", guess);
}

static bool starts_with(const struct source *source, const char *mark, size_t size)
{
  return source->raw_size >= size && memcmp(source->raw, mark, size) == 0;
}

static bool is_text(struct source *source)
{
  static const struct {
    const char *mark;
    size_t size;
    const char *what;
  } kinds[] = {{"\xd0\xcf\x11\xe0", 4,
                "an old binary .xls workbook, or one with a password: save the sheet as .xlsx or "
                "CSV, with none"},
               {"\x1f\x8b", 2, "compressed: unpack it, or pipe it through zcat"},
               {"%PDF", 4, "a PDF document: save the table as CSV"},
               {"\0\0\0\0", 4, "not text: save the table as CSV"}};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
    if (starts_with(source, kinds[i].mark, kinds[i].size))
      return refuse(source->report, 0, "this is %s", kinds[i].what);
  return true;
}

static bool starts_as_utf8(struct source *source)
{
  while (source->raw_size < SOURCE_DECODED_BYTES && read_raw(source))
    continue;
  size_t size = source->raw_size - (source->ended ? 0 : UTF8_MOST);
  return utf8_span((const char *)source->raw, size) == size && !memchr(source->raw, 0, size);
}

static bool open_converter(struct source *source, const char *name)
{
  errno = EINVAL; /* "" would mean the locale's encoding, and //IGNORE would drop bytes */
  iconv_t converter = *name && !strchr(name, '/') ? iconv_open("UTF-8", name) : NULL;
  if (!converter || (intptr_t)converter == -1)
    return refuse(source->report, 0, "cannot use --encoding '%.60s': %s", name,
                  errno == EINVAL ? "'iconv -l' lists the names" : strerror(errno));
  source->converter = converter;
  source->width = 0;
  return true;
}

/* The byte-order mark tells the encoding. Without a mark, --encoding tells it. Without either, the
   zero bytes of two ASCII characters show UTF-16. */
static bool find_encoding(struct source *source, struct encoding encoding)
{
  const unsigned char *raw = source->raw;
  source->big_endian = raw[0] == 0 || raw[0] == 0xfe;
  source->width = 1;
  source->is_zip = starts_with(source, "PK\3\4", 4);
  if (source->is_zip)
    return true;
  if (starts_with(source, "\xff\xfe\0\0", 4) || starts_with(source, "\0\0\xfe\xff", 4))
    source->width = 4;
  else if (starts_with(source, "\xff\xfe", 2) || starts_with(source, "\xfe\xff", 2))
    source->width = 2;
  else if (encoding.name && !starts_with(source, "\xef\xbb\xbf", 3))
    return (encoding.unless_utf8 && starts_as_utf8(source)) ||
           open_converter(source, encoding.name);
  else if (source->raw_size >= MARK_SIZE && ((!raw[0] && !raw[2]) || (!raw[1] && !raw[3])))
    source->guessed_width = true;
  if (source->guessed_width)
    source->width = 2;
  return true;
}

static bool begin(struct source *source, struct encoding encoding)
{
  if (source->budget)
    source->budget->phase = "reading";
  while (source->raw_size < MARK_SIZE && read_raw(source))
    continue;
  if (report_failed(source->report) || !is_text(source) || !find_encoding(source, encoding) ||
      !source_reserve(source, &source->buffer, decoded_size(source, source->raw_size) + 1))
    return false;
  source->at = source->buffer.items;
  source->end = source->at;
  if (source->width == 1)
    source->end = mempcpy(source->at, source->raw, source->raw_size);
  else
    decode(source);
  *source->end = '\0';
  if (source_peek(source, 0) == 0xef && source_peek(source, 1) == 0xbb &&
      source_peek(source, 2) == 0xbf)
    source->at += 3;
  return !report_failed(source->report);
}

static void prepare(struct source *source, struct budget *budget, struct report *report)
{
  *source = (struct source){.budget = budget, .report = report, .line = 1, .descriptor = -1};
  *report = (struct report){0};
}

bool source_open_file(struct source *source, const char *path, struct encoding encoding,
                      struct budget *budget, struct report *report)
{
  prepare(source, budget, report);
  /* Without O_NONBLOCK, opening a named pipe would wait for its writer past any limit. */
  source->descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                              : open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  struct stat status;
  if (source->descriptor < 0 || fstat(source->descriptor, &status) != 0)
    return refuse(report, 0, "cannot open it: %s", strerror(errno));
  source->size = S_ISREG(status.st_mode) ? status.st_size : 0;
  return begin(source, encoding);
}

bool source_open_memory(struct source *source, const void *bytes, size_t size,
                        struct encoding encoding, struct budget *budget, struct report *report)
{
  prepare(source, budget, report);
  source->memory = bytes;
  source->size = (int64_t)size;
  return begin(source, encoding);
}

int64_t source_offset(const struct source *source)
{
  if (source->descriptor < 0 || source->size == 0 || source->width != 1)
    return -1;
  int64_t end =
      source->is_part ? source->offset + source->taken : lseek(source->descriptor, 0, SEEK_CUR);
  return end - (source->end - source->at);
}

bool source_open_part(struct source *part, const struct source *whole, int64_t from, int64_t to,
                      struct budget *budget, struct report *report)
{
  prepare(part, budget, report);
  part->descriptor = whole->descriptor;
  part->is_part = true;
  part->offset = from;
  part->size = to - from;
  part->width = 1;
  if (!buffer_resize(&part->buffer, 2 * SOURCE_PIECE_BYTES, budget))
    return false;
  part->at = part->buffer.items;
  part->end = part->at;
  *part->end = '\0';
  return true;
}

void source_skip(struct source *source, int64_t bytes, int64_t lines)
{
  int64_t unread = bytes - (source->end - source->at);
  lseek(source->descriptor, unread, SEEK_CUR);
  source->taken += unread;
  source->line += lines;
  source->at = source->end;
}

void source_close(struct source *source)
{
  if (source->descriptor >= 0 && !source->is_part)
    close(source->descriptor);
  if (source->converter)
    iconv_close(source->converter);
  buffer_free(&source->buffer, source->budget);
}
