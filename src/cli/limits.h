/* --time-limit, --memory-limit, Ctrl-C, and progress on a terminal. */
#ifndef CLI_LIMITS_H
#define CLI_LIMITS_H
#include "base/budget.h"

struct limits {
  double seconds;
  int64_t mebibytes;
  struct budget budget; /* for the command's own work, such as reading */
};

/* Rows for a table of flags, and their lines of help. */
/* clang-format off */
#define LIMIT_FLAGS(limits)                                                                        \
  {"time-limit", .real = &(limits)->seconds, .most = 1000000000, .positive = true},                \
  {"memory-limit", .integer = &(limits)->mebibytes, .least = 1, .most = 1000000000}
/* clang-format on */
#define MEMORY_LIMIT_HELP                                                                          \
  "  --memory-limit MIB    the same for memory (default: half of what is available)\n"
#define LIMIT_HELP                                                                                 \
  "  --time-limit SECONDS  stop after this long, as Ctrl-C does, with exit code "                  \
  "3\n" MEMORY_LIMIT_HELP

/* Starts the clock, and catches interrupts. */
void limits_start(struct limits *limits);

/* From now on Ctrl-C and SIGTERM only set a flag. Another, a second later, ends the process. */
void catch_interrupts(void);
bool interrupted(void);

/* Rewrites one line of standard error, a few times a second, if that is a terminal. */
__attribute__((format(printf, 1, 2))) void show_progress(const char *format, ...);

/* Call this before printing results. */
void clear_progress(void);

#endif
