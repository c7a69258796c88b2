/* The provers seldom multiply an inequality by a number unasked. To have them do so, assert `scales`
   of its two sides and the number. */
#ifndef SPEC_LEMMAS_PRODUCT_H
#define SPEC_LEMMAS_PRODUCT_H

/*@ predicate scales(integer a, integer b, integer factor) = a * factor <= b * factor;

    lemma scaling: \forall integer a, b, factor; a <= b && 0 <= factor ==> scales(a, b, factor);
*/
#endif
