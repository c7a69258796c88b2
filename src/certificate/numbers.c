#include "certificate/numbers.h"

#include "proved/base/capped.h"

#include <string.h>

bool add_zeros(struct number_reader *reader, int64_t count)
{
  struct budget *budget = reader->scanner->budget;
  int64_t size = capped_sum(reader->size, count);
  if (!scanner_ok(reader->scanner) || budget_spent(budget, count) ||
      !buffer_reserve(&reader->buffer, size + 1, sizeof *reader->numbers, budget))
    return false;
  reader->numbers = reader->buffer.items;
  memset(reader->numbers + reader->size, 0, (size_t)count * sizeof *reader->numbers);
  reader->size = size;
  return true;
}

/* They are added one by one, so that a count with no numbers after it takes no memory. */
void add_numbers(struct number_reader *reader, int64_t count)
{
  for (int64_t k = 0; k < count && add_zeros(reader, 1); k++)
    reader->numbers[reader->size - 1] = scan_number(reader->scanner, 0, INT64_MAX);
}

void number_reader_free(struct number_reader *reader)
{
  buffer_free(&reader->buffer, reader->scanner->budget);
  budget_free(reader->scanner->budget, reader->margin);
}
