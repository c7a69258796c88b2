/* Proved: the counting sort lists all the jobs of each length, in order, and the binary search
   finds the first of them from a given job on. The sort takes linear time, and the search
   logarithmic time. */
#include "proved/pmax/groups.h"

/*@ // How many of the jobs j < n are shorter than k.
    logic integer shorter(struct padded s, integer k, integer n) =
      n <= 0 ? 0 : shorter(s, k, n - 1) + (job_length(s, n - 1) < k ? 1 : 0);

    // Where group k ends once the jobs j < n are in their places.
    logic integer cursor(struct padded s, integer k, integer n) =
      n <= 0 ? shorter(s, k, s.n) : cursor(s, k, n - 1) + (job_length(s, n - 1) == k ? 1 : 0);

    predicate placed(struct padded s, uint32_t *member, integer n) =
      \forall integer j; 0 <= j < n ==> member[cursor(s, job_length(s, j), j)] == j;
*/

/*@ ghost
  /@ requires jobs: is_padded(s) && 0 <= k <= other <= MAX_PMAX;
     assigns \nothing;
     ensures range: 0 <= cursor(s, k, 0) <= cursor(s, k, s.n) <= s.n;
     ensures empty: k == 0 ==> cursor(s, k, s.n) == 0;
     ensures next: cursor(s, k, s.n) == cursor(s, k + 1, 0);
     ensures later: k < other ==> cursor(s, k, s.n) <= cursor(s, other, 0);
  @/
  static void groups_follow_each_other(struct padded s, int64_t k, int64_t other)
  {
    /@ loop invariant range: 0 <= j <= s.n && 0 <= shorter(s, k, j) <= shorter(s, k + 1, j) <= j;
       loop invariant empty: k == 0 ==> shorter(s, k + 1, j) == 0;
       loop invariant later: k < other ==> shorter(s, k + 1, j) <= shorter(s, other, j);
       loop invariant next: cursor(s, k, j) ==
         shorter(s, k, s.n) + shorter(s, k + 1, j) - shorter(s, k, j);
       loop assigns j;
       loop variant s.n - j;
    @/
    for (int64_t j = 0; j < s.n; j++)
      /@ assert length: 1 <= job_length(s, j); @/;
  }

  /@ requires range: 0 <= from <= to;
     assigns \nothing;
     ensures order: cursor(s, k, from) <= cursor(s, k, to);
  @/
  static void cursor_advances(struct padded s, int64_t k, int64_t from, int64_t to)
  {
    /@ loop invariant order: from <= j <= to && cursor(s, k, from) <= cursor(s, k, j);
       loop assigns j;
       loop variant to - j;
    @/
    for (int64_t j = from; j < to; j++);
  }

  /@ requires job: is_padded(s) && 0 <= j < s.n && k == job_length(s, j);
     assigns \nothing;
     ensures length: 1 <= k <= s.pmax;
     ensures step: cursor(s, k, j + 1) == cursor(s, k, j) + 1;
     ensures inside: 0 <= cursor(s, k, 0) <= cursor(s, k, j) < cursor(s, k, s.n) <= s.n;
  @/
  static void place_is_in_the_group(struct padded s, int64_t j, int64_t k)
  {
    groups_follow_each_other(s, k, k);
    cursor_advances(s, k, 0, j);
    cursor_advances(s, k, j + 1, s.n);
  }

  /@ requires job: is_padded(s) && 0 <= j < s.n && k == job_length(s, j);
     assigns \nothing;
     ensures free: \forall integer i; 0 <= i < j ==>
       cursor(s, job_length(s, i), i) != cursor(s, k, j);
  @/
  static void place_is_free(struct padded s, int64_t j, int64_t k)
  {
    place_is_in_the_group(s, j, k);
    /@ loop invariant range: 0 <= u <= j;
       loop invariant free: \forall integer i; 0 <= i < u ==>
         cursor(s, job_length(s, i), i) != cursor(s, k, j);
       loop assigns u;
       loop variant j - u;
    @/
    for (int64_t u = 0; u < j; u++) {
      int64_t length = PADDED_LENGTH(s, u);
      /@ assert length: length == job_length(s, u); @/
      place_is_in_the_group(s, u, length);
      if (length < k)
        groups_follow_each_other(s, length, k);
      else if (length > k)
        groups_follow_each_other(s, k, length);
      else
        cursor_advances(s, k, u + 1, j);
      /@ assert differs: cursor(s, length, u) != cursor(s, k, j); @/
    }
  }

  /@ requires placed: is_padded(s) && placed(s, member, s.n) && 1 <= k <= s.pmax;
     assigns \nothing;
     ensures group: group(s, member, k, cursor(s, k, 0), cursor(s, k, s.n));
  @/
  static void places_form_a_group(struct padded s, const uint32_t *member, int64_t k)
  {
    groups_follow_each_other(s, k, k);
    /@ loop invariant range: 0 <= j <= s.n && cursor(s, k, 0) <= cursor(s, k, j);
       loop invariant own: \forall integer x; cursor(s, k, 0) <= x < cursor(s, k, j) ==>
         0 <= member[x] < j && job_length(s, member[x]) == k;
       loop invariant order: ascending(member, cursor(s, k, 0), cursor(s, k, j));
       loop invariant all: \forall integer i; 0 <= i < j && job_length(s, i) == k ==>
         cursor(s, k, 0) <= cursor(s, k, i) < cursor(s, k, j) && member[cursor(s, k, i)] == i;
       loop assigns j;
       loop variant s.n - j;
    @/
    for (int64_t j = 0; j < s.n; j++) {
      /@ assert member: job_length(s, j) == k ==> member[cursor(s, k, j)] == j; @/
      /@ assert step: cursor(s, k, j + 1) == cursor(s, k, j) + (job_length(s, j) == k ? 1 : 0); @/
    }
  }
*/

/*@ requires jobs: is_padded(s) && \valid(size + (0 .. s.pmax));
    assigns size[0 .. s.pmax], steps;
    ensures sizes: \forall integer k; 0 <= k <= s.pmax ==>
      size[k] == cursor(s, k, s.n) - cursor(s, k, 0);
    ensures time: SPENT <= s.n + s.pmax + 1;
*/
static void count_lengths(struct padded s, uint64_t *size)
{
  /*@ loop invariant zeros: 0 <= k <= s.pmax + 1 && \forall integer u; 0 <= u < k ==> size[u] == 0;
      loop invariant time: SPENT <= k;
      loop assigns k, size[0 .. s.pmax], steps;
      loop variant s.pmax - k;
  */
  for (int64_t k = 0; k <= s.pmax; k++) {
    tick();
    size[k] = 0;
  }
  /*@ loop invariant range: 0 <= j <= s.n;
      loop invariant sizes: \forall integer k; 0 <= k <= s.pmax ==>
        size[k] == cursor(s, k, j) - cursor(s, k, 0);
      loop invariant time: SPENT <= s.pmax + 1 + j;
      loop assigns j, size[0 .. s.pmax], steps;
      loop variant s.n - j;
  */
  for (int64_t j = 0; j < s.n; j++) {
    tick();
    int64_t length = PADDED_LENGTH(s, j);
    //@ assert length: length == job_length(s, j);
    //@ ghost place_is_in_the_group(s, j, length);
    //@ assert others: \forall integer k; k != length ==> cursor(s, k, j + 1) == cursor(s, k, j);
    //@ assert small: size[length] < s.n;
    size[length]++;
  }
}

/*@ requires jobs: is_padded(s) && \valid(start + (0 .. s.pmax));
    assigns start[0 .. s.pmax], steps;
    ensures starts: \forall integer k; 0 <= k <= s.pmax ==> start[k] == cursor(s, k, 0);
    ensures time: SPENT <= s.n + 2 * (s.pmax + 1);
*/
static void find_starts(struct padded s, uint64_t *start)
{
  count_lengths(s, start);
  uint64_t sum = 0;
  //@ ghost groups_follow_each_other(s, 0, 0);
  /*@ loop invariant sum: 0 <= k <= s.pmax + 1 && sum == cursor(s, k, 0);
      loop invariant starts: \forall integer u; 0 <= u < k ==> start[u] == cursor(s, u, 0);
      loop invariant sizes: \forall integer u; k <= u <= s.pmax ==>
        start[u] == cursor(s, u, s.n) - cursor(s, u, 0);
      loop invariant time: SPENT <= s.n + s.pmax + 1 + k;
      loop assigns k, sum, start[0 .. s.pmax], steps;
      loop variant s.pmax - k;
  */
  for (int64_t k = 0; k <= s.pmax; k++) {
    tick();
    //@ ghost groups_follow_each_other(s, k, k);
    uint64_t size = start[k];
    //@ assert next: sum + size == cursor(s, k + 1, 0) <= MAX_PADDED;
    start[k] = sum;
    sum += size;
  }
}

/*@ requires placed: is_padded(s) && 0 <= j < s.n && placed(s, member, j);
    requires place: place == cursor(s, job_length(s, j), j) && \valid(member + place);
    assigns member[place];
    ensures placed: placed(s, member, j + 1);
*/
static void put_member(uint32_t *member, int64_t j, uint64_t place) /*@ ghost (struct padded s) */
{
  //@ ghost place_is_free(s, j, PADDED_LENGTH(s, j));
  member[place] = (uint32_t)j;
  //@ assert written: member[place] == j;
  /*@ assert unchanged: \forall integer x; x != place ==> member[x] == \at(member[x], Pre); */
  //@ assert kept: placed(s, member, j);
}

/*@ requires jobs: is_padded(s) && valid_groups(g, s.n, s.pmax);
    requires starts: \forall integer k; 0 <= k <= s.pmax ==> g.end[k] == cursor(s, k, 0);
    assigns g.member[0 .. s.n - 1], g.end[0 .. s.pmax], steps;
    ensures placed: placed(s, g.member, s.n);
    ensures ends: \forall integer k; 0 <= k <= s.pmax ==> g.end[k] == cursor(s, k, s.n);
    ensures time: SPENT <= s.n;
*/
static void place_jobs(struct padded s, struct groups g)
{
  /*@ loop invariant range: 0 <= j <= s.n;
      loop invariant placed: placed(s, g.member, j);
      loop invariant ends: \forall integer k; 0 <= k <= s.pmax ==> g.end[k] == cursor(s, k, j);
      loop invariant time: SPENT <= j;
      loop assigns j, g.member[0 .. s.n - 1], g.end[0 .. s.pmax], steps;
      loop variant s.n - j;
  */
  for (int64_t j = 0; j < s.n; j++) {
    tick();
    int64_t length = PADDED_LENGTH(s, j);
    //@ assert length: length == job_length(s, j);
    //@ ghost place_is_in_the_group(s, j, length);
    //@ assert others: \forall integer k; k != length ==> cursor(s, k, j + 1) == cursor(s, k, j);
    uint64_t place = g.end[length];
    //@ assert place: place == cursor(s, length, j) < s.n;
    put_member(g.member, j, place) /*@ ghost (s) */;
    g.end[length] = place + 1;
  }
}

/*@ ghost
  /@ requires placed: is_padded(s) && placed(s, g.member, s.n) && 1 <= k <= s.pmax;
     requires ends: g.end[k - 1] == cursor(s, k - 1, s.n) && g.end[k] == cursor(s, k, s.n);
     assigns \nothing;
     ensures group: has_group(s, g, k);
  @/
  static void ends_enclose_a_group(struct padded s, struct groups g, int64_t k)
  {
    groups_follow_each_other(s, k - 1, k);
    places_form_a_group(s, g.member, k);
  }
*/

void pmax_group(struct padded s, struct groups g)
{
  find_starts(s, g.end);
  place_jobs(s, g);
  /*@ ghost
    /@ loop invariant range: 1 <= k <= s.pmax + 1;
       loop invariant groups: \forall integer u; 1 <= u < k ==> has_group(s, g, u);
       loop assigns k;
       loop variant s.pmax - k;
    @/
    for (int64_t k = 1; k <= s.pmax; k++)
      ends_enclose_a_group(s, g, k);
  */
}

int64_t pmax_search_group(const uint32_t *member, int64_t from, int64_t to, int64_t job)
{
  int64_t low = from;
  int64_t high = to;
  /*@ loop invariant range: from <= low <= high <= to;
      loop invariant below: \forall integer x; from <= x < low ==> member[x] < job;
      loop invariant above: \forall integer x; high <= x < to ==> member[x] >= job;
      loop invariant time: SPENT + log2_up(high - low + 1) <= log2_up(to - from + 1);
      loop assigns low, high, steps;
      loop variant high - low;
  */
  while (low < high) {
    tick();
    //@ ghost halving_lowers_the_logarithm(high - low + 1);
    int64_t mid = low + (high - low) / 2;
    if (member[mid] >= job)
      high = mid;
    else
      low = mid + 1;
  }
  return low;
}
