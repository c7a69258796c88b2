#include "search/residues/evidence.h"

#include "proved/residues/residue_bound.h"

static void write_residues(const void *context, struct workspace w)
{
  const struct residue_evidence *evidence = context;
  w.i64[AT_MODULUS] = evidence->modulus;
}

struct proved_run residue_run(const struct residue_evidence *evidence)
{
  return (struct proved_run){.call = {.method = METHOD_RESIDUE_BOUND, .known = -1},
                             .size = {.i64 = RESIDUE_NUMBERS, .u64 = evidence->subsets},
                             .fill = write_residues,
                             .context = evidence};
}
