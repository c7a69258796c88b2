/* Proved: no selection gains more than the bound, for any objective and any number of machines. */
#include "proved/model/bound/quick.h"

#include "proved/model/bound/break_job.h"
#include "proved/model/bound/machines.h"
#include "proved/model/scan.h"
#include "spec/bound.h"

int64_t quick_bound(struct jobs in)
{
  if (in.weight != in.length || in.count <= in.machines) {
    /*@ ghost
      everything_theorem(in.length, in.due, in.weight, in.count, in.machines);
      if (in.count <= in.machines)
        spare_machines_theorem(in.length, in.due, in.weight, in.count, in.machines);
    */
    return checked_total(in.weight, in.count);
  }
  if (in.machines > 1)
    return bound_machines(in.length, in.due, in.count, in.machines);
  struct break_job split = find_break_job(in.length, in.due, in.count);
  return split.base + split.gap;
}
