/* Why the two tables decide whether a volume can be on time. */
#ifndef PROVED_PMAX_JOIN_H
#define PROVED_PMAX_JOIN_H
#include "proved/pmax/split.h"
#include "proved/pmax/tables.h"

/*@ // At least this volume can be on time.
    predicate reaches(int64_t *p, int64_t *d, integer n, integer volume) =
      \exists integer v; volume <= v && reachable(p, d, n, v);

    // The jobs from `split` on drop t, and the earlier ones fill the time before them.
    predicate joins(struct padded s, integer split, integer t) =
      sheds(s, s.n - split, t) && reachable(s.p, s.d, split, start_of_last(s, s.n - split) + t);

    // No t joins within the sizes of both tables.
    predicate never_joins(struct padded s, struct split at) =
      \forall integer t; 0 <= t <= at.width ==>
        0 <= start_of_last(s, s.n - at.index) + t <=
          \min(at.width + at.middle, s.d[at.index - 1]) ==>
        !joins(s, at.index, t);

    // The dummies and the split are those for deciding this volume.
    predicate asks(struct padded s, struct split at, integer volume) =
      is_padded(s) && pads(s, volume) && is_split(s.p, s.d, s.count, s.pmax, at) &&
      at.base <= volume;
*/

/*@ ghost
  /@ requires question: asks(s, at, volume);
     terminates \true;
     assigns \nothing;
     ensures start: start_of_last(s, s.n - at.index) == volume - at.base + at.middle;
     ensures yes: \forall integer t; joins(s, at.index, t) ==> reaches(s.p, s.d, s.count, volume);
     ensures no: never_joins(s, at) ==> !reaches(s.p, s.d, s.count, volume);
  @/
  void join_theorem(struct padded s, struct split at, int64_t volume);
*/
#endif
