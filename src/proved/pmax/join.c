/* Proved: entries of the two tables fit together exactly if the volume asked for, or more, can be
   on time. */
#include "proved/pmax/join.h"

/*@ // After no offset of the jobs before j can the others fill the time up to the horizon.
    predicate blocked(struct padded s, struct split at, integer volume, integer j) =
      \forall integer t; offset(s.p, s.d, at.prefix, at.width, j, t) ==>
        !sheds(s, s.n - j, t - (volume - at.base));
*/

/*@ ghost
  /@ requires jobs: is_padded(s) && pads(s, volume) && 0 <= h <= j <= s.count;
     assigns \nothing;
     ensures start: start_of_last(s, s.n - j) ==
       volume - suffix_length(s.p, h, s.count) + suffix_length(s.p, h, j);
  @/
  static void start_of_real_job(struct padded s, int64_t volume, int64_t h, int64_t j)
  {
    /@ loop invariant range: j <= k <= s.count;
       loop invariant start: start_of_last(s, s.n - k) ==
         volume - suffix_length(s.p, h, s.count) + suffix_length(s.p, h, k);
       loop assigns k;
       loop variant k;
    @/
    for (int64_t k = s.count; k > j; k--) {
      /@ assert start_step: start_of_last(s, s.n - k + 1) ==
           start_of_last(s, s.n - k) - s.p[k - 1]; @/
      /@ assert length_step: suffix_length(s.p, h, k) ==
           suffix_length(s.p, h, k - 1) + s.p[k - 1]; @/
    }
  }

  /@ requires range: 0 <= j < s.count <= s.n;
     assigns \nothing;
     ensures start: start_of_last(s, s.n - j - 1) == start_of_last(s, s.n - j) + s.p[j];
     ensures sheds: \forall integer t; sheds(s, s.n - j, t) <==>
       (start_of_last(s, s.n - j - 1) + t <= s.d[j] && sheds(s, s.n - j - 1, t)) ||
       sheds(s, s.n - j - 1, t - s.p[j]);
  @/
  static void one_real_job(struct padded s, int64_t j)
  {
  }

  /@ requires jobs: is_padded(s) && pads(s, volume) && 0 <= split <= s.count;
     assigns \nothing;
     ensures yes: \forall integer t; joins(s, split, t) ==> reaches(s.p, s.d, s.count, volume);
  @/
  static void a_join_is_a_schedule(struct padded s, int64_t volume, int64_t split)
  {
    shed_sign_theorem(s);
    /@ loop invariant range: split <= j <= s.count;
       loop invariant yes: \forall integer t; joins(s, j, t) ==> reaches(s.p, s.d, s.count, volume);
       loop assigns j;
       loop variant j;
    @/
    for (int64_t j = s.count; j > split; j--) {
      one_real_job(s, j - 1);
      /@ assert step: \forall integer t; joins(s, j - 1, t) ==>
           joins(s, j, t) || joins(s, j, t - s.p[j - 1]); @/
    }
  }

  /@ requires jobs: is_padded(s);
     assigns \nothing;
     ensures sheds: \forall integer t; 0 <= t <= s.n - s.first_unit ==> sheds(s, s.n - s.count, t);
  @/
  static void unit_dummies_can_be_dropped(struct padded s)
  {
    /@ loop invariant range: 0 <= r <= s.n - s.count && start_of_last(s, r) <= horizon(s) - r;
       loop invariant sheds: \forall integer t; 0 <= t <= r && t <= s.n - s.first_unit ==>
         sheds(s, r, t);
       loop assigns r;
       loop variant s.n - r;
    @/
    for (int64_t r = 0; r < s.n - s.count; r++) {
      /@ assert early: r <= earliness(s, s.n - r - 1); @/
      /@ assert all: r < s.n - s.first_unit ==> sheds(s, r, r) && sheds(s, r + 1, r + 1); @/
    }
  }

  /@ requires jobs: is_padded(s) && offsets_fit(s.p, s.d, at) && 0 <= at.index <= s.n;
     requires start: 0 <= start_of_last(s, s.n - at.index) == volume - at.base + at.middle;
     requires volume: at.base <= volume;
     assigns \nothing;
     ensures blocked: never_joins(s, at) ==> blocked(s, at, volume, at.index);
  @/
  static void blocked_at_the_split(struct padded s, struct split at, int64_t volume)
  {
    shed_sign_theorem(s);
    /@ assert sign: \forall integer t; sheds(s, s.n - at.index, t) ==> 0 <= t; @/
    /@ assert joins: \forall integer t; offset(s.p, s.d, at.prefix, at.width, at.index, t) ==>
         sheds(s, s.n - at.index, t - (volume - at.base)) ==>
         joins(s, at.index, t - (volume - at.base)); @/
  }

  /@ requires jobs: is_padded(s) && pads(s, volume) && split_in_range(s.p, s.d, s.count, at);
     requires range: at.index <= j < s.count;
     assigns \nothing;
     ensures blocked: blocked(s, at, volume, j) ==> blocked(s, at, volume, j + 1);
  @/
  static void stays_blocked(struct padded s, struct split at, int64_t volume, int64_t j)
  {
    start_of_real_job(s, volume, at.prefix, j + 1);
    one_real_job(s, j);
    /@ assert step: \forall integer t; offset(s.p, s.d, at.prefix, at.width, j + 1, t) ==>
         t + suffix_length(s.p, at.prefix, j + 1) <= s.d[j] &&
         (offset(s.p, s.d, at.prefix, at.width, j, t) ||
          offset(s.p, s.d, at.prefix, at.width, j, t + s.p[j])); @/
  }

  /@ requires question: asks(s, at, volume);
     assigns \nothing;
     ensures no: blocked(s, at, volume, s.count) ==> !reaches(s.p, s.d, s.count, volume);
  @/
  static void dummies_make_up_the_difference(struct padded s, struct split at, int64_t volume)
  {
    unit_dummies_can_be_dropped(s);
    /@ assert enough: \forall integer v; reachable(s.p, s.d, s.count, v) ==> volume <= v ==>
         v - volume <= s.n - s.first_unit; @/
    /@ assert sheds: \forall integer v; reachable(s.p, s.d, s.count, v) ==> volume <= v ==>
         offset(s.p, s.d, at.prefix, at.width, s.count, v - at.base) &&
         sheds(s, s.n - s.count, v - volume); @/
  }

  void join_theorem(struct padded s, struct split at, int64_t volume)
  {
    start_of_real_job(s, volume, at.prefix, at.index);
    a_join_is_a_schedule(s, volume, at.index);
    blocked_at_the_split(s, at, volume);
    /@ loop invariant range: at.index <= j <= s.count;
       loop invariant blocked: never_joins(s, at) ==> blocked(s, at, volume, j);
       loop assigns j;
       loop variant s.count - j;
    @/
    for (int64_t j = at.index; j < s.count; j++)
      stays_blocked(s, at, volume, j);
    dummies_make_up_the_difference(s, at, volume);
  }
*/
