/* What a solve keeps of the evidence for its best bound. */
#ifndef EVIDENCE_RECORD_H
#define EVIDENCE_RECORD_H
#include "base/budget.h"
#include "evidence/kinds.h"
#include "proved/model/workspace.h"

/* What one method was given in its workspace. An array that it does not read is null. */
struct saved_numbers {
  int64_t *numbers;
  int64_t size;
  int32_t *margin;
  int64_t *pooled_due;
};

/* Start from all zeros, and set `keeps_arrays` if a certificate is to be written. */
struct evidence_record {
  bool keeps_arrays;
  bool reduced; /* if not, the evidence is `hopeless`, and the next three fields say nothing */
  struct evidence evidence;
  int32_t *order;
  struct saved_numbers saved;
  int64_t *penalty; /* of the relaxation that the evidence is for, or null */
  int64_t work;     /* of the whole solve, as its budget counted it */
};

const struct evidence_kind *recorded_kind(const struct evidence_record *record);

/* Copies what the evidence's method will read. False if memory ran out. Free the copy in every case. */
bool save_numbers(struct saved_numbers *copy, struct evidence evidence, struct workspace w,
                  struct budget *budget);

/* The budget is null once its call has returned. */
void saved_numbers_free(struct saved_numbers *saved, struct budget *budget);
void evidence_record_free(struct evidence_record *record);

#endif
