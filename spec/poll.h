/* How a kernel learns that it must stop. */
#ifndef SPEC_POLL_H
#define SPEC_POLL_H
#include <stdbool.h>
#include <stdint.h>

struct budget;

/* Stands for "budget_spent returns true at some point of this call". No code reads or writes it,
   so each proof holds for both of its values. With it a contract can say that a function gives up
   only if the budget said so. */
//@ ghost extern const int budget_runs_out;

/* Reports work done, in units of about a nanosecond, and tells whether a limit was reached. Once
   true it stays true; with a null budget it is false. Trusted: it writes only inside the budget,
   which no kernel can see into. The proofs hold whatever it returns. */
/*@ terminates \true;
    assigns \nothing;
    ensures \result ==> budget_runs_out;
*/
bool budget_spent(struct budget *budget, int64_t work);

#endif
