/* The fractional powers in the bounds on time, in whole numbers. */
#ifndef SPEC_LEMMAS_CUBE_ROOT_H
#define SPEC_LEMMAS_CUBE_ROOT_H
#include <stdint.h>

/*@ logic integer cube(integer x) = x * x * x;

    // The cube root, rounded up.
    logic integer cube_root_up(integer n) = n <= 0 ? 0 : cube_root_up(n - 1) + (cube(cube_root_up(n - 1)) < n ? 1 : 0);

    // n^(2/3), rounded up.
    logic integer two_thirds(integer n) = cube_root_up(n * n);
*/

/*@ ghost
  /@ requires range: 0 <= smaller <= n;
     terminates \true;
     assigns \nothing;
     ensures root: cube(cube_root_up(n) - 1) < n <= cube(cube_root_up(n));
     ensures grows: 0 <= cube_root_up(smaller) <= cube_root_up(n);
  @/
  void cube_root_theorem(int64_t smaller, int64_t n);
*/
#endif
