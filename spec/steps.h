/* The cost model. Time is counted in steps, and a step is one call of `tick`.

   A function is counted if its annotations speak of the counter, or if a counted function calls it. For each
   counted function, `make prove` checks that
   - no loop can go round, and no recursion can go deeper, without a tick;
   - a tick pays for a bounded number of statements, which it reports;
   - nothing but `tick` writes the counter, no precondition speaks of it, and no other variable
     has its name.
   So the statements that run are at most a constant times the steps. Each statement works on a
   few 64-bit words, as in the word RAM of the paper. A poll of the budget counts as one statement.

   Only the cost of GMP's product is assumed: see src/proved/conv/multiply.h. */
#ifndef SPEC_STEPS_H
#define SPEC_STEPS_H
#include <stdint.h>

/* The counter stays at 2^64 - 1 once it is there, so it cannot wrap. Every proof holds for a count
   from 0, and therefore bounds every run of fewer than 2^64 steps. */
//@ ghost extern uint64_t steps;

/* The steps since the function was called. */
#define SPENT (steps - \at(steps, Pre))

/* `make bench` builds a library that really counts. */
#ifdef ONTIME_COUNT_STEPS
extern uint64_t counted_steps;
#define COUNT_STEPS(number) (counted_steps += (uint64_t)(number))
#else
#define COUNT_STEPS(number) ((void)0)
#endif

/* One step. The compiler sees an empty function. */
/*@ terminates \true;
    assigns steps;
    ensures time: SPENT <= 1;
*/
static inline void tick(void)
{
  //@ ghost steps = steps < UINT64_MAX ? steps + 1 : steps;
  COUNT_STEPS(1);
}

#endif
