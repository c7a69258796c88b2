/* Lines of text, and the fields in them. */
#ifndef IO_TABLE_RECORD_H
#define IO_TABLE_RECORD_H
#include "io/table/source.h"

/* Separators that are not one plain character. A space stands for any run of spaces and tabs. */
enum {
  NO_SEPARATOR = 0,  /* quotes mean nothing */
  ANY_SEPARATOR = 1, /* not known yet */
  WIDE_GAP = 2       /* a tab, or two spaces or more */
};

/* All zeros at first. */
struct record {
  char *text; /* UTF-8, without its line end */
  int64_t line;
  char **field; /* unquoted and trimmed */
  int count;    /* of fields */
  int filled;   /* the same, without the empty ones at the end */
  struct buffer text_space, field_space, pointer_space;
};

/* Reads a line, and those that follow while a quoted field is open. A line that is not UTF-8 is
   taken as Windows-1252. False at the end of the input, and on a failure. */
bool record_read(struct record *record, struct source *source, char separator);

/* Sets the fields from any text, which it leaves alone. */
bool record_split(struct record *record, struct source *source, const char *text, char separator);

/* Empty if the line has no such field. */
const char *record_field(const struct record *record, int index);

void record_free(struct record *record, struct budget *budget);

/* Nothing but blanks and separators, a rule, or a Markdown fence. */
bool is_filler(const char *text);

/* These two count no-break and zero-width spaces as blanks. */
const char *skip_blanks(const char *text);
char *trim(char *text);

/* Whether the text is one of the words of a list like "a b c", whatever its case. */
bool is_among(const char *text, const char *words);

#endif
