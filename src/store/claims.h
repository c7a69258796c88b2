/* Tells the user of the records whose claims were not stored as they came. */
#ifndef STORE_CLAIMS_H
#define STORE_CLAIMS_H
#include "store/store.h"
#include "trusted/proven/row.h"

/* Counts the instance as refused, and tells why. */
void report_refusal(const char *const row[static ROW_COLUMNS], const char *cause,
                    struct intake *intake);

/* Counts and tells that the optimum of the row, which is proved, replaces another. */
void report_replacement(const char *const row[static ROW_COLUMNS], int64_t stored,
                        struct intake *intake);

/* Counts and tells what prove_row made of the row, which is given as it was before that call. */
void report_claim(const char *const row[static ROW_COLUMNS], struct claim_check check,
                  struct intake *intake);

#endif
