#include "search/lists/time_prices.h"

#include <string.h>

static struct workspace_size size_for(int64_t count, bool has_levels)
{
  return (struct workspace_size){.i32 = count,
                                 .i64 = has_levels ? AT_LEVELS_END(count) : AT_LEVEL_PRICES(count)};
}

/* The arrays of time_prices_open are already in place in the evidence's own memory. */
static void place_array(void *to, const void *from, int64_t count, size_t size)
{
  if (from && from != to)
    memcpy(to, from, (size_t)count * size);
}

static void write_time_prices(const void *context, struct workspace w)
{
  const struct time_price_evidence *evidence = context;
  int64_t n = evidence->count;
  w.i64[AT_SCALE] = evidence->scale;
  w.i64[AT_FEE] = evidence->fee;
  w.i64[AT_UNIT] = evidence->unit;
  w.i64[AT_STEP] = evidence->step;
  w.i64[AT_WEIGHT] = evidence->weight;
  w.i64[AT_LEVELS_SCALE] = evidence->levels_scale;
  place_array(w.i32, evidence->margin, n, sizeof *w.i32);
  place_array(w.i64 + AT_PRICES, evidence->price, n, sizeof *w.i64);
  place_array(w.i64 + AT_DROPPED(n), evidence->dropped, n, sizeof *w.i64);
  if (evidence->level) {
    place_array(w.i64 + AT_LEVEL_PRICES(n), evidence->level_price, n + 1, sizeof *w.i64);
    place_array(w.i64 + AT_LEVELS(n), evidence->level, n + 1, sizeof *w.i64);
  }
}

bool time_prices_open(struct time_price_evidence *evidence, int64_t count, struct budget *budget)
{
  *evidence = (struct time_price_evidence){.count = count};
  if (!workspace_alloc(&evidence->memory, size_for(count, true), budget))
    return false;
  struct workspace w = evidence->memory;
  evidence->margin = w.i32;
  evidence->price = w.i64 + AT_PRICES;
  evidence->dropped = w.i64 + AT_DROPPED(count);
  evidence->level_price = w.i64 + AT_LEVEL_PRICES(count);
  evidence->level = w.i64 + AT_LEVELS(count);
  return true;
}

void time_prices_close(struct time_price_evidence *evidence, struct budget *budget)
{
  workspace_free(&evidence->memory, budget);
}

struct price_limits time_prices_limits(const struct time_price_evidence *evidence, struct jobs jobs,
                                       int64_t known)
{
  write_time_prices(evidence, evidence->memory);
  return limits_from_prices(jobs, known, evidence->memory);
}

struct levels time_prices_levels(const struct time_price_evidence *evidence)
{
  write_time_prices(evidence, evidence->memory);
  return levels_in(evidence->memory, evidence->count);
}

struct proved_run time_prices_run(const struct time_price_evidence *evidence,
                                  struct method_call call)
{
  return (struct proved_run){.call = call,
                             .size = size_for(evidence->count, evidence->level != NULL),
                             .fill = write_time_prices,
                             .context = evidence};
}
