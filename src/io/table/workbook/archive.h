/* The XML files in a zip archive, read with Minizip and Expat within limits that docs/input.md
   states. A document type is refused, so no entity is ever expanded or fetched. */
#ifndef IO_TABLE_WORKBOOK_ARCHIVE_H
#define IO_TABLE_WORKBOOK_ARCHIVE_H
#include "io/table/source.h"

enum { MAX_PATH_SIZE = 256 };

struct archive {
  struct source *source; /* whose buffer holds all of it */
  void *zip;
  size_t position;
  int64_t most;     /* bytes that it may unpack to */
  int64_t unpacked; /* so far */
};

/* Names lack their prefixes, and of alternate content only the fallback is given. `text` is what stands just before the end tag. A handler that returns
   false ends the reading, which is a failure only if it has reported one. */
struct xml_handler {
  bool (*start)(void *context, const char *name, const char **attributes);
  bool (*end)(void *context, const char *name, const char *text); /* may be null */
  void *context;
};

/* Close it in every case. */
bool archive_open(struct archive *archive, struct source *source);
void archive_close(struct archive *archive);

bool archive_has(struct archive *archive, const char *path);
bool archive_parse(struct archive *archive, const char *path, struct xml_handler handler);

/* Refuses the archive if it has given rise to that many bytes, and they are too many. */
bool archive_allows(struct archive *archive, int64_t bytes);

bool refuse_damaged(struct source *source, const char *what);

/* By its name without a prefix; empty if there is none. */
const char *xml_attribute(const char **attributes, const char *name);

/* A whole number, or -1. */
int64_t xml_number(const char *text);

bool xml_is_true(const char *text);

#endif
