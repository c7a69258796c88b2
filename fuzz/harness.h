/* A harness is a way to read a fuzzer's bytes as a test case. entry.c does the rest. */
#ifndef FUZZ_HARNESS_H
#define FUZZ_HARNESS_H
#include "judge/cases/shape.h"
#include "judge/run/journal.h"

/* A user's solver, which is linked in and is also a command. */
struct outside_solver {
  const char *command;
  struct scope (*scope)(void);
  bool (*judge)(struct judge *judge, const struct test_case *jobs);
};

struct harness {
  const char *name, *engine;
  void (*decode)(const uint8_t *bytes, size_t size, struct test_case *test_case);
  const struct outside_solver *outside; /* null if our own code is under test */
};

extern const struct harness harness;

#if defined __AFL_COMPILER || defined ENGINE_afl
#define ENGINE "afl++"
#else
#define ENGINE "libfuzzer"
#endif

/* The first two bytes seed the choices that come after the last. */
struct choices choices_in(const uint8_t *bytes, size_t size);

/* Every instance that the library takes, up to a size. */
struct scope widest_scope(int32_t machines, ontime_objective objective, int64_t jobs);

/* The bytes as they are, for a parser. */
void decode_input(enum kind kind, const uint8_t *bytes, size_t size, struct test_case *input);

/* Judges files, and the files in folders, in a child process. Logs those that are proven, and
   shrinks and logs those that fail. Returns the exit status. */
int examine(char **paths);
void print_failure(const struct test_case *test_case, const struct verdict *verdict);

/* The spool that $ONTIME_SPOOL names, if any, and this run as the environment describes it. */
struct run spool_open(void);
void spool_append(struct journal *journal);

#endif
