/* The table of methods: every proved solver, and every bound that needs evidence, behind one
   contract. No other header includes all the kernels. */
#ifndef PROVED_GATE_METHODS_H
#define PROVED_GATE_METHODS_H
#include "proved/bitset/bitset.h"
#include "proved/convolution/convolution.h"
#include "proved/exhaustive/optimum.h"
#include "proved/gate/evidence.h"
#include "proved/intervals/intervals.h"
#include "proved/lawler_moore/narrow_table.h"
#include "proved/lawler_moore/table.h"
#include "proved/lists/gain_bound.h"
#include "proved/machines/optimum.h"
#include "proved/pmax/pmax.h"
#include "proved/prices/certificate.h"
#include "proved/residues/residue_bound.h"
#include "proved/tree/tree.h"
#include "proved/window/optimum.h"

enum method_kind {
  EXACT_SOLVER,    /* its result is the optimum */
  BOUNDING_SOLVER, /* no selection beats its result; a schedule that meets it shows the rest */
  DIRECT_BOUND     /* the same, but it takes no search */
};

struct method_result {
  enum method_kind kind;
  int64_t gain_bound; /* negative if the method gave up */
};

/*@ predicate plain(struct jobs in) = in.weight == in.length && in.machines == 1;

    // The method is an exact solver for this kind of problem, and the workspace is large enough for it.
    predicate method_fits(enum method method, struct jobs in, struct workspace_size size) =
      (method == METHOD_BITSET && plain(in) && bitset_fits(in, size)) ||
      (method == METHOD_CONVOLUTION && plain(in) && convolution_fits(in, size)) ||
      (method == METHOD_EXHAUSTIVE && in.machines < size.u64) ||
      (method == METHOD_INTERVALS && plain(in) && intervals_fit(in, size)) ||
      (method == METHOD_LOAD_TABLE && plain(in) && in.due[in.count - 1] < size.i32) ||
      (method == METHOD_MACHINES && in.weight == in.length && machines_fit(in, size)) ||
      (method == METHOD_PMAX && plain(in) && pmax_fits(in, size)) ||
      (method == METHOD_VECTOR_TABLE && in.weight == in.length && vector_table_fits(in, size)) ||
      (method == METHOD_WEIGHT_TABLE && in.machines == 1 && in.due[in.count - 1] < size.u64) ||
      (method == METHOD_WINDOW && plain(in) && window_fits(in, size));
*/

/* A solver that prunes returns `known` if no selection gains more. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures bound: 0 <= \result.gain_bound ==>
      ceiling{Pre}(in.length, in.due, in.weight, in.count, in.machines, \result.gain_bound);
    ensures optimal: \result.kind == EXACT_SOLVER && 0 <= \result.gain_bound && \result.gain_bound != call.known ==>
      best_gain{Pre}(in, \result.gain_bound);
    ensures answers: method_fits{Pre}(call.method, in, w.size) ==>
      \result.kind == EXACT_SOLVER && (0 <= \result.gain_bound || budget_runs_out);
*/
struct method_result run_method(struct method_call call, struct jobs in, struct workspace w,
                                struct budget *budget);

#endif
