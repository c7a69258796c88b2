/* Proved: only safety. The checker judges the schedule. */
#include "proved/bits/traceback.h"

void trace_back(const int64_t *p, int64_t n, int64_t h, const uint32_t *first_job, int64_t top,
                int64_t offset, int32_t *machine)
{
  /*@ loop invariant 0 <= j <= n;
      loop assigns j, machine[0 .. n - 1];
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++)
    machine[j] = j >= h;
  int64_t job = n;
  /*@ loop invariant 0 <= job <= n && 0 <= offset <= top;
      loop assigns job, offset, machine[0 .. n - 1];
      loop variant job;
  */
  while (offset > 0 && first_job[offset] < job) {
    job = first_job[offset];
    if (p[job] > (job < h ? offset : top - offset))
      return;
    machine[job] = job < h;
    offset += job < h ? -p[job] : p[job];
  }
}
