#include "judge/support/hash.h"

#include "base/random.h"

#include <endian.h>
#include <string.h>

static uint64_t mixed(uint64_t word)
{
  return random_next(&word);
}

struct hash hash_of(const void *bytes, size_t size)
{
  struct hash hash = {.high = size};
  for (size_t at = 0; at < size; at += 8) {
    uint64_t word = 0;
    if (size - at >= 8)
      memcpy(&word, (const char *)bytes + at, 8);
    else
      memcpy(&word, (const char *)bytes + at, size - at);
    hash.low = mixed((hash.low ^ le64toh(word)) + hash.high);
    hash.high = mixed(hash.high ^ le64toh(word)) + hash.low;
  }
  for (int digit = 0; digit < 32; digit++) {
    uint64_t half = digit < 16 ? hash.high : hash.low;
    hash.hex[digit] = "0123456789abcdef"[half >> (60 - digit % 16 * 4) & 15];
  }
  return hash;
}
