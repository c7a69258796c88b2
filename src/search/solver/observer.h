/* Tells the caller's observer each time that the best cost falls or the bound rises. */
#ifndef SEARCH_SOLVER_OBSERVER_H
#define SEARCH_SOLVER_OBSERVER_H
#include "ontime.h"

struct observer {
  ontime_observer *callback; /* may be null */
  void *context;

  /* A gain of v, from 0 to total_weight, is a cost of base - unit * v. */
  int64_t base;
  int64_t unit;
  int64_t total_weight;

  /* The best numbers so far. The callback is not called while `cost` is INT64_MAX. */
  int64_t cost;
  int64_t cost_bound;
};

/* Each ignores a number that is no better than an earlier one. */
void observe_cost(struct observer *observer, int64_t cost, int64_t cost_bound);
void observe_gain(struct observer *observer, int64_t gain, int64_t gain_bound);

#endif
