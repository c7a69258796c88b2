/* A test case as text: what the database hashes and keeps, and what corpus files hold. */
#ifndef JUDGE_CASES_CANONICAL_H
#define JUDGE_CASES_CANONICAL_H
#include "judge/cases/test_case.h"

/* Appends the text of the test case. `ontime solve` reads the text of jobs, and `ontime conv` that of a convolution. */
void canonical_write(struct text *text, const struct test_case *test_case);

/* Appends one line for each job. */
void canonical_write_jobs(struct text *text, const struct test_case *jobs);

/* Reads what canonical_write gives, with any comments and blank lines added. Returns null, or the cause of failure
   and its line. */
const char *canonical_read(const char *text, struct test_case *test_case, int64_t *line);

/* Starts the line that holds the detail of a discrepancy, which may be any text. */
#define DETAIL_COMMENT "#   "

/* What follows "# WORD " on the first line that starts so, or null. Blanks may be added, and the
   one after # may be left out. A line that starts with DETAIL_COMMENT does not count. */
const char *comment_after(const char *text, const char *word);

/* Appends a vector's entries as one line. */
void canonical_write_vector(struct text *text, const struct series *vector);

#endif
