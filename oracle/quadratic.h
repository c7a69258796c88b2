#ifndef ORACLE_QUADRATIC_H
#define ORACLE_QUADRATIC_H
#include "spec/convolution.h"
#include "spec/poll.h"

/*@ requires vectors: operands(a, na, b, nb, d, c);
    terminates \true;
    assigns c[0 .. na + nb - 2];
    ensures definition: \result ==> convolved{Pre, Post}(a, na, b, nb, d, c, na + nb - 1);
    ensures answers: !\result ==> budget_runs_out;
*/
bool quadratic_convolution(const int64_t *a, int64_t na, const int64_t *b, int64_t nb,
                           const int64_t *d, int64_t *c, struct budget *budget);

#endif
