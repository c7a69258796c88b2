/* What `ontime verify` says of a certificate for a job list. */
#ifndef TRUSTED_COMMAND_ANSWER_CERTIFIED_H
#define TRUSTED_COMMAND_ANSWER_CERTIFIED_H
#include "trusted/command/answer/summary.h"
#include "trusted/entry/verify.h"

struct certificate_verdict {
  ontime_status status;
  enum exit_code exit_code;
  ontime_verification verification;
};

/* Checks that the claims, which the scanner has read, are about the question's list, and verifies
   them. The list may be unread only if the scanner has failed. */
struct certificate_verdict judge_certificate(const struct question *question,
                                             struct scanner *scanner, const struct claims *claims);

/* The sentences on a certificate that holds. */
void put_certificate_verdict(char out[SENTENCE_SIZE], const struct question *question,
                             const struct certificate_verdict *verdict);

/* The fields for a certificate that holds, or that does not. */
struct summary summarise_certificate(const struct question *question,
                                     const struct certificate_verdict *verdict);

#endif
