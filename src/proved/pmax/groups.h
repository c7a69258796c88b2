/* The jobs grouped by length, so that a binary search finds the nearest job of a length. */
#ifndef PROVED_PMAX_GROUPS_H
#define PROVED_PMAX_GROUPS_H
#include "proved/pmax/padded.h"

/* The jobs of length k are member[end[k - 1] .. end[k]), in due-date order. */
struct groups {
  uint32_t *member;
  uint64_t *end;
};

/*@ predicate ascending(uint32_t *member, integer from, integer to) =
      \forall integer x, y; from <= x <= y < to ==> member[x] <= member[y];

    predicate listed(uint32_t *member, integer j, integer from, integer to) =
      \exists integer x; from <= x < to && member[x] == j;

    // member[from .. to) lists the jobs of length k.
    predicate group(struct padded s, uint32_t *member, integer k, integer from, integer to) =
      0 <= from <= to <= s.n && ascending(member, from, to) &&
      (\forall integer x; from <= x < to ==>
        0 <= member[x] < s.n && job_length(s, member[x]) == k) &&
      \forall integer j; 0 <= j < s.n && job_length(s, j) == k ==> listed(member, j, from, to);

    predicate valid_groups(struct groups g, integer n, integer pmax) =
      \valid(g.member + (0 .. n - 1)) && \valid(g.end + (0 .. pmax));

    predicate has_group(struct padded s, struct groups g, integer k) =
      group(s, g.member, k, g.end[k - 1], g.end[k]);

    predicate grouped(struct padded s, struct groups g) =
      valid_groups(g, s.n, s.pmax) && \forall integer k; 1 <= k <= s.pmax ==> has_group(s, g, k);
*/

/* A counting sort. */
/*@ requires jobs: is_padded(s) && valid_groups(g, s.n, s.pmax);
    terminates \true;
    assigns g.member[0 .. s.n - 1], g.end[0 .. s.pmax], steps;
    ensures grouped: grouped(s, g);
    ensures time: SPENT <= 2 * (s.n + s.pmax + 1);
*/
void pmax_group(struct padded s, struct groups g);

/* The first position in a group whose job is at least `job`. */
/*@ requires range: 0 <= from <= to <= MAX_PADDED && \valid_read(member + (from .. to - 1));
    requires order: ascending(member, from, to);
    terminates \true;
    assigns steps;
    ensures range: from <= \result <= to;
    ensures first: \forall integer x; from <= x < to ==> (x < \result <==> member[x] < job);
    ensures time: SPENT <= log2_up(to - from + 1);
*/
int64_t pmax_search_group(const uint32_t *member, int64_t from, int64_t to, int64_t job);

#endif
