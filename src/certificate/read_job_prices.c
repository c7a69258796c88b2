/* Reads the evidence of proved/prices/certificate.h. The file has no tables: they follow from the
   prices. */
#include "certificate/numbers.h"
#include "evidence/price_table.h"
#include "proved/model/scan.h"
#include "proved/prices/certificate.h"

struct price_reader {
  struct number_reader *reader;
  struct jobs jobs;
  int64_t weights; /* as for read_job_prices */
};

/* The result is good until more numbers are added. */
static struct jobs weighted_jobs(const struct price_reader *from)
{
  struct jobs jobs = from->jobs;
  if (from->weights)
    jobs.weight = from->reader->numbers + from->weights;
  return jobs;
}

/* Prices that count the jobs give each the same value: they have no scale, and a negative fee. */
static struct job_prices read_layout(struct scanner *scanner, struct jobs jobs, bool counting)
{
  struct job_prices e = {0};
  int64_t scale = scan_field(scanner, "scale", 1, MAX_FEE);
  if (counting) {
    e.fee = -scale;
  } else {
    e.scale = scale;
    e.fee = scan_field(scanner, "fee", 0, MAX_FEE);
  }
  e.rate = scan_field(scanner, "rate", 0, MAX_TOTAL);
  e.first = scan_field(scanner, "table-after", 0, jobs.count);
  e.end = scan_field(scanner, "table-through", e.first, jobs.count);
  e.origin = scan_field(scanner, "origin", 0, due_before(jobs, e.end));
  e.unit = scan_field(scanner, "time-unit", 1, MAX_TOTAL);
  e.width = (due_before(jobs, e.end) - e.origin) / e.unit + 1;
  return e;
}

/* Whether the table can be filled without overflow. The gate refuses a cell that is too large. */
static bool stays_in_range(struct job_prices e, struct jobs jobs)
{
  int64_t total_weight = checked_total(jobs.weight, jobs.count);
  if (total_weight < 0)
    return false;
  int64_t values;
  int64_t earlier_jobs;
  bool overflows = e.scale ? __builtin_mul_overflow(e.scale, total_weight, &values)
                           : __builtin_mul_overflow(-e.fee, jobs.count, &values);
  return !overflows && !__builtin_mul_overflow(e.rate, due_before(jobs, e.first), &earlier_jobs) &&
         earlier_jobs <= INT64_MAX - values;
}

static void read_sums(struct scanner *scanner, int64_t *sums, int64_t jobs)
{
  scan_word(scanner, "prices");
  for (int64_t j = 0; j < jobs && scanner_ok(scanner); j++)
    sums[j + 1] = sums[j] + scan_number(scanner, 0, MAX_TOTAL - sums[j]);
}

static void read_prices(const struct price_reader *from, bool counting)
{
  struct number_reader *reader = from->reader;
  struct scanner *scanner = reader->scanner;
  int64_t n = from->jobs.count;
  int64_t at = reader->size;
  struct job_prices e = read_layout(scanner, from->jobs, counting);
  if (capped_product(e.end - e.first + 1, e.width) > CERTIFICATE_MOST_CELLS)
    fail_to_read(scanner, "the table of these prices would have over %d cells",
                 CERTIFICATE_MOST_CELLS);
  else if (!stays_in_range(e, weighted_jobs(from)))
    fail_to_hold(scanner, "the values under the prices add up to 2^63 or more");
  if (!scanner_ok(scanner) || !add_zeros(reader, PRICE_NUMBERS + n + 1 + table_cells(&e)))
    return;
  int64_t *sums = reader->numbers + at + PRICE_NUMBERS;
  e.sums = sums;
  write_price_layout(e, reader->numbers + at);
  read_sums(scanner, sums, n);
  if (scanner_ok(scanner))
    fill_price_table(&e, weighted_jobs(from), sums + n + 1, scanner->budget);
}

static int64_t read_link(struct scanner *scanner, int64_t states)
{
  return LINK_FACTOR * scan_number(scanner, 0, states - 1);
}

static void read_state(struct scanner *scanner, int64_t *row, int64_t machines, int64_t states)
{
  int64_t *links = row + STATE_TIMES + machines;
  scan_numbers(scanner, row, STATE_TIMES + machines, 0, INT64_MAX);
  links[machines] = read_link(scanner, states);
  for (int64_t k = 0; k < machines && scanner_ok(scanner); k++) {
    links[k] = read_link(scanner, states);
    links[k] += scan_number(scanner, 1, machines) - 1;
  }
}

/* Returns the number of states. */
static int64_t read_states(struct number_reader *reader, int64_t machines)
{
  int64_t size = STATE_SIZE(machines);
  int64_t states = scan_field(reader->scanner, "states", 1, INT32_MAX);
  for (int64_t r = 0; r < states && add_zeros(reader, size); r++)
    read_state(reader->scanner, reader->numbers + reader->size - size, machines, states);
  return states;
}

/* The bound alone takes the one state in which nothing is decided. */
static void add_first_state(struct number_reader *reader, struct jobs jobs, int64_t most_on_time)
{
  int64_t at = reader->size;
  if (!add_zeros(reader, STATE_SIZE(jobs.machines)))
    return;
  int64_t *row = reader->numbers + at;
  row[STATE_JOB] = jobs.count;
  row[STATE_MOST] = most_on_time;
  for (int64_t k = 0; k < jobs.machines; k++)
    row[STATE_TIMES + k] = jobs.due[jobs.count - 1];
}

void read_job_prices(struct number_reader *reader, struct jobs jobs, int64_t weights,
                     bool with_states)
{
  const struct price_reader from = {.reader = reader, .jobs = jobs, .weights = weights};
  int64_t start = reader->size;
  int64_t header[PRICES_HEADER] = {[PRICES_FOR_GAIN] = PRICES_HEADER, [PRICES_STATE_COUNT] = 1};
  int64_t most_on_time = jobs.count;
  if (!add_zeros(reader, PRICES_HEADER))
    return;
  read_prices(&from, false);
  if (scan_optional(reader->scanner, "counting")) {
    header[PRICES_FOR_COUNT] = reader->size - start;
    read_prices(&from, true);
    if (!with_states)
      most_on_time = scan_field(reader->scanner, "most-on-time", 0, jobs.count);
  }
  header[PRICES_STATES] = reader->size - start;
  if (with_states)
    header[PRICES_STATE_COUNT] = read_states(reader, jobs.machines);
  else
    add_first_state(reader, jobs, most_on_time);
  for (int k = 0; k < PRICES_HEADER; k++)
    reader->numbers[start + k] = header[k];
}
