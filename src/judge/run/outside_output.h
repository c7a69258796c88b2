/* Judges what an outside solver has printed. Each function may overwrite the text. */
#ifndef JUDGE_RUN_OUTSIDE_OUTPUT_H
#define JUDGE_RUN_OUTSIDE_OUTPUT_H
#include "judge/checks/judge.h"

/* Each sets the verdict, which has the optimum, and tells whether the answer is right. */
bool outside_check_output(struct judge *judge, const struct test_case *test_case,
                          struct text *output);
bool outside_compare(struct judge *judge, int64_t tardy);

/* The last line that is not blank, fit to be quoted anywhere. */
const char *outside_last_line(struct text *text);

#endif
