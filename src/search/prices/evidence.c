#include "search/prices/evidence.h"

#include "proved/prices/certificate.h"
#include "search/prices/beam.h"

#include <string.h>

struct submission {
  struct price_evidence evidence;
  int64_t states, known;
  struct budget *budget; /* null for a bound alone */
};

static int64_t stored_size(const struct pricing *pricing, struct table_shape shape)
{
  return PRICE_NUMBERS + pricing_size(pricing, pricing_layout(pricing, shape));
}

static bool counts(struct price_evidence e)
{
  return e.gain->most < e.gain->jobs.count;
}

static int64_t states_offset(struct price_evidence e)
{
  return PRICES_HEADER + stored_size(e.gain, e.gain_shape) +
         (counts(e) ? stored_size(e.count, e.count_shape) : 0);
}

static struct job_prices store(const struct pricing *pricing, struct table_shape shape, int64_t *at)
{
  struct job_prices e = pricing_fill(pricing, pricing_layout(pricing, shape), at + PRICE_NUMBERS);
  int64_t numbers[PRICE_NUMBERS] = {e.scale, e.bonus,  e.rate, e.first,
                                    e.end,   e.origin, e.unit, e.width};
  memcpy(at, numbers, sizeof numbers);
  return e;
}

static void write_first_state(const struct pricing *pricing, int64_t *row)
{
  row[STATE_JOB] = pricing->jobs.count;
  row[STATE_MOST] = pricing->most;
  for (int64_t i = 0; i < pricing->jobs.machines; i++)
    row[STATE_TIMES + i] = pricing->jobs.due[pricing->jobs.count - 1];
}

/* The search keeps only two levels of states, so it runs again to write them all down. */
static void fill(const void *context, struct workspace w)
{
  const struct submission *s = context;
  struct price_evidence e = s->evidence;
  w.i64[PRICES_FOR_GAIN] = PRICES_HEADER;
  struct job_prices table = store(e.gain, e.gain_shape, w.i64 + PRICES_HEADER);
  if (counts(e)) {
    w.i64[PRICES_FOR_COUNT] = PRICES_HEADER + stored_size(e.gain, e.gain_shape);
    int64_t *at = w.i64 + w.i64[PRICES_FOR_COUNT];
    /* The gate has no array of ones: there each job counts by the bonus. */
    at[1] = store(e.count, e.count_shape, at).scale;
    at[0] = 0;
  }
  w.i64[PRICES_STATES] = states_offset(e);
  w.i64[PRICES_STATE_COUNT] = 1;
  int64_t *rows = w.i64 + w.i64[PRICES_STATES];
  write_first_state(e.gain, rows);
  if (!s->budget)
    return;
  struct beam_call call = {e.gain, &table, s->known, INT32_MAX, NULL, rows, s->states};
  struct beam_result result = beam_search(call, s->budget);
  w.i64[PRICES_STATE_COUNT] = result.ceiling == s->known ? result.states : 0;
}

static struct proved_run run_for(enum method method, const struct submission *s)
{
  int64_t rows = s->states * STATE_SIZE(s->evidence.gain->jobs.machines);
  return (struct proved_run){
      {method, s->known}, {.i64 = states_offset(s->evidence) + rows}, .fill = fill, .context = s};
}

void submit_prices(struct price_evidence evidence, const struct instance *instance,
                   struct budget *budget, struct answer *answer)
{
  struct submission s = {evidence, 1, -1, NULL};
  answer_prove_bound(instance, budget, answer, run_for(METHOD_JOB_PRICE_BOUND, &s));
}

void submit_states(struct price_evidence evidence, int64_t states, const struct instance *instance,
                   struct budget *budget, struct answer *answer)
{
  struct submission s = {evidence, states, answer_gain(answer, instance), budget};
  answer_prove(instance, budget, answer, run_for(METHOD_JOB_PRICE_SEARCH, &s));
}
