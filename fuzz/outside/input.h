/* An input for a user's solver is a header, which may stand for an instance of any family, and then
   single jobs. Their lengths, due dates and any weights are 64-bit words, just as the solver compares them, so an
   engine that traces a comparison can put its operand in their place. */
#ifndef FUZZ_OUTSIDE_INPUT_H
#define FUZZ_OUTSIDE_INPUT_H
#include <stdint.h>

#define WORD_BYTES sizeof(uint64_t)
#define HEADER_BYTES (2 * WORD_BYTES)

#endif
