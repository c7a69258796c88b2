/* What a reader has to say about its input. The caller adds the file's name. */
#ifndef IO_TEXT_REPORT_H
#define IO_TEXT_REPORT_H
#include "base/tuning.h"

#include <stdbool.h>
#include <stdint.h>

enum { MESSAGE_SIZE = 600, PLACE_SIZE = 160 };

struct report {
  bool stopped;             /* a limit ended the reading: the budget says which */
  char error[MESSAGE_SIZE]; /* the cause and the way out, or empty */
  int64_t line;             /* of the error, from 1; 0 if it is about no one line */
  char place[PLACE_SIZE];   /* what lines are, like "column", if they are not those of a text */
  int notes;
  char note[MAX_NOTES][MESSAGE_SIZE];
};

/* Records the error unless there is one already, and returns false. */
__attribute__((format(printf, 3, 4))) bool refuse(struct report *report, int64_t line,
                                                  const char *format, ...);

/* Records that a limit was reached, and returns false. */
bool report_stop(struct report *report);

__attribute__((format(printf, 2, 3))) void report_note(struct report *report, const char *format,
                                                       ...);

bool report_failed(const struct report *report);

/* The word that goes before a line's number. */
const char *report_place(const struct report *report);

/* The first cell or line that something is true of. */
struct first_seen {
  int64_t line; /* 0 if there is none */
  char text[64];
};

void note_first(struct first_seen *first_seen, int64_t line, const char *text);

#endif
