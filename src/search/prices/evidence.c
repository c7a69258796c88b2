#include "search/prices/evidence.h"

#include "base/tuning.h"
#include "proved/prices/certificate.h"
#include "search/prices/beam.h"

struct submission {
  struct job_price_evidence evidence;
  int64_t states;
  int64_t known;
  struct budget *budget;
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
                                       int64_t *at, struct budget *budget)
{
  return pricing_fill(pricing, pricing_layout(pricing, shape), at + PRICE_NUMBERS, budget);
}

/* The search counts jobs with weights of 1, which the gate does not have. A negative fee and a scale
   of 0 give each job the same value. */
static struct job_prices without_weights(struct job_prices prices)
{
  prices.fee = -prices.scale;
  prices.scale = 0;
  return prices;
}

int64_t price_evidence_size(struct job_price_evidence evidence, int64_t states)
{
  return states_offset(evidence) + states * STATE_SIZE(evidence.gain->jobs.machines);
}

/* Writes the prices and the first state, and returns the table for the gain. */
static struct job_prices write_prices(struct job_price_evidence e, int64_t *numbers,
                                      struct budget *budget)
{
  numbers[PRICES_FOR_GAIN] = PRICES_HEADER;
  struct job_prices table = compute_table(e.gain, e.gain_shape, numbers + PRICES_HEADER, budget);
  write_price_layout(table, numbers + PRICES_HEADER);
  if (counts(e)) {
    numbers[PRICES_FOR_COUNT] = PRICES_HEADER + stored_size(e.gain, e.gain_shape);
    int64_t *at = numbers + numbers[PRICES_FOR_COUNT];
    write_price_layout(without_weights(compute_table(e.count, e.count_shape, at, budget)), at);
  }
  numbers[PRICES_STATES] = states_offset(e);
  numbers[PRICES_STATE_COUNT] = 1;
  struct state_evidence first = {.undecided = e.gain->jobs.count, .most_on_time = e.gain->most};
  write_state(first, e.gain->jobs, numbers + numbers[PRICES_STATES]);
  return table;
}

/* The search keeps only two levels of states, so it runs again to write them all down. */
void write_price_search(struct job_price_evidence evidence, int64_t states, int64_t known,
                        int64_t *numbers, struct budget *budget)
{
  struct job_prices table = write_prices(evidence, numbers, budget);
  struct beam_call call = {.pricing = evidence.gain,
                           .table = &table,
                           .known = known,
                           .width = INT32_MAX,
                           .machine = NULL,
                           .rows = numbers + numbers[PRICES_STATES],
                           .room = states};
  struct beam_result result = beam_search(call, budget);
  numbers[PRICES_STATE_COUNT] = result.gain_bound == known ? result.states : 0;
}

static void fill_prices(const void *context, struct workspace w)
{
  const struct submission *s = context;
  write_prices(s->evidence, w.i64, s->budget);
}

static void fill_states(const void *context, struct workspace w)
{
  const struct submission *s = context;
  write_price_search(s->evidence, s->states, s->known, w.i64, s->budget);
}

void submit_prices(struct job_price_evidence evidence, const struct instance *instance,
                   struct budget *budget, struct answer *answer)
{
  bool is_small = price_evidence_size(evidence, 1) <= PRICE_TABLE_QUICK_CELLS;
  if (!is_small && budget_spent(budget, 0))
    return;
  struct submission s = {.evidence = evidence, .budget = is_small ? NULL : budget};
  struct proved_run run = {.call = {.method = METHOD_JOB_PRICE_BOUND, .known = -1},
                           .size = {.i64 = price_evidence_size(evidence, 1)},
                           .fill = fill_prices,
                           .context = &s};
  answer_prove_bound(instance, budget, answer, run);
}

void submit_states(struct job_price_evidence evidence, int64_t states,
                   const struct instance *instance, struct budget *budget, struct answer *answer)
{
  struct submission s = {.evidence = evidence,
                         .states = states,
                         .known = answer_gain(answer, instance),
                         .budget = budget};
  struct proved_run run = {.call = {.method = METHOD_JOB_PRICE_SEARCH, .known = s.known},
                           .size = {.i64 = price_evidence_size(evidence, states)},
                           .fill = fill_states,
                           .context = &s};
  answer_prove(instance, budget, answer, run);
}
