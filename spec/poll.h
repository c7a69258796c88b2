/* How a kernel learns that it must stop. This is the only call that leaves proved code. */
#ifndef SPEC_POLL_H
#define SPEC_POLL_H
#include <stdbool.h>
#include <stdint.h>

struct budget;

/* Reports work done, in units of about a nanosecond, and tells whether a limit was reached. Once
   true it stays true; with a null budget it is false. Trusted: it writes only inside the budget,
   which no kernel can see into. The proofs hold whatever it returns. */
/*@ terminates \true;
    assigns \nothing;
*/
bool budget_spent(struct budget *budget, int64_t work);

#endif
