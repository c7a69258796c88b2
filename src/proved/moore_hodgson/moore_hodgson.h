/* The most jobs on time on one machine. */
#ifndef PROVED_MOORE_HODGSON_MOORE_HODGSON_H
#define PROVED_MOORE_HODGSON_MOORE_HODGSON_H
#include "proved/base/heap.h"
#include "spec/poll.h"

/* Leaves the jobs that are on time in `kept`, and returns their number, or -1 if the budget ran
   out. Sets dropped[j] to the length of the job that leaves when job j comes, or to MAX_TOTAL. */
/*@ requires readable(p, d, n) && ordered(p, d, n) && \valid(kept + (0 .. n - 1)) && \valid(dropped + (0 .. n - 1));
    requires \separated(kept + (0 .. n - 1), dropped + (0 .. n - 1), p + (0 .. n - 1));
    requires \separated(kept + (0 .. n - 1), dropped + (0 .. n - 1), d + (0 .. n - 1));
    terminates \true;
    assigns kept[0 .. n - 1], dropped[0 .. n - 1];
    ensures -1 <= \result <= n && ids_below(kept, \result, n);
*/
int64_t moore_hodgson(const int64_t *p, const int64_t *d, int64_t n, struct entry *kept,
                      uint64_t *dropped, struct budget *budget);

#endif
