/* Command-line flags, described by a table. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H
#include "cli/command.h"
#include "io/text/words.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One of the pointers says where the value goes, and so what kind it is. A flag that is not given
   leaves its value alone. */
struct flag {
  const char *name;         /* without the dashes */
  bool *on;                 /* takes no value */
  const char **text;        /* any text */
  struct text_list **texts; /* any texts, for a flag that may be repeated */
  int64_t *integer;         /* from least to most */
  double *real;             /* from least to most, and above 0 if `positive` */
  uint64_t *seed;           /* any 64 bits */
  int *choice;              /* an index into choices, which ends with a null pointer */
  bool *given; /* may be set beside one of those, to tell a default from the same value */
  int64_t least, most;
  bool positive;
  const char *const *choices;
};

/* Reads the flags of a table that ends with {0}. Moves the operands to argv[0], argv[1], ... and
   returns their number. It exits after --help, and after a bad flag. */
int parse_flags(const struct command *command, const struct flag *flags, int argc, char **argv);

/* Appends a name to a list like "a, b, c", for messages that name the choices. */
void list_name(char *list, size_t size, const char *name);

#endif
