#include "evidence/record.h"

#include <string.h>

const struct evidence_kind *recorded_kind(const struct evidence_record *record)
{
  return record->reduced ? &evidence_kinds[record->evidence.call.method] : &hopeless_evidence;
}

static void *copy_of(const void *array, int64_t count, size_t size, struct budget *budget)
{
  void *copy = budget_alloc(budget, count, size);
  if (copy && count > 0)
    memcpy(copy, array, (size_t)count * size);
  return copy;
}

bool save_numbers(struct saved_numbers *copy, struct evidence evidence, struct workspace w,
                  struct budget *budget)
{
  enum evidence_numbers numbers = evidence_kinds[evidence.call.method].numbers;
  int64_t count = evidence.reduction.count;
  *copy = (struct saved_numbers){.size = numbers == NO_NUMBERS ? 0 : w.size.i64};
  copy->numbers = copy_of(w.i64, copy->size, sizeof *w.i64, budget);
  if (!copy->numbers)
    return false;
  if (numbers == TIME_PRICES_WITH_MARGINS) {
    copy->margin = copy_of(w.i32, count, sizeof *w.i32, budget);
    if (!copy->margin)
      return false;
  }
  /* The pooled due dates lie after the method's part of the workspace. */
  if (evidence.call.pooled)
    copy->pooled_due = copy_of(w.i64 + w.size.i64, count, sizeof *w.i64, budget);
  return !evidence.call.pooled || copy->pooled_due;
}

void saved_numbers_free(struct saved_numbers *saved, struct budget *budget)
{
  BUDGET_FREE_ALL(budget, saved->numbers, saved->margin, saved->pooled_due);
  *saved = (struct saved_numbers){0};
}

void evidence_record_free(struct evidence_record *record)
{
  saved_numbers_free(&record->saved, NULL);
  BUDGET_FREE_ALL(NULL, record->order, record->penalty);
  *record = (struct evidence_record){.keeps_arrays = record->keeps_arrays};
}
