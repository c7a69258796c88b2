/* Families of generated instances. The same recipe gives the same jobs everywhere. */
#ifndef JUDGE_CASES_FAMILY_H
#define JUDGE_CASES_FAMILY_H
#include <stdint.h>

struct recipe {
  int64_t jobs, pmax;
  uint64_t seed;
  /* Due dates lie in P (1 - tardiness -+ range / 2) / machines, where P is the total length. */
  double tardiness, range;
  int64_t machines;
  int64_t dates; /* how many due dates few-dates draws */
  int64_t wmax;  /* weights are from 1 to this */
};

/* Start from this. */
extern const struct recipe default_recipe;

struct item {
  int64_t length, weight;
};

typedef struct item weigher(const struct recipe *recipe, uint64_t *state, int64_t length);

/* A family has one of the two functions. One that weighs is a class of knapsack problems: its jobs
   share the due date P (1 - tardiness) / machines, and wmax does not count. */
struct family {
  const char *name;
  void (*fill)(const struct recipe *recipe, uint64_t *state, int64_t *length, int64_t *due);
  weigher *weigh;
};

/* Those that weigh come last. Ends with a row that has no name. */
extern const struct family families[];

/* Null if there is none of that name. */
const struct family *family_named(const char *name);

/* Why the recipe's lengths or weights could add up to too much, or null if they cannot. */
const char *recipe_fault(const struct family *family, const struct recipe *recipe);

/* Fills arrays of recipe->jobs entries, with lengths of at least 1 and due dates of at least 0.
   Only avis, inverse and spanner go past pmax. `weight` may be null. */
void family_generate(const struct family *family, const struct recipe *recipe, int64_t *length,
                     int64_t *due, int64_t *weight);

#endif
