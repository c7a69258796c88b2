#ifndef SPEC_LEMMAS_COUNT_H
#define SPEC_LEMMAS_COUNT_H

/*@ // How many of the jobs before n a selection runs.
    logic integer chosen(\list<integer> x, integer n) =
      n <= 0 ? 0 : chosen(x, n - 1) + (\nth(x, n - 1) != 0 ? 1 : 0);
*/
#endif
