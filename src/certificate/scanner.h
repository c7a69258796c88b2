/* Splits a certificate into words and whole numbers. After the first failure, each function does
   nothing, and a number is read as the least that is allowed. */
#ifndef CERTIFICATE_SCANNER_H
#define CERTIFICATE_SCANNER_H
#include "base/budget.h"

#include <stdio.h>

enum { LONGEST_WORD = 31 };

struct scanner {
  FILE *file;
  struct budget *budget;
  char word[LONGEST_WORD + 1]; /* the next to be taken; empty at the end of the file */
  int64_t line;                /* of that word */
  int next;                    /* the character after it */
  ontime_status status;
  char error[ONTIME_ERROR_SIZE];
};

void scanner_start(struct scanner *scanner, FILE *file, struct budget *budget);

/* Whether nothing has failed, and the budget has not run out. */
static inline bool scanner_ok(const struct scanner *scanner)
{
  return scanner->status == ONTIME_OK && scanner->budget->stop == ONTIME_FINISHED;
}

/* Each records a failure: the text is no certificate, or the certificate does not hold. */
__attribute__((format(printf, 2, 3))) void fail_to_read(struct scanner *, const char *format, ...);
__attribute__((format(printf, 2, 3))) void fail_to_hold(struct scanner *, const char *format, ...);

/* Fails to read, and says what was expected in place of the next word. */
void fail_at_word(struct scanner *scanner, const char *expected);

/* Takes the word if it comes next. */
bool scan_optional(struct scanner *scanner, const char *word);

/* The rest take what must come next. A field is a name and a number. */
void scan_word(struct scanner *scanner, const char *word);
int64_t scan_number(struct scanner *scanner, int64_t least, int64_t most);
int64_t scan_field(struct scanner *scanner, const char *name, int64_t least, int64_t most);
void scan_numbers(struct scanner *scanner, int64_t *numbers, int64_t count, int64_t least,
                  int64_t most);

#endif
