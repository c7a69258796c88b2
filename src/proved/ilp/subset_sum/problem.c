/* Proved: the result is the fewest bits that hold every number and the target, and exactly what is
   outside the limits is refused. The time is O(n + bits). */
#include "proved/ilp/subset_sum/problem.h"

/*@ requires range: 0 <= number <= ONTIME_MAX_VALUE;
    assigns steps;
    ensures enough: 0 <= \result && number < power_of_two(\result);
    ensures fewest: 0 < \result ==> power_of_two(\result - 1) <= number;
    ensures time: SPENT <= \result;
*/
static int64_t bit_length(int64_t number)
{
  int64_t bits = 0;
  /*@ loop invariant power: 0 <= bits < power == power_of_two(bits);
      loop invariant fewest: 0 < bits ==> power_of_two(bits - 1) <= number;
      loop invariant time: SPENT <= bits;
      loop assigns bits, power, steps;
      loop variant number - power;
  */
  for (int64_t power = 1; power <= number; power *= 2) {
    tick();
    bits++;
  }
  return bits;
}

int64_t subset_sum_bits(struct subset_sum in)
{
  if (in.target < 0 || in.target > ONTIME_MAX_VALUE)
    return -1;
  int64_t sum = 0;
  int64_t greatest = in.target;
  /*@ loop invariant range: 0 <= j <= in.count && in.target <= greatest <= ONTIME_MAX_VALUE;
      loop invariant sum: 0 <= sum == total(in.numbers, j) <= ONTIME_MAX_VALUE;
      loop invariant sums: \forall integer i; 0 <= i <= j ==> total(in.numbers, i) <= ONTIME_MAX_VALUE;
      loop invariant greatest: \forall integer i; 0 <= i < j ==> 0 <= in.numbers[i] <= greatest;
      loop invariant occurs: greatest == in.target || \exists integer i;
        0 <= i < j && greatest == in.numbers[i];
      loop invariant time: SPENT <= j;
      loop assigns j, sum, greatest, steps;
      loop variant in.count - j;
  */
  for (int64_t j = 0; j < in.count; j++) {
    tick();
    /*@ assert next: total(in.numbers, j + 1) == sum + in.numbers[j]; */
    if (in.numbers[j] < 0 || in.numbers[j] > ONTIME_MAX_VALUE - sum)
      return -1;
    sum += in.numbers[j];
    greatest = in.numbers[j] > greatest ? in.numbers[j] : greatest;
  }
  return bit_length(greatest);
}
