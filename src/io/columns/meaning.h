/* What the words of one header say: which column it is, and in what unit. */
#ifndef IO_COLUMNS_MEANING_H
#define IO_COLUMNS_MEANING_H
#include "io/text/unit.h"

enum role {
  ROLE_LENGTH,
  ROLE_DUE,
  ROLE_WEIGHT,
  ROLE_NAME,
  ROLE_RELEASE,
  ROLE_LENGTH_UNIT,
  ROLE_DUE_UNIT,
  ROLE_MUST,
  ROLES
};

/* As messages say them. */
extern const char *const role_names[ROLES];

/* A weak header counts only if no column has a strong one. */
enum match { NO_MATCH, WEAK, STRONG, REQUESTED };

struct meaning {
  enum match match;
  enum role role;          /* if there is a match */
  const struct unit *unit; /* or null */
  bool loose;              /* between spaces, its words may as well be headers of their own */
};

struct meaning header_meaning(const char *header);

/* The unit in a text such as "[min]", or null. */
const struct unit *unit_in(const char *text);

/* Whether the header has something in brackets that is no known unit. */
bool has_unknown_unit(const char *header);

/* Case, spacing and punctuation do not count, nor do brackets that the request lacks. */
bool is_requested(const char *header, const char *request);

/* Whether the header, in lower case and without spaces or punctuation, is one of the words. */
bool header_is_among(const char *header, const char *words);

/* Whether the header has one of the phrases as whole words. A phrase is written without its spaces. */
bool header_has_phrase(const char *header, const char *phrases);

/* Whether the header is that of a column which holds neither lengths nor due dates, such as a price. */
bool names_no_time(const char *header);

/* If the column would make a different problem, what to do about that; or else null. */
const char *advice_on_unused(const char *header);

#endif
