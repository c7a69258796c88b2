/* Every proved solver, and every bound that needs evidence, behind one contract. This is how the gate runs them.

   To add one, give it a method here, a line in `method_fits`, and a case in exact.c. Its driver
   then calls answer_prove (search/solver/answer.h) with that method. */
#ifndef PROVED_GATE_METHODS_H
#define PROVED_GATE_METHODS_H
#include "proved/bitset/bitset.h"
#include "proved/convolution/convolution.h"
#include "proved/exhaustive/optimum.h"
#include "proved/intervals/intervals.h"
#include "proved/lawler_moore/narrow_table.h"
#include "proved/lawler_moore/table.h"
#include "proved/lists/ceilings.h"
#include "proved/machines/optimum.h"
#include "proved/pmax/pmax.h"
#include "proved/prices/certificate.h"
#include "proved/residues/residue_bound.h"
#include "proved/window/optimum.h"

enum method {
  METHOD_NONE,
  METHOD_BITSET,
  METHOD_CONVOLUTION,
  METHOD_EXHAUSTIVE,
  METHOD_INTERVALS,
  METHOD_JOB_PRICE_SEARCH,
  METHOD_LOAD_TABLE,
  METHOD_MACHINES,
  METHOD_PMAX,
  METHOD_VECTOR_TABLE,
  METHOD_WEIGHT_TABLE,
  METHOD_WINDOW,
  /* Of the solvers from here on, it is proved only that no selection beats their result. The
     schedule that meets it shows the rest. */
  METHOD_LISTS,
  METHOD_NARROW_TABLE,
  /* The methods from here on give only a bound. */
  METHOD_PRICE_BOUND,
  METHOD_RESIDUE_BOUND,
  METHOD_JOB_PRICE_BOUND
};
#define FIRST_CEILING_METHOD METHOD_LISTS
#define FIRST_BOUND_METHOD METHOD_PRICE_BOUND

/* A solver to run. One that prunes may skip whatever gains at most `known`. */
struct method_call {
  enum method method;
  int64_t known;
};

/*@ predicate plain(struct jobs in) = in.weight == in.length && in.machines == 1;

    // The method solves this kind of problem, and the workspace is large enough for it.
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

/* The optimum, or `known` if the solver prunes and that is greater, or a bound; -1 if the method
   gave up. */
/*@ requires valid: solvable(in) && usable(w, in);
    terminates \true;
    assigns WORKSPACE(w);
    ensures bound: 0 <= \result ==> ceiling{Pre}(in.length, in.due, in.weight, in.count, in.machines, \result);
    ensures optimal: 0 <= \result && call.known < \result && call.method < FIRST_CEILING_METHOD ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !method_fits{Pre}(call.method, in, w.size);
*/
int64_t exact_optimum(struct method_call call, struct jobs in, struct workspace w,
                      struct budget *budget);

#endif
