/* Writes time prices and job prices, and the fields and lists that all evidence is made of. */
#include "certificate/write/numbers.h"
#include "proved/lists/gain_bound.h"
#include "proved/prices/certificate.h"

#include <inttypes.h>

enum { ENTRIES_PER_LINE = 10 };

void write_field(FILE *out, const char *name, int64_t number)
{
  fprintf(out, "%s %" PRId64 "\n", name, number);
}

void write_entry(FILE *out, int64_t number, int64_t k, int64_t count)
{
  bool ends_line = (k + 1) % ENTRIES_PER_LINE == 0 || k + 1 == count;
  fprintf(out, "%s%" PRId64 "%s", k % ENTRIES_PER_LINE ? " " : "  ", number, ends_line ? "\n" : "");
}

/* An array of zeros is left out. */
static void write_array(FILE *out, const char *name, const int64_t *array, int64_t count)
{
  int64_t zeros = 0;
  while (zeros < count && array[zeros] == 0)
    zeros++;
  if (zeros == count)
    return;
  fprintf(out, "%s\n", name);
  for (int64_t k = 0; k < count; k++)
    write_entry(out, array[k], k, count);
}

static void write_price_bound(FILE *out, const int64_t *numbers, int64_t jobs)
{
  write_field(out, "scale", numbers[AT_SCALE]);
  write_field(out, "time-unit", numbers[AT_UNIT]);
  write_field(out, "fee", numbers[AT_FEE]);
  if (numbers[AT_FEE] < 0)
    write_field(out, "weight", numbers[AT_WEIGHT]);
  if (numbers[AT_FEE] > 0)
    write_array(out, "dropped", numbers + AT_DROPPED(jobs), jobs);
  write_array(out, "prices", numbers + AT_PRICES, jobs);
}

static void write_lists(FILE *out, struct saved_numbers saved, int64_t jobs)
{
  const int64_t *numbers = saved.numbers;
  if (saved.size == 0)
    return;
  if (numbers[AT_SCALE] > 0 && numbers[AT_UNIT] > 0 && numbers[AT_STEP] > 0) {
    write_price_bound(out, numbers, jobs);
    write_field(out, "margin-unit", numbers[AT_STEP]);
    fputs("margins\n", out);
    for (int64_t j = 0; j < jobs; j++)
      write_entry(out, saved.margin[j], j, jobs);
  }
  if (saved.size >= AT_LEVELS_END(jobs) && numbers[AT_LEVELS_SCALE] > 0) {
    write_field(out, "level-scale", numbers[AT_LEVELS_SCALE]);
    write_array(out, "level-prices", numbers + AT_LEVEL_PRICES(jobs), jobs + 1);
    write_array(out, "levels", numbers + AT_LEVELS(jobs), jobs + 1);
  }
}

/* Only the lists have use for margins, which can but weaken the price bound. */
void write_time_prices(FILE *out, struct saved_numbers saved, int64_t jobs)
{
  if (saved.margin)
    write_lists(out, saved, jobs);
  else
    write_price_bound(out, saved.numbers, jobs);
}

static void write_prices(FILE *out, const int64_t *at, int64_t jobs, bool counting)
{
  write_field(out, "scale", counting ? -at[PRICE_FEE] : at[PRICE_SCALE]);
  if (!counting)
    write_field(out, "fee", at[PRICE_FEE]);
  write_field(out, "rate", at[PRICE_RATE]);
  write_field(out, "table-after", at[PRICE_FIRST]);
  write_field(out, "table-through", at[PRICE_END]);
  write_field(out, "origin", at[PRICE_ORIGIN]);
  write_field(out, "time-unit", at[PRICE_UNIT]);
  fputs("prices\n", out);
  const int64_t *sums = at + PRICE_NUMBERS;
  for (int64_t j = 0; j < jobs; j++)
    write_entry(out, sums[j + 1] - sums[j], j, jobs);
}

static void write_state(FILE *out, const int64_t *row, int64_t machines)
{
  const int64_t *links = row + STATE_TIMES + machines;
  fputc(' ', out);
  for (int64_t k = 0; k < STATE_TIMES + machines; k++)
    fprintf(out, " %" PRId64, row[k]);
  fprintf(out, "  %" PRId64, links[machines] / LINK_FACTOR);
  for (int64_t k = 0; k < machines; k++)
    fprintf(out, "  %" PRId64 " %" PRId64, links[k] / LINK_FACTOR, links[k] % LINK_FACTOR + 1);
  fputc('\n', out);
}

void write_job_prices(FILE *out, const int64_t *numbers, struct dimensions size, bool with_states)
{
  const int64_t *states = numbers + numbers[PRICES_STATES];
  write_prices(out, numbers + numbers[PRICES_FOR_GAIN], size.jobs, false);
  if (numbers[PRICES_FOR_COUNT]) {
    fputs("counting\n", out);
    write_prices(out, numbers + numbers[PRICES_FOR_COUNT], size.jobs, true);
    if (!with_states)
      write_field(out, "most-on-time", states[STATE_MOST]);
  }
  if (!with_states)
    return;
  write_field(out, "states", numbers[PRICES_STATE_COUNT]);
  for (int64_t r = 0; r < numbers[PRICES_STATE_COUNT]; r++)
    write_state(out, states + r * STATE_SIZE(size.machines), size.machines);
}
