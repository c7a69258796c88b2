/* The first part of a certificate: a problem, a schedule, and what is claimed of them. The evidence
   follows it. docs/certificates.md defines the format. */
#ifndef CERTIFICATE_CLAIMS_H
#define CERTIFICATE_CLAIMS_H
#include "ontime.h"

enum { CERTIFICATE_VERSION = 1 };

struct claims {
  ontime_problem problem;
  ontime_constraints constraints;
  ontime_schedule schedule;
  int64_t tardy;       /* the schedule costs this much */
  int64_t tardy_bound; /* no schedule costs less */
  /* A list that lost digits has a second problem, which is rounded the other way. The schedule is for
     the first, and the evidence is for the second. */
  bool rounded;
  ontime_problem easier;
  /* With constraints, the evidence is for a relaxation. These are its penalties as they were read, or null. */
  int64_t *penalty;
};

#endif
