#include "search/solver/observer.h"

void observe_cost(struct observer *observer, int64_t cost, int64_t cost_bound)
{
  if (cost >= observer->cost && cost_bound <= observer->cost_bound)
    return;
  if (cost < observer->cost)
    observer->cost = cost;
  if (cost_bound > observer->cost_bound)
    observer->cost_bound = cost_bound;
  if (observer->callback && observer->cost < INT64_MAX)
    observer->callback(observer->context, observer->cost, observer->cost_bound);
}

void observe_gain(struct observer *observer, int64_t gain, int64_t gain_bound)
{
  if (0 <= gain && gain <= gain_bound && gain_bound <= observer->total_weight)
    observe_cost(observer, observer->base - observer->unit * gain,
                 observer->base - observer->unit * gain_bound);
}
