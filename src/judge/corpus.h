/* A corpus file: a specimen's text or any job list, and comments that say what is known of it. */
#ifndef JUDGE_CORPUS_H
#define JUDGE_CORPUS_H
#include "io/report.h"
#include "judge/judge.h"

struct corpus_file {
  struct specimen specimen; /* the caller's to free */
  struct figure optimum;
  char family[40];
};

bool corpus_read(const struct text *text, struct corpus_file *file, struct report *report);

struct noted_discrepancy {
  struct verdict verdict;
  struct text solver; /* the caller's to free */
  bool outside, fixed;
};

/* Reads the next comment that notes one, and returns where to go on from; null if there is none. */
const char *corpus_next_discrepancy(const char *text, struct noted_discrepancy *noted);

/* Nothing, unless the text is or starts with a whole number. */
struct figure figure_from(const char *text);

/* FAILED_WRONG, unless the name is that of another. */
enum failure failure_named(const char *name);

#endif
