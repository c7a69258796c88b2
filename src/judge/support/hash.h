#ifndef JUDGE_SUPPORT_HASH_H
#define JUDGE_SUPPORT_HASH_H
#include <stddef.h>
#include <stdint.h>

/* 128 bits that tell texts apart; not proof against an adversary. Databases are keyed by it, so it
   can never change. */
struct hash {
  uint64_t high, low;
  char hex[33];
};

struct hash hash_of(const void *bytes, size_t size);

#endif
