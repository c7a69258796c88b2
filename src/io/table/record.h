/* Lines of text, and the fields in them. */
#ifndef IO_TABLE_RECORD_H
#define IO_TABLE_RECORD_H
#include "io/table/cell_type.h"
#include "io/table/source.h"
#include "io/text/words.h"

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
  char **field;        /* unquoted and trimmed */
  const uint8_t *type; /* of each field, or null if all are TYPE_TEXT */
  int count;           /* of fields */
  int filled;          /* how many fields there are up to the last that is not empty */
  struct buffer text_space, field_space, pointer_space;
};

/* Reads a line, and those that follow while a quoted field is open. False at the end of the input,
   and on a failure. */
bool record_read(struct record *record, struct source *source, char separator);

/* Takes that many bytes of a string as the text. A byte that is not UTF-8 is taken as Windows-1252,
   and the source is told of the guess. */
bool record_set_text(struct record *record, struct source *source, const char *text, size_t size);

/* Sets the fields from any text, which it leaves alone. */
bool record_split(struct record *record, struct source *source, const char *text, char separator);

/* Joins the field at that index to the next field, with a space between. */
void record_join(struct record *record, int index);

/* Empty if the line has no such field. */
const char *record_field(const struct record *record, int index);

int record_type(const struct record *record, int index);

void record_free(struct record *record, struct budget *budget);

/* Nothing but blanks and separators, a rule, or a Markdown fence. */
bool is_filler(const char *text);

#endif
