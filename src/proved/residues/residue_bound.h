/* A bound on the on-time volume of one machine, for when a modulus divides all lengths but k. Each
   subset of those k jobs leaves the load a residue. For each, this keeps the greatest load that has
   that residue and is within the due dates so far, as if the other jobs could be cut at multiples of
   the modulus. It takes O(2^k n) time. */
#ifndef PROVED_RESIDUES_RESIDUE_BOUND_H
#define PROVED_RESIDUES_RESIDUE_BOUND_H
#include "proved/model/workspace.h"

/* The evidence is one number in w.i64. */
enum { AT_MODULUS, RESIDUE_NUMBERS };

/* Leaves the 2^k loads in w.u64. Bit i of an index says whether the subset has the ith job that the
   modulus does not divide. Returns the greatest load, or -1 if the loads do not fit or the
   budget runs out. */
/*@ requires valid: solvable(in) && usable(w, in) && in.weight == in.length;
    terminates \true;
    assigns WORKSPACE(w);
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, 1, \result);
*/
int64_t residue_bound(struct jobs in, struct workspace w, struct budget *budget);

#endif
