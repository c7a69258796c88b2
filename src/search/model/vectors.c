#include "search/model/vectors.h"

#include "proved/base/kernel.h"

VECTORISED void add_multiple(double *restrict sum, const double *restrict vector, double factor,
                             int32_t count)
{
  for (int32_t i = 0; i < count; i++)
    sum[i] += factor * vector[i];
}

double dot_product(const double *a, const double *b, int32_t count)
{
  double sums[4] = {0};
  int32_t i = 0;
  for (; i + 3 < count; i += 4)
    for (int lane = 0; lane < 4; lane++)
      sums[lane] += a[i + lane] * b[i + lane];
  for (; i < count; i++)
    sums[0] += a[i] * b[i];
  return sums[0] + sums[1] + sums[2] + sums[3];
}
