/* The kinds of evidence, by the names that certificates and the database give them.
   docs/certificates.md defines each. */
#ifndef EVIDENCE_KINDS_H
#define EVIDENCE_KINDS_H
#include "proved/gate/evidence.h"

/* The numbers that a method finds in its workspace. */
enum evidence_numbers {
  NO_NUMBERS,
  MODULUS,
  TIME_PRICES,
  TIME_PRICES_WITH_MARGINS,
  JOB_PRICES,
  JOB_PRICES_WITH_STATES,
  TREE_LINES
};

struct evidence_kind {
  const char *name;
  enum method method;
  enum evidence_numbers numbers;
  bool takes_known_gain;
  bool one_machine_only;
  bool time_only; /* it is for that objective alone */
};

/* The jobs were not reduced, so the bound is the cost of those that cannot be on time. */
extern const struct evidence_kind hopeless_evidence;

/* A row for each method, at its value, and then a row with no name. METHOD_NONE is the quick bound. */
extern const struct evidence_kind evidence_kinds[];

#endif
