/* Writes a certificate. A mistake here gives a file that does not verify. */
#ifndef CERTIFICATE_WRITE_WRITE_H
#define CERTIFICATE_WRITE_WRITE_H
#include "certificate/claims.h"
#include "evidence/record.h"

#include <stdio.h>

/* What the result of a solve claims of its problem. */
struct claims claims_of(const ontime_problem *problem, ontime_constraints constraints,
                        const ontime_result *result);

/* The record has kept its arrays, and is that of the easier problem if the claims have one. False if
   memory ran out. The caller tests the stream for errors. */
bool write_certificate(FILE *out, const struct claims *claims,
                       const struct evidence_record *record);

/* The same as a string, for free(); or null if memory ran out. */
char *certificate_text(const struct claims *claims, const struct evidence_record *record);

#endif
