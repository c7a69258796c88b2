/* One machine in O((n + pmax^3 log n) log pmax) time, where pmax is the greatest length: Theorem 3
   of Klein, Polak and Rohwedder, with the corrections in docs/paper.md. */
#ifndef PROVED_PMAX_PMAX_H
#define PROVED_PMAX_PMAX_H
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"

/* Within these two limits nothing overflows. A reduced instance never has too many dummy jobs, and
   a table of MAX_PMAX^2 entries is far beyond any memory. */
#define MAX_PMAX 0x4000000
#define MAX_PADDED 0x20000000 /* jobs, with the dummies */

/*@ // A bound on the number of jobs, with the dummies.
    logic integer most_padded(integer count, integer pmax, integer last_due) =
      count + last_due / pmax + 2 * pmax;

    logic integer table_entries(integer pmax, integer last_due) =
      \min(6 * pmax * pmax, last_due) + \min(pmax * pmax, last_due) + 2;

    predicate pmax_has_room(integer count, integer pmax, integer last_due,
                            struct workspace_size size) =
      pmax <= MAX_PMAX && most_padded(count, pmax, last_due) <= MAX_PADDED &&
      most_padded(count, pmax, last_due) <= size.u32 && pmax + 1 <= size.u64 &&
      table_entries(pmax, last_due) <= size.i32;

    predicate pmax_fits(struct jobs in, struct workspace_size size) =
      pmax_has_room(in.count, greatest_length(in.length, in.count), in.due[in.count - 1], size);
*/

/* The least workspace that has room. */
/*@ requires range: 1 <= count <= MAX_JOBS && 1 <= pmax <= MAX_PMAX && 1 <= last_due <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures tables: \result.i32 == table_entries(pmax, last_due);
    ensures groups: \result.u32 == most_padded(count, pmax, last_due) && \result.u64 == pmax + 1;
*/
struct workspace_size pmax_workspace_size(int64_t count, int64_t pmax, int64_t last_due);

/* The most volume that can be on time, or -1. */
/*@ requires jobs: solvable(in) && in.weight == in.length && in.machines == 1;
    requires memory: usable(w, in);
    terminates \true;
    assigns WORKSPACE(w);
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !pmax_fits{Pre}(in, w.size);
*/
int64_t pmax_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
