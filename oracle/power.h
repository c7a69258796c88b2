/* Computes a whole power without overflow. */
#ifndef ORACLE_POWER_H
#define ORACLE_POWER_H
#include "spec/lemmas/power.h"
#include "spec/steps.h"

/* The power, or -1 if it is above MAX_TOTAL. */
/*@ requires range: 1 <= base && 0 <= exponent;
    terminates \true;
    assigns steps;
    ensures positive: 1 <= power(base, exponent);
    ensures value: \result == (power(base, exponent) <= MAX_TOTAL ? power(base, exponent) : -1);
    ensures time: SPENT <= exponent;
*/
int64_t checked_power(int64_t base, int64_t exponent);

#endif
