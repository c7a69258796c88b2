#include "search/prices/evidence.h"

#include "proved/prices/certificate.h"
#include "search/prices/beam.h"

struct submission {
  struct job_price_evidence evidence;
  int64_t states;
  int64_t known;
  struct budget *budget; /* null for a bound alone */
};

static int64_t stored_size(const struct pricing *pricing, struct table_shape shape)
{
  return PRICE_NUMBERS + pricing_size(pricing, pricing_layout(pricing, shape));
}

static bool counts(struct job_price_evidence e)
{
  return e.gain->most < e.gain->jobs.count;
}

static int64_t states_offset(struct job_price_evidence e)
{
  return PRICES_HEADER + stored_size(e.gain, e.gain_shape) +
         (counts(e) ? stored_size(e.count, e.count_shape) : 0);
}

/* Computes the sums and the table in their places after `at`. */
static struct job_prices compute_table(const struct pricing *pricing, struct table_shape shape,
                                       int64_t *at)
{
  return pricing_fill(pricing, pricing_layout(pricing, shape), at + PRICE_NUMBERS);
}

static void write_numbers(struct job_prices prices, int64_t *at)
{
  at[PRICE_SCALE] = prices.scale;
  at[PRICE_FEE] = prices.fee;
  at[PRICE_RATE] = prices.rate;
  at[PRICE_FIRST] = prices.first;
  at[PRICE_END] = prices.end;
  at[PRICE_ORIGIN] = prices.origin;
  at[PRICE_UNIT] = prices.unit;
  at[PRICE_WIDTH] = prices.width;
}

/* The search counts jobs with weights of 1, which the gate does not have. A negative fee and a scale
   of 0 give each job the same value. */
static struct job_prices without_weights(struct job_prices prices)
{
  prices.fee = -prices.scale;
  prices.scale = 0;
  return prices;
}

/* The search keeps only two levels of states, so it runs again to write them all down. */
static void write_job_prices(const void *context, struct workspace w)
{
  const struct submission *s = context;
  struct job_price_evidence e = s->evidence;
  w.i64[PRICES_FOR_GAIN] = PRICES_HEADER;
  struct job_prices table = compute_table(e.gain, e.gain_shape, w.i64 + PRICES_HEADER);
  write_numbers(table, w.i64 + PRICES_HEADER);
  if (counts(e)) {
    w.i64[PRICES_FOR_COUNT] = PRICES_HEADER + stored_size(e.gain, e.gain_shape);
    int64_t *at = w.i64 + w.i64[PRICES_FOR_COUNT];
    write_numbers(without_weights(compute_table(e.count, e.count_shape, at)), at);
  }
  w.i64[PRICES_STATES] = states_offset(e);
  w.i64[PRICES_STATE_COUNT] = 1;
  int64_t *rows = w.i64 + w.i64[PRICES_STATES];
  struct state_evidence first = {.undecided = e.gain->jobs.count, .most_on_time = e.gain->most};
  write_state(first, e.gain->jobs, rows);
  if (!s->budget)
    return;
  struct beam_call call = {.pricing = e.gain,
                           .table = &table,
                           .known = s->known,
                           .width = INT32_MAX,
                           .machine = NULL,
                           .rows = rows,
                           .room = s->states};
  struct beam_result result = beam_search(call, s->budget);
  w.i64[PRICES_STATE_COUNT] = result.gain_bound == s->known ? result.states : 0;
}

static struct proved_run run_for(enum method method, const struct submission *s)
{
  int64_t rows = s->states * STATE_SIZE(s->evidence.gain->jobs.machines);
  return (struct proved_run){.call = {.method = method, .known = s->known},
                             .size = {.i64 = states_offset(s->evidence) + rows},
                             .fill = write_job_prices,
                             .context = s};
}

void submit_prices(struct job_price_evidence evidence, const struct instance *instance,
                   struct budget *budget, struct answer *answer)
{
  struct submission s = {.evidence = evidence, .states = 1, .known = -1, .budget = NULL};
  answer_prove_bound(instance, budget, answer, run_for(METHOD_JOB_PRICE_BOUND, &s));
}

void submit_states(struct job_price_evidence evidence, int64_t states,
                   const struct instance *instance, struct budget *budget, struct answer *answer)
{
  struct submission s = {.evidence = evidence,
                         .states = states,
                         .known = answer_gain(answer, instance),
                         .budget = budget};
  answer_prove(instance, budget, answer, run_for(METHOD_JOB_PRICE_SEARCH, &s));
}
