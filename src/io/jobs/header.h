/* Which column is which: by its header, or by --columns. */
#ifndef IO_JOBS_HEADER_H
#define IO_JOBS_HEADER_H
#include "io/table/record.h"

enum role { ROLE_LENGTH, ROLE_DUE, ROLE_WEIGHT, ROLE_NAME, ROLE_RELEASE, ROLES };

/* As messages say them. */
extern const char *const role_names[ROLES];

struct unit {
  const char *name, *spellings;
  int64_t microseconds; /* 0 for those of no fixed length, such as shifts */
};

/* By any spelling, or null. */
const struct unit *unit_named(const char *name);

/* The unit in a text such as "[min]", or null. */
const struct unit *unit_in(const char *text);

enum { KEY_SIZE = 128 }; /* headers are compared up to this many bytes; chosen, not measured */

/* What --columns asks for. */
struct column_spec {
  int places;                   /* how many columns it lists by place; 0 if it picks by header */
  int field[ROLES];             /* by place, or -1 */
  char header[ROLES][KEY_SIZE]; /* by header, or empty */
};

bool parse_column_spec(const char *columns, struct column_spec *spec, struct report *report);

struct header {
  int field[ROLES];      /* -1 if no column has the role */
  int tied_field[ROLES]; /* another column with as good a match, or -1 */
  const struct unit *unit[ROLES];
  int fields, known; /* how many columns there are, and how many have a role */
};

/* Reads the record's fields as headers. With `spaced` they are words, and a header may be two. */
struct header match_header(const struct record *record, const struct column_spec *spec,
                           bool spaced);

#endif
