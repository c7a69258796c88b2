/* The evidence for the bound of proved/residues/residue_bound.h. */
#ifndef SEARCH_RESIDUES_EVIDENCE_H
#define SEARCH_RESIDUES_EVIDENCE_H
#include "search/solver/prove.h"

struct residue_evidence {
  int64_t modulus;
  int64_t subsets; /* of the jobs whose lengths the modulus does not divide, or more */
};

/* A run of the residue bound on the evidence. */
struct proved_run residue_run(const struct residue_evidence *evidence);

#endif
