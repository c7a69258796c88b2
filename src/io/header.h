/* Which column is which: by its header, or by --columns. */
#ifndef IO_HEADER_H
#define IO_HEADER_H
#include "io/record.h"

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

enum { KEY_SIZE = 128 };

/* What --columns asks for. */
struct wishes {
  int places;                   /* how many columns it lists by place; 0 if it picks by header */
  int field[ROLES];             /* by place, or -1 */
  char header[ROLES][KEY_SIZE]; /* by header, or empty */
};

bool parse_wishes(const char *columns, struct wishes *wishes, struct report *report);

struct header {
  int field[ROLES]; /* -1 if no column has the role */
  int rival[ROLES]; /* another column with as good a claim, or -1 */
  const struct unit *unit[ROLES];
  int fields, known; /* how many columns there are, and how many have a role */
};

/* Reads the record's fields as headers. With `spaced` they are words, and a header may be two. */
struct header match_header(const struct record *record, const struct wishes *wishes, bool spaced);

#endif
