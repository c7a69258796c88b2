#ifndef SOLVE_CONVOLUTION_CONVOLUTION_H
#define SOLVE_CONVOLUTION_CONVOLUTION_H
#include "conv/grid.h"
#include "solve/convolution/recurrence.h"

struct start_space {
  int64_t size;                   /* the total length plus the number of jobs */
  int64_t *table, *skew, *joined; /* `size` entries each */
  struct grid_space grid;
};

/* clang-format off */
#define JOIN_SPACE(w)                                                                              \
  (w).skew[0 .. (w).size - 1], (w).joined[0 .. (w).size - 1], GRID_SPACE((w).grid, (w).size)
/* clang-format on */

/*@ predicate start_room(struct start_space w) =
      w.size <= HORIZON && grid_room(w.grid, w.size) && \valid(w.table + (0 .. w.size - 1)) &&
      \valid(w.skew + (0 .. w.size - 1)) && \valid(w.joined + (0 .. w.size - 1)) &&
      \base_addr(w.table) != \base_addr(w.skew) && \base_addr(w.table) != \base_addr(w.joined) &&
      \base_addr(w.skew) != \base_addr(w.joined);
*/

/* The most volume that can be on time, or -1 if the budget ran out. Fills in the marks. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && summable(p, n) && 1 <= n;
    requires start_room(w) && w.size == total(p, n) + n && \valid(job + (0 .. n));
    terminates \true;
    assigns job[0 .. n], w.table[0 .. w.size - 1], JOIN_SPACE(w);
    ensures optimal: \result == -1 || max_reachable{Pre}(p, d, n, \result);
    ensures marks: marked(job, n, w.size) && -1 <= \result <= volume(job, 0, n);
*/
int64_t convolution_optimum(const int64_t *p, const int64_t *d, int64_t n, struct mark *job,
                            struct start_space w, struct budget *budget);

/* Puts on machine 1 some of the jobs lo .. hi - 1 that have volume x and can start at s. If the
   budget runs out, it has chosen only a part of them. */
/*@ requires marked(job, n, w.size) && start_room(w) && \valid(machine + (0 .. n - 1));
    requires 0 <= lo < hi <= n && 0 <= s && 0 <= x && s + x <= HORIZON;
    terminates \true;
    decreases hi - lo;
    assigns machine[0 .. n - 1], w.table[0 .. w.size - 1], JOIN_SPACE(w);
*/
void convolution_select(const struct mark *job, int64_t lo, int64_t hi, int64_t s, int64_t x,
                        int32_t *machine, struct start_space w, struct budget *budget)
    /*@ ghost (int64_t n) */;

#endif
