#include "search/moore_hodgson/driver.h"

#include "proved/base/kernel.h"
#include "proved/moore_hodgson/moore_hodgson.h"
#include "search/lists/time_prices.h"

int64_t moore_hodgson_count(const struct instance *in, int32_t *machine, int64_t *dropped,
                            struct budget *budget)
{
  REQUIRE(instance_is_reduced(in) && in->machines == 1);
  int64_t n = in->count;
  struct entry *kept = budget_alloc(budget, n, sizeof *kept);
  int64_t count =
      kept ? moore_hodgson(in->length, in->due, n, kept, (uint64_t *)dropped, budget) : -1;
  for (int64_t k = 0; machine && k < count; k++)
    machine[kept[k].id] = 1;
  for (int64_t j = n - 2; count >= 0 && j >= 0; j--)
    dropped[j] = dropped[j] < dropped[j + 1] ? dropped[j] : dropped[j + 1];
  budget_free(budget, kept);
  return count;
}

static void solve(const struct instance *in, struct budget *budget, struct answer *answer)
{
  int64_t *dropped = budget_alloc(budget, in->count, sizeof *dropped);
  /* With a fee of one for each job, and time for free, the price bound is the counting bound. */
  struct time_price_evidence evidence = {
      .count = in->count, .scale = 1, .fee = 1, .unit = 1, .step = 1, .dropped = dropped};
  struct method_call call = {.method = METHOD_PRICE_BOUND, .known = -1};
  if (dropped && moore_hodgson_count(in, answer->machine, dropped, budget) >= 0)
    answer_prove_bound(in, budget, answer, time_prices_run(&evidence, call));
  budget_free(budget, dropped);
}

static double effort(const struct instance *in)
{
  return 32 * (double)in->count;
}

const struct solver moore_hodgson_solver = {
    .name = "moore-hodgson",
    .cost = "O(n log n)",
    .proved = "that no schedule beats its value, by the counting bound",
    .takes = TAKES_COUNT,
    .verifies = TAKES_COUNT,
    .solve = solve,
    .effort = effort};
