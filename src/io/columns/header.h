/* Which column is which: by its header, or by --columns. */
#ifndef IO_COLUMNS_HEADER_H
#define IO_COLUMNS_HEADER_H
#include "base/tuning.h"
#include "io/columns/meaning.h"
#include "io/table/record.h"

/* What --columns or --rows asks for. */
struct column_spec {
  const char *flag;      /* "--columns" or "--rows" */
  int places;            /* how many columns it lists by place; 0 if it picks by header */
  bool has_fixed_length; /* --length gives the lengths, so no column does */
  int field[ROLES];      /* by place, or -1 */
  char header[ROLES][HEADER_KEY_SIZE]; /* by header, or empty */
};

/* The list may be null. Only the spec's flag and has_fixed_length are set before. */
bool parse_column_spec(const char *list, struct column_spec *spec, struct report *report);

/* The same as header_meaning, except for the roles whose headers the spec names. */
struct meaning requested_meaning(const char *header, const struct column_spec *spec);

/* The columns that are added to the length, or to the due date. */
struct added_columns {
  int count, field[MOST_ADDED_COLUMNS];
  const struct unit *unit[MOST_ADDED_COLUMNS];
};

struct header {
  int field[ROLES];      /* -1 if no column has the role */
  int tied_field[ROLES]; /* another column with as good a match, or -1 */
  enum match match[ROLES];
  const struct unit *unit[ROLES];
  struct added_columns added[ROLE_DUE + 1];
  bool has_fixed_length;
  int fields, known; /* how many columns there are, and how many have a role */
};

/* A header with only the columns that the spec lists by place. */
struct header header_by_place(const struct column_spec *spec);

/* Splits the text into headers. Between single spaces, a header may be several words. */
bool split_headers(struct record *record, struct source *source, const char *text, char separator,
                   const struct column_spec *spec);

/* Reads the record's fields as headers. */
struct header match_header(const struct record *record, const struct column_spec *spec);

/* Whether the header has a column of due dates, and a column of lengths if it needs one. */
bool is_complete(const struct header *header);

bool is_used(const struct header *header, int field);

#endif
