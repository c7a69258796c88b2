/* Reads a certificate, in two steps. A failure is recorded in the scanner. */
#ifndef CERTIFICATE_READ_H
#define CERTIFICATE_READ_H
#include "certificate/claims.h"
#include "certificate/scanner.h"
#include "trusted/gate/submit.h"

/* The arrays are from the scanner's budget. Free them in every case. */
struct claims read_claims(struct scanner *scanner);
void claims_free(const struct claims *claims, struct budget *budget);

/* Reads the rest of the file, and submits its evidence to a gate that is open for the problem. It takes
   the place of the search, and is trusted as little. Returns the name of the kind of evidence. */
const char *submit_from_file(struct scanner *scanner, const ontime_problem *problem,
                             struct gate_state *gate, struct instance_arrays arrays);

#endif
