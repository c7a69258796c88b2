/* Products of variables, in forms that the provers can handle. */
#ifndef SPEC_LEMMAS_PRODUCT_H
#define SPEC_LEMMAS_PRODUCT_H
#include <stdint.h>

/*@ // The provers seldom multiply inequalities unasked. Asserting one of these two has them do so.
    predicate scales(integer a, integer b, integer factor) = a * factor <= b * factor;

    predicate multiplies(integer a, integer more_a, integer b, integer more_b) = 0 <= a * b <= more_a * more_b;

    lemma scaling: \forall integer a, b, factor; a <= b && 0 <= factor ==> scales(a, b, factor);

    lemma multiplying: \forall integer a, more_a, b, more_b; 0 <= a <= more_a && 0 <= b <= more_b ==>
      multiplies(a, more_a, b, more_b);
*/
#endif
