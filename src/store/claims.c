#include "store/claims.h"

#include "base/tuning.h"

#include <inttypes.h>

static const char *column_text(const char *column)
{
  return column ? column : "nothing";
}

static void tell(const char *const row[], const char *cause, struct intake *intake)
{
  if (intake->refused + intake->relabelled <= STORE_MOST_MESSAGES)
    intake->tell("instance %s: %s", column_text(row[ROW_HASH]), cause);
}

void report_refusal(const char *const row[static ROW_COLUMNS], const char *cause,
                    struct intake *intake)
{
  intake->refused++;
  tell(row, cause, intake);
}

void report_replacement(const char *const row[static ROW_COLUMNS], int64_t stored,
                        struct intake *intake)
{
  struct text cause = {0};
  text_format(&cause,
              "a discrepancy: the stored optimum was %" PRId64
              ", and is replaced by the proved one, %s",
              stored, row[ROW_OPTIMUM]);
  report_refusal(row, cause.at, intake);
  text_free(&cause);
}

void report_claim(const char *const row[static ROW_COLUMNS], struct claim_check check,
                  struct intake *intake)
{
  if (check.outcome == CLAIM_ABSENT || check.outcome == CLAIM_PROVED)
    return;
  if (check.outcome == CLAIM_RELABELLED) {
    intake->relabelled++;
    tell(row, "no certificate was found again, so it is stored as verified", intake);
    return;
  }
  struct text cause = {0};
  text_format(&cause, "the claimed optimum, %.24s, is not stored: ", column_text(row[ROW_OPTIMUM]));
  if (check.outcome == CLAIM_WRONG)
    text_format(&cause, "the optimum is %" PRId64, check.optimum);
  else if (check.outcome == CLAIM_UNPROVED)
    text_add(&cause, "no solver proved an optimum within the limits");
  else
    text_add(&cause, "the record does not describe the jobs in its text");
  report_refusal(row, cause.at, intake);
  text_free(&cause);
}
