/* For libFuzzer: sets one length, due date or weight to a number that the solver compared something with.
   libFuzzer's own table keeps only the latest 32 comparisons, which a dynamic program's inner loop
   overwrites. This one has an entry for each constant, and for each place that compares variables.
   The linker sends the solver's calls here first: see --wrap in fuzz/outside/build. */
#include "base/random.h"
#include "fuzz/outside/input.h"
#include "judge/cases/shape.h"

#include <string.h>

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t most);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t most, unsigned seed);

enum { ENTRIES = 4093 }; /* a prime, well above the number of comparisons in a solver */

static struct table {
  uint64_t operand[ENTRIES];
  bool used[ENTRIES];
  int64_t count;
  uint16_t listed[ENTRIES]; /* the entries that are used */
} constants, variables;

static void remember(struct table *table, uint64_t key, uint64_t operand)
{
  if (operand > (uint64_t)textbook_scope.total)
    return;
  uint16_t entry = (uint16_t)(key % ENTRIES);
  table->operand[entry] = operand;
  if (!table->used[entry])
    table->listed[table->count++] = entry;
  table->used[entry] = true;
}

#define TRACE(bytes, type)                                                                         \
  void __real___sanitizer_cov_trace_cmp##bytes(type, type);                                        \
  void __real___sanitizer_cov_trace_const_cmp##bytes(type, type);                                  \
  void __wrap___sanitizer_cov_trace_cmp##bytes(type a, type b)                                     \
  {                                                                                                \
    remember(&variables, (uintptr_t)__builtin_return_address(0), a);                               \
    remember(&variables, (uintptr_t)__builtin_return_address(0) + 1, b);                           \
    __real___sanitizer_cov_trace_cmp##bytes(a, b);                                                 \
  }                                                                                                \
  void __wrap___sanitizer_cov_trace_const_cmp##bytes(type constant, type b)                        \
  {                                                                                                \
    remember(&constants, constant, constant);                                                      \
    __real___sanitizer_cov_trace_const_cmp##bytes(constant, b);                                    \
  }

TRACE(4, uint32_t)
TRACE(8, uint64_t)

/* The odds are chosen, not measured. */
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t most, unsigned seed)
{
  uint64_t state = seed;
  const struct table *table = random_between(&state, 0, 1) ? &constants : &variables;
  int64_t words = size < HEADER_BYTES ? 0 : (int64_t)((size - HEADER_BYTES) / WORD_BYTES);
  if (words == 0 || table->count == 0 || random_between(&state, 0, 1))
    return LLVMFuzzerMutate(bytes, size, most);
  uint64_t word = table->operand[table->listed[random_between(&state, 0, table->count - 1)]];
  if (random_between(&state, 0, 3) == 0)
    word += (uint64_t)random_between(&state, -1, 1);
  size_t field = (size_t)random_between(&state, 0, words - 1);
  memcpy(bytes + HEADER_BYTES + field * sizeof word, &word, sizeof word);
  return size;
}
