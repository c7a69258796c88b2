/* The one path from a certificate to a verdict. */
#ifndef TRUSTED_ENTRY_VERIFY_H
#define TRUSTED_ENTRY_VERIFY_H
#include "certificate/read.h"

/* Runs the gate on claims that the scanner has read, and on the evidence that follows them. It does
   nothing but report a failure that the scanner already has. Returns as ontime_verify does. */
ontime_status verify_claims(struct scanner *scanner, const struct claims *claims,
                            ontime_verification *verification);

/* Fails in the scanner unless the certificate's problem, `stated`, is the one that is expected. */
void expect_problem(struct scanner *scanner, const ontime_problem *stated,
                    const ontime_problem *expected);

/* The same for the certificate's constraints, once its problem is known to be the expected one. */
void expect_constraints(struct scanner *scanner, const struct claims *claims,
                        ontime_constraints expected);

/* ontime_verify_constrained, for a file. */
ontime_status verify_file(const ontime_problem *expected, ontime_constraints constraints,
                          FILE *file, const ontime_options *options,
                          ontime_verification *verification);

#endif
