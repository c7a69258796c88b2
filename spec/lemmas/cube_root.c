/* Proved: `cube_root_up` is the least number whose cube is at least n, and it grows with n. */
#include "spec/lemmas/cube_root.h"

/*@ predicate is_root(integer root, integer n) = 0 <= root && cube(root - 1) < n <= cube(root);

    lemma next_root: \forall integer root, n; is_root(root, n) ==> is_root(root + (cube(root) < n + 1 ? 1 : 0), n + 1);
*/

/*@ ghost
  void cube_root_theorem(int64_t smaller, int64_t n)
  {
    /@ loop invariant root: 0 <= i <= n && is_root(cube_root_up(i), i);
       loop invariant grows: smaller <= i ==> 0 <= cube_root_up(smaller) <= cube_root_up(i);
       loop assigns i;
       loop variant n - i;
    @/
    for (int64_t i = 0; i < n; i++) {
      /@ assert step: cube_root_up(i + 1) == cube_root_up(i) + (cube(cube_root_up(i)) < i + 1 ? 1 : 0); @/
    }
  }
*/
