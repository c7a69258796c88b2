/* A specimen as text: what the database hashes and keeps, and what corpus files hold. */
#ifndef JUDGE_CANONICAL_H
#define JUDGE_CANONICAL_H
#include "judge/specimen.h"

/* Appends it. `ontime solve` reads the text of jobs, and `ontime conv` that of a convolution. */
void canonical_write(struct text *text, const struct specimen *specimen);

/* Appends one line for each job. */
void canonical_write_jobs(struct text *text, const struct specimen *jobs);

/* Reads that text, with any comments and blank lines added. Returns null, or the cause of failure
   and its line. */
const char *canonical_read(const char *text, struct specimen *specimen, int64_t *line);

/* What follows "# WORD " on the first line that starts so, or null. */
const char *comment_after(const char *text, const char *word);

#endif
