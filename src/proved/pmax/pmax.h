/* One machine in O((n + pmax^3 log n) log pmax) time, where pmax is the greatest length: Theorem 3
   of Klein, Polak and Rohwedder, with the corrections in docs/paper.md. */
#ifndef PROVED_PMAX_PMAX_H
#define PROVED_PMAX_PMAX_H
#include "proved/model/lengths.h"
#include "proved/model/workspace.h"
#include "spec/lemmas/logarithm.h"

/* Within these two limits nothing overflows. A reduced instance never has too many dummy jobs, and
   a table of MAX_PMAX^2 entries is far beyond any memory. */
#define MAX_PMAX 0x4000000
#define MAX_PADDED 0x20000000 /* jobs, with the dummies */

/*@ // A bound on the number of jobs, with the dummies.
    logic integer most_padded(integer count, integer pmax, integer last_due) =
      count + last_due / pmax + 2 * pmax;

    // Each table has the entries 0 .. cap. These are bounds on the two caps.
    logic integer most_first_cap(integer pmax, integer last_due) = \min(6 * pmax * pmax, last_due);
    logic integer most_last_cap(integer pmax, integer last_due) = \min(pmax * pmax, last_due);

    logic integer table_entries(integer pmax, integer last_due) =
      most_first_cap(pmax, last_due) + most_last_cap(pmax, last_due) + 2;

    predicate pmax_has_room(integer count, integer pmax, integer last_due,
                            struct workspace_size size) =
      pmax <= MAX_PMAX && most_padded(count, pmax, last_due) <= MAX_PADDED &&
      most_padded(count, pmax, last_due) <= size.u32 && pmax + 1 <= size.u64 &&
      table_entries(pmax, last_due) <= size.i32;

    predicate pmax_fits(struct jobs in, struct workspace_size size) =
      pmax_has_room(in.count, greatest_length(in.length, in.count), in.due[in.count - 1], size);
*/

/*@ // An entry of a table takes one binary search among n jobs for each length.
    logic integer table_entry_steps(integer n, integer pmax) = pmax * (log2_up(n + 1) + 1);

    logic integer fill_steps(integer n, integer pmax, integer cap) = cap * table_entry_steps(n, pmax);

    // A round groups n jobs by length, fills a table, and passes over that table three times.
    logic integer round_steps(integer n, integer pmax, integer cap) =
      fill_steps(n, pmax, cap) + 3 * (n + cap) + 2 * pmax + 6;

    // A binary search among this many volumes takes one round for each volume that it tries.
    logic integer bisection_steps(integer volumes, integer n, integer pmax, integer cap) =
      log2_up(volumes) * round_steps(n, pmax, cap);

    // Three passes find the split. One round builds the first table, and the binary search among
    // pmax volumes builds the second tables, for the jobs with their dummies.
    logic integer pmax_steps(integer n, integer pmax, integer last_due) =
      3 * n + round_steps(n, pmax, most_first_cap(pmax, last_due)) +
      bisection_steps(pmax, most_padded(n, pmax, last_due), pmax, most_last_cap(pmax, last_due));

    // Theorem 3: O((n + pmax^3 log n) log pmax).
    logic integer paper_round_steps(integer n, integer pmax) =
      6 * n + pmax * pmax * pmax * (log2_up(n) + 26);

    logic integer theorem_3_steps(integer n, integer pmax) =
      paper_round_steps(n, pmax) * (log2_up(pmax) + 6);
*/

/* The least workspace that has room. */
/*@ requires range: 1 <= count <= MAX_JOBS && 1 <= pmax <= MAX_PMAX && 1 <= last_due <= MAX_TOTAL;
    terminates \true;
    assigns \nothing;
    ensures tables: \result.i32 == table_entries(pmax, last_due);
    ensures groups: \result.u32 == most_padded(count, pmax, last_due) && \result.u64 == pmax + 1;
*/
struct workspace_size pmax_workspace_size(int64_t count, int64_t pmax, int64_t last_due);

/* The most volume that can be on time, or -1. The paper's form of the time holds if no due date is
   beyond the total length, as in every reduced instance. */
/*@ requires jobs: solvable(in) && in.weight == in.length && in.machines == 1;
    requires memory: usable(w, in);
    terminates \true;
    assigns WORKSPACE(w), steps;
    ensures optimal: 0 <= \result ==> best_gain{Pre}(in, \result);
    ensures answers: \result < 0 ==> budget_runs_out || !pmax_fits{Pre}(in, w.size);
    ensures time: SPENT <=
      \old(pmax_steps(in.count, greatest_length(in.length, in.count), in.due[in.count - 1]));
    ensures time: theorem_3: \old(in.due[in.count - 1] <= total(in.length, in.count)) ==>
      SPENT <= \old(theorem_3_steps(in.count, greatest_length(in.length, in.count)));
*/
int64_t pmax_optimum(struct jobs in, struct workspace w, struct budget *budget);

#endif
