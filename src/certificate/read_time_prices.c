/* Reads the evidence of proved/lists/gain_bound.h. */
#include "certificate/numbers.h"
#include "proved/lists/gain_bound.h"

#include <string.h>

/* An array that the file leaves out is all zeros. */
static void read_array(struct number_reader *reader, const char *name, int64_t at, int64_t count)
{
  if (scan_optional(reader->scanner, name))
    scan_numbers(reader->scanner, reader->numbers + at, count, 0, INT64_MAX);
}

static void read_price_bound(struct number_reader *reader, int64_t jobs)
{
  struct scanner *scanner = reader->scanner;
  reader->numbers[AT_SCALE] = scan_field(scanner, "scale", 1, INT64_MAX);
  reader->numbers[AT_UNIT] = scan_field(scanner, "time-unit", 1, INT64_MAX);
  reader->numbers[AT_FEE] = scan_field(scanner, "fee", INT64_MIN, INT64_MAX);
  if (reader->numbers[AT_FEE] < 0)
    reader->numbers[AT_WEIGHT] = scan_field(scanner, "weight", 0, INT64_MAX);
  if (reader->numbers[AT_FEE] > 0)
    read_array(reader, "dropped", AT_DROPPED(jobs), jobs);
  read_array(reader, "prices", AT_PRICES, jobs);
}

static void read_margins(struct number_reader *reader, int64_t jobs)
{
  struct scanner *scanner = reader->scanner;
  reader->margin = budget_alloc(scanner->budget, jobs, sizeof *reader->margin);
  reader->numbers[AT_STEP] = scan_field(scanner, "margin-unit", 1, INT64_MAX);
  scan_word(scanner, "margins");
  for (int64_t j = 0; j < jobs && scanner_ok(scanner); j++)
    reader->margin[j] = (int32_t)scan_number(scanner, INT32_MIN, INT32_MAX);
}

static void read_levels(struct number_reader *reader, int64_t jobs)
{
  struct scanner *scanner = reader->scanner;
  if (!scan_optional(scanner, "level-scale") ||
      !add_zeros(reader, AT_LEVELS_END(jobs) - AT_LEVEL_PRICES(jobs)))
    return;
  reader->numbers[AT_LEVELS_SCALE] = scan_number(scanner, 1, INT64_MAX);
  read_array(reader, "level-prices", AT_LEVEL_PRICES(jobs), jobs + 1);
  read_array(reader, "levels", AT_LEVELS(jobs), jobs + 1);
}

void read_time_prices(struct number_reader *reader, int64_t jobs, bool with_margins)
{
  if (!add_zeros(reader, AT_LEVEL_PRICES(jobs)))
    return;
  reader->numbers[AT_STEP] = 1;
  if (!with_margins) {
    read_price_bound(reader, jobs);
    return;
  }
  if (strcmp(reader->scanner->word, "scale") == 0) {
    read_price_bound(reader, jobs);
    read_margins(reader, jobs);
  }
  read_levels(reader, jobs);
}
