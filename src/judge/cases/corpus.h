/* A corpus file: a test case's text or any job list, and comments that say what is known of it. */
#ifndef JUDGE_CASES_CORPUS_H
#define JUDGE_CASES_CORPUS_H
#include "io/text/report.h"
#include "judge/cases/test_case.h"
#include "judge/cases/verdict.h"

struct corpus_file {
  struct test_case test_case;
  struct text text; /* as UTF-8, with no byte-order mark, and with \n for every line end */
  struct optional optimum;
  ontime_proof proof; /* the label that the file states */
  char family[64];
  bool has_marks; /* it marks jobs that must be on time, which the test case leaves out */
};

/* Free the file in every case. */
bool corpus_read(const struct text *bytes, struct corpus_file *file, struct report *report);
void corpus_file_free(struct corpus_file *file);

struct noted_discrepancy {
  struct verdict verdict;
  struct text solver; /* the caller's to free */
  bool outside, fixed;
};

/* Reads the next comment that notes a discrepancy, and steps over it. False if there is none. */
bool corpus_next_discrepancy(const char **rest, struct noted_discrepancy *noted);

#endif
